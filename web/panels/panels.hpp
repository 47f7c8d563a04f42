// Each panel is a function of the workspace, in a file of its own.
#pragma once

#include "web/app/workspace.hpp"
#include "web/widgets/fields.hpp"

namespace ccmar::web {

// These make their own panel in the box.
void drawTopBar(Workspace& workspace, const Box& box);
void drawCanvas(Workspace& workspace, const Box& box, bool paints);
void drawTransport(Workspace& workspace, const Box& box);
void drawSidePanel(Workspace& workspace, const Box& box);
void drawClassPanel(Workspace& workspace, const Box& whole);

// These float over the rest, if there is anything to show.
void drawInPlaceEditor(Workspace& workspace, const Box& canvas);
void drawMenu(Workspace& workspace, const Box& topBar);
void drawDialog(Workspace& workspace);
void drawNotice(Workspace& workspace, const Box& canvas);

// These fill the present panel.
void drawGameTab(Workspace& workspace);
void drawSolveTab(Workspace& workspace);
void drawAnalyseTab(Workspace& workspace);
void drawGenerator(Workspace& workspace);
void drawTextTab(Workspace& workspace);
void drawImportReport(Workspace& workspace);
void drawSharing(Workspace& workspace);

// These are parts of those, which lessons show too.
void drawInspector(Workspace& workspace);
void drawTotals(const Workspace& workspace);
void drawStanding(const Workspace& workspace);
void drawAgents(Workspace& workspace);
/// If the selected agent can gain.
void drawMoveButton(Workspace& workspace);
void drawComparison(const Solving& solving);
void drawParameters(Workspace& workspace);
void drawReduction(Workspace& workspace);
void drawDriveButton(Workspace& workspace);
void drawDrivingTopic(Workspace& workspace);
void drawRulesTopic(Workspace& workspace);
void drawTradeOffTopic(Workspace& workspace);
void drawAddAgents(Workspace& workspace);
/// Starts a job, and while it runs stops it.
void drawJobButton(Workspace& workspace, const std::string& operation, const std::string& label,
                   const ui::Action& start);

/// Catches a click beside a menu or a dialog.
void drawBackdrop(const Box& box, Colour colour, const ui::Action& onPress);

/// What the objective is called: with the paper's factors it is just the crossing cost.
inline const char* objectiveName(const Instance& instance) {
  return instance.factors == Factors() ? "Crossing cost" : "Objective";
}

}  // namespace ccmar::web
