#include <bit>
#include <set>

#include "core/game/nash.hpp"
#include "core/model/traversal.hpp"
#include "core/reduce/description.hpp"
#include "core/reduce/trees.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

TEST(Parameters, AreExactOnSmallGraphsAndBoundedWithoutABudget) {
  constexpr int kVertices = 11;
  for (uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance =
        randomInstance(seed, {.vertices = kVertices, .links = 5 + static_cast<int>(seed % 30), .agents = 0});
    const Game game = makeGame(instance);
    const auto isCover = [&](const auto& contains) {
      return std::all_of(instance.links.begin(), instance.links.end(), [&](const Link& link) {
        return link.from == link.to || contains(link.from) || contains(link.to);
      });
    };
    int cover = kVertices;
    for (unsigned bits = 0; bits < 1U << kVertices; ++bits) {
      if (std::popcount(bits) < cover && isCover([&](VertexId vertex) { return (bits >> vertex & 1) == 1; }))
        cover = std::popcount(bits);
    }
    int diameter = 0;
    for (VertexId source = 0; source < kVertices; ++source) {
      std::vector<int> hops(kVertices, kNone);
      diameter = std::max(diameter, hops[spreadHops(game.graph, source, hops).back()]);
    }
    for (const int64_t budget : {int64_t{0}, kParameterBudget}) {
      const VertexCover found = vertexCoverOf(game.graph, budget);
      EXPECT_TRUE(isCover([&](VertexId vertex) -> bool { return found.contains[vertex]; }));
      EXPECT_EQ(std::count(found.contains.begin(), found.contains.end(), true), found.size.atMost);
      for (const auto& [range, value] :
           {std::pair(found.size, cover), std::pair(diameterOf(game.graph, budget), diameter)}) {
        EXPECT_TRUE(range.atLeast <= value && value <= range.atMost && (budget == 0 || range.isExact()));
      }
    }
  }
}

TEST(Parameters, FindASmallCoverAmongManyTwins) {
  std::string links = "a-b c-d";
  for (int twin = 0; twin < 150; ++twin)
    links += concat(" s", twin, ">a s", twin, ">c b>t", twin, " d>t", twin, " u", twin, ">b u", twin, ">d");
  const Game game = makeGame(sketch(links, ""));
  EXPECT_LE(vertexCoverOf(game.graph, 0).size.atMost, 8);
  EXPECT_TRUE(vertexCoverOf(game.graph).size.isExact());
  EXPECT_EQ(vertexCoverOf(game.graph).size.atMost, 4);
}

TEST(Parameters, DescribeTheTriangleBeforeAndAfterReduction) {
  Instance instance = triangle();
  instance.agents.back() = {0, 0};
  const Description description = describe(instance);
  EXPECT_EQ(description.original.sizes.missingPairs(), 1);
  EXPECT_EQ(description.reduced->sizes.vertices, 1);
  EXPECT_EQ(description.stepBound.digits(), "108");
  EXPECT_THAT(unroutableAgents(sketch("a>b b-c", "a>c c>a c>b")), ElementsAre(1));
}

TEST(Parameters, BoundTheStartingObjectiveAndSoTheSteps) {
  for (uint64_t seed = 0; seed < 200; ++seed) {
    const NashRun run = runDynamics(anyInstance(seed), {Rule::SmallestGain, Start::Random, seed});
    EXPECT_LE(run.steps, run.startingObjective.value());
    EXPECT_LE(run.startingObjective.value(), std::stoll(stepBound(anyInstance(seed)).digits()));
  }
}

TEST(Corridor, HoldsJustTheStepsOfSomeRoute) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    const Instance instance = randomInstance(seed, {.vertices = 12, .links = 16, .acyclic = true});
    const Game game = makeGame(instance);
    for (const Agent& agent : instance.agents) {
      std::set<Step> expected;
      for (const Route& route : allRoutes(instance, agent.from, agent.to)) expected.insert(route.begin(), route.end());
      EXPECT_THAT(corridorOf(game.graph, agent), testing::ElementsAreArray(expected)) << seed;
    }
  }
}

}  // namespace ccmar::test
