#include "core/reduce/cycles.hpp"

namespace ccmar {
namespace {

/// Orients the links inside each part, which must be strongly connected, so that only its bridges stop it from staying
/// so (Chung, Garey and Tarjan, 1985). A depth-first search directs each link the way it first walks it, and turns a
/// tree edge round when that edge is the only way out of its subtree.
class StrongOrientation {
 public:
  StrongOrientation(const Graph& graph, const Partition& parts)
      : graph_(graph), parts_(parts), chosen_(graph.stepCount()), order_(graph.vertexCount(), kNone) {}

  std::vector<bool> run() {
    for (VertexId root = 0; root < graph_.vertexCount(); ++root) {
      if (order_[root] != kNone) continue;
      for (enter(root, kNone); !stack_.empty();) advance();
    }
    return chosen_;
  }

 private:
  struct Visit {
    VertexId vertex;
    Step via;
    /// The earliest vertex that a link from the subtree leads to.
    int earliest;
    int tried = 0;
  };

  void enter(VertexId vertex, Step via) {
    order_[vertex] = entered_++;
    stack_.push_back({vertex, via, order_[vertex]});
  }

  void advance() {
    Visit& visit = stack_.back();
    if (visit.tried == sizeOf(graph_.leaving(visit.vertex))) return leave();
    const Neighbour next = graph_.leaving(visit.vertex)[visit.tried++];
    if (parts_.partOf[next.vertex] != parts_.partOf[visit.vertex] || chosen_[opposite(next.step)]) return;
    chosen_[next.step] = true;
    if (order_[next.vertex] == kNone) return enter(next.vertex, next.step);
    visit.earliest = std::min(visit.earliest, order_[next.vertex]);
  }

  void leave() {
    const Visit visit = stack_.back();
    stack_.pop_back();
    if (stack_.empty()) return;
    stack_.back().earliest = std::min(stack_.back().earliest, visit.earliest);
    if (visit.earliest < order_[visit.vertex]) return;
    assert(graph_.isEdge(linkOf(visit.via)));
    chosen_[visit.via] = false;
    chosen_[opposite(visit.via)] = true;
  }

  const Graph& graph_;
  const Partition& parts_;
  std::vector<bool> chosen_;
  std::vector<int> order_;
  std::vector<Visit> stack_;
  int entered_ = 0;
};

}  // namespace

Partition findBlocks(const Graph& graph) {
  const Partition twoWay = strongComponents(graph, std::vector<bool>(graph.stepCount(), true));
  return strongComponents(graph, StrongOrientation(graph, twoWay).run());
}

std::vector<bool> orientBlocks(const Graph& graph, const Partition& blocks, const std::vector<bool>& preferred) {
  std::vector<bool> chosen(graph.stepCount());
  for (LinkId link = 0; link < graph.linkCount(); ++link) {
    const Step step = forwards(link);
    if (blocks.partOf[graph.tail(step)] != blocks.partOf[graph.head(step)]) continue;
    const bool turned = graph.isEdge(link) && !preferred.empty() && preferred[opposite(step)];
    chosen[turned ? opposite(step) : step] = true;
  }

  // Where these directions work already, they stay. Contracting there leaves each block strong and without a bridge.
  const Partition working = strongComponents(graph, chosen);
  Partition blockOfWorking{std::vector<int>(working.count), blocks.count};
  for (VertexId vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    blockOfWorking.partOf[working.partOf[vertex]] = blocks.partOf[vertex];
  }
  std::vector<Link> links;
  for (LinkId id = 0; id < graph.linkCount(); ++id) {
    Link& link = links.emplace_back(graph.link(id));
    link.from = working.partOf[link.from];
    link.to = working.partOf[link.to];
  }
  const Graph rest(working.count, links);
  const std::vector<bool> repaired = StrongOrientation(rest, blockOfWorking).run();
  for (Step step = 0; step < graph.stepCount(); ++step) {
    if (rest.head(step) != rest.tail(step)) chosen[step] = repaired[step];
  }
  return chosen;
}

}  // namespace ccmar
