// Theorem 9: `arcs-agents`.
//
// Idea: guess each pair's sequence of arcs. Between arcs only edges are left, which form a forest, so the rest of the
// route is forced. An empty sequence still leaves the pair's own path in its tree.
// Pruning: a sequence grows one arc at a time, only by arcs that can still reach the target, and is given up once its
// cost, plus the least that is left to pay, reaches the best known.
// Hypothesis: no length factor.
// Bound: |A|^O(k|A|) · |V|^O(1).
#pragma once

#include "core/model/effort.hpp"
#include "core/solve/incumbent.hpp"

namespace ccmar {

void guessArcs(Incumbent& incumbent, Effort& effort);

}  // namespace ccmar
