#include "core/model/profile.hpp"
#include "core/model/random.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

TEST(Cost, IsExactUntilItSticksAtInfinity) {
  EXPECT_EQ(Cost(kMaxExact) * 3, Cost(3 * kMaxExact));
  EXPECT_TRUE((Cost(kMaxExact) * kMaxExact).isInfinite());
  EXPECT_TRUE((Cost(INT32_MAX) * INT32_MAX).isInfinite());
  EXPECT_TRUE((Cost::infinite() + Cost::infinite()).isInfinite());
  EXPECT_TRUE((Cost::infinite() - Cost(5)).isInfinite());
  EXPECT_EQ(Cost::infinite() * 0, Cost());
}

TEST(Text, QuotesShortensAndGroups) {
  EXPECT_EQ(inQuotes("a\x1b[2J%s"), "\"a\\x1b[2J%s\"");
  EXPECT_EQ(shortened("倉庫の地図", 2), "倉庫…");
  EXPECT_EQ(grouped(Wide{1} << 70), "1,180,591,620,717,411,303,424");
  EXPECT_EQ(counted(1, "agent"), "1 agent");
  EXPECT_EQ(counted(1000, "vertex", "vertices"), "1,000 vertices");
}

TEST(Random, GivesSplitMix64sPublishedSequence) {
  Random random(1234567);
  EXPECT_EQ(random.next(), 6457827717110365317U);
  EXPECT_EQ(random.next(), 3203168211198807973U);
}

TEST(Profile, KeepsItsTotalsAsRoutesComeAndGo) {
  for (uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = anyInstance(seed);
    const Game game = makeGame(instance);
    Profile profile(game);
    Random random(seed);
    for (int turn = 0; turn < 20; ++turn) {
      const AgentId agent = random.below(game.agentCount());
      const auto routes = allRoutes(instance, game.agents[agent].from, game.agents[agent].to);
      if (profile.unrouted(agent) == 0) profile.remove(agent, 1, Route(profile.groupsOf(agent).back().route));
      profile.add(agent, 1, routes[random.below(sizeOf(routes))]);
      const Totals totals = totalsOf(instance, profile.groups());
      ASSERT_EQ(profile.objective().value(), totals.objective);
      ASSERT_EQ(profile.crossingCost().value(), totals.crossingCost);
      ASSERT_EQ(static_cast<int64_t>(profile.length()), totals.length);
    }
  }
}

TEST(Profile, TakesTheLargestExactObjectiveAndRefusesOneMore) {
  const Game game = makeGame(sketch("a-b:9007199254740991 b-c", "a>b b>a b>c c>b"));
  Profile profile(game);
  profile.add(0, 1, {forwards(0)});
  profile.add(1, 1, {backwards(0)});
  profile.add(2, 1, {forwards(1)});
  const Profile before = profile;
  EXPECT_THAT(errorOf([&] { profile.add(3, 1, {backwards(1)}); }), HasSubstr("scale down"));
  EXPECT_EQ(profile.objective(), Cost(kMaxExact));
  EXPECT_TRUE(profile == before);
}

}  // namespace ccmar::test
