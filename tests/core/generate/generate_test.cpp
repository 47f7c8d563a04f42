#include <set>

#include "core/game/nash.hpp"
#include "core/generate/catalogue.hpp"
#include "core/reduce/description.hpp"
#include "core/reduce/reduction.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

Instance made(const Order& order) {
  Warnings warnings;
  return generate(order, warnings);
}

TEST(Generate, GivesSolvableInstancesWithDistinctNamesAndPositions) {
  for (const Family& family : families()) {
    SCOPED_TRACE(family.name);
    Order smallest{family.name};
    for (const Setting& setting : family.settings) smallest.settings[setting.name] = setting.least;
    for (const Instance& instance : {made({family.name}), made({family.name, {}, 2}), made(smallest)}) {
      std::set<std::string> names;
      std::set<std::pair<double, double>> positions;
      for (const Vertex& vertex : instance.vertices) {
        EXPECT_TRUE(names.insert(vertex.name).second &&
                    positions.emplace(vertex.position.value().x, vertex.position->y).second);
      }
      EXPECT_THAT(unroutableAgents(instance), IsEmpty());
    }
    EXPECT_EQ(made({family.name}), made({family.name}));
    EXPECT_EQ(made({family.name}) == made({family.name, {}, 2}), family.settings.empty());
  }
}

TEST(Generate, MakesForestsAndAislesWithoutMixedCycles) {
  for (const char* family : {"forest", "aisles"}) {
    const Instance instance = made({family});
    EXPECT_EQ(reduce(makeGame(instance)).blocks.count, sizeOf(instance.vertices));
  }
}

TEST(Generate, RebuildsFigureOneToItsCaptionsTotalsAndSaysSo) {
  const Instance instance = made({"figure-1"});
  const Verdict verdict = checkRoutes(instance);
  EXPECT_EQ(verdict.result.crossingCost, Cost(4));
  EXPECT_THAT(verdict.payments, ElementsAre(Cost(1), Cost(4), Cost(2), Cost(1)));
  EXPECT_THAT(instance.title, HasSubstr("rebuilt from its caption"));
}

TEST(Generate, TranslatesDimacsAndNamesFaults) {
  const auto fromText = [](const char* text) { return made({.family = "cnf", .file = Source{"f.cnf", text}}); };
  EXPECT_EQ(fromText("c both ways\r\np cnf 2 3\r\n1 0 -1\r\n2 0\r\n-2 0\r\n%\r\n0\r\n"), fromText("1 0 -1 2 0 -2"));
  EXPECT_EQ(exhaustiveOptimum(fromText("1 0 -1 2 0 -2")), 1);
  EXPECT_THAT(errorOf([&] { fromText("1 2 0\n1 x 0"); }), HasSubstr("f.cnf, line 2: expected a literal"));
  EXPECT_THAT(errorOf([] { made({"maze"}); }), HasSubstr("no family \"maze\""));
  EXPECT_THAT(errorOf([] { made({"aisles", {{"players", 2}}}); }), HasSubstr("it has rows, columns, agents"));
  EXPECT_THAT(errorOf([] { made({"threshold", {{"players", 1}}}); }), HasSubstr("from 2 to 200"));
}

}  // namespace ccmar::test
