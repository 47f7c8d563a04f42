#pragma once

#include <vector>

#include "core/model/game.hpp"

namespace ccmar {

/// A step of an agent's relaxed route on which it meets others without paying.
struct Conflict {
  AgentId agent;
  Step step;
  /// What avoiding the step would add to the bound, for all copies of the agent.
  Cost detour;
  /// What its unpaid meetings there would add if nobody gave way.
  Cost meetings;
};

/// A lower bound on what settling all the conflicts adds. Two opposed agents either pay for their meeting, or one makes
/// its detour. One detour may settle several conflicts, so each agent's detour is shared out among them.
Cost conflictBound(const Game& game, const std::vector<Conflict>& conflicts);

}  // namespace ccmar
