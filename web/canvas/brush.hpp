// The tools that paint on a grid map. A stroke shows as it grows, and changes the map when it ends.
#pragma once

#include "web/app/workspace.hpp"

namespace ccmar::web {

/// The position of the cell under a point on the screen, at most one beyond the map's edge.
Point cellUnder(Workspace& workspace, Point point);

void brushTo(Workspace& workspace, Point point);
void finishStroke(Workspace& workspace);
/// A click, or Enter. A one-way passage takes two: its start and its end.
void dab(Workspace& workspace, Point point);

Picture drawStroke(Workspace& workspace, const Scene& scene);

}  // namespace ccmar::web
