#pragma once

#include <numeric>
#include <vector>

#include "core/model/instance.hpp"

namespace ccmar {

/// Trees that grow a leaf at a time, with skew-binary jump pointers for common ancestors in O(log n).
class RootedForest {
 public:
  /// Each vertex starts as a tree of its own.
  explicit RootedForest(int vertexCount) : parent_(vertexCount), depth_(vertexCount) {
    std::iota(parent_.begin(), parent_.end(), 0);
    jump_ = root_ = parent_;
  }

  /// Nothing may hang from `leaf` yet.
  void attach(VertexId leaf, VertexId parent) {
    const VertexId far = jump_[parent];
    parent_[leaf] = parent;
    depth_[leaf] = depth_[parent] + 1;
    root_[leaf] = root_[parent];
    jump_[leaf] = depth_[parent] - depth_[far] == depth_[far] - depth_[jump_[far]] ? jump_[far] : parent;
  }

  const std::vector<VertexId>& roots() const { return root_; }
  int depth(VertexId vertex) const { return depth_[vertex]; }

  // Both must be in one tree.
  VertexId commonAncestor(VertexId a, VertexId b) const {
    if (depth_[a] < depth_[b]) std::swap(a, b);
    while (depth_[a] > depth_[b]) a = depth_[jump_[a]] >= depth_[b] ? jump_[a] : parent_[a];
    while (a != b) {
      const auto& up = jump_[a] != jump_[b] ? jump_ : parent_;
      a = up[a];
      b = up[b];
    }
    return a;
  }
  int distance(VertexId a, VertexId b) const { return depth_[a] + depth_[b] - 2 * depth_[commonAncestor(a, b)]; }

 private:
  std::vector<VertexId> parent_;
  std::vector<int> depth_;
  std::vector<VertexId> jump_;
  std::vector<VertexId> root_;
};

}  // namespace ccmar
