#include "web/app/commands.hpp"
#include "web/canvas/keys.hpp"
#include "web/lessons/gallery.hpp"
#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

void drawKeys() {
  const auto tableOf = [](const std::string& title, const std::vector<Command>& commands) {
    std::vector<std::vector<std::string>> rows{{title, "Key"}};
    for (const Command& command : commands) {
      if (!command.keyText().empty()) rows.push_back({command.label, command.keyText()});
    }
    if (rows.size() > 1) ui::table(title, rows);
  };
  auto rows = canvasKeyRows();
  rows.insert(rows.begin(), {"On the canvas", "Key"});
  ui::table("On the canvas", rows);
  ui::table("While presenting",
            {{"While presenting", "Key"}, {"Next, or back", "PageDown, PageUp"}, {"Reveal the answers", "B"}});
  tableOf("Tools", toolCommands());
  tableOf("Dynamics", transportCommands());
  for (const Menu& menu : menus()) tableOf(menu.name, menu.commands);
}

void drawAbout() {
  ui::text(
      "Each agent picks a route from its source to its target. Arcs are one-way and free. On a two-way edge, an agent "
      "pays the edge's weight for each agent that comes the other way.");
  ui::text(
      "So an edge of weight w, with x agents going one way and y the other, costs w · x × y. The crossing cost is the "
      "sum over all edges.");
  ui::text(
      "Step lets one agent take its cheapest route. The total drops by just what that agent saves, so this always ends "
      "in an equilibrium. Solve finds the optimum, which may be lower.");
  ui::smallText(
      "The game is from Hanaka, Melissinos and Ono, Game-Theoretic and Algorithmic Analyses of Multi-Agent Routing "
      "under Crossing Costs, arXiv 2602.03455. Everything runs in your browser, and nothing is sent anywhere.");
  ui::smallText("The licences of ccmar and its libraries are in notices.txt beside this page, or in its source.");
}

void drawGallery(Workspace& workspace) {
  const int columns = ui::fullWidth() > 600 ? 3 : 1;
  const ui::Row row(12);
  for (const Example& example : gallery()) {
    const Box box = ui::button({.label = "",
                                .onPress = [&workspace, &example] { openInstance(workspace, example.make()); },
                                .width = std::floor((ui::fullWidth() + 12) / columns) - 12,
                                .name = concat(example.title, ". ", example.note),
                                .height = columns > 1 ? 100.0 : 78.0});
    ui::write(box.low + Point{12, 10}, example.title, ui::kLabel, ui::theme().canvas.ink);
    ui::write(box.low + Point{12, 34}, example.note, ui::kSmall, ui::theme().canvas.quiet, box.width() - 24);
  }
}

void drawRecent(const Workspace& workspace) {
  if (workspace.autosave.recent.empty()) ui::text("Nothing yet. Whatever you change is saved here, in this browser.");
  for (const Autosave::Entry& entry : workspace.autosave.recent) {
    const std::string title = entry.title.empty() ? "Untitled" : entry.title;
    const ui::Row row;
    const Box box = ui::button({.label = "",
                                .onPress = [id = entry.id] { browser::openRecent(id); },
                                .width = ui::fullWidth() - ui::buttonWidth("Delete") - 6,
                                .name = concat("Open ", title, ", ", entry.summary, ", ", entry.when),
                                .key = entry.id,
                                .height = 68});
    const auto line = [&](int index) {
      return Box::sized(box.low.x + 12, box.low.y + 6 + 19 * index, box.width() - 24, 19);
    };
    ui::writeIn(line(0), title, ui::kLabel, ui::theme().canvas.ink);
    ui::writeIn(line(1), entry.summary, ui::kSmall, ui::theme().canvas.quiet);
    ui::writeIn(line(2), entry.when, ui::kSmall, ui::theme().canvas.quiet);
    ui::button({.label = "Delete",
                .onPress = [id = entry.id] { browser::deleteRecent(id); },
                .look = ui::Look::Bare,
                .name = concat("Delete ", title, ", ", entry.when),
                .key = "delete " + entry.id,
                .height = 68});
  }
}

}  // namespace

void drawDialog(Workspace& workspace) {
  Shell& shell = workspace.shell;
  if (shell.dialog == Dialog::None) return;
  const std::string title =
      std::array{"",        "Keys",         "About the game", "Recent instances", "Share", "Generate an instance",
                 "Gallery", "What was read"}[static_cast<int>(shell.dialog)];
  const auto close = [&shell] { shell.dialog = Dialog::None; };
  const Point screen = ui::screen().size;
  ui::Mirror::instance().freezeEarlier();
  drawBackdrop({{0, 0}, screen}, {8, 12, 20, 110}, close);
  const double width = std::min(shell.dialog == Dialog::Gallery ? 780.0 : 500.0, screen.x - 24);
  const ui::Panel panel({.name = title,
                         .role = "dialog",
                         .box = Box::sized(std::round((screen.x - width) / 2), 24, width, screen.y - 48),
                         .surface = ui::Surface::Card,
                         .padding = {20, 18},
                         .gap = 12,
                         .fitsContent = true,
                         .isCentred = true,
                         .isPopup = true});
  {
    const ui::Row row;
    ui::heading(title);
    ui::skipToLast(ui::buttonWidth("Close"));
    ui::button({"Close", close});
  }
  if (shell.dialog == Dialog::Keys) drawKeys();
  if (shell.dialog == Dialog::About) drawAbout();
  if (shell.dialog == Dialog::Recent) drawRecent(workspace);
  if (shell.dialog == Dialog::Share) drawSharing(workspace);
  if (shell.dialog == Dialog::Gallery) drawGallery(workspace);
  if (shell.dialog == Dialog::Import) drawImportReport(workspace);
  if (shell.dialog == Dialog::Generate) drawGenerator(workspace);
}

}  // namespace ccmar::web
