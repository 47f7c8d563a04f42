#include "core/game/start.hpp"

#include "core/model/error.hpp"
#include "core/model/random.hpp"

namespace ccmar {
namespace {

const Route& required(const std::optional<Route>& route, const Instance& instance, AgentId agent) {
  if (!route) throw badInput(describeAgent(instance, agent), " has no route; add a link or remove the agent");
  return *route;
}

}  // namespace

std::optional<Route> randomRoute(Router& router, const Agent& agent, uint64_t seed) {
  // Prices from 1 to 2^31 spread evenly over their magnitudes, so long detours win often enough.
  return router.cheapest({agent.from, agent.to}, [seed](Step step) {
    return Cost(int64_t{1} << Random(seed + static_cast<uint64_t>(step)).below(32));
  });
}

Profile startingProfile(const Instance& instance, const Game& game, Router& router, const std::vector<Group>& given) {
  Profile profile = makeProfile(game, given);
  for (AgentId agent = 0; agent < game.agentCount(); ++agent) {
    const Count left = profile.unrouted(agent);
    if (left == 0) continue;
    profile.add(agent, left,
                required(router.shortest(game.agents[agent].from, game.agents[agent].to), instance, agent));
  }
  return profile;
}

Profile randomProfile(const Instance& instance, const Game& game, Router& router, uint64_t seed) {
  Profile profile(game);
  Random random(seed);
  for (AgentId agent = 0; agent < game.agentCount(); ++agent) {
    const Agent& entry = game.agents[agent];
    profile.add(agent, entry.count, required(randomRoute(router, entry, random.next()), instance, agent));
  }
  return profile;
}

}  // namespace ccmar
