// Saving and exporting.
#pragma once

#include "web/app/workspace.hpp"

namespace ccmar::web {

void saveInstance(const Workspace& workspace);
/// The present routes, claiming only what has been shown of them.
void saveResult(Workspace& workspace);

enum class PictureFormat { Svg, Png, Tikz };
void exportPicture(Workspace& workspace, PictureFormat format);

enum class TextFormat { Routes, Flows, GraphMl, Dot, Lp };
void exportText(Workspace& workspace, TextFormat format);

/// A notice with a button that saves the instance.
void offerFile(Workspace& workspace, ui::Tone tone, std::string text);
/// `fault` is "full", "blocked" or empty.
void saveAnswered(Workspace& workspace, const std::string& fault);

}  // namespace ccmar::web
