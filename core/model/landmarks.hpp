#pragma once

#include <array>
#include <cstdlib>
#include <vector>

#include "core/model/graph.hpp"

namespace ccmar {

/// Lower bounds on the length between two vertices, by the triangle inequality over a few far-apart landmarks
/// (Goldberg and Harrelson's ALT). They ignore directions, and are consistent, as A* needs.
class Landmarks {
 public:
  explicit Landmarks(const Graph& graph);

  int32_t atLeast(VertexId a, VertexId b) const {
    int32_t bound = 0;
    for (int i = 0; i < kCount; ++i) bound = std::max(bound, std::abs(distances_[a][i] - distances_[b][i]));
    return bound;
  }

 private:
  static constexpr int kCount = 8;
  std::vector<std::array<int32_t, kCount>> distances_;
};

}  // namespace ccmar
