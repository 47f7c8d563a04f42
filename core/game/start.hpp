#pragma once

#include "core/model/profile.hpp"
#include "core/model/router.hpp"

namespace ccmar {

/// The cheapest route under random prices. Any simple route can come up.
std::optional<Route> randomRoute(Router& router, const Agent& agent, uint64_t seed);

// The game is the instance's. These throw, naming the agent, if one has no route.

/// The given routes, and a shortest route for every copy that they leave out.
Profile startingProfile(const Instance& instance, const Game& game, Router& router, const std::vector<Group>& given);

/// A random route for each agent.
Profile randomProfile(const Instance& instance, const Game& game, Router& router, uint64_t seed);

}  // namespace ccmar
