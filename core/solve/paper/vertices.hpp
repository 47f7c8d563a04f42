// Proposition 1: `vertices`.
//
// Idea: equal pairs share a route (Observation 2), so guess one route for each distinct pair and keep the cheapest
// guess. Pruning: a route is left out if its contested steps include all of another's, and a guess is given up once its
// cost, plus the least that each pair left must pay, reaches the best known. Hypothesis: no length factor. Like the
// other methods, it expects a game without mixed cycles. Bound: |V|^O(|V|³) · k^O(1).
#pragma once

#include "core/model/effort.hpp"
#include "core/solve/incumbent.hpp"

namespace ccmar {

void guessRoutes(Incumbent& incumbent, Effort& effort);

}  // namespace ccmar
