#pragma once

#include <functional>
#include <vector>

#include "core/model/effort.hpp"
#include "core/model/game.hpp"

namespace ccmar {

/// Visits each equilibrium once, given as how many copies of each agent take each route, agent by agent.
void forEachEquilibrium(const Game& game, Effort& effort, const std::function<void(const std::vector<Group>&)>& visit);

}  // namespace ccmar
