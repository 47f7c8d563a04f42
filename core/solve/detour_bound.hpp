#pragma once

#include "core/game/best_response.hpp"
#include "core/model/stop.hpp"

namespace ccmar {

struct DetourBound {
  /// What the agents would pay for their lengths if each were alone.
  Cost lengths;
  /// At least what meetings and detours add to that: all meetings on bridges, and `conflictBound` of each agent's few
  /// most contested steps.
  Cost meetings;
};

/// For a game with a length factor, at the cost of a few searches for each agent. `shortest` has a shortest route for
/// each. Stopping only weakens `meetings`.
DetourBound detourBound(const Game& game, const std::vector<Route>& shortest, Responder& responder,
                        const ShouldStop& shouldStop);

}  // namespace ccmar
