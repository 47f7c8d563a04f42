// Opening, saving and exporting.
#pragma once

#include "web/app/workspace.hpp"

namespace ccmar::web {

enum class Origin { Page, File, Link, Storage };

void openInstance(Workspace& workspace, Instance instance, Origin origin = Origin::Page);
/// Throws if they cannot be read, and the open instance stays.
void openSources(Workspace& workspace, std::vector<Source> sources, Origin origin);

void saveInstance(const Workspace& workspace);
/// The present routes, claiming only what has been shown of them.
void saveResult(Workspace& workspace);

enum class PictureFormat { Svg, Png, Tikz };
void exportPicture(Workspace& workspace, PictureFormat format);

/// A notice with a button that saves the instance.
void offerFile(Workspace& workspace, ui::Tone tone, std::string text);
/// `fault` is "full", "blocked" or empty.
void saveAnswered(Workspace& workspace, const std::string& fault);

}  // namespace ccmar::web
