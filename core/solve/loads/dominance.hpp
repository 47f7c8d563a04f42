#pragma once

#include "core/solve/loads/paths.hpp"

namespace ccmar::loads {

/// Removes each leg that lies only on detours from the traveller's path which, at best, cost as much as the stretch
/// that they avoid does at worst. That keeps the least value, if it is at most `limit`. Gives the number removed.
int removeDominated(Subproblem& problem, const Paths& paths, Value limit);

}  // namespace ccmar::loads
