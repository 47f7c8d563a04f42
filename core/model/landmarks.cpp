#include "core/model/landmarks.hpp"

#include <limits>
#include <queue>

#include "core/model/traversal.hpp"

namespace ccmar {
namespace {

// Capping every distance at the same value keeps the bounds consistent.
constexpr int32_t kFar = std::numeric_limits<int32_t>::max();

std::vector<int32_t> lengthsFrom(const Graph& graph, VertexId source) {
  using Entry = std::pair<int32_t, VertexId>;
  std::vector<int32_t> lengths(graph.vertexCount(), kFar);
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  queue.emplace(lengths[source] = 0, source);
  while (!queue.empty()) {
    const auto [length, at] = queue.top();
    queue.pop();
    if (length > lengths[at]) continue;
    for (const Neighbour next : graph.touching(at)) {
      const Length through = length + graph.length(linkOf(next.step));
      if (through < lengths[next.vertex])
        queue.emplace(lengths[next.vertex] = static_cast<int32_t>(through), next.vertex);
    }
  }
  return lengths;
}

}  // namespace

Landmarks::Landmarks(const Graph& graph) : distances_(graph.vertexCount()) {
  if (graph.vertexCount() == 0) return;
  const auto parts = connectedParts(graph);
  const auto& largest =
      *std::max_element(parts.begin(), parts.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
  std::vector<int32_t> nearest(graph.vertexCount(), kFar);
  VertexId landmark = largest.back();
  for (int i = 0; i < kCount; ++i) {
    const std::vector<int32_t> lengths = lengthsFrom(graph, landmark);
    for (const VertexId vertex : largest) {
      distances_[vertex][i] = lengths[vertex];
      nearest[vertex] = std::min(nearest[vertex], lengths[vertex]);
    }
    landmark = *std::max_element(largest.begin(), largest.end(),
                                 [&](VertexId a, VertexId b) { return nearest[a] < nearest[b]; });
  }
}

}  // namespace ccmar
