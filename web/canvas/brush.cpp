#include "web/canvas/brush.hpp"

namespace ccmar::web {

Point cellUnder(Workspace& workspace, Point point) {
  const Box cells = workspace.canvas.stage.diagram(workspace.document).bounds().grown(1);
  const Point offset = workspace.canvas.camera.view().toWorld(point) - cells.low;
  return cells.low + Point{std::clamp(std::round(offset.x), 0.0, cells.width()),
                           std::clamp(std::round(offset.y), 0.0, cells.height())};
}

void brushTo(Workspace& workspace, Point point) { extendStroke(workspace.canvas.stroke, cellUnder(workspace, point)); }

void finishStroke(Workspace& workspace) {
  const CellStroke stroke = std::exchange(workspace.canvas.stroke, {});
  const Tool tool = workspace.canvas.tool;
  const int agents = sizeOf(workspace.document.instance().agents);
  workspace.letGo();
  workspace.canvas.camera.hold();
  workspace.document.edit([&](Instance& instance) {
    (tool == Tool::Wall ? buildWalls : tool == Tool::Floor ? layFloor : makeOneWay)(instance, stroke);
    // Any who are left get shortest routes, in the background.
    fitInUnrouted(instance, stopAfter(0.4));
  });
  browser::announce(concat(nameOf(kTools, tool), " on ", counted(sizeOf(stroke), "cell"), "."));
  if (const int lost = agents - sizeOf(workspace.document.instance().agents); lost > 0)
    workspace.notices.tell(concat("Removed ", counted(lost, "agent"), " that started or ended in the wall."));
}

void dab(Workspace& workspace, Point point) {
  const bool isFirst = workspace.canvas.stroke.empty();
  brushTo(workspace, point);
  if (isFirst && workspace.canvas.tool == Tool::OneWay) return browser::announce("Choose where the passage ends.");
  finishStroke(workspace);
}

Picture drawStroke(Workspace& workspace, const Scene& scene) {
  const Canvas& canvas = workspace.canvas;
  CellStroke stroke = canvas.stroke;
  if (canvas.cursor) extendStroke(stroke, cellUnder(workspace, *canvas.cursor));
  const Colour colour = canvas.tool == Tool::Wall ? scene.palette.ink.faded(0.55) : scene.palette.accent.faded(0.4);
  Picture picture;
  for (const Point cell : stroke)
    picture.emplace_back(rectangle(Box().with(scene.view.toScreen(cell)).grown(scene.view.zoom / 2), colour));
  if (canvas.tool == Tool::OneWay && stroke.size() > 1) {
    const Point heading = stroke.back() - stroke[stroke.size() - 2];
    picture.emplace_back(
        arrowhead({scene.view.toScreen(stroke.back()) + heading * 14, heading}, 16, scene.palette.accent));
  }
  return picture;
}

}  // namespace ccmar::web
