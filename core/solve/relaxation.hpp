#pragma once

#include <optional>
#include <vector>

#include "core/model/game.hpp"
#include "core/model/router.hpp"

namespace ccmar {

/// That an agent takes a step, or that it does not.
struct Decision {
  AgentId agent;
  Step step;
  bool takes;
};

/// The game under a stack of decisions, in which agents pay only for meeting steps that have been decided. Each can
/// then be routed alone, and the total is a lower bound for all profiles that keep to the decisions.
class Relaxation {
 public:
  Relaxation(const Game& game, Router& router);

  void push(const Decision& decision);
  void popTo(int depth);
  int depth() const { return sizeOf(stack_); }

  /// What meetings between decided steps add to the objective.
  Cost decidedCost() const { return stack_.empty() ? Cost() : stack_.back().decidedCost; }

  /// The next three calls are about this agent, until the decisions change.
  void focusOn(AgentId agent);
  bool isTaken(Step step) const { return taken_.contains(step); }
  struct Choice {
    Route route;
    /// For one copy.
    Cost price;
  };
  std::optional<Choice> cheapest(Cost below);
  /// Infinite if it is not less than `below`.
  Cost priceWithout(Step avoided, Cost below);

 private:
  struct Level {
    Decision decision;
    Cost decidedCost;
  };

  Cost price(Step step) const;
  Query query(Cost below) const;

  const Game* game_;
  Router* router_;
  std::vector<Level> stack_;
  std::vector<std::vector<Decision>> decisionsOf_;
  std::vector<Count> decidedLoads_;
  AgentId focus_ = kNone;
  Marks taken_;
  Marks closed_;
};

}  // namespace ccmar
