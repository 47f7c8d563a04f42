#include "web/app/commands.hpp"
#include "web/app/editing.hpp"
#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

/// On a narrow screen, the menu that lists the menus.
constexpr const char* kAllMenus = "Menu";

bool isCrowded() { return ui::screen().size.x < 920; }

void drawMenuButton(Workspace& workspace, const std::string& name) {
  Shell& shell = workspace.shell;
  const bool isOpen = name == kAllMenus ? !shell.menu.empty() : shell.menu == name;
  const Box box = ui::button({.label = name,
                              .onPress = [&shell, name, isOpen] { shell.menu = isOpen ? "" : name; },
                              .look = isOpen ? ui::Look::Filled : ui::Look::Bare,
                              .state = {{"aria-expanded", isOpen}}});
  if (isOpen) shell.menuLeft = box.low.x;
}

/// Few controls: the instance's title, and what a presenter or a reader of a course page needs.
void drawPlainBar(Workspace& workspace) {
  const Classroom& classroom = workspace.classroom;
  const Playback& playback = workspace.document.playback();
  std::vector<ui::Button> buttons{{.label = classroom.isRevealed ? "Hide" : "Reveal",
                                   .onPress = [&workspace] { toggleReveal(workspace); },
                                   .key = "Reveal"},
                                  {"QR code", [&workspace] { showSharing(workspace, Audience::AsShown); }},
                                  {"Exit", [&workspace] { setPresenting(workspace, false); }}};
  std::string title = workspace.document.instance().title;
  if (classroom.mode == Mode::Embed) {
    buttons = {{"Open in ccmar", [&workspace] { browser::openTab(linkFor(workspace, Audience::AsShown)); }}};
    if (playback.isReady())
      title = concat(objectiveName(workspace.document.instance()), " ", grouped(playback.profile().objective()),
                     title.empty() ? "" : " · ", title);
  }
  double width = ui::fullWidth();
  for (const ui::Button& button : buttons) width -= ui::buttonWidth(button.label) + 4;
  ui::textIn(ui::place({width, ui::controlHeight()}), title, ui::kHeading, ui::theme().canvas.ink);
  for (const ui::Button& button : buttons) ui::button(button);
}

void drawMenuItem(Workspace& workspace, const Command& command) {
  const auto run = [&workspace, &command] {
    workspace.shell.menu.clear();
    command.run(workspace);
  };
  ui::Button item{command.label, run, ui::Look::Bare, command.enabled(workspace), ui::fullWidth(), ui::Align::Left};
  if (!ui::screen().touch) item.note = command.keyText();
  item.role = command.checked ? "menuitemcheckbox" : "menuitem";
  if (command.checked) item.state = {"aria-checked", command.checked(workspace)};
  if (command.checked && command.checked(workspace))
    item.note = concat("On", item.note.empty() ? "" : "  ·  ", item.note);
  ui::button(item);
}

}  // namespace

void drawTopBar(Workspace& workspace, const Box& box) {
  const ui::Panel panel({.name = "Top bar",
                         .box = box,
                         .padding = {isCrowded() ? 12.0 : 18.0, std::floor((box.height() - ui::controlHeight()) / 2)},
                         .scrolls = false});
  const ui::Row row(4);
  if (workspace.classroom.isPresenting || workspace.classroom.mode == Mode::Embed) return drawPlainBar(workspace);
  ui::heading("ccmar", 1);
  ui::place({isCrowded() ? 0.0 : 10.0, 1});
  const bool isEditor = workspace.classroom.mode == Mode::Edit;
  if (isCrowded()) {
    drawMenuButton(workspace, kAllMenus);
    if (isEditor) ui::button({"Undo", [&workspace] { undo(workspace); }, ui::Look::Bare, workspace.document.canUndo()});
  } else {
    for (const Menu& menu : menus()) drawMenuButton(workspace, menu.name);
  }

  constexpr std::array kStates{"", "Saving…", "Saved in this browser", "Not saved"};
  const char* state = kStates[static_cast<int>(workspace.autosave.state(workspace.document))];
  const bool hasFailed = workspace.autosave.state(workspace.document) == Autosave::State::Failed;
  const double stateWidth = std::ceil(ui::measure(state, ui::kSmall).x) + 10;
  std::vector<ui::Button> buttons;
  if (!isEditor) buttons.push_back({"Leave", [&workspace] { enterMode(workspace, Mode::Edit); }, ui::Look::Bare});
  if (!isCrowded()) buttons.push_back({"Present", [&workspace] { setPresenting(workspace, true); }});
  buttons.push_back({"Copy link", [&workspace] { copyLink(workspace); }, ui::Look::Primary});
  double width = -4;
  for (const ui::Button& button : buttons) width += ui::buttonWidth(button.label) + 4;
  const bool showsState = *state != 0 && ui::widthLeft() > stateWidth + width + 8;
  ui::skipToLast(width + (showsState ? stateWidth + 4 : 0));
  if (showsState)
    ui::textIn(ui::place({stateWidth, ui::controlHeight()}), state, ui::kSmall,
               hasFailed ? ui::theme().badInk : ui::theme().canvas.quiet);
  for (const ui::Button& button : buttons) ui::button(button);
}

void drawMenu(Workspace& workspace, const Box& topBar) {
  Shell& shell = workspace.shell;
  if (shell.menu.empty()) return;
  const Point screen = ui::screen().size;
  drawBackdrop({{0, topBar.high.y}, screen}, {}, [&shell] { shell.menu.clear(); });
  const double width = 290;
  const ui::Panel panel({.name = shell.menu,
                         .role = "menu",
                         .box = Box::sized(std::min(shell.menuLeft, screen.x - width - 8), topBar.high.y - 2, width,
                                           screen.y - topBar.high.y - 8),
                         .surface = ui::Surface::Card,
                         .padding = {6, 6},
                         .gap = 0,
                         .fitsContent = true,
                         .isPopup = true});
  for (const Menu& menu : menus()) {
    if (shell.menu == kAllMenus) {
      ui::button({.label = menu.name,
                  .onPress = [&shell, &menu] { shell.menu = menu.name; },
                  .look = ui::Look::Bare,
                  .width = ui::fullWidth(),
                  .align = ui::Align::Left,
                  .note = "›",
                  .role = "menuitem"});
    }
    if (shell.menu != menu.name) continue;
    for (const Command& command : menu.commands) drawMenuItem(workspace, command);
  }
}

}  // namespace ccmar::web
