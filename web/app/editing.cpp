#include "web/app/editing.hpp"

#include "core/generate/random_agents.hpp"
#include "core/layout/layout.hpp"
#include "web/document/edits.hpp"

namespace ccmar::web {
namespace {

void travel(Workspace& workspace, void (Document::*way)(), const char* said) {
  // It may lead into another instance.
  workspace.autosave.flush(workspace.document);
  workspace.letGo();
  (workspace.document.*way)();
  browser::announce(concat(said, ". ", summarise(workspace.document.instance()), "."));
}

}  // namespace

void undo(Workspace& workspace) { travel(workspace, &Document::undo, "Undone"); }
void redo(Workspace& workspace) { travel(workspace, &Document::redo, "Redone"); }

void select(Workspace& workspace, Selection selection) {
  workspace.selection = std::move(selection);
  workspace.document.endGesture();
  workspace.canvas.isEditingInPlace = false;
  if (!workspace.selection.isEmpty()) browser::announce(concat("Selected ", describeSelection(workspace), "."));
}

void selectAll(Workspace& workspace) {
  Selection all;
  for (VertexId vertex = 0; vertex < sizeOf(workspace.document.instance().vertices); ++vertex)
    all.vertices.insert(vertex);
  select(workspace, std::move(all));
}

std::string describeSelection(const Workspace& workspace) {
  const Selection& selection = workspace.selection;
  const Instance& instance = workspace.document.instance();
  if (selection.size() != 1) return counted(selection.size(), "item");
  if (selection.agent != kNone) return concat("agent ", selection.agent + 1, ", ", endsOf(instance, selection.agent));
  if (selection.onlyLink() != kNone) return nameOfLink(instance, selection.onlyLink());
  return concat("vertex ", shortened(instance.vertices[selection.onlyVertex()].name, 30));
}

void addAgentsAtRandom(Workspace& workspace) {
  const int64_t agents = workspace.shell.agentsToAdd;
  workspace.document.edit([&](Instance& instance) { addRandomAgents(instance, agents, instance.agents.size() + 1); });
  workspace.shell.dialog = Dialog::None;
  workspace.notices.tell(concat("Added ", counted(agents, "agent"), "."));
}

void deleteSelection(Workspace& workspace) {
  browser::announce(concat("Deleted ", describeSelection(workspace), "."));
  workspace.document.edit([&](Instance& instance) { removeItems(instance, workspace.selection); });
  workspace.letGo();
}

void switchKinds(Workspace& workspace) {
  workspace.document.edit([&](Instance& instance) {
    for (const LinkId link : workspace.selection.links) {
      setKind(instance, link, instance.links[link].kind == LinkKind::Edge ? LinkKind::Arc : LinkKind::Edge);
    }
  });
  browser::announce(concat("Now ", describeSelection(workspace), "."));
}

void reverseLinks(Workspace& workspace) {
  workspace.document.edit([&](Instance& instance) {
    for (const LinkId link : workspace.selection.links) reverseLink(instance, link);
  });
  browser::announce(concat("Now ", describeSelection(workspace), "."));
}

void moveVertices(Workspace& workspace, Point shift, std::string_view gesture) {
  workspace.canvas.camera.hold();
  workspace.document.edit(
      [&](Instance& instance) {
        for (const VertexId vertex : workspace.selection.vertices) {
          instance.vertices[vertex].position = *instance.vertices[vertex].position + shift;
        }
      },
      gesture);
}

void tidyLayout(Workspace& workspace) {
  workspace.document.edit([&](Instance& instance) {
    for (const VertexId vertex : workspace.selection.vertices) instance.vertices[vertex].position.reset();
    if (workspace.selection.vertices.empty()) evenOut(instance);
    layOut(instance);
  });
  workspace.canvas.camera.keepFitted();
}

}  // namespace ccmar::web
