// The parameters of the paper's algorithms.
#pragma once

#include <vector>

#include "core/model/game.hpp"
#include "core/model/natural.hpp"

namespace ccmar {

struct Sizes {
  int vertices = 0;
  int edges = 0;
  int arcs = 0;
  /// k: copies counted.
  Wide agents = 0;
  /// Distinct pairs of two different vertices.
  int pairs = 0;

  /// |N|: the ordered pairs of different vertices that are no agent's.
  int64_t missingPairs() const { return int64_t{vertices} * (vertices - 1) - pairs; }
};

Sizes sizesOf(const Graph& graph, const std::vector<Agent>& agents);

struct Range {
  int64_t atLeast = 0;
  int64_t atMost = 0;
  bool isExact() const { return atLeast == atMost; }
};

/// Links looked at before a parameter settles for bounds: a fraction of a second.
inline constexpr int64_t kParameterBudget = 30'000'000;

/// In links, ignoring directions; the largest over the connected parts.
Range diameterOf(const Graph& graph, int64_t budget = kParameterBudget);

struct VertexCover {
  /// The smallest found, and at most twice the least. Self-loops, which no route uses, need no covering.
  std::vector<bool> contains;
  Range size;
};
VertexCover vertexCoverOf(const Graph& graph, int64_t budget = kParameterBudget);

/// Theorem 1's w_max·k²·|E|, times the crossing factor, plus the most that length can add to the objective.
Natural stepBound(const Instance& instance);

}  // namespace ccmar
