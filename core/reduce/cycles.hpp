// Observation 1, first half: mixed cycles can be driven round one way, so they are as good as a single vertex.
#pragma once

#include <vector>

#include "core/model/traversal.hpp"

namespace ccmar {

/// What is left of each vertex once all mixed cycles are contracted: its block. Takes linear time.
Partition findBlocks(const Graph& graph);

/// One direction for each link inside a block, under which every block is strongly connected. The result marks the
/// chosen steps. `preferred` marks steps to keep where they close cycles among themselves; it may be empty.
std::vector<bool> orientBlocks(const Graph& graph, const Partition& blocks, const std::vector<bool>& preferred);

}  // namespace ccmar
