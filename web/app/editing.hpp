// Edits that menus, keys, panels and the canvas share.
#pragma once

#include "web/app/workspace.hpp"

namespace ccmar::web {

void undo(Workspace& workspace);
void redo(Workspace& workspace);

void select(Workspace& workspace, Selection selection);
void selectAll(Workspace& workspace);
/// "edge a – b", or "3 items".
std::string describeSelection(const Workspace& workspace);

/// As many as the shell says. The others keep their routes.
void addAgentsAtRandom(Workspace& workspace);

void deleteSelection(Workspace& workspace);
/// Edges become arcs, and arcs edges.
void switchKinds(Workspace& workspace);
void reverseLinks(Workspace& workspace);
void moveVertices(Workspace& workspace, Point shift, std::string_view gesture);
/// Lays out the selected vertices among the others, or with none selected evens out the whole drawing.
void tidyLayout(Workspace& workspace);

}  // namespace ccmar::web
