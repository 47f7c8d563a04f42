// Each thing that the user can ask for, once, for the menus, the keys and the list of keys.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "web/app/workspace.hpp"

namespace ccmar::web {

struct Command {
  std::string label;
  std::function<void(Workspace&)> run;
  /// The first is the one shown.
  std::vector<std::string> chords{};
  std::function<bool(const Workspace&)> enabled = [](const Workspace&) { return true; };
  std::function<bool(const Workspace&)> checked{};
  /// For keys that the browser delivers as events of their own.
  std::string keyNote{};

  std::string keyText() const;
};

struct Menu {
  std::string name;
  std::vector<Command> commands;
};

const std::vector<Menu>& menus();
/// Reset, Back, Play and Step.
const std::vector<Command>& transportCommands();
const std::vector<Command>& toolCommands();

/// `chord` is like "Ctrl+Shift+z". Returns whether it was ours.
bool pressKey(Workspace& workspace, const std::string& chord, bool onCanvas);

}  // namespace ccmar::web
