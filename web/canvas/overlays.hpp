// What the editor draws under and over the instance, and leaves out of exports.
#pragma once

#include "web/app/workspace.hpp"

namespace ccmar::web {

/// The grid, the selection, the route that the last mover left, and the selected agent's best response.
Picture drawUnderlay(Workspace& workspace, const Scene& scene);
/// What is half done, agents driving, and the keyboard's cursor.
Picture drawOverlay(Workspace& workspace, const Scene& scene);

}  // namespace ccmar::web
