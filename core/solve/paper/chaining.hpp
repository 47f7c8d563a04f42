// Theorem 7's step from guessed stretches to routes.
#pragma once

#include <optional>
#include <vector>

#include "core/model/effort.hpp"
#include "core/model/game.hpp"
#include "core/reduce/trees.hpp"

namespace ccmar {

/// The steps in the order in which one route would take them, or nothing if in some tree they lie on no single path.
std::optional<Route> inRouteOrder(const Graph& graph, const Trees& trees, std::vector<Step> steps);

/// A route for each of the first agents of the game that takes its `held` steps, given in route order, and that crosses
/// nobody elsewhere. Nothing if there are none, or if the effort is over.
std::optional<std::vector<Route>> chainStretches(const Game& game, const std::vector<Route>& held, Effort& effort);

}  // namespace ccmar
