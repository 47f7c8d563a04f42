#include "core/reduce/reduction.hpp"

#include <map>

#include "core/reduce/cycles.hpp"
#include "core/reduce/pairs.hpp"

namespace ccmar {
namespace {

std::vector<Agent> moved(const std::vector<Agent>& agents, const std::vector<VertexId>& vertexOf) {
  std::vector<Agent> result;
  result.reserve(agents.size());
  for (const Agent& agent : agents) result.push_back({vertexOf[agent.from], vertexOf[agent.to], agent.count});
  return result;
}

struct Contracted {
  /// Links keep their ids. Those inside a block, and arcs beside an earlier one, have become self-loops.
  Graph graph;
  /// For each link, the first one with the same ends.
  std::vector<LinkId> firstAlike;
};

Contracted contract(const Graph& graph, const Partition& blocks) {
  std::vector<Link> links;
  std::vector<LinkId> firstAlike;
  std::map<std::pair<VertexId, VertexId>, LinkId> known;
  for (LinkId id = 0; id < graph.linkCount(); ++id) {
    Link& link = links.emplace_back(graph.link(id));
    link.from = blocks.partOf[link.from];
    link.to = blocks.partOf[link.to];
    firstAlike.push_back(link.from == link.to ? id : known.try_emplace({link.from, link.to}, id).first->second);
    if (firstAlike.back() != id) link.to = link.from;
  }
  return {Graph(blocks.count, links), std::move(firstAlike)};
}

}  // namespace

Reduction reduce(const Game& game) {
  Partition blocks = findBlocks(game.graph);
  const Contracted contracted = contract(game.graph, blocks);
  Folding folding = foldPendants(contracted.graph, moved(game.agents, blocks.partOf));

  std::vector<VertexId> numberOf(blocks.count, kNone);
  int vertexCount = 0;
  for (int block = 0; block < blocks.count; ++block) {
    if (folding.rootOf[block] == block) numberOf[block] = vertexCount++;
  }
  std::vector<VertexId> vertexOf;
  for (const int block : blocks.partOf) vertexOf.push_back(numberOf[folding.rootOf[block]]);

  std::vector<Link> links;
  std::vector<LinkId> reducedLinks(game.graph.linkCount(), kNone);
  for (LinkId id = 0; id < game.graph.linkCount(); ++id) {
    Link link = game.graph.link(id);
    link.from = vertexOf[link.from];
    link.to = vertexOf[link.to];
    if (link.from == link.to) continue;
    const LinkId first = contracted.firstAlike[id];
    reducedLinks[id] = first == id ? sizeOf(links) : reducedLinks[first];
    if (first == id) links.push_back(link);
  }

  Cost fixedCost;
  for (const Pendant& pendant : folding.pendants) fixedCost += pendant.cost;
  Pairs pairs = mergePairs(moved(game.agents, vertexOf));
  return {{Graph(vertexCount, links), std::move(pairs.distinct), {}},
          fixedCost,
          std::move(blocks),
          std::move(folding.pendants),
          std::move(vertexOf),
          std::move(reducedLinks),
          std::move(pairs.pairOf)};
}

Profile project(const Reduction& reduction, const Profile& original) {
  Profile profile(reduction.game);
  for (const Group& group : original.groups()) {
    if (reduction.pairOf[group.agent] == kNone) continue;
    Route route;
    for (const Step step : group.route) {
      if (const LinkId link = reduction.linkOf[linkOf(step)]; link != kNone) route.push_back(alike(step, link));
    }
    profile.add(reduction.pairOf[group.agent], group.count, route);
  }
  return profile;
}

}  // namespace ccmar
