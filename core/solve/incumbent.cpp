#include "core/solve/incumbent.hpp"

namespace ccmar {

Cost objectiveOf(const Game& game, const std::vector<Route>& routes) {
  std::vector<Count> loads(game.graph.stepCount());
  Cost objective;
  for (AgentId agent = 0; agent < game.agentCount(); ++agent) {
    const Count count = game.agents[agent].count;
    for (const Step step : routes[agent]) {
      objective += game.price(linkOf(step), loads[opposite(step)]) * count;
      loads[step] += count;
    }
  }
  return objective;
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
