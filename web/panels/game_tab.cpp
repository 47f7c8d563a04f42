#include "web/app/editing.hpp"
#include "web/canvas/painter.hpp"
#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

using Standing = Playback::Standing;

/// Where the columns of the agents' list start, as shares of its width.
constexpr std::array kColumns{0.14, 0.50, 0.65, 1.0};

Box columnOf(const Box& row, int column) {
  return {{row.low.x + row.width() * kColumns[column], row.low.y},
          {row.low.x + row.width() * kColumns[column + 1] - 4, row.high.y}};
}

void drawAgent(Workspace& workspace, AgentId agent) {
  const Playback& playback = workspace.document.playback();
  const Instance& instance = workspace.document.instance();
  std::optional<Cost> most;
  for (const Group& group : playback.profile().groupsOf(agent))
    most = std::max(most.value_or(Cost()), playback.profile().payment(group.route));
  const Standing standing = workspace.classroom.shows("outlook") ? playback.standingOf(agent) : Standing::Untested;
  const Count count = instance.agents[agent].count;
  const std::string ends = concat(endsOf(instance, agent), count > 1 ? concat("  ×", grouped(count)) : "");
  const std::string pays = most ? grouped(*most) : "–";
  const std::string outlook = standing == Standing::Untested ? ""
                              : !most                        ? "no route"
                              : standing == Standing::Content
                                  ? "no better route"
                                  : concat("could pay ", grouped(playback.improvementOf(agent).wouldPay));

  const bool isSelected = workspace.selection.agent == agent;
  const Box row = ui::button(
      {.label = "",
       .onPress = [&workspace, agent, isSelected] { select(workspace, {.agent = isSelected ? kNone : agent}); },
       .look = isSelected ? ui::Look::Filled : ui::Look::Bare,
       .width = ui::fullWidth(),
       .name = concat("Agent ", agent + 1, ", ", ends, ", pays ", pays, ", ", outlook),
       .key = concat(agent),
       .state = {{"aria-pressed", isSelected}}});
  const Palette& palette = ui::theme().canvas;
  const Point badge{row.low.x + 20, row.centre().y};
  const Colour colour = agentColour(agent);
  if (agent < 99) paint({Disc{badge, 11.5, colour}});
  paint({Caption{badge, concat(agent + 1), 12, inkOn(colour), true, agent < 99 ? Colour() : colour}});
  const ui::Font font =
      sizeOf(instance.agents) > Traffic::kMostLanes || ends.size() > 14 || pays.size() > 4 ? ui::kSmall : ui::kBody;
  ui::writeIn(columnOf(row, 0), ends, font, palette.ink);
  ui::writeIn(columnOf(row, 1), pays, font, palette.ink);
  ui::writeIn(columnOf(row, 2), outlook, {font.size == 13 || row.width() < 310 ? 13 : 14},
              !most                           ? ui::theme().badInk
              : standing == Standing::CanGain ? ui::theme().warnInk
                                              : palette.quiet);
}

void drawSettings(Workspace& workspace) {
  Document& document = workspace.document;
  const auto factor = [&document](const char* name, int64_t Factors::*member, int64_t least) {
    return ui::numberField(name, document.instance().factors.*member, least, [&document, member](int64_t value) {
      document.edit([&](Instance& instance) { instance.factors.*member = value; });
    });
  };
  ui::divider();
  if (!document.instance().agents.empty()) drawAddAgents(workspace);
  ui::smallText("Who moves next");
  {
    const ui::Row row;
    const auto choose = [&workspace](int index) {
      workspace.player.rule = kRules[index].value;
      workspace.document.forgetFuture();
    };
    ui::choices("radio", "Who moves next", {kRuleLabels.begin(), kRuleLabels.end()},
                static_cast<int>(workspace.player.rule), choose, std::floor(ui::fullWidth() / 2) - 3);
  }
  ui::smallText("Speed");
  {
    const ui::Row row;
    ui::choices(
        "radio", "Speed", {"Slow", "Normal", "Fast"}, workspace.player.speed,
        [&workspace](int speed) { workspace.player.speed = speed; }, std::floor((ui::fullWidth() - 12) / 3));
  }
  ui::smallText("Start again from");
  {
    const ui::Row row;
    const double half = std::floor(ui::fullWidth() / 2) - 3;
    ui::button({.label = "Shortest routes", .onPress = [&document] { document.restart(); }, .width = half});
    ui::button({.label = "Random routes",
                .onPress = [&document] { document.restart(Random(document.revision()).next()); },
                .width = half});
  }
  ui::smallText("Factors of the objective. The paper's are 1 and 0.");
  {
    const ui::Row row(14);
    ui::labelled(factor("Crossing factor", &Factors::crossing, 1), "Crossing");
    ui::labelled(factor("Length factor", &Factors::length, 0), "Length");
  }
  ui::labelled(
      {"Title", document.instance().title,
       [&document](const std::string& title) { document.edit([&](Instance& instance) { instance.title = title; }); },
       ui::fullWidth()});
}

}  // namespace

void drawTotals(const Workspace& workspace) {
  const Instance& instance = workspace.document.instance();
  const Profile& profile = workspace.document.playback().profile();
  const Colour quiet = ui::theme().canvas.quiet;
  const Box box = ui::place({ui::fullWidth(), 62});
  const std::string figure = grouped(profile.objective());
  const ui::Font font = figure.size() > 9 ? ui::Font{26, 700} : ui::kFigure;
  const double width = std::min(box.width(), std::ceil(ui::measure(figure, font).x));
  const ui::Group group("group", "Total");
  ui::textIn(Box::sized(box.low.x, box.low.y, box.width(), 18), objectiveName(instance), ui::kSmall, quiet);
  ui::textIn(Box::sized(box.low.x, box.low.y + 18, width, 46), figure, font, ui::theme().canvas.ink);
  if (const auto optimum = provedOptimum(workspace); optimum && workspace.classroom.shows("optimum")) {
    ui::textIn({box.low + Point{width + 10, 38}, box.high}, concat("optimum ", grouped(*optimum), ", proved"),
               ui::kBody, quiet);
  }
  if (instance.factors == Factors()) return;
  ui::smallText(concat(grouped(instance.factors.crossing), " × crossing cost ", grouped(profile.crossingCost()), " + ",
                       grouped(instance.factors.length), " × length ", grouped(profile.length())));
}

void drawStanding(const Workspace& workspace) {
  const Playback& playback = workspace.document.playback();
  const int agents = sizeOf(workspace.document.instance().agents);
  if (const std::string obstacle = obstacleToSolving(workspace.document); !obstacle.empty())
    return ui::banner(obstacle, ui::Tone::Bad);
  if (agents == 0)
    return ui::banner("No agents yet. Pick the Agent tool, and drag from one vertex to another.", ui::Tone::Neutral);
  if (!playback.isReady())
    return ui::banner(concat("Routing agent ", grouped(playback.routedAgents() + 1), " of ", grouped(agents), "…"),
                      ui::Tone::Neutral);
  if (workspace.player.isRacing(workspace.document)) return ui::banner("Agents are moving…", ui::Tone::Neutral);
  if (playback.standing() == Standing::Content)
    return ui::banner("Equilibrium: no agent gains by moving.", ui::Tone::Good);
  if (playback.standingOf(agents - 1) == Standing::Untested)
    return ui::banner("Testing who can gain by moving…", ui::Tone::Neutral);
  ui::banner(concat(counted(playback.agentsThatCanGain(), "agent"), " can gain by moving."), ui::Tone::Warn);
}

void drawAgents(Workspace& workspace) {
  constexpr int kPerPage = 6;
  const int agents = sizeOf(workspace.document.instance().agents);
  if (agents == 0) return;
  int& page = workspace.shell.agentPage;
  const auto [first, end] = ui::itemsOnPage(page, agents, kPerPage);
  const Box header = ui::place({ui::fullWidth(), 22});
  ui::writeIn({header.low + Point{8, 0}, header.high}, "Agent", ui::kSmall, ui::theme().canvas.quiet);
  ui::writeIn(columnOf(header, 1), "Pays", ui::kSmall, ui::theme().canvas.quiet);
  const ui::Group group("group", "Agents");
  for (AgentId agent = first; agent < end; ++agent) {
    ui::space(-10);
    drawAgent(workspace, agent);
  }
  ui::pager("agents", page, agents, kPerPage);
}

void drawMoveButton(Workspace& workspace) {
  const AgentId agent = workspace.selection.agent;
  const Playback& playback = workspace.document.playback();
  if (agent == kNone || playback.standingOf(agent) != Standing::CanGain) return;
  const auto move = [&workspace, agent] {
    workspace.player.pause();
    // Play may have gone on since the button was drawn.
    if (workspace.document.playback().standingOf(agent) != Standing::CanGain) return;
    workspace.document.moveAgent(agent);
  };
  ui::button({concat("Let agent ", agent + 1, " move next"), move, ui::Look::Primary});
}

void drawGameTab(Workspace& workspace) {
  const bool inspects = !workspace.selection.isEmpty() && !workspace.canvas.isEditingInPlace;
  // A phone shows little of the panel, and a row that was just tapped must not move.
  const bool inspectsFirst = ui::screen().isNarrow() && workspace.selection.agent == kNone;
  if (inspects && inspectsFirst) drawInspector(workspace);
  const bool hasProfile = workspace.document.playback().fault().empty();
  if (hasProfile) drawTotals(workspace);
  drawStanding(workspace);
  if (hasProfile) drawAgents(workspace);
  drawMoveButton(workspace);
  if (workspace.document.instance().agents.empty()) drawAddAgents(workspace);
  if (inspects && !inspectsFirst) {
    ui::divider();
    drawInspector(workspace);
  }
  drawSettings(workspace);
}

}  // namespace ccmar::web
