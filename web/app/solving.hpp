#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/solve/methods.hpp"
#include "web/document/document.hpp"

namespace ccmar::web {

struct Workspace;

/// What one run of a method has found.
struct Finding {
  Cost objective;
  Cost lowerBound;
  double seconds = 0;
  std::string method;
  int64_t guesses = 0;
  /// Empty where the method has none.
  std::string reason{}, parameter{}, kernel{};

  bool ranOutOfMemory = false;

  bool isProved() const { return objective == lowerBound; }
};

struct Solving {
  Method method = Method::Auto;
  /// By game, so that undo brings them back.
  std::map<int, Finding> findings;
  std::map<int, Cost> optima;

  /// The methods side by side, for the present game, and those still to run.
  std::vector<Finding> compared;
  std::vector<Method> toCompare;
  bool isComparing = false;
  /// The last game that `solveInAMoment` tried.
  int triedGame = 0;
};

inline constexpr int kSecondsPerCompared = 5;

const Finding* findingOf(const Workspace& workspace);
std::optional<Cost> provedOptimum(const Workspace& workspace);

/// Why the engine cannot be given this instance yet, or empty.
std::string obstacleToSolving(const Document& document);

/// The best routes found become the next step on the timeline.
void startSolving(Workspace& workspace);
/// Only for its value: the routes stay as they are.
void findOptimum(Workspace& workspace);
/// The same on this thread, once for each small game, so that the optimum keeps up with edits. It gives up after about
/// a frame.
void solveInAMoment(Workspace& workspace);
/// Runs each method that applies, one after another.
void startComparing(Workspace& workspace);
void stopSolving(Workspace& workspace);

/// "4", or "4 to 6".
std::string describeRange(const Range& range);

}  // namespace ccmar::web
