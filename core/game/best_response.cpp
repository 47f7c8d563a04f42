#include "core/game/best_response.hpp"

namespace ccmar {

std::optional<Improvement> Responder::improve(const Profile& profile, const Group& group) {
  // The mover cannot meet itself on an edge that it now takes the other way.
  const auto price = [tariff = &tariff_, loads = profile.loads().data(), isOwn = isOwnStep_.data()](Step step) {
    return tariff->price(step, loads[opposite(step)] - isOwn[opposite(step)]);
  };
  const auto priceOf = [&](const Route& route) {
    Cost sum;
    for (const Step step : route) sum += price(step);
    return sum;
  };
  const Cost now = priceOf(group.route);
  if (now.isZero()) return std::nullopt;

  const Agent& agent = profile.game().agents[group.agent];
  for (const Step step : group.route) isOwnStep_[step] = 1;
  std::optional<Route> route = router_.cheapest({agent.from, agent.to, profile.game().factors.length, now}, price);
  const Cost gain = route ? now - priceOf(*route) : Cost();
  for (const Step step : group.route) isOwnStep_[step] = 0;
  if (!route) return std::nullopt;
  const Cost pays = profile.payment(group.route);
  return Improvement{group, std::move(*route), pays, pays - gain};
}

std::optional<Route> Responder::cheapestToJoin(const Profile& profile, AgentId agent, Cost below) {
  const Game& game = profile.game();
  std::optional<Route> route =
      router_.cheapest({game.agents[agent].from, game.agents[agent].to, game.factors.length, below},
                       [&](Step step) { return tariff_.price(step, profile.load(opposite(step))); });
  return route && profile.payment(*route) < below ? route : std::nullopt;
}

std::optional<Improvement> Responder::findImprovement(const Profile& profile) {
  for (AgentId agent = 0; agent < profile.game().agentCount(); ++agent) {
    for (const Group& group : profile.groupsOf(agent)) {
      if (auto improvement = improve(profile, group)) return improvement;
    }
  }
  return std::nullopt;
}

}  // namespace ccmar
