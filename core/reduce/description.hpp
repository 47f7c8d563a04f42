// What can be said of any instance, even one that cannot be solved.
#pragma once

#include <optional>
#include <vector>

#include "core/reduce/parameters.hpp"

namespace ccmar {

struct Parameters {
  Sizes sizes;
  Range diameter;
  Range vertexCover;
};

struct Description {
  Parameters original;
  /// Nothing where the counts add up to more than `kMaxSum`.
  std::optional<Parameters> reduced;
  Cost fixedCost;
  Natural stepBound;
};

Description describe(const Instance& instance, int64_t budget = kParameterBudget);

std::vector<AgentId> unroutableAgents(const Instance& instance);

}  // namespace ccmar
