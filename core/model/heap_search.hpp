#pragma once

#include <algorithm>
#include <vector>

#include "core/model/landmarks.hpp"
#include "core/model/marks.hpp"
#include "core/model/query.hpp"

namespace ccmar {

/// The router's search for any prices, zero included: A* from the target on price, then length.
class HeapSearch {
 public:
  explicit HeapSearch(const Graph& graph)
      : graph_(&graph),
        toTarget_(graph.vertexCount()),
        labelled_(graph.vertexCount()),
        settled_(graph.vertexCount()),
        walked_(graph.vertexCount()) {
    for (VertexId vertex = 0; vertex < graph.vertexCount(); ++vertex) {
      isDeadEnd_.push_back(graph.touching(vertex).size() == 1 || graph.entering(vertex).empty());
    }
  }

  /// The price of the cheapest route, or infinity where there is none below the query's limit.
  template <class Price>
  Cost search(const Query& query, const Price& price, const Landmarks& landmarks) {
    landmarks_ = &landmarks;
    return searchBackwards(query, price) ? toTarget_[query.from].price : Cost::infinite();
  }

  /// After a search that found a price: the shortest of the cheapest routes, and of those the first in dictionary
  /// order. Depth-first in the order of the links, so that is the first to arrive.
  template <class Price>
  Route canonicalRoute(const Query& query, const Price& price) {
    walked_.clear();
    walked_.insert(query.from);
    trail_.assign(1, {query.from, {}});
    while (trail_.back().vertex != query.to) {
      Visit& visit = trail_.back();
      if (visit.tried == sizeOf(graph_->leaving(visit.vertex))) {
        trail_.pop_back();
        continue;
      }
      const Neighbour next = graph_->leaving(visit.vertex)[visit.tried++];
      if (walked_.contains(next.vertex)) continue;
      const Label sofar = visit.sofar + Label{price(next.step), graph_->length(linkOf(next.step))};
      if (!mayBeOnBestRoute(query, next.vertex, sofar)) continue;
      walked_.insert(next.vertex);
      trail_.push_back({next.vertex, sofar});
    }
    trail_.pop_back();
    Route route;
    route.reserve(trail_.size());
    for (const Visit& visit : trail_) route.push_back(graph_->leaving(visit.vertex)[visit.tried - 1].step);
    return route;
  }

 private:
  struct Label {
    Cost price;
    Length length = 0;

    Label operator+(const Label& other) const { return {price + other.price, length + other.length}; }
    bool operator==(const Label&) const = default;
    bool operator<(const Label& other) const {
      return price != other.price ? price < other.price : length < other.length;
    }
  };

  struct Entry {
    Label total;
    int32_t ahead;
    VertexId vertex;

    // Heap order. Among equals, the one nearest its goal goes first, which crosses open floor in a straight dive.
    bool operator<(const Entry& other) const {
      return total == other.total ? other.ahead < ahead : other.total < total;
    }
  };

  Label estimate(const Query& query, VertexId a, VertexId b) const {
    const int32_t length = landmarks_->atLeast(a, b);
    return {Cost(length) * query.perLength, length};
  }

  /// A* from the target. Settles every vertex whose estimate is below the best route's label, and the source.
  template <class Price>
  bool searchBackwards(const Query& query, const Price& price) {
    labelled_.clear();
    settled_.clear();
    heap_.clear();
    const auto offer = [&](VertexId vertex, const Label& label) {
      if (labelled_.contains(vertex) && !(label < toTarget_[vertex])) return;
      const Label ahead = estimate(query, vertex, query.from);
      const Label total = label + ahead;
      if (total.price >= query.below) return;
      labelled_.insert(vertex);
      toTarget_[vertex] = label;
      heap_.push_back({total, static_cast<int32_t>(ahead.length), vertex});
      std::push_heap(heap_.begin(), heap_.end());
    };
    for (offer(query.to, {}); !heap_.empty();) {
      std::pop_heap(heap_.begin(), heap_.end());
      const VertexId at = heap_.back().vertex;
      heap_.pop_back();
      if (settled_.contains(at)) continue;
      settled_.insert(at);
      if (at == query.from) return true;
      for (const Neighbour previous : graph_->entering(at)) {
        if (settled_.contains(previous.vertex) || (isDeadEnd_[previous.vertex] && previous.vertex != query.from))
          continue;
        offer(previous.vertex, toTarget_[at] + Label{price(previous.step), graph_->length(linkOf(previous.step))});
      }
    }
    return false;
  }

  /// Whether a best route can reach the vertex with this label. One that the search left unsettled lies on a best
  /// route only if its estimate from the source is exact.
  bool mayBeOnBestRoute(const Query& query, VertexId vertex, const Label& sofar) const {
    const Label& best = toTarget_[query.from];
    if (settled_.contains(vertex)) return sofar + toTarget_[vertex] == best;
    return sofar == estimate(query, vertex, query.from) && !(best < sofar + estimate(query, vertex, query.to));
  }

  struct Visit {
    VertexId vertex;
    Label sofar;
    int tried = 0;
  };

  const Graph* graph_;
  const Landmarks* landmarks_ = nullptr;
  /// No route passes through these. Skipping them keeps a hub with thousands of them cheap.
  std::vector<bool> isDeadEnd_;
  std::vector<Label> toTarget_;
  Marks labelled_;
  Marks settled_;
  Marks walked_;
  std::vector<Entry> heap_;
  std::vector<Visit> trail_;
};

}  // namespace ccmar
