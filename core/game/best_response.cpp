#include "core/game/best_response.hpp"

namespace ccmar {

std::optional<Improvement> Responder::improve(const Profile& profile, const Group& group) {
  const Cost pays = profile.payment(group.route);
  if (pays.isZero()) return std::nullopt;

  const Game& game = profile.game();
  ownSteps_.assign(group.route);
  // The mover cannot meet itself on an edge that it now takes the other way.
  const auto price = [&](Step step) {
    return game.price(linkOf(step), profile.load(opposite(step)) - (ownSteps_.contains(opposite(step)) ? 1 : 0));
  };
  const Agent& agent = game.agents[group.agent];
  std::optional<Route> route = router_.cheapest({agent.from, agent.to, game.factors.length, pays}, price);
  if (!route) return std::nullopt;

  Cost wouldPay;
  for (const Step step : *route) wouldPay += price(step);
  return Improvement{group, std::move(*route), pays, wouldPay};
}

std::optional<Route> Responder::cheapestToJoin(const Profile& profile, AgentId agent, Cost below) {
  const Game& game = profile.game();
  return router_.cheapest({game.agents[agent].from, game.agents[agent].to, game.factors.length, below},
                          [&](Step step) { return profile.price(step); });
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
