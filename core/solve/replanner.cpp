#include "core/solve/replanner.hpp"

#include <numeric>
#include <utility>

namespace ccmar {

Replanner::Replanner(const Game& game, Responder& responder, const ShouldStop& shouldStop)
    : game_(game),
      router_(responder.router()),
      tariff_(responder.tariff()),
      routes_(game.agents.size()),
      loads_(game.graph.stepCount()),
      wishers_(game.graph.stepCount()) {
  for (AgentId agent = 0; agent < game.agentCount() && !shouldStop(); ++agent) {
    routes_[agent] = wishOf(agent, 0);
    floors_.push_back(priceOf(routes_[agent]));
    for (const Step step : routes_[agent]) wishers_[step].push_back(agent);
  }
  for (AgentId agent = 0; agent < game.agentCount(); ++agent) place(agent, 1);
}

void Replanner::startFrom(const std::vector<Route>& routes) {
  for (AgentId agent = 0; agent < game_.agentCount(); ++agent) {
    place(agent, -1);
    routes_[agent] = routes[agent];
    place(agent, 1);
  }
}

void Replanner::anneal(const ShouldStop& shouldStop) {
  std::vector<AgentId> order(game_.agentCount());
  std::iota(order.begin(), order.end(), 0);
  // It starts where the meetings cost about a fifth of what the lengths do.
  Cost lengths;
  Cost payments(1);
  for (const AgentId agent : order) {
    lengths += floors_[agent] * game_.agents[agent].count;
    payments += priceOf(routes_[agent]) * game_.agents[agent].count;
  }
  const double balance = static_cast<double>(lengths.value()) / static_cast<double>(payments.value());
  for (double share = std::max(balance * kWhole / 5, 1.0), last = 0; last < kWhole; share *= 1.45) {
    last = std::min<double>(share, kWhole);
    random_.shuffle(order);
    for (const AgentId agent : order) {
      if (shouldStop()) return;
      place(agent, -1);
      routes_[agent] = wishOf(agent, static_cast<int>(last));
      place(agent, 1);
    }
  }
}

bool Replanner::replan() {
  AgentId agent = random_.below(game_.agentCount());
  for (int draw = 0; draw < 3 && priceOf(routes_[agent]) == floors_[agent]; ++draw)
    agent = random_.below(game_.agentCount());
  if (random_.below(2) == 0) return reroute({agent}, kNone);

  place(agent, -1);
  Route blocked = wishOf(agent, random_.below(kWhole / 2));
  std::erase_if(blocked, [&](Step step) { return price(step) == tariff_.price(step, 0); });
  place(agent, 1);
  return blocked.empty() ? reroute({agent}, kNone) : turn(agent, blocked[random_.below(sizeOf(blocked))]);
}

/// Those who come the other way must leave. The agent and some who would also like the step choose before them.
bool Replanner::turn(AgentId agent, Step step) {
  std::vector<AgentId> oncoming = usersOf(opposite(step));
  // A turn takes time in proportion to its size, so large ones are tried less often.
  if (random_.below(sizeOf(oncoming) + 1) > 20) return false;
  std::vector<AgentId> wishers = wishers_[step];
  random_.shuffle(oncoming);
  random_.shuffle(wishers);
  wishers.resize(std::min(wishers.size(), oncoming.size()));
  std::vector<AgentId> group{agent};
  for (const std::vector<AgentId>* list : {&wishers, &oncoming}) {
    for (const AgentId other : *list) {
      if (std::find(group.begin(), group.end(), other) == group.end()) group.push_back(other);
    }
  }
  return reroute(group, random_.below(2) == 0 ? opposite(step) : kNone);
}

bool Replanner::reroute(const std::vector<AgentId>& group, Step closed) {
  // What the group may pay beyond its floors.
  Cost spare;
  std::vector<Route> old;
  old.reserve(group.size());
  for (const AgentId agent : group) {
    place(agent, -1);
    spare += (priceOf(routes_[agent]) - floors_[agent]) * game_.agents[agent].count;
    old.push_back(std::exchange(routes_[agent], {}));
  }
  for (const AgentId agent : group) {
    const Count count = game_.agents[agent].count;
    std::optional<Route> route = find(agent, floors_[agent] + Cost(spare.value() / count + 1),
                                      [&](Step step) { return step == closed ? Cost::infinite() : price(step); });
    if (!route) {
      for (size_t at = 0; at < group.size(); ++at) {
        place(group[at], -1);
        routes_[group[at]] = std::move(old[at]);
        place(group[at], 1);
      }
      return false;
    }
    spare -= (priceOf(*route) - floors_[agent]) * count;
    routes_[agent] = std::move(*route);
    place(agent, 1);
  }
  return !spare.isZero();
}

Cost Replanner::priceOf(const Route& route) const {
  Cost sum;
  for (const Step step : route) sum += price(step);
  return sum;
}

void Replanner::place(AgentId agent, int sign) {
  const Count count = sign * game_.agents[agent].count;
  for (const Step step : routes_[agent]) loads_[step] += count;
}

// Ties are broken at random, so that moves which gain nothing still open up others.
template <class Price>
std::optional<Route> Replanner::find(AgentId agent, Cost below, const Price& price) {
  const Query query{game_.agents[agent].from, game_.agents[agent].to, game_.factors.length, below};
  return router_.anyCheapest(query, price, [this](Step, Step) { return random_.next() % 2 == 0; });
}

Route Replanner::wishOf(AgentId agent, int share) {
  const int rounding = random_.below(kWhole);
  const auto discounted = [&](Step step) {
    // The cap keeps every route affordable, however dear its meetings are.
    constexpr int64_t kDearest = int64_t{1} << 38;
    const Cost alone = tariff_.price(step, 0);
    return alone + Cost((std::min(price(step).value() - alone.value(), kDearest) * share + rounding) / kWhole);
  };
  return find(agent, Cost::infinite(), discounted).value();
}

std::vector<AgentId> Replanner::usersOf(Step step) const {
  std::vector<AgentId> users;
  Count left = loads_[step];
  for (AgentId agent = 0; agent < game_.agentCount() && left > 0; ++agent) {
    if (std::find(routes_[agent].begin(), routes_[agent].end(), step) == routes_[agent].end()) continue;
    users.push_back(agent);
    left -= game_.agents[agent].count;
  }
  return users;
}

}  // namespace ccmar
