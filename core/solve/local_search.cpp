#include "core/solve/local_search.hpp"

#include <utility>

#include "core/game/dynamics.hpp"
#include "core/solve/replanner.hpp"

namespace ccmar {
namespace {

std::vector<Route> onlyRoutes(const Profile& profile) {
  std::vector<Route> routes;
  for (Group& group : profile.groups()) routes.push_back(std::move(group.route));
  assert(sizeOf(routes) == profile.game().agentCount());
  return routes;
}

void rejoin(Profile& profile, Responder& responder, AgentId agent) {
  profile.withdraw(agent);
  profile.add(agent, profile.game().agents[agent].count, responder.cheapestToJoin(profile, agent).value());
}

}  // namespace

std::vector<Route> gatherCopies(Profile profile, Responder& responder) {
  for (AgentId agent = 0; agent < profile.game().agentCount(); ++agent) {
    if (profile.groupsOf(agent).size() > 1) rejoin(profile, responder, agent);
  }
  return onlyRoutes(profile);
}

void searchLocally(Incumbent& incumbent, Responder& responder, const ShouldStop& shouldStop) {
  const Game& game = incumbent.game();
  const auto isOver = [&] { return incumbent.isProved() || shouldStop(); };
  if (isOver()) return;
  if (game.factors.length > 0) {
    // Plain dynamics give good routes soonest, and behind narrow doors better ones than annealing does.
    Profile settled = makeProfile(game, incumbent.routes());
    Dynamics(settled, responder).run(shouldStop);
    incumbent.offer(onlyRoutes(settled));
  }
  Replanner replanner(game, responder, shouldStop);
  if (isOver()) return;
  if (game.factors.length > 0) {
    replanner.anneal(shouldStop);
    incumbent.offer(replanner.routes());
  }
  replanner.startFrom(incumbent.routes());
  // Counted in rounds and not in time, so that the outcome is the same on every machine.
  const int64_t agents = game.agentCount();
  const int64_t patience = agents * std::clamp<int64_t>(agents / 4, 10, 100);
  bool hasNews = false;
  for (int64_t round = 1, lastGain = 0; round - lastGain <= patience && !isOver(); ++round) {
    if (replanner.replan()) {
      lastGain = round;
      hasNews = true;
    }
    if (round % agents == 0 && std::exchange(hasNews, false)) incumbent.offer(replanner.routes());
  }
  incumbent.offer(replanner.routes());
}

void shortenRoutes(Profile& profile, Responder& responder, const ShouldStop& shouldStop) {
  for (AgentId agent = 0; agent < profile.game().agentCount() && !shouldStop(); ++agent) {
    rejoin(profile, responder, agent);
  }
}

}  // namespace ccmar
