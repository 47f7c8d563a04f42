// The side panel wherever the instance cannot be edited: in a lesson, in a challenge, and while presenting.
#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

void drawTask(Workspace& workspace) {
  const LessonStep& step = workspace.classroom.lessonStep();
  Classroom::Attempt& attempt = workspace.classroom.attempt;
  const ui::Row row;
  const auto answer = [&workspace](const std::string& typed) {
    workspace.classroom.attempt.typed = typed;
    checkAnswer(workspace);
  };
  if (step.task == LessonStep::Task::Number) ui::field({"Your answer", attempt.typed, answer, 84, true});
  for (int index = 0; index < sizeOf(step.choices); ++index) {
    const bool isChosen = attempt.typed == concat(index);
    ui::button({.label = step.choices[index],
                .onPress = [answer, index] { answer(concat(index)); },
                .look = isChosen ? ui::Look::Primary : ui::Look::Filled,
                .state = {{"aria-pressed", isChosen}}});
  }
  if (step.choices.empty())
    ui::button(
        {"Check", [&workspace] { checkAnswer(workspace); }, attempt.hasPassed ? ui::Look::Filled : ui::Look::Primary});
  ui::button({"Hint", [&attempt] { attempt.showsHint = !attempt.showsHint; }, ui::Look::Bare});
}

void drawLesson(Workspace& workspace) {
  const Classroom& classroom = workspace.classroom;
  const Classroom::Attempt& attempt = classroom.attempt;
  ui::text(attempt.text);
  ui::text(attempt.ask, {15, 700});
  drawTask(workspace);
  if (attempt.hasPassed) ui::banner(attempt.then, ui::Tone::Good);
  if (attempt.hasFailed) ui::banner("Not yet. Try again, or take the hint.", ui::Tone::Warn);
  if (attempt.showsHint && !attempt.hasPassed) ui::banner(attempt.hint, ui::Tone::Neutral);
  ui::divider();
  if (classroom.shows("reduction")) drawReduction(workspace);
  if (classroom.shows("parameters")) drawParameters(workspace);
  if (classroom.shows("methods")) {
    ui::button(
        {"Compare methods", [&workspace] { startComparing(workspace); }, ui::Look::Filled, !workspace.worker.isBusy()});
    if (workspace.solving.isComparing) drawComparison(workspace.solving);
  }
}

void drawLessonHeader(Workspace& workspace, const Box& box) {
  const Classroom& classroom = workspace.classroom;
  const Lesson& lesson = lessons()[classroom.lesson];
  const ui::Panel panel({.name = "Lesson steps",
                         .box = box,
                         .padding = {16, std::floor((box.height() - ui::controlHeight()) / 2)},
                         .scrolls = false});
  const ui::Row row(4);
  const Box title =
      ui::place({ui::fullWidth() - ui::controlHeight() - ui::buttonWidth("Next") - 8, ui::controlHeight()});
  ui::textIn({title.low, {title.high.x, title.centre().y}},
             concat("Lesson ", classroom.lesson + 1, ", step ", classroom.step + 1, " of ", lesson.steps.size()),
             ui::kSmall, ui::theme().canvas.quiet);
  ui::textIn({{title.low.x, title.centre().y}, title.high}, lesson.title, {lesson.title.size() > 22 ? 13 : 15, 700},
             ui::theme().canvas.ink);
  ui::button({.label = "‹",
              .onPress = [&workspace] { turnLesson(workspace, -1); },
              .enabled = classroom.lesson + classroom.step > 0,
              .width = ui::controlHeight(),
              .name = "Previous step"});
  // A teacher may move on at any time.
  ui::button({.label = "Next",
              .onPress = [&workspace] { turnLesson(workspace, 1); },
              .look = classroom.attempt.hasPassed ? ui::Look::Primary : ui::Look::Filled,
              .enabled = classroom.attempt.hasPassed || classroom.isPresenting,
              .name = "Next step"});
}

void drawChallenge(Workspace& workspace) {
  ui::heading("Get the cost down to the optimum");
  ui::smallText(
      "Choose an agent, then the vertices that it should pass, and last its target. Selfish moves alone may not get "
      "you there.");
  const std::optional<Cost> optimum = provedOptimum(workspace);
  const Playback& playback = workspace.document.playback();
  if (const std::string obstacle = obstacleToSolving(workspace.document); !obstacle.empty())
    return ui::banner(obstacle, ui::Tone::Bad);
  if (!optimum || !playback.isReady()) {
    ui::banner("Working out the optimum…", ui::Tone::Neutral);
  } else if (playback.profile().objective() == *optimum) {
    ui::banner(concat("Solved. These routes cost ", grouped(*optimum), ", the proved optimum."), ui::Tone::Good);
  } else {
    ui::banner(concat("Not there yet: the optimum is ", grouped(*optimum), "."), ui::Tone::Warn);
  }
  ui::button({"Copy my answer", [&workspace] { copyLink(workspace); }});
}

}  // namespace

void drawClassPanel(Workspace& workspace, const Box& whole) {
  Box box = whole;
  const Classroom& classroom = workspace.classroom;
  if (classroom.mode == Mode::Lesson) {
    const double split = box.low.y + ui::controlHeight() + 14;
    drawLessonHeader(workspace, {box.low, {box.high.x, split}});
    box.low.y = split + 1;
  }
  // A panel of its own for each step, so that each starts at the top.
  const ui::Panel panel({.name = classroom.mode == Mode::Lesson
                                     ? concat("Step ", classroom.step + 1, " of lesson ", classroom.lesson + 1)
                                     : "Game",
                         .box = box,
                         .padding = {16, 12}});
  if (classroom.mode == Mode::Lesson) drawLesson(workspace);
  if (classroom.mode == Mode::Challenge) drawChallenge(workspace);
  if (!workspace.document.playback().fault().empty()) return;
  if (classroom.shows("total")) drawTotals(workspace);
  if (classroom.shows("outlook")) drawStanding(workspace);
  if (classroom.shows("payments")) drawAgents(workspace);
  if (classroom.shows("payments") && classroom.shows("dynamics")) drawMoveButton(workspace);
  if (classroom.shows("drive") && classroom.mode != Mode::Challenge) drawDriveButton(workspace);
}

}  // namespace ccmar::web
