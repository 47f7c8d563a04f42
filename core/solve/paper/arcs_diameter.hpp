// Theorem 10: `arcs-diameter`.
//
// Idea: after Observation 1 every leaf of a tree of edges has an arc, so no vertex has more than 3|A| links, and the
// diameter then bounds the number of vertices. The reduced game is the kernel, and Proposition 1 solves it.
// Hypothesis: no length factor.
// Bound: f(|A| + diameter) · (k|V|)^O(1).
#pragma once

#include "core/reduce/parameters.hpp"
#include "core/solve/paper/vertices.hpp"

namespace ccmar {

/// The game must be reduced. Gives the kernel's size.
inline Sizes solveByArcsAndDiameter(Incumbent& incumbent, Effort& effort) {
  const Graph& graph = incumbent.game().graph;
  const Sizes kernel = sizesOf(graph, incumbent.game().agents);
  for (VertexId vertex = 0; vertex < graph.vertexCount(); ++vertex)
    assert(sizeOf(graph.touching(vertex)) <= 3 * kernel.arcs);
  guessRoutes(incumbent, effort);
  return kernel;
}

}  // namespace ccmar
