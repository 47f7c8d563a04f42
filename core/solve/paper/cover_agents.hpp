// Theorem 11: `cover-agents`.
//
// Idea: add the sources and targets to a vertex cover. The vertices outside it fall into types by their neighbours, and
// k pairs need at most k twins of a type. Proposition 1 solves what is left.
// Hypothesis: no length factor, and every weight is 1.
// Bound: f(vc + k) · |V|^O(1).
#pragma once

#include "core/solve/paper/kernel.hpp"

namespace ccmar {

/// `cover` is any vertex cover. Gives the kernel's size.
Sizes solveByCoverAndAgents(Incumbent& incumbent, std::vector<bool> cover, Effort& effort);

}  // namespace ccmar
