#pragma once

#include <vector>

#include "core/model/graph.hpp"
#include "core/model/marks.hpp"
#include "core/model/query.hpp"

namespace ccmar {

/// Picks among the cheapest routes, where every step has a positive price and they form an acyclic graph.
class TieBreaker {
 public:
  explicit TieBreaker(const Graph& graph) : graph_(&graph), ways_(graph.vertexCount()), measured_(sizeOf(ways_)) {}

  /// The shortest of them, and of those the first in dictionary order. `toTarget(vertex)` is the price from there:
  /// exact on every cheapest route, and never too low elsewhere.
  template <class Price, class ToTarget>
  Route canonicalRoute(const Query& query, const Price& price, const ToTarget& toTarget) {
    measured_.clear();
    measured_.insert(query.to);
    ways_[query.to] = {};
    const auto open = [&](VertexId vertex) {
      ways_[vertex].length = INT64_MAX;
      stack_.push_back({vertex, graph_->leaving(vertex).data()});
    };
    if (query.from != query.to) open(query.from);
    while (!stack_.empty()) {
      const VertexId at = stack_.back().vertex;
      const int64_t here = toTarget(at);
      const std::span<const Neighbour> leaving = graph_->leaving(at);
      const Neighbour* next = stack_.back().next;
      for (; next != leaving.data() + leaving.size(); ++next) {
        if (toTarget(next->vertex) != here - price(next->step).value()) continue;
        if (!measured_.contains(next->vertex)) break;
        const Length length = ways_[next->vertex].length + graph_->length(linkOf(next->step));
        if (length < ways_[at].length) ways_[at] = {length, next->step, ways_[next->vertex].steps + 1};
      }
      stack_.back().next = next;
      if (next != leaving.data() + leaving.size()) {
        open(next->vertex);
      } else {
        measured_.insert(at);
        stack_.pop_back();
      }
    }
    Route route(ways_[query.from].steps);
    VertexId at = query.from;
    for (Step& step : route) at = graph_->head(step = ways_[at].first);
    return route;
  }

 private:
  struct Way {
    Length length = 0;
    Step first = kNone;
    int steps = 0;
  };
  struct Visit {
    VertexId vertex;
    const Neighbour* next;
  };

  const Graph* graph_;
  std::vector<Way> ways_;
  Marks measured_;
  std::vector<Visit> stack_;
};

}  // namespace ccmar
