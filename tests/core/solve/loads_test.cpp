// Each bound and each rule of the search on loads, against trying all paths of a subproblem.
#include "core/game/start.hpp"
#include "core/generate/families.hpp"
#include "core/solve/branch_and_bound.hpp"
#include "core/solve/loads/branching.hpp"
#include "core/solve/loads/corridors.hpp"
#include "core/solve/loads/descent.hpp"
#include "core/solve/loads/dominance.hpp"
#include "core/solve/loads/endgame.hpp"
#include "core/solve/loads/search.hpp"
#include "core/solve/loads/simplify.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::loads {
namespace {

/// Layers of two small trees, which agents cross from first to last, so that they have choices and meet.
Instance contestedInstance(uint64_t seed, int agents) {
  Random random(seed);
  Instance instance;
  if (seed % 4 == 0) {
    instance = formulaInstance(randomFormula(2 + agents / 8, agents, random));
  } else {
    const int width = seed % 4 == 1 ? 4 : 6;
    instance.vertices.resize(size_t{3} * width);
    for (VertexId vertex = 0; vertex < 3 * width; ++vertex) {
      const int rank = vertex % (width == 4 ? 4 : 3);
      if (rank > 0) instance.links.push_back({LinkKind::Edge, vertex - random.between(1, std::min(rank, 2)), vertex});
      if (vertex < 2 * width && random.below(2) == 0)
        instance.links.push_back({LinkKind::Arc, vertex, (vertex / width + 1) * width + random.below(width)});
    }
    for (int tries = 0; sizeOf(instance.agents) < agents && tries < 1000; ++tries) {
      const Agent agent{random.below(2 * width), random.between(width / 2, 3 * width - 1)};
      if (test::isReachable(instance, agent.from, agent.to)) instance.agents.push_back(agent);
    }
  }
  const Count scale = seed % 7 == 0 ? 10'000 : 1;
  for (Agent& agent : instance.agents) agent.count = seed % 3 == 0 ? 1 : random.between(1, 3) * scale + random.below(2);
  for (Link& link : instance.links) {
    link.weight = Cost(random.between(1, 4));
    link.length = random.below(3);
  }
  if (seed % 5 == 0) instance.factors = {2, 1};
  return instance;
}

Instance sideBySide(Instance left, const Instance& right) {
  const VertexId shift = sizeOf(left.vertices);
  left.vertices.insert(left.vertices.end(), right.vertices.begin(), right.vertices.end());
  for (const Link& link : right.links)
    left.links.push_back({link.kind, link.from + shift, link.to + shift, link.weight});
  for (const Agent& agent : right.agents) left.agents.push_back({agent.from + shift, agent.to + shift, agent.count});
  return left;
}

struct Least {
  /// As the subproblem defines it.
  Value value = kUnreachable;
  /// Among the paths that reach every least load.
  Value withinLimits = kUnreachable;
  /// With all limits ignored.
  Value free = kUnreachable;
};

class AllPaths {
 public:
  explicit AllPaths(const Subproblem& problem) : problem_(problem) {
    for (const Side& side : problem.sides) loads_.push_back(side.fixed);
    start(0, problem.constant);
  }
  Least least;

 private:
  void start(int traveller, Value tolls) {
    if (traveller < sizeOf(problem_.travellers)) return walk(traveller, problem_.travellers[traveller].source, tolls);
    Value paid = tolls;
    Value real = tolls;
    bool isAllowed = true;
    for (int at = 0; at < sizeOf(loads_); ++at) {
      isAllowed = isAllowed && loads_[at] <= problem_.sides[at].most;
      if (at % 2 == 1) continue;
      const Side& side = problem_.sides[at];
      paid += side.weight * std::max(loads_[at], side.least) * std::max(loads_[at + 1], problem_.sides[at + 1].least);
      real += side.weight * loads_[at] * loads_[at + 1];
    }
    least.free = std::min(least.free, real);
    if (!isAllowed) return;
    least.value = std::min(least.value, paid);
    for (int at = 0; at < sizeOf(loads_); ++at) {
      if (loads_[at] < problem_.sides[at].least) return;
    }
    least.withinLimits = std::min(least.withinLimits, paid);
  }

  void walk(int traveller, int junction, Value tolls) {
    const Traveller& who = problem_.travellers[traveller];
    if (junction == who.target) return start(traveller + 1, tolls);
    for (const Leg& leg : problem_.legsOf(who)) {
      if (leg.tail != junction || leg.isRemoved) continue;
      if (leg.side != kNone) loads_[leg.side] += who.count;
      walk(traveller, leg.head, tolls + leg.toll * who.count);
      if (leg.side != kNone) loads_[leg.side] -= who.count;
    }
  }

  const Subproblem& problem_;
  std::vector<Count> loads_;
};

Least leastOf(const Subproblem& problem) { return AllPaths(problem).least; }

void limitSomeLoads(Subproblem& problem, Random& random) {
  for (Side& side : problem.sides) {
    const auto share = static_cast<Count>(random.fraction() * static_cast<double>(side.most - side.least + 1));
    const int choice = random.below(8);
    if (choice == 0) side.most -= share;
    if (choice == 1) side.least += share;
  }
}

/// Simplified, with contests, and with limits on some loads.
void forEachSubproblem(const std::function<void(Subproblem&, Random&)>& check) {
  int checked = 0;
  for (uint64_t seed = 0; checked < 400; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Game game = makeGame(contestedInstance(seed, 6));
    Subproblem problem = Corridors::of(game, Cost(int64_t{1} << 36)).value().takeRoot();
    ASSERT_TRUE(simplify(problem));
    limitSomeLoads(problem, random);
    if (!simplify(problem) || problem.sides.empty() || leastOf(problem).value == kUnreachable) continue;
    check(problem, random);
    ++checked;
  }
}

Incumbent randomIncumbent(const Instance& instance, const Game& game, Router& router, Incumbent::Listener listener) {
  std::vector<Route> routes;
  for (const Group& group : randomProfile(instance, game, router, 1).groups()) routes.push_back(group.route);
  return {game, routes, std::move(listener)};
}

void expectProved(const Instance& instance, int64_t optimum, uint64_t switches) {
  const Game game = makeGame(instance);
  Router router(game.graph);
  Incumbent incumbent =
      randomIncumbent(instance, game, router, [&](const Incumbent& now) { EXPECT_LE(now.bound().value(), optimum); });
  Effort effort;
  const auto isOn = [&](int bit) { return (switches >> bit) % 2 == 1; };
  searchLoads(incumbent, router, effort, {isOn(0), isOn(1), isOn(2), isOn(3), isOn(4)});
  EXPECT_TRUE(incumbent.isProved());
  EXPECT_EQ(incumbent.objective().value(), optimum);
}

}  // namespace

TEST(Corridors, HaveTheOptimumOfTheGame) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    const Instance instance = contestedInstance(seed, 4);
    const Game game = makeGame(instance);
    const Cost optimum(test::exhaustiveOptimum(instance));
    Corridors corridors = Corridors::of(game, optimum).value();
    const Value least = leastOf(corridors.takeRoot()).value;
    EXPECT_EQ(least, corridors.valueOf(optimum)) << seed;
    EXPECT_EQ(corridors.objectiveFrom(least), optimum) << seed;
  }
}

TEST(Corridors, DeclineMixedCyclesAndNumbersThatCouldOverflow) {
  for (const char* links : {"a-b b-c c>a", "a-b a-b", "a-b a>b"})
    EXPECT_FALSE(Corridors::of(makeGame(test::sketch(links, "a>b")), Cost(1))) << links;
  EXPECT_FALSE(Corridors::of(makeGame(test::sketch("a-b", "a>b:3000000001 b>a:3000000000")), Cost(1)));
}

TEST(Simplify, KeepsTheValueOfPathsWithinTheLimitsAndInventsNone) {
  forEachSubproblem([](Subproblem& problem, Random& random) {
    limitSomeLoads(problem, random);
    for (Leg& leg : problem.legs) leg.isRemoved = random.below(20) == 0;
    const Least before = leastOf(problem);
    const Least after = simplify(problem) ? leastOf(problem) : Least();
    EXPECT_EQ(after.withinLimits, before.withinLimits);
    EXPECT_GE(after.value, before.value);
  });
}

TEST(Simplify, SplitsIntoPartsWhoseValuesAddUp) {
  int splits = 0;
  for (uint64_t seed = 0; seed < 200; ++seed) {
    const Instance instance = sideBySide(contestedInstance(seed, 4), contestedInstance(seed + 1, 4));
    const Game game = makeGame(instance);
    Subproblem problem = Corridors::of(game, Cost(int64_t{1} << 36)).value().takeRoot();
    ASSERT_TRUE(simplify(problem));
    Value rest = leastOf(problem).value;
    for (const Subproblem& part : splitOffParts(problem)) {
      rest -= leastOf(part).value;
      ++splits;
    }
    EXPECT_EQ(leastOf(problem).value, rest) << seed;
  }
  EXPECT_GT(splits, 20);
}

TEST(Ascent, BoundsTheValueAndKeepsTheLegsThatReachIt) {
  int raised = 0;
  int removed = 0;
  forEachSubproblem([&](Subproblem& problem, Random& random) {
    const Value least = leastOf(problem).value;
    Ascent ascent(problem, least);
    const Value start = ascent.bound();
    ascent.climb({random.between(1, 60), 20}, least, least + 1 + least / random.between(1, 9));
    ASSERT_LE(ascent.bound(), least);
    raised += ascent.bound() > start ? 1 : 0;
    removed += ascent.removeDearLegs(least);
    EXPECT_EQ(leastOf(problem).value, least);
  });
  EXPECT_GT(raised, 50);
  EXPECT_GT(removed, 400);
}

TEST(Dominance, KeepsTheValue) {
  int removed = 0;
  forEachSubproblem([&](Subproblem& problem, Random& random) {
    const Value least = leastOf(problem).value;
    for (Leg& leg : problem.legs) leg.price += leg.side == kNone ? 0 : random.below(1 << 18);
    const Ascent ascent(problem, least);
    removed += removeDominated(problem, ascent.paths(), least);
    EXPECT_EQ(leastOf(problem).value, least);
  });
  EXPECT_GT(removed, 200);
}

TEST(Branching, LosesNoPaths) {
  forEachSubproblem([](Subproblem& problem, Random& random) {
    const Value least = leastOf(problem).value;
    const auto children = branchOn(problem, Ascent(problem, least), Value{1} << random.below(50));
    EXPECT_EQ(std::min(leastOf(children[0]).value, leastOf(children[1]).value), least);
  });
}

TEST(Endgame, FindsTheLeastValueOrSaysThatItGaveUp) {
  forEachSubproblem([](Subproblem& problem, Random&) {
    ASSERT_TRUE(choiceBits(problem));
    const Value least = leastOf(problem).free;
    const Endgame endgame = playEndgame(problem, 2 * least, 1'000'000);
    EXPECT_TRUE(endgame.isComplete && endgame.paths);
    EXPECT_EQ(endgame.value, least);
    EXPECT_FALSE(playEndgame(problem, least - 1, 1'000'000).paths);
    EXPECT_FALSE(playEndgame(problem, least, 1).isComplete);
  });
}

TEST(Descent, NeverClaimsLessThanTheLeastValueAndMostlyFindsIt) {
  int found = 0;
  forEachSubproblem([&](Subproblem& problem, Random& random) {
    const Value least = leastOf(problem).free;
    Effort effort;
    Descent descent(problem, Ascent(problem, least).paths(), effort);
    Value best = descent.value();
    for (int shakes = 0; shakes < 30; ++shakes) {
      descent.shake(random);
      best = std::min(best, descent.value());
    }
    EXPECT_GE(best, least);
    found += best == least ? 1 : 0;
  });
  EXPECT_GT(found, 380);
}

TEST(SearchLoads, AgreesWithExhaustiveSearchWithAnyShortcutsOff) {
  for (uint64_t seed = 0; seed < 640; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = contestedInstance(seed, 6);
    expectProved(instance, test::exhaustiveOptimum(instance), seed / 4);
  }
}

TEST(SearchLoads, AgreesWithBranchingOnAgentsWhereThatIsTooMuchToTry) {
  for (uint64_t seed = 0; seed < 256; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = seed % 3 == 0 ? sideBySide(contestedInstance(seed, 10), contestedInstance(seed + 1, 10))
                                            : contestedInstance(seed, 18);
    const Game game = makeGame(instance);
    Router router(game.graph);
    Incumbent other = randomIncumbent(instance, game, router, {});
    Effort effort;
    branchAndBound(other, router, effort);
    expectProved(instance, other.objective().value(), seed / 4);
  }
}

}  // namespace ccmar::loads
