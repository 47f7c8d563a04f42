#include "web/app/commands.hpp"
#include "web/canvas/painter.hpp"
#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

/// The objective over the steps, as a staircase. Dragging on it goes to a step.
void drawPlot(Workspace& workspace, const Box& box, bool hasLabels) {
  const Playback& playback = workspace.document.playback();
  if (!playback.isReady()) return;
  const Palette& palette = ui::theme().canvas;
  const int steps = playback.timeline().size();
  const std::optional<Cost> optimum = workspace.classroom.shows("optimum") ? provedOptimum(workspace) : std::nullopt;
  Cost top(1);
  for (int step = 0; step <= steps; ++step) top = std::max(top, playback.objectiveAt(step));

  const double indent = hasLabels ? std::max(10.0, ui::measure(grouped(top), ui::kSmall).x) + 10 : 8;
  const Box area{box.low + Point{indent, 8}, box.high - Point{8, hasLabels ? 24.0 : 8.0}};
  const int span = std::max(steps, 4);
  const auto at = [&](int step, Cost objective) {
    return Point{
        area.low.x + area.width() * step / span,
        area.high.y - area.height() * static_cast<double>(objective.value()) / static_cast<double>(top.value())};
  };
  Picture plot{Stroke{{at(0, top), at(0, Cost()), at(span, Cost())}, 1, ui::theme().border}};
  if (optimum)
    plot.emplace_back(Stroke{{at(0, *optimum), at(span, *optimum)}, 1.5, ui::theme().goodInk.faded(0.7), true});
  const int stride = 1 + steps / 300;
  for (int from = 0; from < steps; from += stride) {
    const int to = std::min(steps, from + stride);
    const Colour colour =
        to <= playback.timeline().step() ? palette.accent : palette.accent.towards(ui::theme().surface, 0.65);
    const Point corner = at(to, playback.objectiveAt(from));
    plot.emplace_back(
        Stroke{{at(from, playback.objectiveAt(from)) - Point{1.2, 0}, corner + Point{1.2, 0}}, 2.4, colour});
    plot.emplace_back(Stroke{{corner, at(to, playback.objectiveAt(to))}, 2.4, colour});
  }
  plot.emplace_back(Disc{at(playback.timeline().step(), playback.profile().objective()), 5.5, palette.accent});
  paint(plot);

  if (hasLabels) {
    const auto tick = [&](Cost value) {
      ui::writeIn(Box::sized(box.low.x, at(0, value).y - 9, indent - 9, 18), grouped(value), ui::kSmall, palette.quiet,
                  ui::Align::Right);
    };
    tick(top);
    tick(Cost());
    const Box under{{area.low.x, area.high.y + 5}, {area.high.x, box.high.y}};
    ui::writeIn(under, concat(objectiveName(workspace.document.instance()), " by step"), ui::kSmall, palette.quiet);
    if (optimum && under.width() > 290)
      ui::writeIn(under, concat("- - optimum ", grouped(*optimum)), ui::kSmall, ui::theme().goodInk, ui::Align::Right);
  }
  if (steps == 0) return;
  ui::sliderOver({{area.low.x - 8, box.low.y}, {std::max(at(steps, top).x + 8, area.low.x + 36), box.high.y}},
                 "Step shown", playback.timeline().step(), steps, [&workspace](int step) {
                   workspace.player.pause();
                   workspace.document.seek(step, "scrub");
                 });
}

}  // namespace

void drawTransport(Workspace& workspace, const Box& box) {
  const bool isRoomy = box.height() > 120 && box.width() > 560;
  const Point padding = isRoomy ? Point{16, 16} : Point{12, 8};
  const ui::Panel panel(
      {.name = "Dynamics", .box = box, .padding = padding, .gap = isRoomy ? 10.0 : 6.0, .scrolls = false});
  const double buttonWidth = isRoomy ? 68 : 60;
  const double buttons = 4 * buttonWidth + 3 * 6;
  if (isRoomy) ui::moveTo(box.low + padding, buttons + 20);
  {
    const ui::Row row;
    for (const Command& command : transportCommands()) {
      const bool isPlay = command.label == "Play";
      ui::button({.label = isPlay && workspace.player.isPlaying() ? "Pause" : command.label,
                  .onPress = [&workspace, &command] { command.run(workspace); },
                  .look = isPlay ? ui::Look::Primary : ui::Look::Filled,
                  .enabled = command.enabled(workspace),
                  .width = buttonWidth,
                  .key = command.label});
    }
  }
  ui::text(narrate(workspace.document.playback()), {ui::screen().size.y < 520 ? 13 : 14}, ui::theme().canvas.quiet);
  const Point corner = box.low + Point{padding.x + buttons + (isRoomy ? 44 : 8), isRoomy ? 10 : padding.y};
  const Box plot{corner, {box.high.x - padding.x, isRoomy ? box.high.y - 8 : corner.y + ui::controlHeight()}};
  if (plot.width() > 50) drawPlot(workspace, plot, isRoomy);
}

}  // namespace ccmar::web
