#include "core/reduce/pendants.hpp"

#include <numeric>

namespace ccmar {
namespace {

std::vector<Pendant> peel(const Graph& graph) {
  std::vector<Pendant> pendants;
  std::vector<int> degree(graph.vertexCount());
  std::vector<VertexId> queue;
  for (VertexId vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    degree[vertex] = sizeOf(graph.touching(vertex));
    if (degree[vertex] == 1) queue.push_back(vertex);
  }
  for (size_t done = 0; done < queue.size(); ++done) {
    const VertexId vertex = queue[done];
    for (const Neighbour next : graph.touching(vertex)) {
      if (degree[next.vertex] == 0) continue;
      pendants.push_back({vertex, next.step, {}});
      degree[vertex] = 0;
      if (--degree[next.vertex] == 1) queue.push_back(next.vertex);
    }
  }
  return pendants;
}

/// The trees that the pendants form, with skew-binary jump pointers for common ancestors.
class Forest {
 public:
  Forest(const Graph& graph, const std::vector<Pendant>& pendants)
      : parent_(graph.vertexCount()), depth_(graph.vertexCount()) {
    std::iota(parent_.begin(), parent_.end(), 0);
    jump_ = root_ = parent_;
    for (auto pendant = pendants.rbegin(); pendant != pendants.rend(); ++pendant) {
      const VertexId vertex = pendant->vertex;
      const VertexId above = parent_[vertex] = graph.head(pendant->step);
      const VertexId far = jump_[above];
      depth_[vertex] = depth_[above] + 1;
      root_[vertex] = root_[above];
      jump_[vertex] = depth_[above] - depth_[far] == depth_[far] - depth_[jump_[far]] ? jump_[far] : above;
    }
  }

  const std::vector<VertexId>& roots() const { return root_; }

  /// Both must be in one tree.
  VertexId commonAncestor(VertexId a, VertexId b) const {
    if (depth_[a] < depth_[b]) std::swap(a, b);
    while (depth_[a] > depth_[b]) a = depth_[jump_[a]] >= depth_[b] ? jump_[a] : parent_[a];
    while (a != b) {
      const auto& up = jump_[a] != jump_[b] ? jump_ : parent_;
      a = up[a];
      b = up[b];
    }
    return a;
  }

 private:
  std::vector<VertexId> parent_;
  std::vector<int> depth_;
  std::vector<VertexId> jump_;
  std::vector<VertexId> root_;
};

}  // namespace

Folding foldPendants(const Graph& graph, const std::vector<Agent>& agents) {
  std::vector<Pendant> pendants = peel(graph);
  const Forest forest(graph, pendants);
  std::vector<Count> leaving(graph.vertexCount());
  std::vector<Count> arriving(graph.vertexCount());
  for (const Agent& agent : agents) {
    leaving[agent.from] += agent.count;
    arriving[agent.to] += agent.count;
    if (forest.roots()[agent.from] != forest.roots()[agent.to]) continue;
    // The pair becomes trivial where its two ends meet.
    const VertexId meeting = forest.commonAncestor(agent.from, agent.to);
    leaving[meeting] -= agent.count;
    arriving[meeting] -= agent.count;
  }
  for (Pendant& pendant : pendants) {
    pendant.cost = graph.weight(linkOf(pendant.step)) * leaving[pendant.vertex] * arriving[pendant.vertex];
    leaving[graph.head(pendant.step)] += leaving[pendant.vertex];
    arriving[graph.head(pendant.step)] += arriving[pendant.vertex];
  }
  return {std::move(pendants), forest.roots()};
}

}  // namespace ccmar
