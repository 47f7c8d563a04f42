#include "core/reduce/trees.hpp"

namespace ccmar {
namespace {

/// The steps of walks from `start` that never turn straight back, forwards or backwards in time.
std::vector<bool> walkable(const Graph& graph, VertexId start, bool isOnwards) {
  std::vector<bool> reached(graph.stepCount());
  // A second arrival frees the one step that the first ruled out, so no vertex needs a third.
  std::vector<int> arrivals(graph.vertexCount());
  std::vector<Neighbour> stack{{kNone, start}};
  while (!stack.empty()) {
    const Neighbour at = stack.back();
    stack.pop_back();
    if (++arrivals[at.vertex] > 2) continue;
    for (const Neighbour next : isOnwards ? graph.leaving(at.vertex) : graph.entering(at.vertex)) {
      if (reached[next.step] || opposite(next.step) == at.step) continue;
      reached[next.step] = true;
      stack.push_back(next);
    }
  }
  return reached;
}

}  // namespace

Trees::Trees(const Graph& graph)
    : graph_(&graph),
      order_(strongComponents(graph, std::vector<bool>(graph.stepCount(), true))),
      forest_(graph.vertexCount()),
      upwards_(graph.vertexCount(), kNone),
      arcs_(order_.count) {
  std::vector<bool> isRooted(order_.count);
  for (VertexId root = 0; root < graph.vertexCount(); ++root) {
    if (isRooted[treeOf(root)]) continue;
    isRooted[treeOf(root)] = true;
    for (std::vector<VertexId> stack{root}; !stack.empty();) {
      const VertexId at = stack.back();
      stack.pop_back();
      for (const Neighbour next : graph.leaving(at)) {
        if (!graph.isEdge(linkOf(next.step))) {
          arcs_[treeOf(at)].push_back(next.step);
        } else if (next.step != upwards_[at]) {
          assert(upwards_[next.vertex] == kNone && next.vertex != root);
          upwards_[next.vertex] = opposite(next.step);
          forest_.attach(next.vertex, at);
          stack.push_back(next.vertex);
        }
      }
    }
  }
}

Route Trees::path(VertexId from, VertexId to) const {
  Route rising;
  Route falling;
  while (from != to) {
    if (forest_.depth(from) >= forest_.depth(to)) {
      rising.push_back(upwards_[from]);
      from = graph_->head(upwards_[from]);
    } else {
      falling.push_back(opposite(upwards_[to]));
      to = graph_->head(upwards_[to]);
    }
  }
  rising.insert(rising.end(), falling.rbegin(), falling.rend());
  return rising;
}

std::vector<bool> Trees::leadingTo(VertexId target) const {
  std::vector<bool> leads(count());
  leads[treeOf(target)] = true;
  for (int tree = treeOf(target) - 1; tree >= 0; --tree) {
    leads[tree] = std::any_of(arcs_[tree].begin(), arcs_[tree].end(),
                              [&](Step arc) -> bool { return leads[treeOf(graph_->head(arc))]; });
  }
  return leads;
}

std::vector<Trees::Passage> Trees::passages(VertexId entry, VertexId target, const std::vector<bool>& leading) const {
  if (treeOf(entry) == treeOf(target)) return {{path(entry, target), target}};
  std::vector<Passage> ways;
  for (const Step arc : arcs_[treeOf(entry)]) {
    if (!leading[treeOf(graph_->head(arc))]) continue;
    ways.push_back({path(entry, graph_->tail(arc)), graph_->head(arc)});
    ways.back().steps.push_back(arc);
  }
  return ways;
}

std::vector<Step> corridorOf(const Graph& graph, const Agent& agent) {
  const std::vector<bool> ahead = walkable(graph, agent.from, true);
  const std::vector<bool> behind = walkable(graph, agent.to, false);
  std::vector<Step> corridor;
  for (Step step = 0; step < graph.stepCount(); ++step) {
    if (ahead[step] && behind[step]) corridor.push_back(step);
  }
  return corridor;
}

}  // namespace ccmar
