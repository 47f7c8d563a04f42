#pragma once

#include <vector>

#include "core/model/graph.hpp"

namespace ccmar {

/// A numbering of vertices into parts 0 to count - 1.
struct Partition {
  std::vector<int> partOf;
  int count = 0;
};

/// Breadth-first search that ignores directions. It writes the number of links from `source` into `hops`, passes only
/// vertices whose entry is kNone, and returns them in the order reached.
std::vector<VertexId> spreadHops(const Graph& graph, VertexId source, std::vector<int>& hops);

/// The vertices of each connected part, directions ignored.
std::vector<std::vector<VertexId>> connectedParts(const Graph& graph);

/// For each link, whether taking it away splits a connected part, directions ignored.
std::vector<bool> findBridges(const Graph& graph);

/// Strongly connected components over the steps marked in `usable`, numbered so that no step leads to a lower number.
Partition strongComponents(const Graph& graph, const std::vector<bool>& usable);

}  // namespace ccmar
