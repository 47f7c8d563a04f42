#include "web/app/commands.hpp"

#include "web/app/clipboard.hpp"
#include "web/app/editing.hpp"
#include "web/app/files.hpp"
#include "web/canvas/keys.hpp"
#include "web/canvas/tools.hpp"

namespace ccmar::web {
namespace {

bool mayEdit(const Workspace& w) { return w.classroom.allowsEditing(); }
bool hasSelection(const Workspace& w) { return mayEdit(w) && !w.selection.isEmpty(); }
bool hasLinks(const Workspace& w) { return mayEdit(w) && !w.selection.links.empty(); }

auto showDialog(Dialog dialog) {
  return [dialog](Workspace& w) { w.shell.dialog = dialog; };
}

Menu fileMenu() {
  const auto exportAs = [](PictureFormat format) { return [format](Workspace& w) { exportPicture(w, format); }; };
  const auto writeAs = [](TextFormat format) { return [format](Workspace& w) { exportText(w, format); }; };
  const auto startMap = [](Workspace& w) {
    openInstance(w, emptyMap(32, 20));
    chooseTool(w, Tool::Wall);
  };
  const auto startBlank = [](Workspace& w) {
    openInstance(w, {});
    chooseTool(w, Tool::Edge);
  };
  const auto showRecent = [](Workspace& w) {
    w.autosave.flush(w.document);
    w.shell.dialog = Dialog::Recent;
    browser::listRecent();
  };
  return {"File",
          {{"New", startBlank},
           {"New map", startMap},
           {"Open…", [](Workspace&) { browser::pickFiles(); }},
           {"Import report…", showDialog(Dialog::Import), {}, hasImportReport},
           {"Recent…", showRecent},
           {"Share…", [](Workspace& w) { showSharing(w, Audience::AsShown); }},
           {"Save instance", saveInstance},
           {"Save result", saveResult},
           {"Export SVG", exportAs(PictureFormat::Svg)},
           {"Export PNG", exportAs(PictureFormat::Png)},
           {"Export TikZ", exportAs(PictureFormat::Tikz)},
           {"Export routes as CSV", writeAs(TextFormat::Routes)},
           {"Export flows as CSV", writeAs(TextFormat::Flows)},
           {"Export GraphML", writeAs(TextFormat::GraphMl)},
           {"Export DOT", writeAs(TextFormat::Dot)},
           {"Export LP", writeAs(TextFormat::Lp)}}};
}

Menu editMenu() {
  const auto copy = [](bool cuts) { return [cuts](Workspace& w) { browser::copyText(copySelection(w, cuts)); }; };
  return {"Edit",
          {{"Undo", undo, {"Ctrl+z"}, [](const Workspace& w) { return w.document.canUndo(); }},
           {"Redo", redo, {"Ctrl+Shift+z", "Ctrl+y"}, [](const Workspace& w) { return w.document.canRedo(); }},
           {"Cut", copy(true), {}, hasSelection, {}, "Ctrl+X"},
           {"Copy", copy(false), {}, hasSelection, {}, "Ctrl+C"},
           {"Paste",
            [](Workspace& w) { paste(w, w.clipboard); },
            {},
            [](const Workspace& w) { return !w.clipboard.empty(); },
            {},
            "Ctrl+V"},
           {"Delete", deleteSelection, {"Delete", "Backspace"}, hasSelection},
           {"Select all", selectAll, {"Ctrl+a"}, mayEdit},
           {"Edit in place",
            [](Workspace& w) { w.canvas.isEditingInPlace = true; },
            {"e", "F2"},
            [](const Workspace& w) { return mayEdit(w) && w.selection.size() == 1; }},
           {"Switch edge and arc", switchKinds, {"t"}, hasLinks},
           {"Reverse arc", reverseLinks, {"r"}, hasLinks},
           {"Tidy layout", tidyLayout, {}, mayEdit}}};
}

Menu lessonsMenu() {
  Menu menu{"Lessons", {}};
  for (int index = 0; index < sizeOf(lessons()); ++index) {
    menu.commands.push_back(
        {concat(index + 1, ". ", lessons()[index].title), [index](Workspace& w) { openLesson(w, index, 0); }});
  }
  return menu;
}

Menu viewMenu() {
  const auto zoom = [](double times) {
    return [times](Workspace& w) { w.canvas.camera.zoomAt(w.canvas.camera.viewport().centre(), times); };
  };
  const auto appearance = [](const char* label, Appearance value) {
    return Command{.label = label,
                   .run = [value](Workspace& w) { w.shell.appearance = value; },
                   .checked = [value](const Workspace& w) { return w.shell.appearance == value; }};
  };
  return {"View",
          {{"Present",
            [](Workspace& w) { setPresenting(w, !w.classroom.isPresenting); },
            {"p"},
            [](const Workspace& w) { return w.classroom.mode != Mode::Embed; }},
           {"Zoom to fit", [](Workspace& w) { w.canvas.camera.keepFitted(); }, {"f"}},
           {"Zoom in", zoom(1.25), {"+", "="}},
           {"Zoom out", zoom(0.8), {"-"}},
           {.label = "Show the starting routes",
            .run = [](Workspace& w) { w.canvas.showsBefore = !w.canvas.showsBefore; },
            .chords = {"s"},
            .enabled = canCompare,
            .checked = [](const Workspace& w) { return w.canvas.showsBefore; }},
           {.label = "Snap to grid",
            .run = [](Workspace& w) { w.canvas.snaps = !w.canvas.snaps; },
            .chords = {"g"},
            .checked = [](const Workspace& w) { return w.canvas.snaps; }},
           appearance("System colours", Appearance::System),
           appearance("Light", Appearance::Light),
           appearance("Dark", Appearance::Dark)}};
}

void escape(Workspace& w) {
  if (!w.shell.menu.empty()) {
    w.shell.menu.clear();
  } else if (w.shell.dialog != Dialog::None) {
    w.shell.dialog = Dialog::None;
  } else if (w.canvas.preview) {
    endPreview(w);
  } else if (w.classroom.isPresenting && w.selection.isEmpty()) {
    setPresenting(w, false);
  } else if (!w.canvas.cancel()) {
    w.notices.dismiss();
    w.selection = {};
  }
}

}  // namespace

std::string Command::keyText() const {
  std::string text = chords.empty() ? keyNote : chords.front();
  const bool endsInLetter = text.size() == 1 || (text.size() > 1 && text[text.size() - 2] == '+');
  if (endsInLetter) text.back() = static_cast<char>(std::toupper(text.back()));
  return text;
}

const std::vector<Menu>& menus() {
  static const std::vector<Menu> all{
      fileMenu(),
      editMenu(),
      {"Examples", {{"Gallery…", showDialog(Dialog::Gallery)}, {"Generate…", showDialog(Dialog::Generate)}}},
      lessonsMenu(),
      viewMenu(),
      {"Help", {{"Keys", showDialog(Dialog::Keys), {"?"}}, {"About the game", showDialog(Dialog::About)}}}};
  return all;
}

const std::vector<Command>& transportCommands() {
  const auto rewind = [](bool toStart) {
    return [toStart](Workspace& w) {
      w.player.pause();
      w.document.seek(toStart ? 0 : w.document.playback().timeline().step() - 1);
    };
  };
  const auto hasPast = [](const Workspace& w) { return w.document.playback().timeline().step() > 0; };
  const auto hasNext = [](const Workspace& w) {
    return w.classroom.shows("dynamics") && canStep(w.document.playback());
  };
  static const std::vector<Command> all{
      {"Reset", rewind(true), {"0"}, hasPast},
      {"Back", rewind(false), {","}, hasPast},
      {"Play",
       [](Workspace& w) { w.player.isPlaying() ? w.player.pause() : w.player.play(w.document); },
       {"Space"},
       hasNext},
      {"Step", [](Workspace& w) { w.player.step(); }, {"."}, hasNext}};
  return all;
}

const std::vector<Command>& toolCommands() {
  static const std::vector<Command> all = [] {
    std::vector<Command> commands;
    commands.reserve(kTools.size());
    for (const auto& choice : kTools) {
      commands.push_back({.label = std::string(choice.name),
                          .run = [tool = choice.value](Workspace& w) { chooseTool(w, tool); },
                          .chords = {concat(commands.size() + 1)},
                          .enabled =
                              [tool = choice.value](const Workspace& w) {
                                return mayEdit(w) && (!isBrush(tool) || w.canvas.stage.showsGridMap());
                              },
                          .checked = [tool = choice.value](const Workspace& w) { return w.canvas.tool == tool; }});
    }
    return commands;
  }();
  return all;
}

bool pressKey(Workspace& workspace, const std::string& chord, bool onCanvas) {
  if (chord == "Escape") {
    escape(workspace);
    return true;
  }
  if (chord == "Tab" || chord == "Shift+Tab") workspace.shell.menu.clear();
  if (workspace.shell.dialog != Dialog::None || !workspace.shell.menu.empty()) return false;
  if (workspace.classroom.isPresenting && pressClicker(workspace, chord)) return true;
  if (onCanvas && pressCanvasKey(workspace, chord)) return true;

  std::vector<const std::vector<Command>*> lists{&transportCommands(), &toolCommands()};
  for (const Menu& menu : menus()) lists.push_back(&menu.commands);
  for (const auto* list : lists) {
    for (const Command& command : *list) {
      if (std::find(command.chords.begin(), command.chords.end(), chord) == command.chords.end()) continue;
      if (command.enabled(workspace)) command.run(workspace);
      return true;
    }
  }
  return false;
}

}  // namespace ccmar::web
