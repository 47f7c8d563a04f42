#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <string>

#include "web/document/playback.hpp"

namespace ccmar::web {

/// The open instance, its routes and their undo history. Others hold ids into it, never references.
class Document {
 public:
  explicit Document(Instance instance);

  /// Without routes. Every vertex has a position.
  const Instance& instance() const { return *now_.instance; }
  const std::shared_ptr<const Instance>& sharedInstance() const { return now_.instance; }
  Instance withRoutes() const;
  double spacing() const { return now_.spacing; }
  const Playback& playback() const { return *playback_; }
  Responder& responder() { return playback_->responder(); }

  /// Differs for each instance that was opened, and stays the same through its edits.
  int identity() const { return now_.identity; }
  /// Differs whenever the game does: results found under another value do not apply.
  int gameId() const { return now_.gameId; }
  /// Whether anything was done to it since it was opened.
  bool isTouched() const { return now_.touched; }
  /// Grows with every change of the instance or the routes.
  int revision() const { return revision_; }

  // Each of these is one step of undo, except that calls in a row with the same `gesture` share one. If one throws,
  // nothing has changed.

  void open(Instance instance);
  /// The change sees the current routes in the instance, and must leave only valid ones.
  void edit(const std::function<void(Instance&)>& change, std::string_view gesture = {});
  /// Shortest routes, or with a seed random ones.
  void restart(uint64_t seed = 0);
  void seek(int step, std::string_view gesture = {});
  Dynamics::Outcome advance(Rule rule, const ShouldStop& shouldStop, std::string_view gesture = {});
  /// The agent must have been found able to gain.
  void moveAgent(AgentId agent);
  void reroute(const std::vector<Group>& groups, std::string sentence);

  void endGesture() { gesture_.clear(); }
  void forgetFuture();
  /// See `Playback::work`.
  bool work(const ShouldStop& shouldStop);
  void finishRouting() {
    work([this] { return playback_->isReady(); });
  }

  bool canUndo() const { return !past_.empty(); }
  bool canRedo() const { return !future_.empty(); }
  void undo() { travel(past_, future_); }
  void redo() { travel(future_, past_); }

 private:
  struct Snapshot {
    std::shared_ptr<const Instance> instance;
    /// For the present snapshot, the playback has the newer one.
    Timeline timeline;
    double spacing = 0;
    int identity = 0;
    int gameId = 0;
    bool touched = false;
  };

  static Snapshot opened(Instance instance, int id);
  Snapshot snapshot() const;
  void commit(Snapshot before, std::string_view gesture);
  void restore(const Snapshot& snapshot);
  void travel(std::deque<Snapshot>& from, std::deque<Snapshot>& to);

  Snapshot now_;
  std::unique_ptr<Playback> playback_;
  std::deque<Snapshot> past_;
  std::deque<Snapshot> future_;
  std::string gesture_;
  int revision_ = 1;
};

}  // namespace ccmar::web
