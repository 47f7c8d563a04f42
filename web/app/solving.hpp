#pragma once

#include <map>
#include <optional>

#include "web/document/document.hpp"

namespace ccmar::web {

struct Workspace;

/// What the solver has found out about one game.
struct Finding {
  Cost objective;
  Cost lowerBound;
  double seconds = 0;

  bool isProved() const { return objective == lowerBound; }
};

/// By game, so that undo brings a finding back.
using Findings = std::map<int, Finding>;

const Finding* findingOf(const Workspace& workspace);
std::optional<Cost> provedOptimum(const Workspace& workspace);

/// Why the engine cannot be given this instance yet, or empty.
std::string obstacleToSolving(const Document& document);

/// The best routes found become the next step on the timeline.
void startSolving(Workspace& workspace);

}  // namespace ccmar::web
