#pragma once

#include "core/model/instance.hpp"

namespace ccmar {

/// What to route.
struct Query {
  VertexId from;
  VertexId to;
  /// No step's price is less than this times its length. A larger value makes the search narrower.
  int64_t perLength = 0;
  /// Only routes that cost less are wanted.
  Cost below = Cost::infinite();
};

}  // namespace ccmar
