#include "core/model/profile.hpp"

#include "core/model/error.hpp"

namespace ccmar {

Profile::Profile(const Game& game) : game_(&game), groups_(game.agents.size()), loads_(game.graph.stepCount()) {}

void Profile::add(AgentId agent, Count count, const Route& route) {
  const Share share = shareOf(count, route);
  const Cost objective = objective_ + share.objective;
  if (objective > Cost(kMaxExact)) {
    throw badInput("the objective of the starting routes passes 2^53 - 1, the limit of exact results; ",
                   "scale down the counts, weights, lengths or factors");
  }
  objective_ = objective;
  crossingCost_ += share.crossingCost;
  length_ += share.length;
  for (const Step step : route) loads_[step] += count;

  const auto place = placeOf(agent, route);
  if (place != groups_[agent].end() && place->route == route) {
    place->count += count;
  } else {
    groups_[agent].insert(place, {agent, count, route});
  }
}

void Profile::remove(AgentId agent, Count count, const Route& route) {
  const Share share = shareOf(count, route);
  objective_ -= share.objective;
  crossingCost_ -= share.crossingCost;
  length_ -= share.length;
  for (const Step step : route) loads_[step] -= count;

  const auto place = placeOf(agent, route);
  assert(place != groups_[agent].end() && place->route == route && place->count >= count);
  place->count -= count;
  if (place->count == 0) groups_[agent].erase(place);
}

std::vector<Group> Profile::withdraw(AgentId agent) {
  std::vector<Group> groups = groups_[agent];
  for (const Group& group : groups) remove(agent, group.count, group.route);
  return groups;
}

std::vector<Group> Profile::groups() const {
  std::vector<Group> all;
  for (const auto& groups : groups_) all.insert(all.end(), groups.begin(), groups.end());
  return all;
}

Count Profile::unrouted(AgentId agent) const {
  Count left = game_->agents[agent].count;
  for (const Group& group : groups_[agent]) left -= group.count;
  return left;
}

Cost Profile::payment(const Route& route) const { return shareOf(1, route).objective; }

Profile::Share Profile::shareOf(Count count, const Route& route) const {
  Cost meetings;
  Length length = 0;
  for (const Step step : route) {
    meetings += game_->graph.weight(linkOf(step)) * load(opposite(step));
    length += game_->graph.length(linkOf(step));
  }
  const Cost payment = meetings * game_->factors.crossing + Cost(length) * game_->factors.length;
  return {meetings * count, Wide{length} * count, payment * count};
}

std::vector<Group>::iterator Profile::placeOf(AgentId agent, const Route& route) {
  return std::lower_bound(groups_[agent].begin(), groups_[agent].end(), route,
                          [](const Group& group, const Route& sought) { return group.route < sought; });
}

Profile makeProfile(const Game& game, const std::vector<Group>& groups) {
  Profile profile(game);
  for (const Group& group : groups) profile.add(group);
  return profile;
}

Profile makeProfile(const Game& game, const std::vector<Route>& routes) {
  Profile profile(game);
  for (AgentId agent = 0; agent < game.agentCount(); ++agent)
    profile.add(agent, game.agents[agent].count, routes[agent]);
  return profile;
}

}  // namespace ccmar
