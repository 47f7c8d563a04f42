#include "core/solve/branch_and_bound.hpp"

#include "core/solve/conflict_bound.hpp"
#include "core/solve/relaxation.hpp"

namespace ccmar {
namespace {

class Search {
 public:
  Search(Incumbent& incumbent, Router& router, Effort& effort)
      : incumbent_(incumbent),
        game_(incumbent.game()),
        effort_(effort),
        relaxation_(game_, router),
        routes_(game_.agents.size()),
        prices_(game_.agents.size()),
        unpaidLoads_(game_.graph.stepCount()) {}

  void run() {
    for (Cost inherited = incumbent_.bound(); !incumbent_.isProved();) {
      const Verdict verdict = examine();
      if (verdict == Verdict::Stopped) return;
      if (verdict == Verdict::Tightened) continue;
      if (verdict == Verdict::Open) {
        inherited = std::max(inherited, bound_);
        branch(inherited);
        incumbent_.raiseBound(waiting_.front().bound);
        continue;
      }
      while (!waiting_.empty() && waiting_.back().bound >= incumbent_.objective()) waiting_.pop_back();
      if (waiting_.empty()) return incumbent_.raiseBound(Cost::infinite());
      inherited = waiting_.back().bound;
      relaxation_.popTo(waiting_.back().depth);
      relaxation_.push(waiting_.back().decision);
      waiting_.pop_back();
    }
  }

 private:
  enum class Verdict { Closed, Tightened, Open, Stopped };

  /// The second child of a node. Bounds never fall from the front of the list to its back.
  struct Waiting {
    int depth;
    Decision decision;
    Cost bound;
  };

  Verdict examine() {
    if (const Verdict verdict = routeEveryone(); verdict != Verdict::Open) return verdict;
    incumbent_.offer(routes_);
    // With no conflict the relaxed routes cost no more than the bound, so this closes the node.
    if (bound_ >= incumbent_.objective()) return Verdict::Closed;
    if (const Verdict verdict = priceDetours(); verdict != Verdict::Open) return verdict;

    const Cost relaxed = bound_;
    bound_ += conflictBound(game_, conflicts_);
    if (bound_ >= incumbent_.objective()) return Verdict::Closed;

    const int depth = relaxation_.depth();
    for (const Conflict& conflict : conflicts_) {
      if (relaxed + conflict.detour >= incumbent_.objective()) relaxation_.push({conflict.agent, conflict.step, true});
    }
    return relaxation_.depth() > depth ? Verdict::Tightened : Verdict::Open;
  }

  /// One more than a copy of the agent can add to the bound while that stays below the incumbent.
  Cost headroom(AgentId agent) const {
    return Cost((incumbent_.objective() - bound_ - Cost(1)).value() / game_.agents[agent].count + 1);
  }

  Verdict routeEveryone() {
    bound_ = relaxation_.decidedCost();
    for (AgentId agent = 0; agent < game_.agentCount() && bound_ < incumbent_.objective(); ++agent) {
      if (effort_.isOver()) return Verdict::Stopped;
      relaxation_.focusOn(agent);
      auto choice = relaxation_.cheapest(headroom(agent));
      if (!choice) return Verdict::Closed;
      routes_[agent] = std::move(choice->route);
      prices_[agent] = choice->price;
      bound_ += choice->price * game_.agents[agent].count;
    }
    return bound_ < incumbent_.objective() ? Verdict::Open : Verdict::Closed;
  }

  template <class Visit>
  void forEachUndecidedStep(const Visit& visit) {
    for (AgentId agent = 0; agent < game_.agentCount(); ++agent) {
      relaxation_.focusOn(agent);
      for (const Step step : routes_[agent]) {
        if (!relaxation_.isTaken(step)) visit(agent, step);
      }
    }
  }

  Verdict priceDetours() {
    std::fill(unpaidLoads_.begin(), unpaidLoads_.end(), 0);
    forEachUndecidedStep([&](AgentId agent, Step step) { unpaidLoads_[step] += game_.agents[agent].count; });
    conflicts_.clear();
    bool stopped = false;
    forEachUndecidedStep([&](AgentId agent, Step step) {
      if (stopped || unpaidLoads_[opposite(step)] == 0) return;
      stopped = effort_.isOver();
      const Count count = game_.agents[agent].count;
      const Cost without = relaxation_.priceWithout(step, prices_[agent] + headroom(agent));
      conflicts_.push_back({agent, step, (without - prices_[agent]) * count,
                            game_.meetingPrice(linkOf(step)) * unpaidLoads_[opposite(step)] * count});
    });
    return stopped ? Verdict::Stopped : Verdict::Open;
  }

  /// Branches where even the cheaper way out is dear, and tries that way first.
  void branch(Cost bound) {
    const auto stakes = [](const Conflict& conflict) {
      return std::pair(std::min(conflict.detour, conflict.meetings), std::max(conflict.detour, conflict.meetings));
    };
    const Conflict& chosen = *std::max_element(conflicts_.begin(), conflicts_.end(),
                                               [&](const auto& a, const auto& b) { return stakes(a) < stakes(b); });
    effort_.countGuess();
    const bool takesFirst = chosen.meetings < chosen.detour;
    waiting_.push_back({relaxation_.depth(), {chosen.agent, chosen.step, !takesFirst}, bound});
    relaxation_.push({chosen.agent, chosen.step, takesFirst});
  }

  Incumbent& incumbent_;
  const Game& game_;
  Effort& effort_;
  Relaxation relaxation_;
  std::vector<Waiting> waiting_;

  // What is known of the present node.
  Cost bound_;
  std::vector<Route> routes_;
  std::vector<Cost> prices_;
  std::vector<Count> unpaidLoads_;
  std::vector<Conflict> conflicts_;
};

}  // namespace

void branchAndBound(Incumbent& incumbent, Router& router, Effort& effort) { Search(incumbent, router, effort).run(); }

}  // namespace ccmar
