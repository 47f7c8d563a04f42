#include "core/model/traversal.hpp"

namespace ccmar {
namespace {

std::vector<VertexId> finishingOrder(const Graph& graph, const std::vector<bool>& usable) {
  std::vector<VertexId> finished;
  std::vector<VertexId> stack;
  std::vector<int> tried(graph.vertexCount(), kNone);
  const auto enter = [&](VertexId vertex) {
    if (tried[vertex] != kNone) return;
    tried[vertex] = 0;
    stack.push_back(vertex);
  };
  for (VertexId root = 0; root < graph.vertexCount(); ++root) {
    for (enter(root); !stack.empty();) {
      const VertexId at = stack.back();
      if (tried[at] == sizeOf(graph.leaving(at))) {
        finished.push_back(at);
        stack.pop_back();
      } else if (const Neighbour next = graph.leaving(at)[tried[at]++]; usable[next.step]) {
        enter(next.vertex);
      }
    }
  }
  return finished;
}

}  // namespace

std::vector<VertexId> spreadHops(const Graph& graph, VertexId source, std::vector<int>& hops) {
  std::vector<VertexId> reached{source};
  hops[source] = 0;
  for (size_t done = 0; done < reached.size(); ++done) {
    const VertexId at = reached[done];
    for (const Neighbour next : graph.touching(at)) {
      if (hops[next.vertex] != kNone) continue;
      hops[next.vertex] = hops[at] + 1;
      reached.push_back(next.vertex);
    }
  }
  return reached;
}

std::vector<std::vector<VertexId>> connectedParts(const Graph& graph) {
  std::vector<std::vector<VertexId>> parts;
  std::vector<int> hops(graph.vertexCount(), kNone);
  for (VertexId vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    if (hops[vertex] == kNone) parts.push_back(spreadHops(graph, vertex, hops));
  }
  return parts;
}

// Kosaraju's two passes.
Partition strongComponents(const Graph& graph, const std::vector<bool>& usable) {
  Partition components{std::vector<int>(graph.vertexCount(), kNone)};
  const std::vector<VertexId> finished = finishingOrder(graph, usable);
  std::vector<VertexId> stack;
  const auto claim = [&](VertexId vertex) {
    if (components.partOf[vertex] != kNone) return;
    components.partOf[vertex] = components.count;
    stack.push_back(vertex);
  };
  for (auto root = finished.rbegin(); root != finished.rend(); ++root) {
    if (components.partOf[*root] != kNone) continue;
    for (claim(*root); !stack.empty();) {
      const VertexId at = stack.back();
      stack.pop_back();
      for (const Neighbour previous : graph.entering(at)) {
        if (usable[previous.step]) claim(previous.vertex);
      }
    }
    ++components.count;
  }
  return components;
}

std::vector<bool> findBridges(const Graph& graph) {
  struct Visit {
    Neighbour arrival;
    size_t tried = 0;
  };
  std::vector<bool> isBridge(graph.linkCount());
  std::vector<int> depth(graph.vertexCount(), kNone);
  // The least depth that the subtree reaches without the link above it.
  std::vector<int> reach(graph.vertexCount());
  std::vector<Visit> stack;
  for (VertexId root = 0; root < graph.vertexCount(); ++root) {
    if (depth[root] == kNone) stack.push_back({{kNone, root}});
    while (!stack.empty()) {
      const auto [step, at] = stack.back().arrival;
      if (depth[at] == kNone) depth[at] = reach[at] = sizeOf(stack);
      if (stack.back().tried < graph.touching(at).size()) {
        const Neighbour next = graph.touching(at)[stack.back().tried++];
        if (depth[next.vertex] == kNone) {
          stack.push_back({next});
        } else if (opposite(next.step) != step) {
          reach[at] = std::min(reach[at], depth[next.vertex]);
        }
        continue;
      }
      stack.pop_back();
      if (step == kNone) continue;
      isBridge[linkOf(step)] = reach[at] == depth[at];
      reach[graph.tail(step)] = std::min(reach[graph.tail(step)], reach[at]);
    }
  }
  return isBridge;
}

}  // namespace ccmar
