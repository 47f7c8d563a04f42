#include <set>

#include "core/game/start.hpp"
#include "core/model/random.hpp"
#include "core/reduce/cycles.hpp"
#include "core/reduce/lifting.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

Instance asInstance(const Game& game) {
  Instance instance;
  instance.vertices.resize(game.graph.vertexCount());
  for (LinkId link = 0; link < game.graph.linkCount(); ++link) instance.links.push_back(game.graph.link(link));
  instance.agents = game.agents;
  return instance;
}

Instance sparseInstance(uint64_t seed) {
  return randomInstance(
      seed, {.vertices = 9, .links = 8 + static_cast<int>(seed % 5), .agents = 5, .acyclic = seed % 3 == 0});
}

TEST(Reduction, KeepsTheOptimumAndLeavesNoCyclePendantOrRepeatedPair) {
  for (uint64_t seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = sparseInstance(seed);
    const Reduction reduction = reduce(makeGame(instance));
    const Instance reduced = asInstance(reduction.game);
    ASSERT_EQ(exhaustiveOptimum(reduced) + reduction.fixedCost.value(), exhaustiveOptimum(instance));
    for (LinkId id = 0; id < sizeOf(reduced.links); ++id) {
      Instance without = reduced;
      without.links.erase(without.links.begin() + id);
      const Link& link = reduced.links[id];
      EXPECT_FALSE(isReachable(without, link.to, link.from));
      EXPECT_FALSE(link.kind == LinkKind::Edge && isReachable(without, link.from, link.to));
    }
    for (VertexId vertex = 0; vertex < sizeOf(reduced.vertices); ++vertex)
      EXPECT_NE(reduction.game.graph.touching(vertex).size(), 1U);
    std::set<std::pair<VertexId, VertexId>> pairs;
    for (const Agent& pair : reduced.agents)
      EXPECT_TRUE(pair.from != pair.to && pairs.emplace(pair.from, pair.to).second);
  }
}

TEST(Reduction, LiftsAnyRoutesToSimpleOnesOfTheSameCost) {
  for (uint64_t seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    const int vertices = 5 + static_cast<int>(seed % 20);
    const Instance instance =
        randomInstance(seed, {.vertices = vertices, .links = vertices * 3 / 2, .agents = 10, .acyclic = seed % 7 == 0});
    const Game game = makeGame(instance);
    const Reduction reduction = reduce(game);
    Router reducedRouter(reduction.game.graph);
    const Profile reduced = randomProfile(asInstance(reduction.game), reduction.game, reducedRouter, seed);
    std::vector<Route> routes;
    for (const Group& group : reduced.groups()) routes.push_back(group.route);

    Router router(game.graph);
    const Profile lifted = Lifter(game, reduction, router).lift(routes);
    ASSERT_EQ(faultIn(instance, lifted.groups()), "");
    ASSERT_EQ(lifted.crossingCost(), reduced.crossingCost() + reduction.fixedCost);
    ASSERT_EQ(project(reduction, lifted).groups(), reduced.groups());
  }
}

TEST(Reduction, OrientsBlocksStronglyWhateverIsPreferred) {
  for (uint64_t seed = 0; seed < 1000; ++seed) {
    const Game game =
        makeGame(randomInstance(seed, {.vertices = 14, .links = 16 + static_cast<int>(seed % 12), .agents = 0}));
    Random random(seed);
    std::vector<bool> preferred(game.graph.stepCount());
    for (Step step = 0; step < game.graph.stepCount(); ++step) preferred[step] = random.below(2) == 0;
    const Partition blocks = findBlocks(game.graph);
    const std::vector<bool> chosen = orientBlocks(game.graph, blocks, preferred);
    ASSERT_EQ(strongComponents(game.graph, chosen).count, blocks.count) << seed;
    for (Step step = 0; step < game.graph.stepCount(); ++step) {
      ASSERT_FALSE(chosen[step] && (chosen[opposite(step)] || !game.graph.isWalkable(step))) << seed;
    }
  }
}

TEST(Reduction, CountsParallelLinksAsCyclesButNotOneEdge) {
  const auto blocksOf = [](std::string_view links) { return findBlocks(makeGame(sketch(links, "")).graph).count; };
  EXPECT_EQ(blocksOf("a-b a-b"), 1);
  EXPECT_EQ(blocksOf("a-b a>b"), 1);
  EXPECT_EQ(blocksOf("a>b b>a"), 1);
  EXPECT_EQ(blocksOf("a-b"), 2);
  EXPECT_EQ(blocksOf("a>b a>b"), 2);
  EXPECT_EQ(reduce(makeGame(triangle())).game.graph.vertexCount(), 1);
}

TEST(Reduction, ChargesAPendantsWeightAndDropsPairsThatBecomeTrivial) {
  const Reduction reduction = reduce(makeGame(sketch("a-b:5 b-c c-d", "a>b:2 b>a:3 d>c")));
  EXPECT_EQ(reduction.fixedCost, Cost(30));
  EXPECT_THAT(reduction.game.agents, IsEmpty());
}

TEST(Reduction, HandlesAHundredThousandVerticesInARow) {
  constexpr int kVertices = 100'000;
  Instance instance = longPath(kVertices, LinkKind::Edge);
  for (VertexId from = 0; from < kVertices / 2; ++from) instance.agents.push_back({from, kVertices - 1});
  instance.agents.push_back({1, 0});
  EXPECT_EQ(reduce(makeGame(instance)).fixedCost, Cost(1));
  instance.links.push_back({LinkKind::Arc, kVertices - 1, 0});
  EXPECT_EQ(reduce(makeGame(instance)).blocks.count, 1);
}

}  // namespace ccmar::test
