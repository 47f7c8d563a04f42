#include "core/solve/solve.hpp"

#include "core/game/dynamics.hpp"
#include "core/game/start.hpp"
#include "core/reduce/lifting.hpp"
#include "core/reduce/pairs.hpp"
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
        bound_(reduction_.fixedCost * game_.factors.crossing),
        effort_([this] { return poll(); }) {
    const Pick pick = options.method == Method::Auto
                          ? pickMethod(game_.factors, sizesOf(reduction_.game.graph, reduction_.game.agents))
                          : Pick{options.method, ""};
    account_ = {pick.method, pick.reason};
  }

  Solution finish() {
    if (game_.factors.length == 0) {
      searchReduced();
    } else {
      searchMerged();
    }
    // An optimum has no move to make. Only branch and bound may go on improving other routes: the paper's methods
    // give what they found themselves.
    Profile settled = best_;
    const bool hasSettled = Dynamics(settled, responder_).run(isProved() ? neverStop : stopAfter(kSettlingSeconds));
    if (account_.method == Method::BranchAndBound) best_ = settled;
    const bool nash = hasSettled && best_ == settled;
    Solution solution = describe(isProved() && nash ? Status::Optimal : Status::Stopped);
    solution.result.nash = nash;
    return solution;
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
    std::optional<Lifter> lifter;
    const auto lift = [&](const std::vector<Route>& routes) {
      if (!lifter) lifter.emplace(game_, reduction_, responder_.router(), options_.shouldStop);
      return lifter->lift(routes);
    };
    search(project(reduction_, best_), Cost(),
           {[&](Cost cost) { return (cost + reduction_.fixedCost) * game_.factors.crossing; }, lift});
    if (lifter && isProved()) shortenRoutes(best_, responder_, options_.shouldStop);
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
    if (options_.onProgress) adopt(incumbent);
    runMethod(incumbent, responder, effort_, account_);
    adopt(incumbent);
  }

  bool poll() {
    if (sinceReport_.seconds() > 1) report();
    return options_.shouldStop();
  }

  Solution describe(Status status) {
    account_.guesses = effort_.guesses();
    account_.ranOutOfMemory = effort_.ranOutOfMemory();
    Result result = makeResult(status, best_);
    result.lowerBound = bound_;
    result.seconds = watch_.seconds();
    return {std::move(result), account_};
  }

  void report() {
    if (options_.onProgress) options_.onProgress(describe(Status::Stopped));
    sinceReport_ = {};
  }

  Stopwatch watch_;
  const SolveOptions& options_;
  Game game_;
  Responder responder_;
  Profile best_;
  Reduction reduction_;
  Cost bound_;
  Effort effort_;
  Account account_;
  Stopwatch sinceReport_;
};

}  // namespace

Solution solve(const Instance& instance, const SolveOptions& options) {
  if (const Applicability verdict = applicability(options.method, instance); !verdict.applies) {
    throw Error(Fault::NotApplicable,
                concat("the method ", nameOf(kMethods, options.method), " does not apply: ", verdict.reason));
  }
  return Run(instance, options).finish();
}

}  // namespace ccmar
