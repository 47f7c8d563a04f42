#pragma once

#include "web/app/workspace.hpp"

namespace ccmar::web {

/// The whole page. Without `paints` it only brings the accessible elements up to date.
void drawFrame(Workspace& workspace, ui::Screen screen, bool paints);

}  // namespace ccmar::web
