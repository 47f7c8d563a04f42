#include "web/app/editing.hpp"
#include "web/canvas/tools.hpp"
#include "web/document/edits.hpp"
#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

void drawField(Workspace& workspace, ui::Field field) {
  field.onFinish = [&workspace] { workspace.canvas.isEditingInPlace = false; };
  ui::labelled(field);
}

template <class Set>
void drawNumber(Workspace& workspace, const char* name, int64_t value, int64_t least, Set set) {
  drawField(workspace, ui::numberField(name, value, least, [&workspace, set](int64_t typed) {
              workspace.document.edit([&](Instance& instance) { set(instance, typed); });
            }));
}

void drawFields(Workspace& workspace) {
  const Instance& shown = workspace.document.instance();
  const Selection& selection = workspace.selection;
  const ui::Row row(12);
  if (const VertexId vertex = selection.onlyVertex(); vertex != kNone) {
    const auto rename = [&workspace, vertex](const std::string& name) {
      workspace.document.edit([&](Instance& instance) { renameVertex(instance, vertex, name); });
    };
    drawField(workspace, {"Name", shown.vertices[vertex].name, rename, ui::fullWidth()});
  } else if (const LinkId link = selection.onlyLink(); link != kNone) {
    if (shown.links[link].kind == LinkKind::Edge) {
      drawNumber(workspace, "Weight", shown.links[link].weight.value(), 1,
                 [link](Instance& instance, int64_t value) { instance.links[link].weight = Cost(value); });
    }
    drawNumber(workspace, "Length", shown.links[link].length, 0,
               [link](Instance& instance, int64_t value) { instance.links[link].length = value; });
  } else if (const AgentId agent = selection.agent; selection.size() == 1) {
    drawNumber(workspace, "Count", shown.agents[agent].count, 1,
               [agent](Instance& instance, int64_t value) { setCount(instance, agent, value); });
  }
}

}  // namespace

void drawInspector(Workspace& workspace) {
  const ui::Group group("group", "Selection");
  ui::smallText(concat("Selected: ", describeSelection(workspace)));
  drawFields(workspace);
  const ui::Row row;
  if (!workspace.selection.links.empty()) {
    const bool isArc = workspace.document.instance().links[*workspace.selection.links.begin()].kind == LinkKind::Arc;
    ui::button({.label = workspace.selection.links.size() > 1 ? "Switch kind"
                         : isArc                              ? "Make edge"
                                                              : "Make arc",
                .onPress = [&workspace] { switchKinds(workspace); },
                .key = "kind"});
    if (isArc) ui::button({"Reverse", [&workspace] { reverseLinks(workspace); }});
  }
  if (workspace.selection.agent != kNone)
    ui::button({"Change route", [&workspace] { chooseTool(workspace, Tool::Route); }});
  ui::button({"Delete", [&workspace] { deleteSelection(workspace); }});
}

void drawInPlaceEditor(Workspace& workspace, const Box& canvas) {
  const Selection& selection = workspace.selection;
  if (!workspace.canvas.isEditingInPlace || selection.size() != 1) return;
  const Diagram& diagram = workspace.canvas.stage.diagram(workspace.document);
  const View& view = workspace.canvas.camera.view();
  Point at;
  if (selection.onlyLink() != kNone) {
    const Polyline line = diagram.trace(forwards(selection.onlyLink()), view);
    at = poseAlong(line, lengthOf(line) / 2).at;
  } else {
    at = diagram.place(
        selection.agent != kNone ? diagram.instance().agents[selection.agent].from : selection.onlyVertex(), view);
  }
  const Point size{300, 2 * ui::controlHeight() + 64};
  const double left = std::max(8.0, std::min(at.x - size.x / 2, canvas.high.x - size.x - 8));
  const double top = std::max(canvas.low.y, std::min(at.y + 30, ui::screen().size.y - size.y - 8));
  const ui::Panel panel({.name = "Edit in place",
                         .role = "group",
                         .box = Box::sized(std::round(left), std::round(top), size.x, ui::screen().size.y - top - 8),
                         .surface = ui::Surface::Card,
                         .padding = {12, 11},
                         .gap = 8,
                         .fitsContent = true,
                         .isPopup = true});
  drawInspector(workspace);
}

}  // namespace ccmar::web
