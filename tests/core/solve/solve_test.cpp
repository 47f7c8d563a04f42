#include "core/solve/solve.hpp"

#include "core/game/start.hpp"
#include "core/solve/branch_and_bound.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

TEST(Solve, ProvesTheOptimumOfEveryTinyCase) {
  ASSERT_EQ(tinyCases().size(), 300U);
  for (const TinyCase& tiny : tinyCases()) {
    SCOPED_TRACE(tiny.instance.title);
    const Result result = solve(tiny.instance).result;
    expectSound(tiny.instance, result);
    EXPECT_EQ(result.status, Status::Optimal);
    EXPECT_EQ(result.objective.value(), tiny.optimum);
    EXPECT_EQ(result.lowerBound, result.objective);
    EXPECT_TRUE(result.nash);
    EXPECT_EQ(exhaustiveOptimum(tiny.instance), tiny.optimum);
  }
}

TEST(Solve, AgreesWithExhaustiveSearchFromSplitRoutes) {
  for (uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    Instance instance = anyInstance(seed);
    for (AgentId agent = 0; agent < sizeOf(instance.agents); agent += 2) {
      instance.routes.push_back(
          {agent, 1, allRoutes(instance, instance.agents[agent].from, instance.agents[agent].to).back()});
    }
    const Result result = solve(instance).result;
    expectSound(instance, result);
    EXPECT_EQ(result.objective.value(), exhaustiveOptimum(instance));
  }
}

// Without local search to hand it the answer, a bound that is too high loses the optimum.
TEST(BranchAndBound, FindsTheOptimumFromRandomRoutesAndNeverOverstatesItsBound) {
  for (uint64_t seed = 0; seed < 3000; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = anyInstance(seed);
    const int64_t optimum = exhaustiveOptimum(instance);
    const Game game = makeGame(instance);
    Router router(game.graph);
    std::vector<Route> routes;
    for (const Group& group : randomProfile(instance, game, router, seed).groups()) routes.push_back(group.route);
    Incumbent incumbent(game, routes, [&](const Incumbent& now) { EXPECT_LE(now.bound().value(), optimum); });
    Effort effort;
    branchAndBound(incumbent, router, effort);
    ASSERT_TRUE(incumbent.isProved());
    ASSERT_EQ(incumbent.objective().value(), optimum);
  }
}

TEST(Solve, ReportsSoundProgressAndStopsAnywhereWithAValidBound) {
  int stopped = 0;
  for (uint64_t seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = anyInstance(seed);
    std::vector<Result> reports;
    const Result result = solve(instance, {Method::BranchAndBound, stopAfterPolls(static_cast<int>(seed)),
                                           [&](const Solution& report) { reports.push_back(report.result); }})
                              .result;
    reports.push_back(result);
    for (size_t at = 1; at < reports.size(); ++at) {
      expectSound(instance, reports[at]);
      EXPECT_LE(reports[at].objective, reports[at - 1].objective);
      EXPECT_GE(reports[at].lowerBound, reports[at - 1].lowerBound);
    }
    EXPECT_LE(result.lowerBound->value(), exhaustiveOptimum(instance));
    EXPECT_EQ(result.status == Status::Optimal, result.lowerBound == result.objective);
    EXPECT_TRUE(!result.nash || isStable(instance, result.routes));
    stopped += result.status == Status::Stopped ? 1 : 0;
  }
  EXPECT_GT(stopped, 5);
}

TEST(Solve, GivesTheSameRoutesWhetherOrNotAnyoneListens) {
  for (uint64_t seed = 0; seed < 100; ++seed) {
    const Instance instance = anyInstance(seed);
    EXPECT_EQ(solve(instance).result.routes, solve(instance, {.onProgress = [](const Solution&) {}}).result.routes)
        << seed;
  }
}

TEST(Solve, RoutesBothWaysRoundARingOfAHundredThousand) {
  Instance instance = longPath(100'000, LinkKind::Edge);
  instance.links.push_back({LinkKind::Edge, 99'999, 0});
  instance.agents = {{0, 30'000}, {30'000, 0}};
  const Result result = solve(instance).result;
  EXPECT_EQ(result.objective, Cost());
  EXPECT_EQ(static_cast<int64_t>(result.length), 100'000);
}

TEST(Solve, HandlesNothingToDoAndRefusesTooMuch) {
  EXPECT_EQ(solve(Instance()).result.status, Status::Optimal);
  EXPECT_THAT(errorOf([] { solve(sketch("a-b", "a>b:100000000 b>a:100000000")); }), HasSubstr("2^53 - 1"));
}

}  // namespace ccmar::test
