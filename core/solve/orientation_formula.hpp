#pragma once

#include <memory>
#include <vector>

#include "core/model/effort.hpp"
#include "core/model/game.hpp"

namespace ccmar {

/// Steiner Orientation on a game without mixed cycles, as a formula for CaDiCaL. Each edge has a variable for its
/// direction. Each pair has one for each vertex and step of its corridor: a vertex reached needs a step onwards, which
/// needs its direction and reaches its head. With no cycles, that can end only at the target.
class OrientationFormula {
 public:
  OrientationFormula(const Game& game, Effort& effort);
  ~OrientationFormula();

  /// Whether these pairs can all avoid each other. If not, `pairs` shrinks to a subset that cannot either.
  bool admits(std::vector<AgentId>& pairs);
  /// After `admits` has said yes to all the pairs.
  std::vector<Route> routes() const;

 private:
  class Solver;

  const Game* game_;
  Effort* effort_;
  std::unique_ptr<Solver> solver_;
  /// For each pair, the variable that says that its source is reached.
  std::vector<int> sources_;
};

}  // namespace ccmar
