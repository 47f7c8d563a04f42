#include "core/reduce/pendants.hpp"

#include "core/model/rooted_forest.hpp"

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

}  // namespace

Folding foldPendants(const Graph& graph, const std::vector<Agent>& agents) {
  std::vector<Pendant> pendants = peel(graph);
  RootedForest forest(graph.vertexCount());
  for (auto pendant = pendants.rbegin(); pendant != pendants.rend(); ++pendant)
    forest.attach(pendant->vertex, graph.head(pendant->step));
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
