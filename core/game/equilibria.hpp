// All pure equilibria, on the original graph: contraction keeps the optimum but not the equilibria.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "core/model/instance.hpp"
#include "core/model/natural.hpp"
#include "core/model/stop.hpp"

namespace ccmar {

/// The equilibria with one objective.
struct Level {
  /// Each copy of an agent is its own player.
  Natural count;
  /// At least one. Equilibria that only swap agents with the same ends have one example between them.
  std::vector<std::vector<Group>> examples;
};

struct Census {
  /// Otherwise the counts and the worst are lower bounds, and the best is an upper bound.
  bool isComplete = false;
  /// By objective. Never empty. The first is the optimum, since every optimum is an equilibrium (Theorem 2).
  std::map<Cost, Level> levels;
  double seconds = 0;

  Natural total() const;
  Cost best() const { return levels.begin()->first; }
  Cost worst() const { return levels.rbegin()->first; }
  /// 1 when both are 0, and nothing when only the optimum is.
  std::optional<double> priceOfAnarchy() const;
};

struct CensusOptions {
  /// How many examples to keep beyond the first of each objective.
  int64_t examples = 0;
  ShouldStop shouldStop = neverStop;
  std::function<void(const Census&)> onProgress{};
};

/// Finds one equilibrium by dynamics whatever the limit, so that there is always an answer.
Census countEquilibria(const Instance& instance, const CensusOptions& options = {});

}  // namespace ccmar
