// Best-response dynamics. They end because the objective is an exact potential (Theorem 1).
#pragma once

#include "core/game/resident_responder.hpp"
#include "core/model/choice.hpp"
#include "core/model/random.hpp"
#include "core/model/stop.hpp"

namespace ccmar {

/// Who moves next. Gains are those of a single copy, and ties go to the first agent.
enum class Rule { RoundRobin, LargestGain, SmallestGain, Random };

inline constexpr std::array<Choice<Rule>, 4> kRules{{{"round-robin", Rule::RoundRobin},
                                                     {"largest-gain", Rule::LargestGain},
                                                     {"smallest-gain", Rule::SmallestGain},
                                                     {"random", Rule::Random}}};

/// Moves the improvement's whole group.
Move makeMove(Profile& profile, const Improvement& improvement);

/// Moves agents of a profile, which nothing else may change meanwhile. Copies on one route move together, since each
/// further one gains at least as much as the first.
class Dynamics {
 public:
  enum class Outcome { Moved, Equilibrium, Interrupted };

  Dynamics(Profile& profile, Responder& responder, Rule rule = Rule::RoundRobin, uint64_t seed = 1);

  /// Makes one move. After `Interrupted`, the next call goes on looking where this one left off.
  Outcome step(const ShouldStop& shouldStop = neverStop);
  /// Moves until an equilibrium (true) or until stopped (false).
  bool run(const ShouldStop& shouldStop = neverStop, const std::function<void(const Move&)>& onMove = {});

  const Move& lastMove() const { return lastMove_; }

 private:
  AgentId nextToExamine();
  void examine(AgentId agent);

  Profile* profile_;
  ResidentResponder responder_;
  Rule rule_;
  Random random_;
  std::vector<AgentId> shuffled_;
  AgentId firstInTurn_ = 0;
  /// Agents examined since the last move, and the improvement that the rule prefers among them.
  int examined_ = 0;
  std::optional<Improvement> chosen_;
  Move lastMove_;
};

}  // namespace ccmar
