#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/game/threshold.hpp"
#include "core/model/stop.hpp"
#include "core/reduce/description.hpp"
#include "web/document/reduction_story.hpp"

namespace ccmar::web {

struct Workspace;

/// What the Analyse tab knows of the present game. It is dropped when the game changes.
struct Analysis {
  std::optional<Description> description;
  std::optional<ThresholdGrid> thresholdGrid;

  /// Only while the canvas shows it.
  std::optional<ReductionStory> story;
  int storyStep = 0;
  std::optional<Stopwatch> sinceStoryStep;

  struct Oriented {
    bool isOrientable;
    std::vector<Group> routes;
    std::vector<AgentId> conflict;
  };
  std::optional<Oriented> oriented;

  struct Equilibria {
    bool isComplete = false;
    /// As text, since counts can have any size.
    std::string count, priceOfAnarchy;
    std::vector<std::pair<Cost, std::string>> distribution{};
    std::vector<std::pair<Cost, std::vector<Group>>> examples{};
    int page = 0;
  };
  std::optional<Equilibria> equilibria;
};

/// Worked out on first use.
const Description& descriptionOf(Workspace& workspace);

/// Shows that step of the reduction on the canvas.
void showReduction(Workspace& workspace, int step);
/// Moves a step's vertices along. Gives the seconds until it wants to be called again.
std::optional<double> animateReduction(Workspace& workspace);
void endPreview(Workspace& workspace);

void startOrienting(Workspace& workspace, bool byTheorem13);
void showOrientation(Workspace& workspace);

void startCounting(Workspace& workspace);
void loadEquilibrium(Workspace& workspace, int index);

/// "1,234", or for a long count "1.27 × 10^30".
std::string briefly(const std::string& digits);

}  // namespace ccmar::web
