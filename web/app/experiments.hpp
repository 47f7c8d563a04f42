// Watching the agents drive, and comparing the rules.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/game/simulation.hpp"
#include "core/picture/scene.hpp"

namespace ccmar::web {

struct Workspace;

/// One run of the simulation on the present routes, as it plays on the canvas.
struct Driving {
  std::vector<Group> routes;
  Drive drive;
  /// Nothing once it has played to its end.
  std::optional<Stopwatch> watch;

  double time() const;
  int64_t meetingsSoFar() const;
};

struct Experiments {
  std::optional<Driving> driving;
  uint64_t drives = 0;
  /// Crossing cost and mean meetings.
  std::vector<Point> survey;
  /// A table, and a line under it.
  std::vector<std::vector<std::string>> rules;
  std::string rulesNote;
};

void startDriving(Workspace& workspace);
/// Gives the seconds until it wants to be called again.
std::optional<double> animateDriving(Workspace& workspace);
Picture drawDriving(const Driving& driving, const Scene& scene);

void startSurvey(Workspace& workspace);
void startComparingRules(Workspace& workspace);

}  // namespace ccmar::web
