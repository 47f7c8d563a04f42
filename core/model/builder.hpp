#pragma once

#include <string>
#include <utility>

#include "core/model/instance.hpp"

namespace ccmar {

/// Makes an instance piece by piece. Each call gives the new piece's id.
class Builder {
 public:
  VertexId vertex(std::string name, Point position) {
    instance_.vertices.push_back({std::move(name), position});
    return sizeOf(instance_.vertices) - 1;
  }
  LinkId edge(VertexId from, VertexId to, Cost weight = Cost(1)) { return link({LinkKind::Edge, from, to, weight}); }
  LinkId arc(VertexId from, VertexId to) { return link({LinkKind::Arc, from, to}); }
  void agent(VertexId from, VertexId to, Count count = 1) { instance_.agents.push_back({from, to, count}); }

  const Instance& sofar() const { return instance_; }
  Instance finish(std::string title) {
    instance_.title = std::move(title);
    return std::move(instance_);
  }

 private:
  LinkId link(Link link) {
    instance_.links.push_back(std::move(link));
    return sizeOf(instance_.links) - 1;
  }

  Instance instance_;
};

}  // namespace ccmar
