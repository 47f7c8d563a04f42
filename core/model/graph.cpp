#include "core/model/graph.hpp"

#include <numeric>

namespace ccmar {

Graph::Graph(int vertexCount, const std::vector<Link>& links) : vertexCount_(vertexCount) {
  for (const Link& link : links) {
    assert(link.kind == LinkKind::Arc || !link.weight.isZero());
    heads_.push_back(link.to);
    heads_.push_back(link.from);
    weights_.push_back(link.kind == LinkKind::Edge ? link.weight : Cost());
    lengths_.push_back(link.length);
  }
  leaving_ = collect(Side::Leaving);
  entering_ = collect(Side::Entering);
  touching_ = collect(Side::Touching);
}

Graph::Adjacency Graph::collect(Side side) const {
  const auto listed = [&](Step step) {
    return head(step) != tail(step) && (side == Side::Touching || isWalkable(step));
  };
  const auto owner = [&](Step step) { return side == Side::Entering ? head(step) : tail(step); };
  Adjacency adjacency;
  adjacency.starts.assign(vertexCount_ + 1, 0);
  for (Step step = 0; step < stepCount(); ++step) {
    if (listed(step)) ++adjacency.starts[owner(step)];
  }
  std::partial_sum(adjacency.starts.begin(), adjacency.starts.end(), adjacency.starts.begin());
  adjacency.neighbours.resize(adjacency.starts.back());
  for (Step step = stepCount() - 1; step >= 0; --step) {
    if (listed(step)) adjacency.neighbours[--adjacency.starts[owner(step)]] = {step, owner(opposite(step))};
  }
  return adjacency;
}

Link Graph::link(LinkId link) const {
  const bool edge = isEdge(link);
  return {edge ? LinkKind::Edge : LinkKind::Arc, tail(forwards(link)), head(forwards(link)),
          edge ? weight(link) : Cost(1), length(link)};
}

}  // namespace ccmar
