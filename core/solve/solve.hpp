#pragma once

#include <functional>

#include "core/model/result.hpp"
#include "core/solve/dispatch.hpp"

namespace ccmar {

struct Solution {
  /// `Optimal` or `Stopped`, and always with a lower bound.
  Result result;
  /// Its method is never `Auto`.
  Account account;
};

struct SolveOptions {
  Method method = Method::Auto;
  ShouldStop shouldStop = neverStop;
  /// Hears of the starting routes, of better solutions and bounds, and of each second of further guessing. Where
  /// telling takes long, it hears of several at once.
  std::function<void(const Solution&)> onProgress{};
};

/// Minimises the objective. Throws if the method does not apply, if an agent has no route, or if the starting routes'
/// objective passes `kMaxExact`.
Solution solve(const Instance& instance, const SolveOptions& options = {});

}  // namespace ccmar
