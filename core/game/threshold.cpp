#include "core/game/threshold.hpp"

#include "core/model/builder.hpp"
#include "core/model/error.hpp"

namespace ccmar {
namespace {

constexpr double kColumnWidth = 520;
constexpr double kRowHeight = 300;

/// A place on the grid. Without a resource its two vertices are one.
struct Junction {
  VertexId first;
  VertexId second;
  LinkId resource = kNone;
};

}  // namespace

ThresholdGrid::ThresholdGrid(const ThresholdGame& game) : in_(game.thresholds.size()), out_(in_.size()) {
  const int players = sizeOf(game.thresholds);
  // Larger than anything that the game itself can cost, so that no player leaves its own row.
  Cost deterrent = Cost(*std::max_element(game.thresholds.begin(), game.thresholds.end())) + Cost(1);
  Builder grid;
  std::vector<std::vector<Junction>> junctions(players);
  for (int row = 0; row < players; ++row) {
    for (int column = 0; column <= row; ++column) {
      const std::string name = concat(row + 1, ".", column + 1);
      const Point at{column * kColumnWidth, row * kRowHeight};
      const Cost cost(column < row ? game.costs[row][column] : 0);
      deterrent += cost;
      const VertexId first =
          grid.vertex(cost.isZero() ? name : name + "a", cost.isZero() ? at : Point{at.x - 55, at.y + 55});
      const VertexId second = cost.isZero() ? first : grid.vertex(name + "b", {at.x + 55, at.y - 55});
      junctions[row].push_back({first, second, cost.isZero() ? kNone : grid.edge(first, second, cost)});
    }
  }
  for (int player = 0; player < players; ++player)
    grid.agent(junctions[player][0].first, junctions.back()[player].first);

  // A one-way passage with a price: an edge on which a dummy agent comes the other way.
  const auto addToll = [&](Route& route, VertexId from, VertexId to, Cost weight, const std::string& name, Point at,
                           double width) {
    if (weight > Cost(kMaxExact))
      throw badInput("the threshold game's grid needs a weight above 2^53 - 1; scale the game down");
    const VertexId entry = grid.vertex(name + "p", at);
    const VertexId exit = grid.vertex(name + "q", {at.x + width, at.y});
    route.insert(route.end(), {forwards(grid.arc(from, entry)), forwards(grid.edge(entry, exit, weight)),
                               forwards(grid.arc(exit, to))});
    grid.agent(exit, entry);
    dummies_.push_back({opposite(route[route.size() - 2])});
  };
  for (int player = 0; player < players; ++player) {
    Route& in = in_[player];
    for (int column = 0; column < player; ++column) {
      const Junction& here = junctions[player][column];
      if (here.resource != kNone) in.push_back(forwards(here.resource));
      addToll(in, here.second, junctions[player][column + 1].first, deterrent * (player + 1),
              concat(player + 1, ".", column + 1), {column * kColumnWidth + 185, player * kRowHeight}, 150);
    }
    for (int row = player + 1; row < players; ++row) {
      const Junction& below = junctions[row][player];
      in.push_back(forwards(grid.arc(junctions[row - 1][player].first, below.second)));
      if (below.resource != kNone) in.push_back(backwards(below.resource));
    }
    // The threshold path goes round the grid's lower left corner.
    const double left = -220 - 150.0 * (players - 1 - player);
    addToll(out_[player], junctions[player][0].first, junctions.back()[player].first,
            deterrent * (player + 1) * player + Cost(game.thresholds[player]), concat("T", player + 1),
            {left, (players - 1) * kRowHeight + 130.0 * player + 230}, player * kColumnWidth - left);
  }
  instance_ = grid.finish(concat("A threshold game of ", players, " players"));
}

bool ThresholdGrid::matches(const Instance& other) const {
  const auto sameLink = [](const Link& a, const Link& b) {
    return a.kind == b.kind && a.from == b.from && a.to == b.to && a.weight == b.weight;
  };
  const auto sameAgent = [](const Agent& a, const Agent& b) {
    return a.from == b.from && a.to == b.to && a.count == b.count;
  };
  return other.factors.length == 0 &&
         std::equal(instance_.links.begin(), instance_.links.end(), other.links.begin(), other.links.end(), sameLink) &&
         std::equal(instance_.agents.begin(), instance_.agents.end(), other.agents.begin(), other.agents.end(),
                    sameAgent);
}

std::vector<Group> ThresholdGrid::routesOf(const std::vector<Strategy>& strategies) const {
  std::vector<Group> routes;
  routes.reserve(instance_.agents.size());
  for (AgentId player = 0; player < sizeOf(in_); ++player)
    routes.push_back({player, 1, (strategies[player] == Strategy::In ? in_ : out_)[player]});
  for (const Route& route : dummies_) routes.push_back({sizeOf(routes), 1, route});
  return routes;
}

std::vector<Strategy> ThresholdGrid::strategiesOf(const std::vector<Group>& routes) const {
  std::vector<Strategy> strategies(in_.size(), Strategy::Neither);
  for (const Group& group : routes) {
    if (group.agent >= sizeOf(in_)) continue;
    if (group.route == in_[group.agent]) strategies[group.agent] = Strategy::In;
    if (group.route == out_[group.agent]) strategies[group.agent] = Strategy::Out;
  }
  return strategies;
}

}  // namespace ccmar
