#include "web/canvas/keys.hpp"

#include "web/app/editing.hpp"
#include "web/canvas/brush.hpp"
#include "web/canvas/tools.hpp"

namespace ccmar::web {
namespace {

constexpr double kCursorStride = 40;

Point cursorOf(const Canvas& canvas) {
  return canvas.usesKeyboard && canvas.cursor ? *canvas.cursor : canvas.camera.viewport().centre();
}

void moveCursor(Workspace& workspace, Point to) {
  Canvas& canvas = workspace.canvas;
  const Point position = canvas.camera.view().toWorld(to);
  canvas.camera.reveal(to);
  canvas.cursor = canvas.camera.view().toScreen(position);
  canvas.usesKeyboard = true;
  const Hit hit = hitAt(workspace, *canvas.cursor);
  const Instance& instance = workspace.document.instance();
  browser::announce(hit.vertex != kNone ? "vertex " + instance.vertices[hit.vertex].name
                    : hit.link != kNone ? nameOfLink(instance, hit.link)
                                        : "empty");
}

void pressArrow(Workspace& workspace, Point direction, bool isFine) {
  Canvas& canvas = workspace.canvas;
  if (isBrush(canvas.tool)) {
    const Point cell = cellUnder(workspace, cursorOf(canvas)) + direction;
    return moveCursor(workspace, canvas.camera.view().toScreen(cell));
  }
  if (canvas.tool != Tool::Select || workspace.selection.vertices.empty()) {
    return moveCursor(workspace, cursorOf(canvas) + direction * (isFine ? kCursorStride / 4 : kCursorStride));
  }
  const Point shift = direction * (gridPitch(workspace.document) / (canvas.snaps ? 1 : isFine ? 20 : 4));
  moveVertices(workspace, shift, "arrows");
  if (canvas.usesKeyboard) canvas.cursor = cursorOf(canvas) + shift * canvas.camera.view().zoom;
}

void visitNext(Workspace& workspace, bool links, int direction) {
  const Diagram& diagram = workspace.canvas.stage.diagram(workspace.document);
  const View& view = workspace.canvas.camera.view();
  const int count = links ? sizeOf(diagram.instance().links) : sizeOf(diagram.instance().vertices);
  if (count == 0) return;
  int& last = links ? workspace.canvas.visitedLink : workspace.canvas.visitedVertex;
  last = (std::clamp(last, direction > 0 ? kNone : 0, count) + direction + count) % count;
  if (!links) return moveCursor(workspace, diagram.place(last, view));
  const Polyline line = diagram.trace(forwards(last), view);
  // A little off the middle, where two diagonals would cross.
  moveCursor(workspace, poseAlong(line, lengthOf(line) * 0.42).at);
}

}  // namespace

bool pressCanvasKey(Workspace& workspace, const std::string& chord) {
  static const std::map<std::string, Point> arrows{
      {"ArrowLeft", {-1, 0}}, {"ArrowRight", {1, 0}}, {"ArrowUp", {0, -1}}, {"ArrowDown", {0, 1}}};
  const bool shift = chord.starts_with("Shift+");
  const std::string key = chord.substr(shift ? 6 : 0);
  if (arrows.contains(key)) {
    pressArrow(workspace, arrows.at(key), shift);
  } else if (key == "n" || key == "l") {
    visitNext(workspace, key == "l", shift ? -1 : 1);
  } else if (key == "Enter") {
    const Point cursor = cursorOf(workspace.canvas);
    workspace.canvas.cursor = cursor;
    workspace.canvas.usesKeyboard = true;
    useTool(workspace, cursor, hitAt(workspace, cursor), shift);
  } else {
    return false;
  }
  return true;
}

std::vector<std::vector<std::string>> canvasKeyRows() {
  return {{"Move the cursor, or selected vertices", "Arrows"},
          {"Move by less", "Shift+Arrows"},
          {"Next vertex, or back", "N, Shift+N"},
          {"Next link, or back", "L, Shift+L"},
          {"Use the tool at the cursor", "Enter"},
          {"Add to the selection", "Shift+Enter"},
          {"Cancel, or select nothing", "Escape"}};
}

}  // namespace ccmar::web
