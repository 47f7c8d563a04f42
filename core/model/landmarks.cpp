#include "core/model/landmarks.hpp"

#include "core/model/bucket_queue.hpp"
#include "core/model/traversal.hpp"

namespace ccmar {
namespace {

/// Capping every distance at the same value keeps the bounds consistent.
constexpr int64_t kFar = INT16_MAX;
constexpr int64_t kCoarsest = INT32_MAX / kFar;

std::vector<int64_t> lengthsFrom(const Graph& graph, VertexId source, int64_t unit, int64_t cap) {
  std::vector<int64_t> lengths(graph.vertexCount(), cap);
  BucketQueue queue;
  queue.restart(0);
  queue.push(lengths[source] = 0, source);
  do {
    for (VertexId at = queue.pop(); at != kNone; at = queue.pop()) {
      if (queue.key() > lengths[at]) continue;
      for (const Neighbour next : graph.touching(at)) {
        const Length length = graph.length(linkOf(next.step));
        const Length through = queue.key() + (unit == 1 ? length : length / unit);
        if (through < lengths[next.vertex]) queue.push(lengths[next.vertex] = through, next.vertex);
      }
    }
  } while (queue.advance());
  return lengths;
}

}  // namespace

Landmarks::Landmarks(const Graph& graph) : rows_(graph.vertexCount()) {
  if (graph.vertexCount() == 0) return;
  const auto parts = connectedParts(graph);
  const auto& largest =
      *std::max_element(parts.begin(), parts.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
  const auto farthest = [&](const std::vector<int64_t>& lengths) {
    return *std::max_element(largest.begin(), largest.end(),
                             [&](VertexId a, VertexId b) { return lengths[a] < lengths[b]; });
  };
  VertexId landmark = largest.back();
  const std::vector<int64_t> exact = lengthsFrom(graph, landmark, 1, INT32_MAX);
  // Rounding would take whole links away where they are short, which loses more than the cap does.
  const int64_t meanLength = exact[farthest(exact)] / sizeOf(largest);
  unit_ = static_cast<int32_t>(std::min({exact[farthest(exact)] / kFar + 1, meanLength + 1, kCoarsest}));

  std::vector<int64_t> nearest(graph.vertexCount(), kFar);
  for (int i = 0; i < kCount; ++i) {
    const std::vector<int64_t> lengths = lengthsFrom(graph, landmark, unit_, kFar);
    for (const VertexId vertex : largest) {
      rows_[vertex][i] = static_cast<int16_t>(lengths[vertex]);
      nearest[vertex] = std::min(nearest[vertex], lengths[vertex]);
    }
    landmark = farthest(nearest);
  }
}

}  // namespace ccmar
