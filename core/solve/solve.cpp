#include "core/solve/solve.hpp"

#include <utility>

#include "core/game/dynamics.hpp"
#include "core/game/start.hpp"
#include "core/reduce/lifting.hpp"
#include "core/reduce/pairs.hpp"
#include "core/solve/detour_bound.hpp"
#include "core/solve/local_search.hpp"

namespace ccmar {
namespace {

/// How long stopped routes may still take to settle into a verified equilibrium.
constexpr double kSettlingSeconds = 0.15;
/// How long the optimum of the crossings alone is sought for a bound.
constexpr int kPollsForCrossings = 5000;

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
        effort_([this] { return poll(); }),
        startsShortest_(instance.routes.empty()) {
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
    Responder responder(reduction_.game);
    search(project(reduction_, best_), responder, Cost(),
           {[&](Cost cost) { return (cost + reduction_.fixedCost) * game_.factors.crossing; }, lift});
    if (lifter && isProved()) shortenRoutes(best_, responder_, options_.shouldStop);
  }

  /// Contraction does not keep lengths, so only equal pairs are merged.
  void searchMerged() {
    const Pairs pairs = mergePairs(game_.agents);
    const Game merged{game_.graph, pairs.distinct, game_.factors};
    raiseBound(merged, pairs);

    Profile start(merged);
    for (const Group& group : best_.groups()) {
      if (pairs.pairOf[group.agent] != kNone) start.add(pairs.pairOf[group.agent], group.count, group.route);
    }
    const auto spread = [&](const std::vector<Route>& routes) {
      std::vector<Route> byAgent;
      for (const AgentId pair : pairs.pairOf) byAgent.push_back(pair == kNone ? Route() : routes[pair]);
      return makeProfile(game_, byAgent);
    };
    search(start, responder_, bound_, {[](Cost cost) { return cost; }, spread});
  }

  /// The shortest lengths, plus the better of two bounds on the rest.
  void raiseBound(const Game& merged, const Pairs& pairs) {
    std::vector<Route> shortest(merged.agents.size());
    for (AgentId agent = 0; agent < game_.agentCount(); ++agent) {
      const AgentId pair = pairs.pairOf[agent];
      if (pair == kNone || !shortest[pair].empty()) continue;
      const Agent& ends = merged.agents[pair];
      shortest[pair] = startsShortest_ ? best_.groupsOf(agent).front().route
                                       : responder_.router().shortest(ends.from, ends.to).value();
    }
    const DetourBound detours = detourBound(merged, shortest, responder_, options_.shouldStop);
    bound_ = detours.lengths + std::max(detours.meetings, leastCrossingCost() * game_.factors.crossing);
    report();
  }

  /// Exact, unless that takes long.
  Cost leastCrossingCost() {
    Responder responder(reduction_.game);
    Incumbent incumbent(reduction_.game, gatherCopies(project(reduction_, best_), responder));
    int polls = kPollsForCrossings + reduction_.game.agentCount();
    Effort effort([&] { return --polls < 0 || options_.shouldStop(); });
    Account account{Method::BranchAndBound};
    runMethod(incumbent, responder, effort, account);
    return incumbent.bound() + reduction_.fixedCost;
  }

  /// The responder is for a game with the same graph and factors as the start's.
  void search(const Profile& start, Responder& responder, Cost bound, const Translation& translation) {
    Incumbent incumbent(start.game(), gatherCopies(start, responder), [this](const Incumbent&) {
      hasNews_ = true;
      reportIfDue();
    });
    adopt_ = [&] {
      if (translation.objective(incumbent.objective()) < best_.objective())
        best_ = translation.profile(incumbent.routes());
      bound_ = std::max(bound_, translation.objective(incumbent.bound()));
    };
    incumbent.raiseBound(bound);
    runMethod(incumbent, responder, effort_, account_);
    std::exchange(adopt_, {})();
  }

  bool poll() {
    reportIfDue();
    return options_.shouldStop();
  }

  /// A report costs a search for each agent and the text of all routes. Where that adds up, news waits its turn.
  void reportIfDue() {
    if (!options_.onProgress) return;
    const double wait = reportSeconds_ < 0.0002 ? 0 : 12 * reportSeconds_;
    if (sinceReport_.seconds() >= (hasNews_ ? wait : std::max(wait, 1.0))) report();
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
    if (!options_.onProgress) return;
    const Stopwatch watch;
    if (adopt_) adopt_();
    options_.onProgress(describe(Status::Stopped));
    hasNews_ = false;
    reportSeconds_ = watch.seconds();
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
  bool startsShortest_;
  /// During a search: brings its findings into `best_` and `bound_`.
  std::function<void()> adopt_;
  bool hasNews_ = false;
  Stopwatch sinceReport_;
  double reportSeconds_ = 0;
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
