#include "core/solve/solve.hpp"

#include "core/game/dynamics.hpp"
#include "core/game/start.hpp"
#include "core/reduce/lifting.hpp"
#include "core/reduce/pairs.hpp"
#include "core/solve/branch_and_bound.hpp"
#include "core/solve/local_search.hpp"

namespace ccmar {
namespace {

/// How long stopped routes may still take to settle into a verified equilibrium.
constexpr double kSettlingSeconds = 0.1;

/// One call of `solve`. The search runs on a smaller game; this keeps its findings in terms of the instance.
class Run {
 public:
  Run(const Instance& instance, const SolveOptions& options)
      : options_(options),
        game_(makeGame(instance)),
        responder_(game_),
        best_(startingProfile(instance, game_, responder_.router(), instance.routes)),
        reduction_(reduce(game_)),
        bound_(reduction_.fixedCost * game_.factors.crossing) {}

  Result finish() {
    if (game_.factors.length == 0) {
      searchReduced();
    } else {
      searchMerged();
    }
    const bool nash = Dynamics(best_, responder_).run(isProved() ? neverStop : stopAfter(kSettlingSeconds));
    Result result = describe(isProved() && nash ? Status::Optimal : Status::Stopped);
    result.nash = nash;
    return result;
  }

 private:
  /// How a smaller game stands for the instance.
  struct Translation {
    std::function<Cost(Cost)> objective;
    std::function<Profile(const std::vector<Route>&)> profile;
  };

  bool isProved() const { return bound_ == best_.objective(); }

  void searchReduced() {
    report();
    if (isProved()) return;
    Lifter lifter(game_, reduction_, responder_.router(), options_.shouldStop);
    const Cost before = best_.objective();
    search(project(reduction_, best_), Cost(),
           {[&](Cost cost) { return (cost + reduction_.fixedCost) * game_.factors.crossing; },
            [&](const std::vector<Route>& routes) { return lifter.lift(routes); }});
    if (best_.objective() < before) shortenRoutes(best_, responder_, options_.shouldStop);
  }

  /// Contraction does not keep lengths, so only equal pairs are merged.
  void searchMerged() {
    const Pairs pairs = mergePairs(game_.agents);
    const Game merged{game_.graph, pairs.distinct, game_.factors};
    for (const Agent& pair : merged.agents) {
      const auto alone = [&](Step step) { return game_.price(linkOf(step), 0); };
      bound_ += responder_.router().cheapestPrice({pair.from, pair.to, game_.factors.length}, alone) * pair.count;
    }
    report();

    Profile start(merged);
    for (const Group& group : best_.groups()) {
      if (pairs.pairOf[group.agent] != kNone) start.add(pairs.pairOf[group.agent], group.count, group.route);
    }
    const auto spread = [&](const std::vector<Route>& routes) {
      std::vector<Route> byAgent;
      for (const AgentId pair : pairs.pairOf) byAgent.push_back(pair == kNone ? Route() : routes[pair]);
      return makeProfile(game_, byAgent);
    };
    search(start, bound_, {[](Cost cost) { return cost; }, spread});
  }

  void search(const Profile& start, Cost bound, const Translation& translation) {
    const auto adopt = [&](const Incumbent& incumbent) {
      const Cost proved = translation.objective(incumbent.bound());
      const bool isBetter = translation.objective(incumbent.objective()) < best_.objective();
      if (!isBetter && proved <= bound_) return;
      if (isBetter) best_ = translation.profile(incumbent.routes());
      bound_ = std::max(bound_, proved);
      report();
    };
    Responder responder(start.game());
    Incumbent incumbent(start.game(), gatherCopies(start, responder), [&](const Incumbent& improved) {
      // Translating costs a search for each agent, so it waits for the end when nobody is listening.
      if (options_.onProgress) adopt(improved);
    });
    incumbent.raiseBound(bound);
    searchLocally(incumbent, responder, options_.shouldStop);
    if (options_.onProgress) adopt(incumbent);
    branchAndBound(incumbent, responder.router(), options_.shouldStop);
    adopt(incumbent);
  }

  Result describe(Status status) const {
    Result result = makeResult(status, best_);
    result.lowerBound = bound_;
    result.seconds = watch_.seconds();
    return result;
  }

  void report() const {
    if (options_.onProgress) options_.onProgress(describe(Status::Stopped));
  }

  Stopwatch watch_;
  const SolveOptions& options_;
  Game game_;
  Responder responder_;
  Profile best_;
  Reduction reduction_;
  Cost bound_;
};

}  // namespace

Solution solve(const Instance& instance, const SolveOptions& options) {
  return {Run(instance, options).finish(), Method::BranchAndBound};
}

}  // namespace ccmar
