#include "core/solve/relaxation.hpp"

namespace ccmar {

Relaxation::Relaxation(const Game& game, Router& router)
    : game_(&game),
      router_(&router),
      decisionsOf_(game.agents.size()),
      decidedLoads_(game.graph.stepCount()),
      taken_(game.graph.stepCount()),
      closed_(game.graph.stepCount()) {}

void Relaxation::push(const Decision& decision) {
  Cost cost = decidedCost();
  if (decision.takes) {
    const Count count = game_->agents[decision.agent].count;
    cost += game_->meetingPrice(linkOf(decision.step)) * decidedLoads_[opposite(decision.step)] * count;
    decidedLoads_[decision.step] += count;
  }
  stack_.push_back({decision, cost});
  decisionsOf_[decision.agent].push_back(decision);
}

void Relaxation::popTo(int depth) {
  for (; sizeOf(stack_) > depth; stack_.pop_back()) {
    const Decision& decision = stack_.back().decision;
    if (decision.takes) decidedLoads_[decision.step] -= game_->agents[decision.agent].count;
    decisionsOf_[decision.agent].pop_back();
  }
}

void Relaxation::focusOn(AgentId agent) {
  focus_ = agent;
  taken_.clear();
  closed_.clear();
  for (const Decision& decision : decisionsOf_[agent]) {
    if (decision.takes) taken_.insert(decision.step);
    closed_.insert(decision.takes ? opposite(decision.step) : decision.step);
  }
}

std::optional<Relaxation::Choice> Relaxation::cheapest(Cost below) {
  std::optional<Route> route = router_->cheapest(query(below), [this](Step step) { return price(step); });
  if (!route) return std::nullopt;
  Cost sum;
  for (const Step step : *route) sum += price(step);
  return Choice{std::move(*route), sum};
}

Cost Relaxation::priceWithout(Step avoided, Cost below) {
  return router_->cheapestPrice(query(below),
                                [&](Step step) { return step == avoided ? Cost::infinite() : price(step); });
}

Cost Relaxation::price(Step step) const {
  if (closed_.contains(step)) return Cost::infinite();
  // Meetings on a step that the agent is known to take are in the decided cost already.
  return game_->price(linkOf(step), isTaken(step) ? 0 : decidedLoads_[opposite(step)]);
}

Query Relaxation::query(Cost below) const {
  return {game_->agents[focus_].from, game_->agents[focus_].to, game_->factors.length, below};
}

}  // namespace ccmar
