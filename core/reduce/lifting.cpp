#include "core/reduce/lifting.hpp"

#include "core/reduce/cycles.hpp"

namespace ccmar {
namespace {

/// Any strong orientation lifts correctly, but an arbitrary one sends agents on absurd detours. So the agents first
/// pick short routes one by one, avoiding those before them, and each edge prefers the way that most of them took.
std::vector<bool> busierSteps(const Game& game, Router& router, const ShouldStop& shouldStop) {
  const Graph& graph = game.graph;
  std::vector<Count> loads(graph.stepCount());
  const auto price = [&](Step step) {
    constexpr int64_t kDetourToAvoidMeeting = 4;
    const bool against = loads[opposite(step)] > loads[step];
    return Cost(graph.length(linkOf(step))) * (against ? 1 + kDetourToAvoidMeeting : 1);
  };
  for (const Agent& agent : game.agents) {
    if (shouldStop()) break;
    for (const Step step : router.cheapest({agent.from, agent.to, 1}, price).value_or(Route())) {
      loads[step] += agent.count;
    }
  }
  std::vector<bool> busier(graph.stepCount());
  for (Step step = 0; step < graph.stepCount(); ++step) busier[step] = loads[step] > loads[opposite(step)];
  return busier;
}

}  // namespace

Lifter::Lifter(const Game& game, const Reduction& reduction, Router& router, const ShouldStop& shouldStop)
    : game_(&game),
      reduction_(&reduction),
      router_(&router),
      open_(orientBlocks(game.graph, reduction.blocks, busierSteps(game, router, shouldStop))) {
  // A simple route takes a pendant link only when it must.
  const auto& blockOf = reduction.blocks.partOf;
  for (Step step = 0; step < game.graph.stepCount(); ++step) {
    const bool betweenBlocks = blockOf[game.graph.tail(step)] != blockOf[game.graph.head(step)];
    if (betweenBlocks && reduction.linkOf[linkOf(step)] == kNone) open_[step] = true;
  }
}

Profile Lifter::lift(const std::vector<Route>& routes) {
  Profile profile(*game_);
  Marks taken(reduction_->game.graph.stepCount());
  const auto price = [&](Step step) {
    const LinkId reduced = reduction_->linkOf[linkOf(step)];
    const bool isOpen = reduced == kNone ? open_[step] : taken.contains(alike(step, reduced));
    return isOpen ? Cost(game_->graph.length(linkOf(step))) : Cost::infinite();
  };
  for (AgentId id = 0; id < game_->agentCount(); ++id) {
    const Agent& agent = game_->agents[id];
    const AgentId pair = reduction_->pairOf[id];
    taken.assign(pair == kNone ? Route() : routes[pair]);
    profile.add(id, agent.count, router_->cheapest({agent.from, agent.to, 1}, price).value());
  }
  return profile;
}

}  // namespace ccmar
