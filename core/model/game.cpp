#include "core/model/game.hpp"

#include "core/model/error.hpp"

namespace ccmar {

Game makeGame(const Instance& instance) {
  Wide length = 0;
  for (const Link& link : instance.links) length += link.length;
  if (length > kMaxSum) throw badInput("the links' lengths add up to more than 2^60; scale them down");
  if (countCopies(instance.agents) > kMaxSum) {
    throw badInput("the agents' counts add up to more than 2^60; scale them down");
  }
  return {Graph(sizeOf(instance.vertices), instance.links), instance.agents, instance.factors};
}

}  // namespace ccmar
