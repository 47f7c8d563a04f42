#pragma once

#include <optional>
#include <vector>

#include "core/game/dynamics.hpp"
#include "core/model/result.hpp"

namespace ccmar {

enum class Start { Current, Shortest, Random };

inline constexpr std::array<Choice<Start>, 3> kStarts{
    {{"current", Start::Current}, {"shortest", Start::Shortest}, {"random", Start::Random}}};

struct NashOptions {
  Rule rule = Rule::RoundRobin;
  /// `Current` is the instance's routes, with shortest routes for the agents that they leave out.
  Start start = Start::Current;
  uint64_t seed = 1;
  bool keepTrace = false;
  ShouldStop shouldStop = neverStop;
};

struct NashRun {
  /// `Equilibrium` or `Stopped`.
  Result result;
  Cost startingObjective;
  int64_t steps = 0;
  /// Only with `keepTrace`. Reverting the moves from the result, last first, gives the starting routes.
  std::vector<Move> trace{};
};

NashRun runDynamics(const Instance& instance, const NashOptions& options = {});

struct Verdict {
  Result result;
  /// What one copy pays, for each of the result's routes.
  std::vector<Cost> payments;
  std::optional<Improvement> improvement;
};

/// Prices the instance's routes and tests them for an equilibrium. Throws if they leave an agent out.
Verdict checkRoutes(const Instance& instance);

}  // namespace ccmar
