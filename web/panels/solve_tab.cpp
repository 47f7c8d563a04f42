#include "core/formats/drawing_text.hpp"
#include "web/app/files.hpp"
#include "web/panels/panels.hpp"

namespace ccmar::web {

void drawSolveTab(Workspace& workspace) {
  const std::string obstacle = obstacleToSolving(workspace.document);
  const bool isSolving = workspace.worker.isBusyWith("solve");
  const Finding* finding = findingOf(workspace);
  ui::text("Find the best routes for everyone at once, and prove that none are better.", {14},
           ui::theme().canvas.quiet);
  {
    const ui::Row row;
    ui::button({.label = isSolving ? "Stop" : "Solve",
                .onPress = [&workspace, isSolving] { isSolving ? workspace.worker.stop() : startSolving(workspace); },
                .look = ui::Look::Primary,
                .enabled = obstacle.empty(),
                .width = 96,
                .key = "Solve"});
    if (finding != nullptr && !isSolving) ui::button({"Save result", [&workspace] { saveResult(workspace); }});
  }
  if (!obstacle.empty()) return ui::banner(obstacle, ui::Tone::Bad);
  if (isSolving)
    ui::banner(
        concat("Solving for ", static_cast<int>(workspace.worker.seconds()), " s. Stop keeps the best routes so far."),
        ui::Tone::Neutral);
  if (finding == nullptr) return;

  const double share = finding->isProved() ? 1
                                           : static_cast<double>(finding->lowerBound.value()) /
                                                 static_cast<double>(finding->objective.value());
  if (isSolving) {
    ui::progressBar("Lower bound as a share of the best found", share);
  } else if (finding->isProved()) {
    ui::banner(concat("Optimal, proved: no routes cost less than ", grouped(finding->objective), "."), ui::Tone::Good);
  } else {
    ui::banner(concat("Stopped. The optimum is between ", grouped(finding->lowerBound), " and ",
                      grouped(finding->objective), "."),
               ui::Tone::Warn);
  }
  ui::table("Result",
            {{"Result", objectiveName(workspace.document.instance())},
             {"Best found", grouped(finding->objective)},
             {"Lower bound", grouped(finding->lowerBound)},
             {"Gap", shortNumber(100 * (1 - share)) + "%"},
             {"Found after", finding->seconds < 0.01 ? "under 0.01 s" : shortNumber(finding->seconds) + " s"}});
}

}  // namespace ccmar::web
