#pragma once

#include <functional>
#include <vector>

#include "core/model/game.hpp"

namespace ccmar {

/// The objective when every copy of agent i takes `routes[i]`.
Cost objectiveOf(const Game& game, const std::vector<Route>& routes);

/// The best routes found so far, one for each agent of a game, and the best lower bound proved so far.
class Incumbent {
 public:
  using Listener = std::function<void(const Incumbent&)>;

  /// The listener hears of each later improvement of either.
  Incumbent(const Game& game, std::vector<Route> routes, Listener listener = {});

  /// With no routes yet: only those that cost less than `ceiling` are wanted.
  Incumbent(const Game& game, Cost ceiling, Listener listener = {})
      : game_(&game), listener_(std::move(listener)), objective_(ceiling) {}

  const Game& game() const { return *game_; }
  const std::vector<Route>& routes() const { return routes_; }
  Cost objective() const { return objective_; }
  Cost bound() const { return bound_; }
  bool isProved() const { return bound_ == objective_; }

  /// Prices the routes itself, and keeps them if they are strictly better.
  void offer(const std::vector<Route>& routes);
  /// States that no routes cost less than the smaller of `bound` and the present objective.
  void raiseBound(Cost bound);

 private:
  const Game* game_;
  std::vector<Route> routes_;
  Listener listener_;
  Cost objective_;
  Cost bound_;
};

}  // namespace ccmar
