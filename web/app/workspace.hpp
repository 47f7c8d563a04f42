#pragma once

#include <string>
#include <vector>

#include "core/generate/catalogue.hpp"
#include "web/app/analysis.hpp"
#include "web/app/autosave.hpp"
#include "web/app/classroom.hpp"
#include "web/app/experiments.hpp"
#include "web/app/importing.hpp"
#include "web/app/notices.hpp"
#include "web/app/player.hpp"
#include "web/app/sharing.hpp"
#include "web/app/solving.hpp"
#include "web/app/trading.hpp"
#include "web/app/typing.hpp"
#include "web/app/worker.hpp"
#include "web/canvas/canvas.hpp"
#include "web/canvas/gestures.hpp"
#include "web/document/selection.hpp"

namespace ccmar::web {

enum class Tab { Game, Solve, Analyse, Text };
enum class Dialog { None, Keys, About, Recent, Share, Generate, Gallery, Import };
enum class Appearance { System, Light, Dark };

/// Which panels show what.
struct Shell {
  Tab tab = Tab::Game;
  /// The open menu's name, or empty.
  std::string menu;
  double menuLeft = 0;
  Dialog dialog = Dialog::None;
  Appearance appearance = Appearance::System;
  int agentPage = 0;
  int warningPage = 0;
  int analysisTopic = 0;
  int64_t agentsToAdd = 20;
  /// What the Generate dialog holds.
  Order order{"aisles"};
  std::string orderText;
};

/// All that the page knows. Panels are functions of it, and events change it between frames.
struct Workspace {
  explicit Workspace(Instance first) : document(std::move(first)) {}

  Document document;
  Selection selection;
  Canvas canvas;
  Gestures gestures;
  Player player;
  Worker worker;
  Solving solving;
  Analysis analysis;
  Experiments experiments;
  Trading trading;
  Importing importing;
  Classroom classroom;
  Sharing sharing;
  Typing typing;
  Autosave autosave;
  Notices notices;
  Shell shell;
  std::string clipboard;

  /// After every event: does what fits in a moment, and tells screen readers what changed.
  void settle();
  /// A slice of background work. Gives the seconds until the next, or -1 if there is none.
  double work();
  /// For when ids may have come to mean other things.
  void letGo();

 private:
  std::optional<double> advance(double seconds);

  std::string narrated_;
  int gameId_ = 0;
  int identity_ = 0;
  int revision_ = 0;
};

/// Whether the canvas can switch between the starting routes and the present ones.
bool canCompare(const Workspace& workspace);

/// "a → b".
std::string endsOf(const Instance& instance, AgentId agent);
/// "edge a – b".
std::string nameOfLink(const Instance& instance, LinkId link);

}  // namespace ccmar::web
