#include "web/canvas/tools.hpp"

#include "web/app/editing.hpp"
#include "web/canvas/brush.hpp"
#include "web/document/edits.hpp"

namespace ccmar::web {
namespace {

VertexId addVertexAt(Workspace& workspace, Point point, std::string_view gesture = {}) {
  VertexId vertex = kNone;
  const Point exact = snapped(workspace, workspace.canvas.camera.view().toWorld(point));
  // Whole numbers keep files and links short.
  const Point position = workspace.document.spacing() > 50 && !workspace.canvas.snaps
                             ? Point{std::round(exact.x), std::round(exact.y)}
                             : exact;
  workspace.canvas.camera.hold();
  workspace.document.edit([&](Instance& instance) { vertex = addVertex(instance, position); }, gesture);
  workspace.selection = {.vertices = {vertex}};
  browser::announce(concat("Added ", describeSelection(workspace), "."));
  return vertex;
}

void pick(Workspace& workspace, const Hit& hit, bool extends) {
  Selection selection = extends ? workspace.selection : Selection();
  if (hit.vertex != kNone && selection.vertices.erase(hit.vertex) == 0) selection.vertices.insert(hit.vertex);
  if (hit.link != kNone && selection.links.erase(hit.link) == 0) selection.links.insert(hit.link);
  select(workspace, std::move(selection));
}

/// The first use marks a vertex, and the second joins it to another.
void join(Workspace& workspace, Point point, const Hit& hit) {
  const Tool tool = workspace.canvas.tool;
  const VertexId from = std::exchange(workspace.canvas.anchor, kNone);
  if (hit.vertex == kNone && (tool == Tool::Agent || (from == kNone && hit.link != kNone)))
    return pick(workspace, hit, false);
  if (from == kNone) workspace.document.endGesture();
  const VertexId to = hit.vertex != kNone ? hit.vertex : addVertexAt(workspace, point, "join");
  if (from == to) return;
  if (from == kNone) {
    workspace.canvas.anchor = to;
    workspace.selection = {.vertices = {to}};
    return browser::announce(concat("From ", describeSelection(workspace), ". Choose the other end."));
  }
  workspace.document.edit(
      [&](Instance& instance) {
        if (tool == Tool::Agent) {
          workspace.selection = {.agent = sizeOf(instance.agents)};
          instance.agents.push_back({from, to});
        } else {
          workspace.selection = {.links = {sizeOf(instance.links)}};
          instance.links.push_back({tool == Tool::Edge ? LinkKind::Edge : LinkKind::Arc, from, to});
        }
      },
      "join");
  workspace.document.endGesture();
  browser::announce(concat("Added ", describeSelection(workspace), "."));
}

bool follow(RouteDraft& draft, Document& document, const Hit& hit) {
  const Game& game = document.playback().profile().game();
  if (hit.vertex != kNone) return draft.visit(hit.vertex, game, document.responder().router());
  return hit.link != kNone && draft.cross(hit.link, game, document.responder().router());
}

/// Each further click on a shared source picks the next agent that starts there.
void pickAgentAt(Workspace& workspace, VertexId vertex) {
  const auto& agents = workspace.document.instance().agents;
  for (int offset = 1; offset <= sizeOf(agents); ++offset) {
    const AgentId agent = (workspace.selection.agent + offset) % sizeOf(agents);
    if (agents[agent].from == vertex && agents[agent].to != vertex) return select(workspace, {.agent = agent});
  }
}

void steer(Workspace& workspace, const Hit& hit) {
  Document& document = workspace.document;
  std::optional<RouteDraft>& draft = workspace.canvas.draft;
  const AgentId agent = workspace.selection.agent;
  if (!document.playback().isReady() || !workspace.classroom.shows("payments")) return;
  if (draft && draft->agent() != agent) draft.reset();
  if (agent == kNone || (!draft && hit.vertex == document.instance().agents[agent].from))
    return pickAgentAt(workspace, hit.vertex);
  if (hit.vertex == kNone && hit.link == kNone) {
    workspace.canvas.cancel();
    return select(workspace, {});
  }
  if (!draft) draft.emplace(agent);
  if (!follow(*draft, document, hit)) return workspace.notices.tell("No simple route to the target goes that way.");

  const Profile& profile = document.playback().profile();
  const auto outlook = draft->outlook(profile, document.responder().router());
  if (!draft->hasArrived(profile.game())) return browser::announce(hintFor(workspace));
  draft.reset();
  workspace.player.pause();
  document.reroute({{agent, document.instance().agents[agent].count, outlook->route}},
                   concat("you changed agent ", agent + 1, "'s route. It now pays ", grouped(outlook->payment), "."));
}

}  // namespace

Hit hitAt(Workspace& workspace, Point point, bool byFinger) {
  const Diagram& diagram = workspace.canvas.stage.diagram(workspace.document);
  const View& view = workspace.canvas.camera.view();
  const double radius = diagram.radius(view);
  // A finger reaches 22 pixels, unless that would leave no room for the links between vertices.
  const double reach =
      diagram.showsCells(view) ? view.zoom * 0.71 : std::max(radius + 2, std::min(byFinger ? 22.0 : 8.0, radius * 1.7));
  const VertexId vertex = diagram.vertexNear(point, view, reach);
  return {vertex, vertex != kNone ? kNone : diagram.linkNear(point, view, byFinger ? 22 : std::max(7.0, radius * 0.7))};
}

double gridPitch(const Document& document) {
  const double spacing = document.spacing();
  return spacing == 1 ? 1 : std::pow(2, std::round(std::log2(spacing / 20))) * 5;
}

Point snapped(const Workspace& workspace, Point position) {
  const double pitch = gridPitch(workspace.document);
  return workspace.canvas.snaps ? Point{std::round(position.x / pitch), std::round(position.y / pitch)} * pitch
                                : position;
}

void chooseTool(Workspace& workspace, Tool tool) {
  workspace.canvas.cancel();
  endPreview(workspace);
  workspace.canvas.tool = tool;
  browser::announce(concat(nameOf(kTools, tool), " tool. ", hintFor(workspace)));
}

void useTool(Workspace& workspace, Point point, const Hit& hit, bool extends) {
  if (workspace.canvas.preview) return endPreview(workspace);
  switch (workspace.canvas.tool) {
    case Tool::Select: return pick(workspace, hit, extends);
    case Tool::Vertex: return hit.vertex == kNone ? void(addVertexAt(workspace, point)) : pick(workspace, hit, extends);
    case Tool::Route: return steer(workspace, hit);
    default: return isBrush(workspace.canvas.tool) ? dab(workspace, point) : join(workspace, point, hit);
  }
}

void doubleClick(Workspace& workspace, Point point, const Hit& hit) {
  if (hit.vertex == kNone && hit.link == kNone) return void(addVertexAt(workspace, point));
  pick(workspace, hit, false);
  workspace.canvas.isEditingInPlace = true;
}

void selectInBox(Workspace& workspace, const Box& box) {
  const Diagram& diagram = workspace.canvas.stage.diagram(workspace.document);
  Selection selection = workspace.selection;
  for (VertexId vertex = 0; vertex < sizeOf(diagram.instance().vertices); ++vertex) {
    if (box.contains(diagram.place(vertex, workspace.canvas.camera.view()))) selection.vertices.insert(vertex);
  }
  select(workspace, std::move(selection));
}

std::optional<RouteDraft::Outlook> draftOutlook(Workspace& workspace) {
  const Canvas& canvas = workspace.canvas;
  const AgentId agent = workspace.selection.agent;
  if (canvas.tool != Tool::Route || agent == kNone || !workspace.document.playback().isReady()) return std::nullopt;
  const bool hasBegun = canvas.draft && canvas.draft->agent() == agent;
  RouteDraft draft = hasBegun ? *canvas.draft : RouteDraft(agent);
  const bool looksAhead = canvas.cursor && follow(draft, workspace.document, hitAt(workspace, *canvas.cursor));
  if (!hasBegun && !looksAhead) return std::nullopt;
  return draft.outlook(workspace.document.playback().profile(), workspace.document.responder().router());
}

std::string hintFor(Workspace& workspace) {
  Canvas& canvas = workspace.canvas;
  const char* click = ui::screen().touch ? "Tap" : "Click";
  if (canvas.preview) return concat(canvas.preview->caption(), ". ", click, " to go back.");
  if (const auto outlook = draftOutlook(workspace)) {
    Wide met = 0;
    for (const auto& meeting : outlook->meetings) met += meeting.second;
    return concat("This way, agent ", workspace.selection.agent + 1, " would pay ", grouped(outlook->payment),
                  ", with ", counted(met, "meeting"), ". Finish at its target.");
  }
  if (!workspace.classroom.shows("payments")) return "Drag to pan.";
  if (canvas.usesKeyboard) return "Arrows move, N finds the next vertex, Enter uses the tool. ? lists the keys.";
  if (canvas.anchor != kNone)
    return concat(click, canvas.tool == Tool::Agent ? " the agent's target." : " the other end.");
  switch (canvas.tool) {
    case Tool::Select:
      if (canvas.stage.diagram(workspace.document).showsCells(canvas.camera.view()))
        return "Drag to pan. Zoom in for directions and edges.";
      return ui::screen().touch
                 ? "Drag to move. Double-tap to add or edit."
                 : "Drag to move. Double-click to add a vertex, or to edit one. Shift-drag to select many.";
    case Tool::Vertex: return concat(click, " to add a vertex.");
    case Tool::Edge: return "Drag to draw an edge. Its ends become vertices.";
    case Tool::Arc: return "Drag to draw a one-way arc. Its ends become vertices.";
    case Tool::Agent: return "Drag from an agent's source to its target.";
    case Tool::Wall: return "Drag to draw walls. Routes that they cut are planned anew.";
    case Tool::Floor: return "Drag to erase walls, and to make passages two-way again.";
    case Tool::OneWay:
      return canvas.stroke.empty() ? "Drag along a passage to make it one-way." : "Go on to where the passage ends.";
    case Tool::Route: break;
  }
  return concat(click, workspace.selection.agent == kNone ? " where an agent starts, to change its route."
                                                          : " the vertices to pass, and last the target.");
}

}  // namespace ccmar::web
