#include "core/solve/incumbent.hpp"

#include "core/model/loads.hpp"

namespace ccmar {

Cost objectiveOf(const Game& game, const std::vector<Route>& routes) {
  Loads loads(game);
  for (AgentId agent = 0; agent < game.agentCount(); ++agent) loads.push(routes[agent], game.agents[agent].count);
  return loads.objective();
}

Incumbent::Incumbent(const Game& game, std::vector<Route> routes, Listener listener)
    : game_(&game),
      routes_(std::move(routes)),
      listener_(std::move(listener)),
      objective_(objectiveOf(game, routes_)) {}

void Incumbent::offer(const std::vector<Route>& routes) {
  const Cost objective = objectiveOf(*game_, routes);
  if (objective >= objective_) return;
  assert(objective >= bound_);
  routes_ = routes;
  objective_ = objective;
  if (listener_) listener_(*this);
}

void Incumbent::raiseBound(Cost bound) {
  if (std::min(bound, objective_) <= bound_) return;
  bound_ = std::min(bound, objective_);
  if (listener_) listener_(*this);
}

}  // namespace ccmar
