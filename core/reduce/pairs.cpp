#include "core/reduce/pairs.hpp"

#include <map>

namespace ccmar {

Pairs mergePairs(const std::vector<Agent>& agents) {
  Pairs pairs;
  std::map<std::pair<VertexId, VertexId>, AgentId> known;
  for (const Agent& agent : agents) {
    if (agent.from == agent.to) {
      pairs.pairOf.push_back(kNone);
      continue;
    }
    const auto [entry, isNew] = known.try_emplace({agent.from, agent.to}, sizeOf(pairs.distinct));
    if (isNew) pairs.distinct.push_back({agent.from, agent.to, 0});
    Count& count = pairs.distinct[entry->second].count;
    // It cannot wrap, even in an instance that is too large to solve and is only being described.
    count = (Cost(count) + Cost(agent.count)).value();
    pairs.pairOf.push_back(entry->second);
  }
  return pairs;
}

}  // namespace ccmar
