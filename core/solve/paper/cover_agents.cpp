#include "core/solve/paper/cover_agents.hpp"

namespace ccmar {

Sizes solveByCoverAndAgents(Incumbent& incumbent, std::vector<bool> cover, Effort& effort) {
  const Game& game = incumbent.game();
  for (const Agent& pair : game.agents) cover[pair.from] = cover[pair.to] = true;
  std::vector<int> seen(game.graph.vertexCount());
  std::vector<bool> kept;
  for (const int type : twinTypes(game.graph, cover)) kept.push_back(seen[type]++ < game.agentCount());

  std::vector<VertexId> numbers;
  Kernel kernel = inducedKernel(game.graph, kept, numbers);
  for (const Agent& pair : game.agents) {
    kernel.agentOf.push_back(sizeOf(kernel.agents));
    kernel.agents.push_back({numbers[pair.from], numbers[pair.to], pair.count});
  }
  return solveKernel(kernel, incumbent, effort);
}

}  // namespace ccmar
