#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "core/model/stop.hpp"

namespace ccmar {

/// The limits on an exhaustive method, and its count of guesses.
class Effort {
 public:
  explicit Effort(ShouldStop shouldStop = neverStop) : shouldStop_(std::move(shouldStop)) {}

  /// Once true, it stays true.
  bool isOver() {
    wasCut_ = wasCut_ || shouldStop_();
    return wasCut_;
  }
  /// Whether the work ended early, so that it proves nothing.
  bool wasCut() const { return wasCut_; }

  /// Ends the work if it would hold this many ids, which keeps it within a few hundred megabytes.
  bool mayHold(int64_t ids) {
    if (ids > 40'000'000) wasCut_ = ranOutOfMemory_ = true;
    return !isOver();
  }
  bool ranOutOfMemory() const { return ranOutOfMemory_; }

  void countGuess() { ++guesses_; }
  int64_t guesses() const { return guesses_; }

 private:
  ShouldStop shouldStop_;
  int64_t guesses_ = 0;
  bool wasCut_ = false;
  bool ranOutOfMemory_ = false;
};

/// Depth-first search without recursion. `search.guesses()` lists what to try from the present state, and nothing at a
/// leaf or a dead end. `search.take(guess)` and `search.takeBack(guess)` move between states.
template <class Search>
void backtrack(Search& search, Effort& effort) {
  struct Level {
    decltype(search.guesses()) guesses;
    size_t tried = 0;
  };
  std::vector<Level> levels;
  levels.push_back({search.guesses()});
  while (!levels.empty() && !effort.isOver()) {
    Level& level = levels.back();
    if (level.tried > 0) search.takeBack(level.guesses[level.tried - 1]);
    if (level.tried == level.guesses.size()) {
      levels.pop_back();
      continue;
    }
    effort.countGuess();
    search.take(level.guesses[level.tried++]);
    levels.push_back({search.guesses()});
  }
}

}  // namespace ccmar
