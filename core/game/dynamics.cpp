#include "core/game/dynamics.hpp"

#include <numeric>

namespace ccmar {

Dynamics::Dynamics(Profile& profile, Responder& responder, Rule rule, uint64_t seed)
    : profile_(&profile),
      responder_(profile, responder),
      rule_(rule),
      random_(seed),
      shuffled_(profile.game().agentCount()) {
  std::iota(shuffled_.begin(), shuffled_.end(), 0);
}

Dynamics::Outcome Dynamics::step(const ShouldStop& shouldStop) {
  const bool comparesAll = rule_ == Rule::LargestGain || rule_ == Rule::SmallestGain;
  for (; examined_ < sizeOf(shuffled_) && (comparesAll || !chosen_); ++examined_) {
    if (shouldStop()) return Outcome::Interrupted;
    examine(nextToExamine());
  }
  if (!chosen_) return Outcome::Equilibrium;
  lastMove_ = makeMove(*profile_, *chosen_);
  responder_.follow(lastMove_);
  firstInTurn_ = lastMove_.agent + 1;
  chosen_.reset();
  examined_ = 0;
  return Outcome::Moved;
}

bool Dynamics::run(const ShouldStop& shouldStop, const std::function<void(const Move&)>& onMove) {
  for (;;) {
    const Outcome outcome = step(shouldStop);
    if (outcome != Outcome::Moved) return outcome == Outcome::Equilibrium;
    if (onMove) onMove(lastMove_);
  }
}

AgentId Dynamics::nextToExamine() {
  const int agents = sizeOf(shuffled_);
  if (rule_ == Rule::RoundRobin) return (firstInTurn_ + examined_) % agents;
  if (rule_ == Rule::Random) std::swap(shuffled_[examined_], shuffled_[random_.between(examined_, agents - 1)]);
  return shuffled_[examined_];
}

void Dynamics::examine(AgentId agent) {
  for (const Group& group : profile_->groupsOf(agent)) {
    std::optional<Improvement> found = responder_.improve(group);
    if (!found) continue;
    if (!chosen_ || (rule_ == Rule::LargestGain && found->gain() > chosen_->gain()) ||
        (rule_ == Rule::SmallestGain && found->gain() < chosen_->gain())) {
      chosen_ = std::move(found);
    }
  }
}

Move makeMove(Profile& profile, const Improvement& improvement) {
  const Group& group = improvement.group;
  [[maybe_unused]] const Cost before = profile.objective();
  Move move{group.agent, group.count, group.route, improvement.route, improvement.pays, {}, {}, {}};
  move.apply(profile);
  move.pays = profile.payment(move.to);
  move.crossingCost = profile.crossingCost();
  move.objective = profile.objective();
  assert(move.count > 1 ? move.pays <= improvement.wouldPay : move.pays == improvement.wouldPay);
  assert(before - move.objective == (move.paid - move.pays) * move.count);
  return move;
}

}  // namespace ccmar
