// Steiner Orientation: can the edges be made one-way so that every agent still has a route? That is, is cost 0
// possible?
#pragma once

#include <optional>
#include <vector>

#include "core/model/choice.hpp"
#include "core/model/instance.hpp"
#include "core/model/stop.hpp"

namespace ccmar {

enum class OrientMethod { Auto, Dense };

inline constexpr std::array<Choice<OrientMethod>, 2> kOrientMethods{
    {{"auto", OrientMethod::Auto}, {"dense", OrientMethod::Dense}}};

struct Orientation {
  /// Nothing if it was stopped before it knew.
  std::optional<bool> isOrientable;
  /// If it is: a step of each edge, and routes that keep to them.
  std::vector<Step> directions;
  std::vector<Group> routes;
  /// If it is not: agents that cannot all avoid each other. Unless it was stopped, any fewer of them can.
  std::vector<AgentId> conflict;
  double seconds = 0;
};

/// Ignores lengths and factors.
Orientation orient(const Instance& instance, OrientMethod method = OrientMethod::Auto,
                   const ShouldStop& shouldStop = neverStop);

}  // namespace ccmar
