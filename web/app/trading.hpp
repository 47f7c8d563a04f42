// The trade-off between crossing cost and length.
#pragma once

#include <memory>

#include "core/model/result.hpp"

namespace ccmar::web {

struct Workspace;

struct Trading {
  struct Option {
    Factors factors;
    Cost crossingCost;
    double length;
    /// Empty while the sweep runs.
    std::vector<Group> routes;
  };
  /// By rising length.
  std::vector<Option> options;
  /// What they are for. Its factors do not matter.
  std::shared_ptr<const Instance> instance;
  bool isComplete = false;
};

void startTrading(Workspace& workspace);
/// Its routes become the next step on the timeline.
void loadOption(Workspace& workspace, int index);
/// The one whose totals the present routes have, or kNone.
int loadedOption(const Workspace& workspace);
/// After the game has changed.
void forgetStaleOptions(Workspace& workspace);

}  // namespace ccmar::web
