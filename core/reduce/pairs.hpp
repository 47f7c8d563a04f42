// Observation 2: some optimum sends all agents with the same source and target along one route.
#pragma once

#include <vector>

#include "core/model/instance.hpp"

namespace ccmar {

struct Pairs {
  /// One agent for each distinct pair, in order of first appearance, with the counts added up.
  std::vector<Agent> distinct;
  /// For each agent its pair, or kNone if its source is its target.
  std::vector<AgentId> pairOf;
};

Pairs mergePairs(const std::vector<Agent>& agents);

}  // namespace ccmar
