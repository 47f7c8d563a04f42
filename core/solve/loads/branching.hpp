#pragma once

#include "core/solve/loads/ascent.hpp"

namespace ccmar::loads {

/// Two subproblems, the likelier first, whose lesser value is the given one's. It needs a contest. `gap` is how far the
/// ascent's bound is below the best value known.
std::array<Subproblem, 2> branchOn(const Subproblem& problem, const Ascent& ascent, Value gap);

}  // namespace ccmar::loads
