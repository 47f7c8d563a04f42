#include "core/game/best_response.hpp"

#include "core/game/dynamics.hpp"
#include "core/game/start.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {
namespace {

/// A square grid with holes and arcs. Some have prices that are far apart, or beyond what a wave search holds.
Instance randomGrid(uint64_t seed, int side) {
  Random random(seed);
  const auto scale = [&] { return std::array<int64_t, 5>{1, 1, 3, 1000, 1 << 26}[random.below(5)]; };
  Instance instance;
  instance.vertices.resize(side * side);
  instance.factors = {scale(), scale()};
  const auto join = [&](VertexId from, VertexId to, bool isNeeded) {
    if (!isNeeded && random.below(5) == 0) return;
    instance.links.push_back({isNeeded || random.below(5) > 0 ? LinkKind::Edge : LinkKind::Arc, from, to,
                              Cost(random.between(1, 2)), seed % 2 == 0 ? 1 : random.between(1, 9)});
  };
  for (VertexId vertex = 0; vertex < side * side; ++vertex) {
    if (vertex % side > 0) join(vertex, vertex - 1, true);
    if (vertex >= side) join(vertex - side, vertex, vertex % side == 0);
  }
  for (int agent = 0; agent < 2 * side; ++agent)
    instance.agents.push_back({random.between(0, side * side - 1), random.between(0, side * side - 1), 1 + agent % 3});
  return instance;
}

}  // namespace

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

TEST(ResidentResponder, AnswersAsAFreshResponderDoesAfterEveryMove) {
  int moves = 0;
  for (uint64_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = randomGrid(seed, 2 + static_cast<int>(seed % 11));
    const Game game = makeGame(instance);
    ASSERT_TRUE(WaveSearch::suits(game.graph, game.factors.length));
    Responder responder(game);
    Profile profile = randomProfile(instance, game, responder.router(), seed);
    ResidentResponder resident(profile, responder);
    for (int turn = 0; turn < 3 * game.agentCount(); ++turn) {
      const Group group = profile.groupsOf(turn % game.agentCount()).front();
      const auto expected = responder.improve(profile, group);
      const auto found = resident.improve(group);
      ASSERT_EQ(found.has_value(), expected.has_value());
      if (!found) continue;
      ASSERT_EQ(found->route, expected->route);
      ASSERT_EQ(found->wouldPay, expected->wouldPay);
      resident.follow(makeMove(profile, *found));
      ++moves;
    }
  }
  EXPECT_GT(moves, 1000);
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
