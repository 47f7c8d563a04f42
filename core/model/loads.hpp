#pragma once

#include <vector>

#include "core/model/game.hpp"

namespace ccmar {

/// Loads for a search that lays steps down and takes them up again. Unlike a profile, it takes any steps at any cost.
class Loads {
 public:
  explicit Loads(const Game& game) : game_(&game), loads_(game.graph.stepCount()) {}

  Count operator[](Step step) const { return loads_[step]; }
  Cost price(Step step) const { return game_->price(linkOf(step), loads_[opposite(step)]); }
  Cost price(const std::vector<Step>& steps) const {
    Cost sum;
    for (const Step step : steps) sum += price(step);
    return sum;
  }
  Cost objective() const { return objectives_.back(); }

  void push(const std::vector<Step>& steps, Count count) {
    objectives_.push_back(objective() + price(steps) * count);
    for (const Step step : steps) loads_[step] += count;
  }
  /// Takes back the last `push`.
  void pop(const std::vector<Step>& steps, Count count) {
    objectives_.pop_back();
    for (const Step step : steps) loads_[step] -= count;
  }

 private:
  const Game* game_;
  std::vector<Count> loads_;
  std::vector<Cost> objectives_{Cost()};
};

}  // namespace ccmar
