#pragma once

#include "core/model/instance.hpp"

namespace ccmar {

/// Adds agents between random different vertices, each with a route. Throws if no link allows one.
void addRandomAgents(Instance& instance, int64_t agents, uint64_t seed);

}  // namespace ccmar
