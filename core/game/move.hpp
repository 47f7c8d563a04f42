#pragma once

#include "core/model/profile.hpp"

namespace ccmar {

/// Copies of an agent leave one route for another. A list of moves is a trace that can be replayed both ways.
struct Move {
  AgentId agent = kNone;
  Count count = 0;
  Route from;
  Route to;
  /// What each mover paid before, and pays once all have moved.
  Cost paid;
  Cost pays;
  /// The totals after the move.
  Cost crossingCost;
  Cost objective;

  void apply(Profile& profile) const {
    profile.remove(agent, count, from);
    profile.add(agent, count, to);
  }
  void revert(Profile& profile) const {
    profile.remove(agent, count, to);
    profile.add(agent, count, from);
  }
};

}  // namespace ccmar
