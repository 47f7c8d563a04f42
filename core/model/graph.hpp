#pragma once

#include <span>
#include <vector>

#include "core/model/instance.hpp"

namespace ccmar {

/// A step, seen from one of its ends.
struct Neighbour {
  Step step;
  VertexId vertex;
};

/// A mixed multigraph in flat arrays. Self-loops keep their ids but are nobody's neighbour.
class Graph {
 public:
  Graph(int vertexCount, const std::vector<Link>& links);

  int vertexCount() const { return vertexCount_; }
  int linkCount() const { return sizeOf(lengths_); }
  int stepCount() const { return sizeOf(heads_); }

  VertexId head(Step step) const { return heads_[step]; }
  VertexId tail(Step step) const { return heads_[opposite(step)]; }
  /// 0 for an arc.
  Cost weight(LinkId link) const { return weights_[link]; }
  Length length(LinkId link) const { return lengths_[link]; }
  bool isEdge(LinkId link) const { return !weights_[link].isZero(); }
  bool isWalkable(Step step) const { return isForwards(step) || isEdge(linkOf(step)); }

  // Each list is in the order of the links.
  std::span<const Neighbour> leaving(VertexId vertex) const { return leaving_.of(vertex); }
  std::span<const Neighbour> entering(VertexId vertex) const { return entering_.of(vertex); }
  /// The steps that would leave if every link were an edge.
  std::span<const Neighbour> touching(VertexId vertex) const { return touching_.of(vertex); }

  Link link(LinkId link) const;

 private:
  struct Adjacency {
    std::vector<int> starts;
    std::vector<Neighbour> neighbours;

    std::span<const Neighbour> of(VertexId vertex) const {
      return {neighbours.data() + starts[vertex], neighbours.data() + starts[vertex + 1]};
    }
  };
  enum class Side { Leaving, Entering, Touching };

  Adjacency collect(Side side) const;

  int vertexCount_;
  std::vector<VertexId> heads_;
  std::vector<Cost> weights_;
  std::vector<Length> lengths_;
  Adjacency leaving_;
  Adjacency entering_;
  Adjacency touching_;
};

}  // namespace ccmar
