// Stress layout by stochastic gradient descent (Zheng, Pawar and Goodman, 2018).
#pragma once

#include "core/model/instance.hpp"

namespace ccmar {

/// The median distance between the ends of links that are placed, or a default where there are none.
double typicalSpacing(const Instance& instance);

/// Gives a position to each vertex that has none. The others stay where they are.
void layOut(Instance& instance);

/// Makes the links of a placed graph more alike in length, in small moves, so that the drawing keeps its shape.
void evenOut(Instance& instance);

}  // namespace ccmar
