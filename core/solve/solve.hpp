#pragma once

#include <functional>

#include "core/model/choice.hpp"
#include "core/model/result.hpp"
#include "core/model/stop.hpp"

namespace ccmar {

enum class Method { Auto, BranchAndBound };

inline constexpr std::array<Choice<Method>, 2> kMethods{
    {{"auto", Method::Auto}, {"branch-and-bound", Method::BranchAndBound}}};

struct SolveOptions {
  Method method = Method::Auto;
  ShouldStop shouldStop = neverStop;
  /// Hears of the starting routes, then of each better solution and each better bound, as a `Stopped` result.
  std::function<void(const Result&)> onProgress{};
};

struct Solution {
  /// `Optimal` or `Stopped`, and always with a lower bound.
  Result result;
  /// Never `Auto`.
  Method method;
};

/// Minimises the objective. Throws if an agent has no route, or if the starting routes' objective passes `kMaxExact`.
Solution solve(const Instance& instance, const SolveOptions& options = {});

}  // namespace ccmar
