#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/game/dynamics.hpp"
#include "web/document/timeline.hpp"

namespace ccmar::web {

/// The game being played on one instance. Its long jobs come in slices, so that the page stays alive on large maps.
class Playback {
 public:
  Playback(const Instance& instance, Timeline timeline);
  Playback(const Playback&) = delete;
  Playback& operator=(const Playback&) = delete;

  /// Goes on routing the agents that have no route, then testing who can gain. Returns whether any of that is left.
  bool work(const ShouldStop& shouldStop);

  /// Why there is no profile, where the numbers are too large.
  const std::string& fault() const { return fault_; }
  /// Whether every agent that can have a route has one. Most of what follows needs this.
  bool isReady() const { return fault_.empty() && routed_ == game_->agentCount(); }
  int routedAgents() const { return routed_; }
  const std::vector<AgentId>& unroutable() const { return unroutable_; }

  const Timeline& timeline() const { return timeline_; }
  const Profile& profile() const { return *profile_; }
  Responder& responder() { return *responder_; }
  std::vector<Group> routes() const;
  Cost objectiveAt(int step) const { return step == 0 ? startingObjective_ : timeline_[step - 1].objective; }

  enum class Standing { Untested, Content, CanGain };
  Standing standingOf(AgentId agent) const;
  /// For an agent that can gain.
  const Improvement& improvementOf(AgentId agent) const { return *tested_[agent]; }
  /// `Content` means an equilibrium.
  Standing standing() const;
  int agentsThatCanGain() const { return canGain_; }

  void seek(int step);
  /// Replays the next change, or at the end makes the rule's next move.
  Dynamics::Outcome advance(Rule rule, const ShouldStop& shouldStop);
  /// Makes the best response of an agent that can gain, out of turn.
  void moveAgent(AgentId agent);
  /// Gives the agents in `groups` those routes, as a new step. Throws, and changes nothing, if they cost too much.
  void reroute(const std::vector<Group>& groups, std::string sentence);
  void forgetFuture();
  /// Goes to another timeline with the same start.
  void switchTo(const Timeline& timeline);

 private:
  void routeNextAgent();
  void swapGroups(const std::vector<Group>& removed, const std::vector<Group>& added);
  void record(const Move& move);
  void forgetTests();

  Timeline timeline_;
  std::string fault_;
  std::optional<Game> game_;
  std::optional<Profile> profile_;
  std::optional<Responder> responder_;
  Cost startingObjective_;

  int routed_ = 0;
  std::vector<Group> added_;
  std::vector<AgentId> unroutable_;

  std::vector<std::optional<Improvement>> tested_;
  int canGain_ = 0;

  std::optional<Dynamics> dynamics_;
  Rule rule_ = Rule::RoundRobin;
};

}  // namespace ccmar::web
