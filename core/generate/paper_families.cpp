#include <cmath>

#include "core/generate/families.hpp"
#include "core/model/builder.hpp"
#include "core/model/text.hpp"

namespace ccmar {

Instance makeTriangle() {
  Builder builder;
  builder.vertex("a", {120, 0});
  builder.vertex("b", {240, 200});
  builder.vertex("c", {0, 200});
  for (VertexId corner = 0; corner < 3; ++corner) {
    builder.edge(corner, (corner + 1) % 3);
    builder.agent(corner, (corner + 1) % 3);
    builder.agent(corner, (corner + 2) % 3);
  }
  return builder.finish("The triangle");
}

Instance makeFigureOne() {
  constexpr int kColumns = 5;
  // The caption's v_ij, as the number ij.
  const auto at = [](int name) { return (name / 10 - 1) * kColumns + name % 10 - 1; };
  Builder builder;
  for (int row = 1; row <= 3; ++row) {
    for (int column = 1; column <= kColumns; ++column) {
      const VertexId vertex = builder.vertex(concat("v", row, column), {160.0 * column, 160.0 * row});
      if (column > 1) builder.edge(vertex - 1, vertex);
      if (row > 1) builder.edge(vertex - kColumns, vertex);
    }
  }
  Instance instance = builder.finish("Figure 1, rebuilt from its caption");
  for (const std::vector<int>& path :
       {std::vector{11, 12, 13, 14, 15}, {35, 34, 33, 23, 13, 12}, {31, 32, 33, 34, 35}, {33, 34}}) {
    instance.routes.push_back({sizeOf(instance.agents)});
    instance.agents.push_back({at(path.front()), at(path.back())});
    for (size_t next = 1; next < path.size(); ++next) {
      for (Step step = 0; step < 2 * sizeOf(instance.links); ++step) {
        const Link& link = instance.links[linkOf(step)];
        if (link.tail(step) == at(path[next - 1]) && link.head(step) == at(path[next]))
          instance.routes.back().route.push_back(step);
      }
    }
  }
  return instance;
}

ThresholdGame randomThresholdGame(int players, Random& random) {
  ThresholdGame game{std::vector<int64_t>(players), std::vector<std::vector<int64_t>>(players)};
  std::vector<int> totals(players);
  for (int player = 0; player < players; ++player) {
    for (int other = 0; other < player; ++other) {
      const int cost = random.below(20);
      game.costs[player].push_back(cost);
      totals[player] += cost;
      totals[other] += cost;
    }
  }
  // Near half of what going in can cost, so that each player's choice depends on the others.
  for (int player = 0; player < players; ++player)
    game.thresholds[player] = 1 + random.between(totals[player] / 3, totals[player] * 2 / 3);
  return game;
}

Formula randomFormula(int variables, int clauses, Random& random) {
  Formula formula{variables, std::vector<std::vector<int>>(clauses)};
  for (std::vector<int>& clause : formula.clauses) {
    while (sizeOf(clause) < std::min(3, variables)) {
      const int variable = random.between(1, variables);
      const bool isNew =
          std::none_of(clause.begin(), clause.end(), [&](int literal) { return std::abs(literal) == variable; });
      if (isNew) clause.push_back(random.below(2) == 0 ? variable : -variable);
    }
  }
  return formula;
}

Instance formulaInstance(const Formula& formula) {
  const int clauses = sizeOf(formula.clauses);
  const double width = std::max(320.0 * formula.variables, 130.0 * clauses);
  const double height = std::max(220.0, width / 4);
  Builder builder;
  for (int variable = 1; variable <= formula.variables; ++variable) {
    const double x = std::round(width * (variable - 0.5) / formula.variables);
    const VertexId left = builder.vertex(concat("x", variable), {x - 80, 0});
    builder.edge(left, builder.vertex(concat("x", variable, "'"), {x + 80, 0}));
  }
  for (int clause = 0; clause < clauses; ++clause) {
    const double x = std::round(width * (clause + 0.5) / clauses);
    const VertexId source = builder.vertex(concat("s", clause + 1), {x, -height});
    const VertexId target = builder.vertex(concat("t", clause + 1), {x, height});
    builder.agent(source, target);
    for (const int literal : formula.clauses[clause]) {
      const VertexId entry = 2 * (std::abs(literal) - 1) + (literal > 0 ? 0 : 1);
      builder.arc(source, entry);
      builder.arc(entry ^ 1, target);
    }
  }
  return builder.finish(
      concat("A formula of ", counted(formula.variables, "variable"), " and ", counted(clauses, "clause")));
}

}  // namespace ccmar
