// Exact search on any game, with or without a length factor. It branches on whether an agent takes a step on which it
// meets others, and bounds with `Relaxation` and `conflictBound`. No routes are listed, so memory stays small.
#pragma once

#include "core/model/effort.hpp"
#include "core/model/router.hpp"
#include "core/solve/incumbent.hpp"

namespace ccmar {

/// Unless stopped, leaves the incumbent proved. The router is that of the incumbent's game.
void branchAndBound(Incumbent& incumbent, Router& router, Effort& effort);

}  // namespace ccmar
