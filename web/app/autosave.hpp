#pragma once

#include <optional>
#include <string>
#include <vector>

#include "web/document/document.hpp"

namespace ccmar::web {

/// Keeps the document in the browser's storage. An example or a link is saved only once something is done to it.
class Autosave {
 public:
  enum class State { Idle, Saving, Saved, Failed };
  /// `Saved` only once the newest change is in storage.
  State state(const Document& document) const {
    return state_ != State::Failed && (unanswered_ > 0 || isDue(document)) ? State::Saving : state_;
  }

  struct Entry {
    std::string id, title, summary, when;
  };
  std::vector<Entry> recent;
  /// What is done in a lesson, or on someone's course page, is not the user's work.
  bool isPaused = false;

  /// Gives the seconds until it wants to be called again.
  std::optional<double> work(const Document& document);
  /// Saves now, if there is anything to save.
  void flush(const Document& document);

  void opened(const Document& document, bool isStored, bool needsSaving);
  void answered(bool succeeded) {
    --unanswered_;
    state_ = succeeded ? State::Saved : State::Failed;
  }

 private:
  bool isDue(const Document& document) const;

  State state_ = State::Idle;
  int unanswered_ = 0;
  int savedRevision_ = 0;
  /// The instance that is saved even when untouched.
  int keptIdentity_ = 0;
  int seenRevision_ = 0;
  Stopwatch quiet_;
};

/// "6 vertices, 7 links, 4 agents".
std::string summarise(const Instance& instance);

}  // namespace ccmar::web
