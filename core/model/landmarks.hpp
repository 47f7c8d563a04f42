#pragma once

#include <vector>

#include "core/model/graph.hpp"

namespace ccmar {

/// Lower bounds on the length between two vertices, by the triangle inequality over a few far-apart landmarks
/// (Goldberg and Harrelson's ALT). They ignore directions, and are consistent, as A* needs.
class Landmarks {
 public:
  static constexpr int kCount = 8;
  /// A vertex's distances, in one SIMD register.
  using Row = int16_t __attribute__((vector_size(2 * kCount)));

  /// The bounds from one vertex. It holds copies, so that a search can keep it in registers.
  struct Estimate {
    Row source;
    const Row* rows;
    int32_t unit;

    int32_t operator()(VertexId vertex) const {
      Row most = larger(source - rows[vertex], rows[vertex] - source);
      most = larger(most, __builtin_shufflevector(most, most, 4, 5, 6, 7, 0, 1, 2, 3));
      most = larger(most, __builtin_shufflevector(most, most, 2, 3, 0, 1, 6, 7, 4, 5));
      most = larger(most, __builtin_shufflevector(most, most, 1, 0, 3, 2, 5, 4, 7, 6));
      return most[0] * unit;
    }
  };

  explicit Landmarks(const Graph& graph);

  Row rowOf(VertexId vertex) const { return rows_[vertex]; }
  Estimate estimateFrom(VertexId source) const { return {rowOf(source), rows_.data(), unit_}; }

  int32_t atLeast(Row a, VertexId b) const { return Estimate{a, rows_.data(), unit_}(b); }
  int32_t atLeast(VertexId a, VertexId b) const { return atLeast(rowOf(a), b); }

 private:
  static Row larger(Row a, Row b) { return a > b ? a : b; }

  std::vector<Row> rows_;
  /// Distances count in these, with each link's length rounded down.
  int32_t unit_ = 1;
};

}  // namespace ccmar
