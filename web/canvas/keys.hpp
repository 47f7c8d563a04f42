#pragma once

#include <string>
#include <vector>

#include "web/app/workspace.hpp"

namespace ccmar::web {

/// Drawing by keyboard: a cursor stands in for the mouse. Returns whether the key was one of these.
bool pressCanvasKey(Workspace& workspace, const std::string& chord);

/// What each does, and the key.
std::vector<std::vector<std::string>> canvasKeyRows();

}  // namespace ccmar::web
