// Observations 1 and 2 together. They keep the least crossing cost, but neither lengths nor equilibria.
#pragma once

#include <vector>

#include "core/model/profile.hpp"
#include "core/model/traversal.hpp"
#include "core/reduce/pendants.hpp"

namespace ccmar {

struct Reduction {
  /// No mixed cycle, pendant, parallel arc, trivial pair or repeated pair, and the paper's factors. Its edges form
  /// trees, which its arcs put in order.
  Game game;
  /// The crossing cost on the pendants. Add it to any cost of the reduced game.
  Cost fixedCost;

  /// What the cycles were contracted to.
  Partition blocks;
  /// In the order of removal. Their vertices are blocks, and their steps those of the original graph.
  std::vector<Pendant> pendants;
  /// By original vertex, link and agent: what stands for it in the reduced game. A link or an agent may have kNone.
  std::vector<VertexId> vertexOf;
  std::vector<LinkId> linkOf;
  std::vector<AgentId> pairOf;
};

/// Takes near-linear time and does not recurse.
Reduction reduce(const Game& game);

/// The same choices in the reduced game, at no greater cost.
Profile project(const Reduction& reduction, const Profile& original);

}  // namespace ccmar
