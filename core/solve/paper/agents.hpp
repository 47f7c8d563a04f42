// Theorem 7: `agents`.
//
// Idea: in an optimum, two agents cross on at most one stretch, a path of edges (Claim 1). Guess it for each two of
// them. Merge each agent's stretches, which may overlap, and chain them in the order of the trees. What lies between
// them must be free of crossings: delete the guessed edges and ask for a Steiner Orientation, here by the sweep. Price
// the routes. Pruning: agents join one at a time, and a guess goes on only while it is consistent, costs less than the
// best known, and can be oriented for the agents so far. Hypothesis: no length factor. Bound: |V|^O(k²) · k^O(1).
#pragma once

#include "core/model/effort.hpp"
#include "core/solve/incumbent.hpp"

namespace ccmar {

void guessCrossings(Incumbent& incumbent, Effort& effort);

}  // namespace ccmar
