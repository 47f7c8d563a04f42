// The tree sweep, which is not in the paper.
//
// Idea: take the trees in order, and keep as the state where each pair enters its next tree. A tree's cost depends only
// on the entries and exits in it. States are taken cheapest first, so the cost reached is a lower bound throughout.
// Hypothesis: no mixed cycle and no length factor.
// Bound: n^O(k), for k distinct pairs.
#pragma once

#include "core/model/effort.hpp"
#include "core/solve/incumbent.hpp"

namespace ccmar {

void sweep(Incumbent& incumbent, Effort& effort);

}  // namespace ccmar
