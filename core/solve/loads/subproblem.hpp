// What is left to decide at one node of the search on loads.
//
// Each agent has a small acyclic network of legs between junctions, whose paths are the routes still open to it. The
// edges on which agents may still meet are contests. A subproblem asks for the paths of least value:
//
//     constant + the tolls of the legs taken + for each contest, weight × max(load, least) × max(opposite load, least)
//
// with no load above its `most`. So a least load is paid for, not enforced: the value is never below the true
// objective, and a move that lowers a load is always allowed.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/model/instance.hpp"

namespace ccmar::loads {

/// An amount of the objective in fixed point. `Corridors` picks the unit so that no sum can overflow.
using Value = int64_t;
inline constexpr Value kUnreachable = Value{1} << 61;

struct Leg {
  int tail;
  int head;
  /// The side of a contest that it loads, or kNone.
  int side = kNone;
  /// The step that a route must be told of if this leg is taken, or kNone.
  Step step = kNone;
  /// What one copy pays whatever the others do.
  Value toll = 0;
  /// What the relaxation charges one copy in all. Only a starting point for the next ascent.
  Value price = 0;
  bool isRemoved = false;
};

/// An agent's network. Junctions are numbered along the legs, from the source to the target; legs are sorted by tail.
struct Traveller {
  AgentId agent;
  Count count;
  int source;
  int target;
  int firstLeg;
  int endLeg;
};

/// One direction of a contest. Sides 2i and 2i + 1 are opposite.
struct Side {
  Value weight = 0;
  /// The step, which names the side in every subproblem.
  Step step = kNone;
  /// Copies that take it for certain, and those plus all that still may.
  Count fixed = 0;
  Count possible = 0;
  Count least = 0;
  Count most = 0;

  bool isCapped() const { return most < possible; }
  bool isPrepaid() const { return least > fixed; }
};

struct Taken {
  AgentId agent;
  Step step;
};

struct Subproblem {
  std::vector<Traveller> travellers;
  std::vector<Leg> legs;
  std::vector<Side> sides;
  int junctionCount = 0;
  Value constant = 0;
  std::vector<Taken> taken;

  std::span<Leg> legsOf(const Traveller& t) { return {legs.data() + t.firstLeg, legs.data() + t.endLeg}; }
  std::span<const Leg> legsOf(const Traveller& t) const { return {legs.data() + t.firstLeg, legs.data() + t.endLeg}; }

  /// The least that one more copy on the side adds to the value.
  Value floorOf(int side) const { return sides[side].isPrepaid() ? 0 : sides[side].weight * sides[side ^ 1].least; }
};

}  // namespace ccmar::loads
