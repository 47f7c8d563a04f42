// What serves large maps, against exhaustive search on small ones.
#include "core/game/start.hpp"
#include "core/model/bucket_queue.hpp"
#include "core/model/traversal.hpp"
#include "core/solve/detour_bound.hpp"
#include "core/solve/incumbent.hpp"
#include "core/solve/replanner.hpp"
#include "core/solve/solve.hpp"
#include "core/solve/trade_off.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {
namespace {

/// Every length is positive, so that the router takes its buckets.
Instance withLengths(uint64_t seed) {
  Instance instance = randomInstance(seed, {.vertices = 6, .links = 9, .agents = 4, .withLengths = true});
  for (Link& link : instance.links) link.length = link.length * (seed % 3 == 0 ? 40'000 : 1) + 1;
  return instance;
}

}  // namespace

TEST(BucketQueue, GivesKeysInOrderHoweverFarApart) {
  Random random(1);
  BucketQueue queue;
  queue.restart(0);
  std::vector<int64_t> keys{0};
  queue.push(0, 0);
  size_t taken = 0;
  int64_t last = 0;
  do {
    for (int id = queue.pop(); id != kNone; id = queue.pop(), ++taken) {
      ASSERT_EQ(keys[id], queue.key());
      ASSERT_GE(keys[id], std::exchange(last, keys[id]));
      for (int more = 0; more < 2 && keys.size() < 5000; ++more) {
        keys.push_back(last + random.below(1 << random.below(12)));
        queue.push(keys.back(), sizeOf(keys) - 1);
      }
    }
  } while (queue.advance());
  EXPECT_EQ(taken, 5000U);
}

TEST(Bridges, AreTheLinksWhoseLossSplitsAPart) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    const Instance instance = anyInstance(seed);
    const Graph graph(sizeOf(instance.vertices), instance.links);
    const std::vector<bool> isBridge = findBridges(graph);
    for (LinkId link = 0; link < graph.linkCount(); ++link) {
      std::vector<Link> others = instance.links;
      others.erase(others.begin() + link);
      EXPECT_EQ(isBridge[link],
                connectedParts(Graph(graph.vertexCount(), others)).size() > connectedParts(graph).size());
    }
  }
}

TEST(Landmarks, AreExactOnAPathFromAVertexOrItsRow) {
  Instance instance;
  instance.vertices.resize(3);
  instance.links = {{LinkKind::Edge, 0, 1, Cost(1), 2}, {LinkKind::Edge, 1, 2, Cost(1), 5}};
  const Landmarks landmarks(makeGame(instance).graph);
  EXPECT_EQ(landmarks.atLeast(0, 2), 7);
  EXPECT_EQ(landmarks.atLeast(landmarks.rowOf(1), 2), 5);
  EXPECT_EQ(landmarks.estimateFrom(1)(0), 2);
}

TEST(Router, BreaksTiesAlikeWithBuckets) {
  for (uint64_t seed = 0; seed < 600; ++seed) {
    const Instance instance = withLengths(seed);
    const Game game = makeGame(instance);
    Router router(game.graph);
    const auto price = [&](Step step) { return game.price(linkOf(step), Random(seed + step).below(2)); };
    const auto labelOf = [&](const Route& route) {
      std::pair<Cost, Length> label;
      for (const Step step : route) label = {label.first + price(step), label.second + game.graph.length(linkOf(step))};
      return label;
    };
    for (const Agent& agent : instance.agents) {
      const std::vector<Route> all = allRoutes(instance, agent.from, agent.to);
      const Route best =
          *std::min_element(all.begin(), all.end(), [&](auto& a, auto& b) { return labelOf(a) < labelOf(b); });
      const Query query{agent.from, agent.to, game.factors.length, labelOf(best).first + Cost(1)};
      EXPECT_EQ(router.cheapest(query, price), best) << seed;
      EXPECT_EQ(labelOf(router.anyCheapest(query, price, std::less<>()).value()).first, labelOf(best).first) << seed;
      EXPECT_FALSE(router.cheapest({agent.from, agent.to, game.factors.length, labelOf(best).first}, price)) << seed;
    }
  }
}

TEST(DetourBound, IsNeverAboveTheOptimumAndSolveAddsTheCrossingsAlone) {
  int useful = 0;
  for (uint64_t seed = 0; seed < 600; ++seed) {
    Instance instance = withLengths(seed);
    const Game game = makeGame(instance);
    Responder responder(game);
    std::vector<Route> shortest;
    for (const Group& group : startingProfile(instance, game, responder.router(), {}).groups())
      shortest.push_back(group.route);
    const DetourBound bound = detourBound(game, shortest, responder, neverStop);
    EXPECT_LE((bound.lengths + bound.meetings).value(), exhaustiveOptimum(instance)) << seed;

    std::optional<Cost> first;
    solve(instance, {.onProgress = [&](const Solution& sofar) { first = first.value_or(*sofar.result.lowerBound); }});
    instance.factors.length = 0;
    const Cost crossingsAlone(exhaustiveOptimum(instance));
    EXPECT_GE(first, bound.lengths + crossingsAlone) << seed;
    useful += bound.meetings > crossingsAlone ? 1 : 0;
  }
  EXPECT_GT(useful, 30);
}

TEST(Replanner, KeepsRoutesValidAndSaysJustWhenItGains) {
  for (uint64_t seed = 0; seed < 200; ++seed) {
    const Instance instance = seed % 2 == 0 ? withLengths(seed) : anyInstance(seed);
    const Game game = makeGame(instance);
    Responder responder(game);
    Replanner replanner(game, responder, neverStop);
    if (seed % 4 == 0) replanner.anneal(neverStop);
    for (int round = 0; round < 30; ++round) {
      const Cost before = objectiveOf(game, replanner.routes());
      const bool gained = replanner.replan();
      ASSERT_LE(objectiveOf(game, replanner.routes()), before) << seed;
      ASSERT_EQ(gained, objectiveOf(game, replanner.routes()) < before) << seed;
    }
    EXPECT_EQ(faultIn(instance, makeProfile(game, replanner.routes()).groups()), "") << seed;
  }
}

TEST(TradeOff, RunsFromShortestToFewestCrossingsThroughTrueOptima) {
  int curves = 0;
  for (uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Instance instance = withLengths(seed);
    const TradeOff curve = sweepFactors(instance);
    ASSERT_TRUE(curve.isComplete);
    for (size_t at = 0; at < curve.options.size(); ++at) {
      const Result& result = curve.options[at].result;
      instance.factors = curve.options[at].factors;
      expectSound(instance, result);
      EXPECT_TRUE(result.status != Status::Optimal || result.objective.value() == exhaustiveOptimum(instance));
      if (at == 0) continue;
      EXPECT_TRUE(result.length > curve.options[at - 1].result.length);
      EXPECT_LT(result.crossingCost, curve.options[at - 1].result.crossingCost);
    }
    instance.factors = {};
    EXPECT_EQ(curve.options.back().result.crossingCost.value(), exhaustiveOptimum(instance));
    curves += curve.options.size() > 1 ? 1 : 0;
  }
  EXPECT_GT(curves, 10);
}

}  // namespace ccmar::test
