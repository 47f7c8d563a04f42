#include "core/game/resident_responder.hpp"

namespace ccmar {

ResidentResponder::ResidentResponder(const Profile& profile, Responder& responder)
    : profile_(&profile), responder_(&responder) {
  const Game& game = profile.game();
  if (!WaveSearch::suits(game.graph, game.factors.length)) return;
  search_.emplace(game.graph, responder.router().landmarks(), game.factors.length);
  for (Step step = 0; step < game.graph.stepCount(); ++step)
    search_->setPrice(step, responder.tariff().price(step, profile.load(opposite(step))));
}

std::optional<Improvement> ResidentResponder::improve(const Group& group) {
  if (!search_) return responder_->improve(*profile_, group);
  const auto priceOf = [&](const Route& route) {
    int64_t sum = 0;
    for (const Step step : route) sum += search_->price(step).value();
    return Cost(sum);
  };
  const Cost now = priceOf(group.route);
  if (now >= WaveSearch::kCeiling) return responder_->improve(*profile_, group);

  const Agent& agent = profile_->game().agents[group.agent];
  reprice(group.route, 1);
  std::optional<Route> route = search_->cheapest(agent.from, agent.to, now);
  const Cost gain = route ? now - priceOf(*route) : Cost();
  reprice(group.route);
  if (!route) return std::nullopt;
  const Cost pays = profile_->payment(group.route);
  return Improvement{group, std::move(*route), pays, pays - gain};
}

void ResidentResponder::follow(const Move& move) {
  if (!search_) return;
  reprice(move.from);
  reprice(move.to);
}

void ResidentResponder::reprice(const Route& route, Count absent) {
  for (const Step step : route)
    search_->setPrice(opposite(step), responder_->tariff().price(opposite(step), profile_->load(step) - absent));
}

}  // namespace ccmar
