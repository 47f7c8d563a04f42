#include "web/app/commands.hpp"
#include "web/canvas/overlays.hpp"
#include "web/canvas/painter.hpp"
#include "web/canvas/tools.hpp"
#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

constexpr int kToolsShown = 6;
constexpr std::array<Tool, kToolsShown> kGraphTools{Tool::Select, Tool::Vertex, Tool::Edge,
                                                    Tool::Arc,    Tool::Agent,  Tool::Route};
constexpr std::array<Tool, kToolsShown> kMapTools{Tool::Select, Tool::Wall,  Tool::Floor,
                                                  Tool::OneWay, Tool::Agent, Tool::Route};
constexpr double kToolPadding = 5;
constexpr double kHintHeight = 34;
constexpr double kLegendHeight = 30;

/// A column where there is room, and otherwise a row.
Box toolsBox(const Box& canvas) {
  const double column = kToolsShown * (ui::controlHeight() + 2) + 2 * kToolPadding - 2;
  if (!ui::screen().isNarrow() && canvas.height() > column + 110)
    return Box::sized(canvas.low.x + 16, canvas.low.y + 16, 102, column);
  const double width = std::min(canvas.width() - 16, 420.0);
  return Box::sized(std::round(canvas.centre().x - width / 2), canvas.low.y + 6, width, ui::controlHeight() + 4);
}

void drawTools(Workspace& workspace, const Box& box) {
  const bool isRow = box.width() > box.height();
  const double padding = isRow ? 2 : kToolPadding;
  const ui::Panel panel({.name = "Tools",
                         .role = "toolbar",
                         .box = box,
                         .surface = ui::Surface::Card,
                         .padding = {padding, padding},
                         .gap = 2,
                         .scrolls = false});
  const ui::Row row(0);
  // The keys still reach the graph's tools on a map.
  const bool showsBrushes = workspace.canvas.stage.showsGridMap() &&
                            std::count(kMapTools.begin(), kMapTools.end(), workspace.canvas.tool) > 0;
  const auto& tools = showsBrushes ? kMapTools : kGraphTools;
  double spare = ui::fullWidth() / kToolsShown;
  for (const Tool shown : tools) spare -= ui::measure(nameOf(kTools, shown), ui::kLabel).x / kToolsShown;
  for (const Tool shown : tools) {
    const Command& tool = toolCommands()[static_cast<size_t>(shown)];
    const bool isOn = tool.checked(workspace);
    ui::button({.label = tool.label,
                .onPress = [&workspace, &tool] { tool.run(workspace); },
                .look = isOn ? ui::Look::Primary : ui::Look::Bare,
                .width = isRow ? std::floor(ui::measure(tool.label, ui::kLabel).x + spare) : ui::fullWidth(),
                .align = isRow ? ui::Align::Centre : ui::Align::Left,
                .state = {{"aria-pressed", isOn}}});
  }
}

void drawBeforeAndAfter(Workspace& workspace, const Box& canvas, double top) {
  const std::vector<std::string> labels{
      concat("Before: ", grouped(workspace.canvas.stage.crossingCostAtStart())),
      concat("After: ", grouped(workspace.document.playback().profile().crossingCost()))};
  const double each =
      std::min(std::max(ui::buttonWidth(labels[0]), ui::buttonWidth(labels[1])), canvas.width() / 2 - 16);
  const double width = 2 * each + 8;
  const ui::Panel panel(
      {.name = "Compare",
       .role = "group",
       .box = Box::sized(std::round(canvas.centre().x - width / 2), top, width, ui::controlHeight() + 6),
       .surface = ui::Surface::Card,
       .padding = {3, 3},
       .scrolls = false});
  const ui::Group group("radiogroup", "Crossing cost");
  const ui::Row row(1);
  for (const bool isBefore : {true, false}) {
    ui::radio({.label = labels[isBefore ? 0 : 1],
               .onPress = [&workspace, isBefore] { workspace.canvas.showsBefore = isBefore; },
               .width = each,
               .key = isBefore ? "Before" : "After"},
              workspace.canvas.showsBefore == isBefore);
  }
}

void drawLegend(const Scene& scene, const Box& box) {
  const std::string most = grouped(std::max(scene.traffic.hottest, Cost(2)));
  const std::string label = box.width() > 480 ? "Crossing cost on an edge" : "Cost";
  constexpr int kRamp = 96;
  const auto widthOf = [](const std::string& text) { return std::ceil(ui::measure(text, ui::kSmall).x) + 7; };
  const double width = widthOf(label) + widthOf("1") + kRamp + widthOf(most) + widthOf("No crossing") + 66;
  double x = std::round(box.centre().x - width / 2);
  ui::fill(Box::sized(x, box.low.y, width, box.height()), ui::theme().surface.faded(0.92), 8);
  x += 12;
  const auto write = [&](const std::string& text) {
    ui::textIn(Box::sized(x, box.low.y, widthOf(text), box.height()), text, ui::kSmall, scene.palette.quiet);
    x += widthOf(text);
  };
  const ui::Group group("group", "Heat map legend");
  write(label);
  x += 4;
  write("1");
  for (int at = 0; at < kRamp; ++at)
    ui::fill(Box::sized(x++, box.centre().y - 5, 1, 10), scene.palette.heatAt(at / (kRamp - 1.0)));
  x += 7;
  write(most);
  ui::fill(Box::sized(x + 12, box.centre().y - 5, 14, 10), scene.palette.floor.towards(scene.palette.flow, 0.6));
  x += 33;
  write("No crossing");
}

void addSurface(Workspace& workspace, const Box& box) {
  Canvas& canvas = workspace.canvas;
  ui::Node node{"div",
                box,
                {{"role", "application"},
                 {"tabindex", "0"},
                 {"aria-label", "Canvas"},
                 {"aria-description", concat(summarise(workspace.document.instance()), ". Press ? for the keys.")}}};
  node.style = canvas.tool == Tool::Select ? "" : "cursor:crosshair";
  node.handlers["focus"] = [&canvas](const std::string& byKeyboard) {
    canvas.usesKeyboard = byKeyboard == "true";
    if (canvas.usesKeyboard && !canvas.cursor) canvas.cursor = canvas.camera.viewport().centre();
  };
  node.handlers["blur"] = [&canvas](const std::string&) { canvas.usesKeyboard = false; };
  const std::string id = ui::Mirror::instance().add("Canvas", std::move(node));
  if (!canvas.usesKeyboard && !ui::screen().touch && !ui::Mirror::instance().isHovered(id) && canvas.anchor == kNone)
    canvas.cursor.reset();
}

/// Says whether it drew a heat map.
bool drawGraph(Workspace& workspace, const Box& box, const Box& tools, bool paints) {
  const ui::Panel panel({.name = "Graph", .box = box, .surface = ui::Surface::None, .scrolls = false});
  Canvas& canvas = workspace.canvas;
  Scene scene = canvas.scene(workspace.document, ui::theme().canvas);
  const bool hasLegend = scene.diagram.isGridMap() || !scene.traffic.showsLanes();
  const double floor = box.high.y - kHintHeight - (hasLegend ? kLegendHeight + 4 : 0);
  // The switch between before and after has its room from the start, so that the map holds still.
  const double headroom = hasLegend ? ui::controlHeight() + 10 : 0;
  const Point corner = tools.width() > tools.height() ? Point{box.low.x + 6, tools.high.y + 6 + headroom}
                                                      : Point{tools.high.x + 14, box.low.y + 16 + headroom};
  canvas.camera.follow(canvas.stage.diagram(workspace.document), box,
                       {corner, {box.high.x - (ui::screen().isNarrow() ? 6 : 16), floor}});
  addSurface(workspace, box);

  scene.view = canvas.camera.view();
  scene.visible = box;
  scene.uncovered = {{box.low.x, tools.width() > tools.height() ? tools.high.y : box.low.y}, {box.high.x, floor + 4}};
  if (paints && canvas.preview) {
    paint(draw(scene));
  } else if (paints) {
    scene.focus = workspace.selection.agent;
    scene.showsProducts = workspace.classroom.shows("total") || workspace.classroom.shows("payments");
    scene.underlay = drawUnderlay(workspace, scene);
    paint(draw(scene));
    paint(drawOverlay(workspace, scene));
  }
  if (canvas.usesKeyboard) ui::outline(box.grown(-1), scene.palette.accent);
  if (hasLegend) drawLegend(scene, Box::sized(box.low.x, floor + 6, box.width(), kLegendHeight));

  const std::string hint = hintFor(workspace);
  const double width = std::min(box.width() - 8, ui::measure(hint, ui::kSmall).x + 20);
  const Box line = Box::sized(box.centre().x - width / 2, box.high.y - kHintHeight + 4, width, 24);
  ui::fill(line, scene.palette.ground.faded(0.88), 8);
  ui::textIn(line, hint, ui::kSmall, scene.palette.quiet, ui::Align::Centre);
  return hasLegend;
}

}  // namespace

void drawCanvas(Workspace& workspace, const Box& box, bool paints) {
  const bool hasTools = workspace.classroom.allowsEditing();
  const Box tools = hasTools ? toolsBox(box) : Box::sized(box.low.x, box.low.y, 1, 0);
  const bool hasHeat = drawGraph(workspace, box, tools, paints);
  if (hasHeat && canCompare(workspace))
    drawBeforeAndAfter(workspace, box, tools.width() > tools.height() ? tools.high.y + 6 : box.low.y + 12);
  if (hasTools) drawTools(workspace, tools);
}

}  // namespace ccmar::web
