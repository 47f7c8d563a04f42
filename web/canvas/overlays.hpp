// What the editor draws under and over the instance, and leaves out of exports.
#pragma once

#include "web/app/workspace.hpp"

namespace ccmar::web {

/// The grid, the selection, and the route that the last mover left.
Picture drawUnderlay(Workspace& workspace, const Scene& scene);
/// What is half done, and the keyboard's cursor.
Picture drawOverlay(Workspace& workspace, const Scene& scene);

}  // namespace ccmar::web
