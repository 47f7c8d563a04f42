// Russian doll search, for subproblems with few paths in which everyone meets everyone. There the relaxation is weak,
// and a table for each two travellers makes a node a thousand times cheaper.
#pragma once

#include <optional>

#include "core/solve/loads/paths.hpp"

namespace ccmar::loads {

/// About the base-2 logarithm of the number of ways to choose paths, or nothing if the tables would be too large.
std::optional<int> choiceBits(const Subproblem& problem);

struct Endgame {
  /// Whether every choice was tried or ruled out.
  bool isComplete = false;
  /// The best paths with a value up to the limit, if any were found.
  std::optional<Paths> paths;
  Value value = 0;
};

/// Ignores least and most loads, so it finds a value at least as good as the subproblem's. Needs `choiceBits`.
Endgame playEndgame(const Subproblem& problem, Value limit, int64_t mostNodes);

}  // namespace ccmar::loads
