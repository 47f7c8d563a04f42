#include <set>

#include "core/game/nash.hpp"
#include "core/game/start.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

TEST(Dynamics, EndInAnEquilibriumWithATraceThatReplaysBothWays) {
  for (uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = anyInstance(seed);
    const NashRun run = runDynamics(instance, {kRules[seed / 4 % 4].value, Start::Random, seed, true});
    expectSound(instance, run.result);
    EXPECT_EQ(run.result.status, Status::Equilibrium);
    EXPECT_TRUE(isStable(instance, run.result.routes));
    EXPECT_EQ(run.steps, sizeOf(run.trace));

    const Game game = makeGame(instance);
    Profile profile = makeProfile(game, run.result.routes);
    for (auto move = run.trace.rbegin(); move != run.trace.rend(); ++move) move->revert(profile);
    EXPECT_EQ(profile.objective(), run.startingObjective);
    for (const Move& move : run.trace) {
      const Cost before = profile.objective();
      move.apply(profile);
      EXPECT_LT(move.pays, move.paid);
      EXPECT_EQ(before - move.objective, (move.paid - move.pays) * move.count);
      EXPECT_EQ(totalsOf(instance, profile.groups()).objective, move.objective.value());
    }
    EXPECT_EQ(profile.groups(), run.result.routes);
  }
}

// Three pairs of rivals on separate doubled edges, with gains 2, 3 and 1.
Instance threeRivalries() { return sketch("a-b:2 a-b c-d:3 c-d e-f e-f", "a>b c>d e>f b>a d>c f>e"); }

std::vector<AgentId> moversUnder(Rule rule, uint64_t seed = 1) {
  std::vector<AgentId> movers;
  for (const Move& move : runDynamics(threeRivalries(), {rule, Start::Shortest, seed, true}).trace)
    movers.push_back(move.agent);
  return movers;
}

TEST(Dynamics, EachRulePicksItsMover) {
  EXPECT_THAT(moversUnder(Rule::RoundRobin), ElementsAre(0, 1, 2));
  EXPECT_THAT(moversUnder(Rule::LargestGain), ElementsAre(1, 0, 2));
  EXPECT_THAT(moversUnder(Rule::SmallestGain), ElementsAre(2, 0, 1));
  std::set<AgentId> firstMovers;
  for (uint64_t seed = 0; seed < 60; ++seed) firstMovers.insert(moversUnder(Rule::Random, seed).front());
  EXPECT_EQ(firstMovers.size(), 6U);
  EXPECT_EQ(moversUnder(Rule::Random, 7), moversUnder(Rule::Random, 7));
}

TEST(Dynamics, MoveAMillionCopiesInOneStep) {
  const NashRun run = runDynamics(sketch("a-b a-b", "a>b:1000000 b>a:1000000"));
  EXPECT_EQ(run.startingObjective, Cost(1'000'000'000'000));
  EXPECT_EQ(run.steps, 1);
  EXPECT_EQ(run.result.objective, Cost());
}

TEST(Dynamics, InterruptionsChangeNothing) {
  for (uint64_t seed = 0; seed < 80; ++seed) {
    const Instance instance = anyInstance(seed);
    const Game game = makeGame(instance);
    Responder responder(game);
    Profile whole = randomProfile(instance, game, responder.router(), seed);
    Profile sliced = whole;
    const Rule rule = kRules[seed / 4 % 4].value;
    Dynamics(whole, responder, rule, seed).run();
    for (Dynamics dynamics(sliced, responder, rule, seed); !dynamics.run(stopAfterPolls(1));) continue;
    EXPECT_TRUE(whole == sliced) << seed;
  }
}

// The factor k that Corollary 1 leaves out. The limit is asked once for each agent examined.
TEST(Dynamics, MayExamineEveryAgentForOneMove) {
  const Instance instance = sketch("a-b c-d c-d", "a>b b>a a>b b>a c>d d>c");
  EXPECT_EQ(runDynamics(instance, {.shouldStop = stopAfterPolls(4)}).steps, 0);
  EXPECT_EQ(runDynamics(instance, {.shouldStop = stopAfterPolls(5)}).steps, 1);
}

TEST(Dynamics, StoppedRunsClaimNoEquilibrium) {
  const NashRun run = runDynamics(threeRivalries(), {.shouldStop = stopAfterPolls(1)});
  EXPECT_EQ(run.result.status, Status::Stopped);
  EXPECT_FALSE(run.result.nash);
}

TEST(Dynamics, NameAnAgentWithNoRoute) {
  EXPECT_THAT(errorOf([] { runDynamics(sketch("a>b", "a>b b>a")); }),
              HasSubstr(R"(agents[1] ("b" to "a") has no route)"));
}

TEST(Check, GivesPaymentsAndAnImprovingRoute) {
  Instance instance = sketch("a-b:2 a-b", "a>b:3 b>a");
  instance.routes = {{0, 2, {forwards(0)}}, {1, 1, {backwards(0)}}};
  EXPECT_THAT(errorOf([&] { checkRoutes(instance); }), HasSubstr("has count 3, but its routes carry 2"));
  instance.routes.push_back({0, 1, {forwards(1)}});
  const Verdict verdict = checkRoutes(instance);
  EXPECT_THAT(verdict.payments, ElementsAre(Cost(2), Cost(4), Cost(0)));
  EXPECT_FALSE(verdict.result.nash);
  EXPECT_THAT(verdict.improvement->route, ElementsAre(forwards(1)));
}

}  // namespace ccmar::test
