#include "core/solve/orient.hpp"

#include "core/generate/families.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

bool allowsCostZero(Instance instance, const std::vector<AgentId>& some, AgentId without = kNone) {
  const std::vector<Agent> all = std::exchange(instance.agents, {});
  for (const AgentId agent : some) {
    if (agent != without) instance.agents.push_back(all[agent]);
  }
  return exhaustiveOptimum(instance) == 0;
}

/// Checks the evidence for either answer, so the answer needs no other check.
bool expectEvidence(Instance instance, OrientMethod method) {
  const Orientation orientation = orient(instance, method);
  instance.factors = {};
  if (!orientation.isOrientable.value()) {
    EXPECT_FALSE(allowsCostZero(instance, orientation.conflict));
    for (const AgentId agent : orientation.conflict) EXPECT_TRUE(allowsCostZero(instance, orientation.conflict, agent));
    return false;
  }
  for (const Step step : orientation.directions) {
    Link& link = instance.links[linkOf(step)];
    link = {LinkKind::Arc, link.tail(step), link.head(step)};
  }
  EXPECT_TRUE(std::none_of(instance.links.begin(), instance.links.end(),
                           [](const Link& link) { return link.kind == LinkKind::Edge; }));
  std::vector<Group> routes = orientation.routes;
  for (Group& group : routes) {
    for (Step& step : group.route) step = forwards(linkOf(step));
  }
  EXPECT_EQ(faultIn(instance, routes), "");
  return true;
}

TEST(Orient, GivesDirectionsOrAMinimalConflictOnEveryTinyCase) {
  for (const TinyCase& tiny : tinyCases()) {
    SCOPED_TRACE(tiny.instance.title);
    for (const auto& method : kOrientMethods) {
      const bool isOrientable = expectEvidence(tiny.instance, method.value);
      EXPECT_TRUE(tiny.instance.factors.length > 0 || isOrientable == (tiny.optimum == 0));
    }
  }
}

TEST(Orient, DoesSoOnRandomInstances) {
  int orientable = 0;
  for (uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    orientable += expectEvidence(anyInstance(seed), kOrientMethods[seed / 4 % 2].value) ? 1 : 0;
  }
  EXPECT_TRUE(orientable > 100 && orientable < 900);
}

TEST(Orient, DecidesAFormula) {
  int satisfiable = 0;
  for (uint64_t seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const Formula formula = randomFormula(4, 20, random);
    bool hasModel = false;
    for (int bits = 0; bits < 16; ++bits) {
      const auto holds = [&](int literal) { return ((bits >> (std::abs(literal) - 1) & 1) == 1) == (literal > 0); };
      hasModel = hasModel || std::all_of(formula.clauses.begin(), formula.clauses.end(), [&](const auto& clause) {
                   return std::any_of(clause.begin(), clause.end(), holds);
                 });
    }
    EXPECT_EQ(orient(formulaInstance(formula)).isOrientable, hasModel) << seed;
    satisfiable += hasModel ? 1 : 0;
  }
  EXPECT_TRUE(satisfiable > 3 && satisfiable < 37);
}

TEST(Orient, ClaimsNothingWhenStopped) {
  Random random(1);
  const Instance instance = formulaInstance(randomFormula(20, 100, random));
  for (const auto& method : kOrientMethods)
    EXPECT_FALSE(orient(instance, method.value, stopAfterPolls(3)).isOrientable.has_value());
}

}  // namespace ccmar::test
