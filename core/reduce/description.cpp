#include "core/reduce/description.hpp"

#include "core/model/router.hpp"
#include "core/reduce/reduction.hpp"

namespace ccmar {
namespace {

/// Nothing here depends on lengths, and theirs may add up to too much.
Graph withUnitLengths(const Instance& instance) {
  std::vector<Link> links;
  links.reserve(instance.links.size());
  for (const Link& link : instance.links) links.push_back({link.kind, link.from, link.to, link.weight});
  return {sizeOf(instance.vertices), links};
}

Parameters parametersOf(const Game& game, int64_t budget) {
  return {sizesOf(game.graph, game.agents), diameterOf(game.graph, budget), vertexCoverOf(game.graph, budget).size};
}

}  // namespace

Description describe(const Instance& instance, int64_t budget) {
  const Game game{withUnitLengths(instance), instance.agents, {}};
  Description description{parametersOf(game, budget), std::nullopt, Cost(), stepBound(instance)};
  if (description.original.sizes.agents > kMaxSum) return description;
  const Reduction reduction = reduce(game);
  description.reduced = parametersOf(reduction.game, budget);
  description.fixedCost = reduction.fixedCost;
  return description;
}

std::vector<AgentId> unroutableAgents(const Instance& instance) {
  const Graph graph = withUnitLengths(instance);
  const Partition components = strongComponents(graph, std::vector<bool>(graph.stepCount(), true));
  Router router(graph);
  std::vector<AgentId> unroutable;
  for (AgentId id = 0; id < sizeOf(instance.agents); ++id) {
    const Agent& agent = instance.agents[id];
    if (components.partOf[agent.from] != components.partOf[agent.to] && !router.shortest(agent.from, agent.to))
      unroutable.push_back(id);
  }
  return unroutable;
}

}  // namespace ccmar
