// Theorem 5: a quadratic threshold game as an instance with the same equilibria, which makes finding one PLS-hard.
//
// Player i either takes its threshold path, or runs along row i and down column i of a triangular grid. Where row i
// meets column j there is an edge of weight c_ij, which the row passes one way and the column the other. As printed,
// both pass it the same way and meet a dummy agent, so they pay c_ij whatever the other does; this is the repaired
// grid.
#pragma once

#include <vector>

#include "core/model/instance.hpp"

namespace ccmar {

/// Each player stays out and pays its threshold, or goes in and pays c_ij for each other player j that is in.
struct ThresholdGame {
  /// Each at least 1, for at least two players.
  std::vector<int64_t> thresholds;
  /// c_ij for j < i: row i has i entries.
  std::vector<std::vector<int64_t>> costs;
};

enum class Strategy { In, Out, Neither };

class ThresholdGrid {
 public:
  /// Throws if a weight would pass `kMaxExact`.
  explicit ThresholdGrid(const ThresholdGame& game);

  /// Laid out as the grid. The players are its first agents.
  const Instance& instance() const { return instance_; }
  /// Whether that has the same links and agents, whatever its names and positions.
  bool matches(const Instance& other) const;

  /// Routes for all agents, from `In` or `Out` for each player.
  std::vector<Group> routesOf(const std::vector<Strategy>& strategies) const;
  /// `Neither` is a route that no equilibrium has.
  std::vector<Strategy> strategiesOf(const std::vector<Group>& routes) const;

 private:
  Instance instance_;
  std::vector<Route> in_;
  std::vector<Route> out_;
  std::vector<Route> dummies_;
};

}  // namespace ccmar
