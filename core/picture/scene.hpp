#pragma once

#include <vector>

#include "core/picture/traffic.hpp"

namespace ccmar {

/// Everything that a picture of an instance depends on.
struct Scene {
  const Diagram& diagram;
  const Traffic& traffic;
  const Palette& palette;
  View view;
  /// What lies outside may be left out.
  Box visible{{-INFINITY, -INFINITY}, {INFINITY, INFINITY}};
  /// The part of that which nothing floats over. Labels keep inside it where they can.
  Box uncovered = visible;
  /// The agent whose routes stand out.
  AgentId focus = kNone;
  std::vector<AgentId> unroutable{};
  /// Otherwise a crossed edge shows only its weight.
  bool showsProducts = true;
  /// The result of `paintCells`, if the caller keeps one.
  std::shared_ptr<const Cells> cells{};
  /// Drawn over the walls and under everything else.
  Picture underlay{};
};

Picture draw(const Scene& scene);

/// A whole instance with its routes, for export. Vertices without a position are laid out.
Picture drawInstance(Instance instance);

/// A view at which a diagram reads well on paper.
View printView(const Diagram& diagram);

}  // namespace ccmar
