#include "core/game/best_response.hpp"

#include "core/game/start.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

TEST(BestResponse, IsTheCheapestThenShortestThenFirstRoute) {
  int improvements = 0;
  for (uint64_t seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    // More vertices than landmarks, so that the estimates are not all exact.
    Instance instance =
        randomInstance(seed, {.vertices = 13, .links = 20, .agents = 6, .maxWeight = 2, .withLengths = seed % 3 > 0});
    if (seed % 3 == 1) instance.factors.length = 0;
    const Game game = makeGame(instance);
    Responder responder(game);
    const Profile profile = randomProfile(instance, game, responder.router(), seed);
    const std::vector<Group> groups = profile.groups();
    for (int index = 0; index < sizeOf(groups); ++index) {
      const auto rank = [&](const Route& route) {
        return std::pair(paymentOn(instance, groups, index, route), totalsOf(instance, {{0, 1, route}}).length);
      };
      const auto routes = allRoutes(instance, game.agents[index].from, game.agents[index].to);
      const Route best =
          *std::min_element(routes.begin(), routes.end(), [&](auto& a, auto& b) { return rank(a) < rank(b); });
      const auto found = responder.improve(profile, groups[index]);
      ASSERT_EQ(found.has_value(), rank(best).first < rank(groups[index].route).first);
      if (!found) continue;
      ++improvements;
      EXPECT_EQ(found->route, best);
      EXPECT_EQ(found->wouldPay.value(), rank(best).first);
      EXPECT_EQ(found->pays.value(), rank(groups[index].route).first);
    }
  }
  EXPECT_GT(improvements, 500);
}

TEST(EquilibriumTest, FindsTheTrianglesThreeEquilibriaOfWhichTheWorstCostsThree) {
  const Instance instance = triangle();
  const Game game = makeGame(instance);
  Responder responder(game);
  int profiles = 0;
  std::vector<int64_t> costs;
  forEachProfile(instance, [&](const std::vector<Group>& groups) {
    ++profiles;
    const Profile profile = makeProfile(game, groups);
    if (!responder.findImprovement(profile)) costs.push_back(profile.crossingCost().value());
  });
  EXPECT_EQ(profiles, 64);
  EXPECT_THAT(costs, testing::UnorderedElementsAre(0, 0, 3));
}

TEST(BestResponse, PassesOverARouteWhosePriceWouldOverflow) {
  Instance instance = sketch("a-b a-c:9007199254740991 c-b", "a>b b>a c>a:9007199254740991");
  const Game game = makeGame(instance);
  const Profile profile = makeProfile(game, std::vector<Route>{{forwards(0)}, {backwards(0)}, {backwards(1)}});
  Responder responder(game);
  EXPECT_FALSE(responder.improve(profile, profile.groupsOf(0).front()));
  EXPECT_TRUE(responder.improve(profile, profile.groupsOf(1).front()));
}

}  // namespace ccmar::test
