#include "core/reduce/parameters.hpp"

#include "core/model/traversal.hpp"
#include "core/reduce/pairs.hpp"

namespace ccmar {

Sizes sizesOf(const Graph& graph, const std::vector<Agent>& agents) {
  Sizes sizes{graph.vertexCount(), 0, 0, countCopies(agents), sizeOf(mergePairs(agents).distinct)};
  for (LinkId link = 0; link < graph.linkCount(); ++link) ++(graph.isEdge(link) ? sizes.edges : sizes.arcs);
  return sizes;
}

// Takes and Kosters's bounding of eccentricities: a search from one vertex bounds those of all the others.
Range diameterOf(const Graph& graph, int64_t budget) {
  Range diameter;
  std::vector<int> hops(graph.vertexCount(), kNone);
  std::vector<Range> eccentricity(graph.vertexCount(), {0, graph.vertexCount()});
  for (const auto& part : connectedParts(graph)) {
    const auto byMost = [&](VertexId a, VertexId b) { return eccentricity[a].atMost < eccentricity[b].atMost; };
    const auto byLeast = [&](VertexId a, VertexId b) { return eccentricity[a].atLeast < eccentricity[b].atLeast; };
    // The vertices that may still be farther from something than the diameter found.
    std::vector<VertexId> open = part;
    for (int round = 0; !open.empty() && (round < 2 || budget > 0); ++round) {
      const VertexId source = round % 2 == 0 ? *std::max_element(open.begin(), open.end(), byMost)
                                             : *std::min_element(open.begin(), open.end(), byLeast);
      const int farthest = hops[spreadHops(graph, source, hops).back()];
      for (const VertexId vertex : part) {
        Range& range = eccentricity[vertex];
        range = {std::max<int64_t>({range.atLeast, hops[vertex], farthest - hops[vertex]}),
                 std::min<int64_t>(range.atMost, farthest + hops[vertex])};
        hops[vertex] = kNone;
        budget -= 1 + sizeOf(graph.touching(vertex));
      }
      diameter.atLeast = std::max<int64_t>(diameter.atLeast, farthest);
      std::erase_if(open, [&](VertexId vertex) { return eccentricity[vertex].atMost <= diameter.atLeast; });
    }
    for (const VertexId vertex : open) diameter.atMost = std::max(diameter.atMost, eccentricity[vertex].atMost);
  }
  diameter.atMost = std::max(diameter.atMost, diameter.atLeast);
  return diameter;
}

Natural stepBound(const Instance& instance) {
  const Wide agents = countCopies(instance.agents);
  Cost heaviest;
  Wide edges = 0;
  Wide length = 0;
  for (const Link& link : instance.links) {
    length += link.length;
    if (link.kind == LinkKind::Arc) continue;
    heaviest = std::max(heaviest, link.weight);
    ++edges;
  }
  Natural bound = Natural(agents).times(agents).times(heaviest.value()).times(edges).times(instance.factors.crossing);
  return bound += Natural(agents).times(length).times(instance.factors.length);
}

}  // namespace ccmar
