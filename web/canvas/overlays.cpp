#include "web/canvas/overlays.hpp"

#include "web/canvas/brush.hpp"
#include "web/canvas/tools.hpp"

namespace ccmar::web {
namespace {

void drawGrid(Picture& picture, const Scene& scene, double pitch) {
  const double apart = pitch * scene.view.zoom;
  if (apart < 8) return;
  const Box& area = scene.visible;
  const Point first = scene.view.origin + Point{std::ceil((area.low.x - scene.view.origin.x) / apart),
                                                std::ceil((area.low.y - scene.view.origin.y) / apart)} *
                                              apart;
  const Colour colour = scene.palette.link.faded(0.22);
  for (int line = 0; line * apart < std::max(area.width(), area.height()); ++line) {
    const Point at = first + Point{apart, apart} * line;
    picture.emplace_back(Stroke{{{at.x, area.low.y}, {at.x, area.high.y}}, 1, colour});
    picture.emplace_back(Stroke{{{area.low.x, at.y}, {area.high.x, at.y}}, 1, colour});
  }
}

void drawHalo(Picture& picture, const Scene& scene, const Hit& hit, double strength) {
  const double radius = scene.diagram.radius(scene.view);
  const Colour colour = scene.palette.accent.faded(strength);
  if (hit.link != kNone)
    picture.emplace_back(
        Stroke{scene.diagram.trace(forwards(hit.link), scene.view), radius * 1.5 + 4, colour.faded(0.7)});
  if (hit.vertex == kNone) return;
  const Point at = scene.diagram.place(hit.vertex, scene.view);
  if (scene.visible.grown(radius).contains(at)) picture.emplace_back(Disc{at, radius * 1.25 + 2, colour});
}

void drawLeftRoute(Picture& picture, const Scene& scene, const Timeline& timeline) {
  if (timeline.step() == 0 || !scene.traffic.showsLanes()) return;
  const Change& change = timeline[timeline.step() - 1];
  if (change.removed.size() != 1) return;
  const Route& now = change.added.front().route;
  for (const Step step : change.removed.front().route) {
    if (std::find(now.begin(), now.end(), step) != now.end()) continue;
    picture.emplace_back(
        Stroke{shiftedRight(scene.diagram.trace(step, scene.view), scene.diagram.radius(scene.view) * 0.98), 2,
               agentColour(change.removed.front().agent).faded(0.75), true});
  }
}

void drawDraft(Picture& picture, const Scene& scene, const RouteDraft::Outlook& outlook) {
  const double radius = scene.diagram.radius(scene.view);
  for (const Step step : outlook.route) {
    picture.emplace_back(
        Stroke{scene.diagram.trace(step, scene.view), radius * 0.8 + 3, agentColour(scene.focus).faded(0.45)});
  }
  for (const auto& [step, oncoming] : outlook.meetings) {
    const Polyline line = scene.diagram.trace(step, scene.view);
    picture.emplace_back(Caption{poseAlong(line, lengthOf(line) / 2).at, concat("meets ", grouped(oncoming)), 12,
                                 scene.palette.ground, true, scene.palette.ink});
  }
}

}  // namespace

Picture drawUnderlay(Workspace& workspace, const Scene& scene) {
  Picture picture;
  const Canvas& canvas = workspace.canvas;
  if (canvas.snaps) drawGrid(picture, scene, gridPitch(workspace.document));
  for (const LinkId link : workspace.selection.links) drawHalo(picture, scene, {.link = link}, 0.36);
  for (const VertexId vertex : workspace.selection.vertices) drawHalo(picture, scene, {vertex}, 0.36);
  if (canvas.cursor && !isBrush(canvas.tool) && !scene.diagram.showsCells(scene.view))
    drawHalo(picture, scene, hitAt(workspace, *canvas.cursor), 0.14);
  const Playback& playback = workspace.document.playback();
  if (!canvas.showsBefore) drawLeftRoute(picture, scene, playback.timeline());
  if (scene.focus != kNone && workspace.classroom.shows("outlook") &&
      playback.standingOf(scene.focus) == Playback::Standing::CanGain) {
    drawDraft(picture, scene, {playback.improvementOf(scene.focus).route, {}, {}});
  }
  return picture;
}

Picture drawOverlay(Workspace& workspace, const Scene& scene) {
  Picture picture;
  const Canvas& canvas = workspace.canvas;
  const Colour accent = scene.palette.accent;
  if (const auto outlook = draftOutlook(workspace)) drawDraft(picture, scene, *outlook);
  if (workspace.experiments.driving) picture = drawDriving(*workspace.experiments.driving, scene);
  if (isBrush(canvas.tool)) picture = drawStroke(workspace, scene);
  if (canvas.anchor != kNone && canvas.cursor) {
    const Point centre = scene.diagram.place(canvas.anchor, scene.view);
    const Point heading = unit(*canvas.cursor - centre);
    const double radius = scene.diagram.radius(scene.view);
    if (norm(*canvas.cursor - centre) > radius + 12) {
      picture.emplace_back(
          Stroke{{centre + heading * radius, *canvas.cursor}, 2.5, accent, canvas.tool == Tool::Agent});
      if (canvas.tool != Tool::Edge)
        picture.emplace_back(arrowhead({*canvas.cursor + heading * 3, heading}, 14, accent));
    }
  }
  if (const auto& box = canvas.selectionBox) {
    const Polyline corners{box->low, {box->high.x, box->low.y}, box->high, {box->low.x, box->high.y}};
    picture.emplace_back(Polygon{corners, accent.faded(0.1)});
    for (size_t side = 0; side < 4; ++side)
      picture.emplace_back(Stroke{{corners[side], corners[(side + 1) % 4]}, 1, accent});
  }
  if (canvas.usesKeyboard && canvas.cursor) {
    for (const Point arm : {Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}}) {
      picture.emplace_back(Stroke{{*canvas.cursor + arm * 11, *canvas.cursor + arm * 27}, 2.5, accent});
    }
  }
  return picture;
}

}  // namespace ccmar::web
