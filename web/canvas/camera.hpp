#pragma once

#include "core/picture/diagram.hpp"

namespace ccmar::web {

/// Keeps the whole graph in view until the user takes over.
class Camera {
 public:
  const View& view() const { return view_; }
  const Box& viewport() const { return viewport_; }

  /// Before each frame. `clear` is the part of the viewport that nothing floats over.
  void follow(const Diagram& diagram, const Box& viewport, const Box& clear) {
    if (!viewport_.isEmpty()) view_.origin = view_.origin + (viewport.low - viewport_.low);
    viewport_ = viewport;
    spacing_ = diagram.spacing();
    if (!isFitted_) return;
    const Box bounds =
        diagram.bounds().isEmpty() ? Box::sized(0, 0, 0, 0) : diagram.bounds().grown(diagram.isGridMap() ? 1.5 : 0);
    const Box room =
        clear.grown(diagram.isGridMap() ? 0 : -std::min(64.0, 0.13 * std::min(clear.width(), clear.height())));
    const double closest = (diagram.instance().links.empty() ? 130 : 250) / spacing_;
    const auto zoomFor = [](double pixels, double extent) {
      return extent > 0 ? std::max(pixels, 1.0) / extent : INFINITY;
    };
    view_.zoom = std::min({closest, zoomFor(room.width(), bounds.width()), zoomFor(room.height(), bounds.height())});
    view_.origin = room.centre() - bounds.centre() * view_.zoom;
    farthest_ = std::min(view_.zoom / 4, 8 / spacing_);
  }

  void keepFitted() { isFitted_ = true; }
  /// Stops refitting, so that the drawing holds still under an edit.
  void hold() { isFitted_ = false; }

  void pan(Point shift) {
    hold();
    view_.origin = view_.origin + shift;
  }
  void zoomAt(Point anchor, double times) {
    hold();
    const Point fixed = view_.toWorld(anchor);
    view_.zoom = std::max(farthest_, std::min(view_.zoom * times, 1500 / spacing_));
    view_.origin = anchor - fixed * view_.zoom;
  }
  /// Pans as little as brings the point into view.
  void reveal(Point point) {
    const Box inner = viewport_.grown(-std::min(40.0, std::min(viewport_.width(), viewport_.height()) / 2));
    if (inner.contains(point)) return;
    pan(Point{std::clamp(point.x, inner.low.x, inner.high.x), std::clamp(point.y, inner.low.y, inner.high.y)} - point);
  }

 private:
  View view_;
  Box viewport_;
  double spacing_ = 1;
  double farthest_ = 0;
  bool isFitted_ = true;
};

}  // namespace ccmar::web
