// Theorem 13: `orient --method dense`.
//
// Idea: without mixed cycles an edge is the only way between its ends. If both (u, v) and (v, u) are pairs for some
// edge, they must cross. Otherwise each edge misses a pair, so |E| ≤ |N|, and Theorem 8 decides.
// Hypothesis: none. Lengths are ignored.
// Bound: f(|N|) · (k|V|)^O(1), where N is the set of pairs of different vertices that are no agent's.
#pragma once

#include <set>

#include "core/solve/paper/edges.hpp"

namespace ccmar {

/// Routes that never cross, if there are any. The game has no mixed cycle.
inline std::optional<std::vector<Route>> orientDensely(const Game& game, Effort& effort) {
  std::set<std::pair<VertexId, VertexId>> pairs;
  for (const Agent& pair : game.agents) pairs.emplace(pair.from, pair.to);
  for (LinkId id = 0; id < game.graph.linkCount(); ++id) {
    const Link link = game.graph.link(id);
    if (pairs.contains({link.from, link.to}) && pairs.contains({link.to, link.from})) return std::nullopt;
  }
  Incumbent incumbent(game, Cost(1));
  solveByEdges(incumbent, effort);
  return incumbent.objective().isZero() ? std::optional(incumbent.routes()) : std::nullopt;
}

}  // namespace ccmar
