#pragma once

#include <optional>

#include "web/document/document.hpp"

namespace ccmar::web {

/// In the order of `kRules`.
inline constexpr std::array kRuleLabels{"In turn", "Largest gain", "Smallest gain", "At random"};

/// Runs the dynamics on a document: a move at a time, or flat out on a large instance unless set to slow.
class Player {
 public:
  Rule rule = Rule::RoundRobin;
  /// Slow, normal or fast.
  int speed = 1;

  bool isPaused() const { return mode_ == Mode::Paused; }
  bool isPlaying() const { return mode_ == Mode::Playing; }
  /// Moves come too fast to be spoken, or to test everyone in between.
  bool isRacing(const Document& document) const;

  void play(Document& document);
  void step() { mode_ = Mode::Stepping; }
  void pause() { mode_ = Mode::Paused; }

  /// Gives the seconds until it wants to be called again.
  std::optional<double> work(Document& document, const ShouldStop& sliceIsOver);

 private:
  enum class Mode { Paused, Stepping, Playing };
  Mode mode_ = Mode::Paused;
  std::optional<Stopwatch> sinceMove_;
};

bool canStep(const Playback& playback);

/// One sentence on the present step.
std::string narrate(const Playback& playback);

}  // namespace ccmar::web
