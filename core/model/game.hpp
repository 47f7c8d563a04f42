#pragma once

#include <vector>

#include "core/model/graph.hpp"

namespace ccmar {

/// What the algorithms need of an instance: no names and no positions.
struct Game {
  Graph graph;
  std::vector<Agent> agents;
  Factors factors;

  int agentCount() const { return sizeOf(agents); }

  /// What one head-on meeting on the link adds to the objective.
  Cost meetingPrice(LinkId link) const { return graph.weight(link) * factors.crossing; }
  /// What one agent pays for a link on which `oncoming` agents go the other way.
  Cost price(LinkId link, Count oncoming) const {
    return meetingPrice(link) * oncoming + Cost(graph.length(link)) * factors.length;
  }
};

/// The most that all counts, or all lengths, may add up to.
inline constexpr Wide kMaxSum = Wide{1} << 60;

/// Throws if the counts or the lengths add up to more than exact arithmetic holds.
Game makeGame(const Instance& instance);

}  // namespace ccmar
