#pragma once

#include <map>

#include "core/layout/geometry.hpp"

namespace ccmar::web {

struct Workspace;

struct Pointer {
  enum class Phase { Down, Move, Up, Cancel };
  Phase phase = Phase::Cancel;
  int id = 0;
  Point at;
  double seconds = 0;
  bool isFinger = false;
  bool shift = false;
  /// The middle or right button.
  bool pans = false;
};

/// Tells clicks, double clicks, drags and pinches apart.
class Gestures {
 public:
  void handle(Workspace& workspace, const Pointer& pointer);

 private:
  enum class Drag { Undecided, Pan, Move, Join, Select, Brush, Pinch };

  void press(Workspace& workspace, const Pointer& pointer);
  Drag decide(Workspace& workspace, const Pointer& pointer);
  void drag(Workspace& workspace, const Pointer& pointer);
  void release(Workspace& workspace, const Pointer& pointer);

  std::map<int, Point> pressed_;
  Pointer first_;
  Pointer lastClick_;
  Drag drag_ = Drag::Undecided;
  /// The vertex being dragged, and the way from the pointer to it.
  VertexId held_ = kNone;
  Point grip_;
};

}  // namespace ccmar::web
