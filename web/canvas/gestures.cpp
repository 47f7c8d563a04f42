#include "web/canvas/gestures.hpp"

#include "web/app/editing.hpp"
#include "web/canvas/brush.hpp"
#include "web/canvas/tools.hpp"

namespace ccmar::web {
namespace {

constexpr double kDoubleClickSeconds = 0.4;
constexpr double kLongPressSeconds = 0.5;

double slackOf(const Pointer& pointer) { return pointer.isFinger ? 10 : 4; }

}  // namespace

void Gestures::handle(Workspace& workspace, const Pointer& pointer) {
  Canvas& canvas = workspace.canvas;
  const bool hovers = !pointer.isFinger && pointer.phase != Pointer::Phase::Cancel;
  const bool touches = pointer.phase == Pointer::Phase::Down || pointer.phase == Pointer::Phase::Move;
  canvas.cursor = hovers || touches ? std::optional(pointer.at) : std::nullopt;
  canvas.usesKeyboard = false;
  if (pointer.phase == Pointer::Phase::Down) return press(workspace, pointer);
  if (!pressed_.contains(pointer.id)) return;
  if (pointer.phase == Pointer::Phase::Move) return drag(workspace, pointer);
  pressed_.erase(pointer.id);
  if (pointer.phase == Pointer::Phase::Up) return release(workspace, pointer);
  canvas.cancel();
}

void Gestures::press(Workspace& workspace, const Pointer& pointer) {
  pressed_[pointer.id] = pointer.at;
  workspace.canvas.isEditingInPlace = false;
  if (pressed_.size() > 1) {
    if (drag_ == Drag::Join || drag_ == Drag::Select || drag_ == Drag::Brush) workspace.canvas.cancel();
    drag_ = Drag::Pinch;
    return;
  }
  first_ = pointer;
  drag_ = pointer.pans ? Drag::Pan : Drag::Undecided;
}

Gestures::Drag Gestures::decide(Workspace& workspace, const Pointer& pointer) {
  Canvas& canvas = workspace.canvas;
  if (canvas.preview) return Drag::Pan;
  if (isBrush(canvas.tool)) {
    canvas.stroke.clear();
    brushTo(workspace, first_.at);
    return Drag::Brush;
  }
  const Hit hit = hitAt(workspace, first_.at, first_.isFinger);
  const bool onCells = canvas.stage.diagram(workspace.document).showsCells(canvas.camera.view());
  if (canvas.tool == Tool::Edge || canvas.tool == Tool::Arc || (canvas.tool == Tool::Agent && hit.vertex != kNone)) {
    canvas.anchor = kNone;
    useTool(workspace, first_.at, {hit.vertex}, false);
    return Drag::Join;
  }
  if (hit.vertex != kNone && !onCells && canvas.tool != Tool::Route) {
    if (!workspace.selection.vertices.contains(hit.vertex)) select(workspace, {.vertices = {hit.vertex}});
    held_ = hit.vertex;
    grip_ = *workspace.document.instance().vertices[held_].position - canvas.camera.view().toWorld(first_.at);
    return Drag::Move;
  }
  return first_.shift || (first_.isFinger && pointer.seconds - first_.seconds > kLongPressSeconds) ? Drag::Select
                                                                                                   : Drag::Pan;
}

void Gestures::drag(Workspace& workspace, const Pointer& pointer) {
  if (drag_ == Drag::Undecided && norm(pointer.at - first_.at) < slackOf(pointer)) return;
  if (drag_ == Drag::Undecided) drag_ = decide(workspace, pointer);
  Camera& camera = workspace.canvas.camera;
  const Point before = std::exchange(pressed_[pointer.id], pointer.at);
  if (drag_ == Drag::Pan || (drag_ == Drag::Pinch && pressed_.size() == 1)) {
    camera.pan(pointer.at - before);
  } else if (drag_ == Drag::Pinch) {
    const Point other =
        (pressed_.begin()->first == pointer.id ? std::next(pressed_.begin()) : pressed_.begin())->second;
    camera.zoomAt((before + other) * 0.5,
                  std::max(norm(pointer.at - other), 1.0) / std::max(norm(before - other), 1.0));
    camera.pan((pointer.at - before) * 0.5);
  } else if (drag_ == Drag::Move) {
    const Point goal = snapped(workspace, camera.view().toWorld(pointer.at) + grip_);
    moveVertices(workspace, goal - *workspace.document.instance().vertices[held_].position, "drag");
  } else if (drag_ == Drag::Brush && isBrush(workspace.canvas.tool)) {
    brushTo(workspace, pointer.at);
  } else if (drag_ == Drag::Select) {
    workspace.canvas.selectionBox = Box::around(first_.at, pointer.at);
  }
}

void Gestures::release(Workspace& workspace, const Pointer& pointer) {
  Canvas& canvas = workspace.canvas;
  const Hit hit = hitAt(workspace, pointer.at, pointer.isFinger);
  if (drag_ == Drag::Join && canvas.anchor != kNone) useTool(workspace, pointer.at, hit, false);
  if (drag_ == Drag::Brush && !canvas.stroke.empty()) return finishStroke(workspace);
  if (drag_ == Drag::Move) workspace.document.endGesture();
  if (canvas.selectionBox) selectInBox(workspace, *std::exchange(canvas.selectionBox, std::nullopt));
  if (drag_ != Drag::Undecided) return;

  const bool isDouble = canvas.tool == Tool::Select && !pointer.shift && lastClick_.phase == Pointer::Phase::Up &&
                        pointer.seconds - lastClick_.seconds < kDoubleClickSeconds &&
                        norm(pointer.at - lastClick_.at) < 2 * slackOf(pointer);
  lastClick_ = isDouble || canvas.tool != Tool::Select ? Pointer() : pointer;
  if (isDouble) return doubleClick(workspace, pointer.at, hit);
  useTool(workspace, pointer.at, hit, pointer.shift);
}

}  // namespace ccmar::web
