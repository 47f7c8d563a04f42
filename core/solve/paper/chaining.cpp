#include "core/solve/paper/chaining.hpp"

#include "core/reduce/pairs.hpp"
#include "core/solve/sweep.hpp"

namespace ccmar {

std::optional<Route> inRouteOrder(const Graph& graph, const Trees& trees, std::vector<Step> steps) {
  const auto treeOf = [&](Step step) { return trees.treeOf(graph.tail(step)); };
  // One step comes before another if the path from its tail to the other's head takes both.
  const auto comesBefore = [&](Step a, Step b) {
    return trees.distance(graph.tail(a), graph.head(b)) == trees.distance(graph.head(a), graph.tail(b)) + 2;
  };
  std::sort(steps.begin(), steps.end(),
            [&](Step a, Step b) { return std::pair(treeOf(a), a) < std::pair(treeOf(b), b); });
  steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
  for (auto begin = steps.begin(), end = begin; begin != steps.end(); begin = end) {
    Step first = *begin;
    for (; end != steps.end() && treeOf(*end) == treeOf(first); ++end) {
      if (comesBefore(*end, first)) first = *end;
    }
    const auto depth = [&](Step step) { return std::pair(trees.distance(graph.tail(first), graph.head(step)), step); };
    std::sort(begin, end, [&](Step a, Step b) { return depth(a) < depth(b); });
    if (std::adjacent_find(begin, end, [&](Step a, Step b) { return !comesBefore(a, b); }) != end) return std::nullopt;
  }
  return steps;
}

std::optional<std::vector<Route>> chainStretches(const Game& game, const std::vector<Route>& held, Effort& effort) {
  const Graph& graph = game.graph;
  std::vector<Link> links;
  links.reserve(graph.linkCount());
  for (LinkId link = 0; link < graph.linkCount(); ++link) links.push_back(graph.link(link));
  // Each agent has a gap before each held step and after the last. Most are empty.
  std::vector<Agent> gaps;
  for (AgentId agent = 0; agent < sizeOf(held); ++agent) {
    VertexId at = game.agents[agent].from;
    for (const Step step : held[agent]) {
      gaps.push_back({std::exchange(at, graph.head(step)), graph.tail(step)});
      // As a self-loop the edge is gone, and the other links keep their ids.
      links[linkOf(step)].to = links[linkOf(step)].from;
    }
    gaps.push_back({at, game.agents[agent].to});
  }

  const Pairs pairs = mergePairs(gaps);
  const Game rest{Graph(graph.vertexCount(), links), pairs.distinct, {}};
  Incumbent orientation(rest, Cost(1));
  sweep(orientation, effort);
  if (!orientation.objective().isZero()) return std::nullopt;

  std::vector<Route> routes;
  auto gap = pairs.pairOf.begin();
  for (const Route& steps : held) {
    Route& route = routes.emplace_back();
    for (size_t at = 0; at <= steps.size(); ++at, ++gap) {
      if (*gap != kNone)
        route.insert(route.end(), orientation.routes()[*gap].begin(), orientation.routes()[*gap].end());
      if (at < steps.size()) route.push_back(steps[at]);
    }
  }
  return routes;
}

}  // namespace ccmar
