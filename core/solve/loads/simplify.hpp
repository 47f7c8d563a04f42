#pragma once

#include "core/solve/loads/subproblem.hpp"

namespace ccmar::loads {

/// Makes the question as small as it gets without pricing anything: removed legs and dead ends go, forced legs become
/// fixed loads, and contests with a known side become tolls.
///
/// Paths that fall short of a least load may go too: they belong to the other child of the node that set it, which pays
/// less for them. Says whether any paths are left.
bool simplify(Subproblem& problem);

/// Removes the ways around one of the traveller's legs.
void requireLeg(Subproblem& problem, const Traveller& traveller, const Leg& required);

/// Moves the groups of travellers that share no contest with the largest group into subproblems of their own.
std::vector<Subproblem> splitOffParts(Subproblem& problem);

}  // namespace ccmar::loads
