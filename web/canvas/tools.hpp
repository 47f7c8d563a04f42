// What each tool does at a place on the canvas, whether a mouse, a finger or the keyboard asks.
#pragma once

#include "web/app/workspace.hpp"

namespace ccmar::web {

/// At most one of the two is set.
struct Hit {
  VertexId vertex = kNone;
  LinkId link = kNone;
};
Hit hitAt(Workspace& workspace, Point point, bool byFinger = false);

/// The distance between grid lines, in the instance's coordinates.
double gridPitch(const Document& document);
Point snapped(const Workspace& workspace, Point position);

void chooseTool(Workspace& workspace, Tool tool);
/// `extends` adds to the selection.
void useTool(Workspace& workspace, Point point, const Hit& hit, bool extends);
void doubleClick(Workspace& workspace, Point point, const Hit& hit);
void selectInBox(Workspace& workspace, const Box& box);

/// What the route being drafted would be, with the way through whatever the cursor is on.
std::optional<RouteDraft::Outlook> draftOutlook(Workspace& workspace);
/// What to do next, in a line.
std::string hintFor(Workspace& workspace);

}  // namespace ccmar::web
