#pragma once

#include <optional>

#include "web/document/document.hpp"

namespace ccmar::web {

/// Runs the dynamics on a document: a move at a time where single routes are drawn, and flat out on large instances.
class Player {
 public:
  Rule rule = Rule::RoundRobin;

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
