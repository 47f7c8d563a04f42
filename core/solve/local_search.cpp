#include "core/solve/local_search.hpp"

#include "core/game/dynamics.hpp"

namespace ccmar {
namespace {

constexpr int kLargestGroup = 10;
constexpr int kRoundsPerReport = 128;

std::vector<Route> onlyRoutes(const Profile& profile) {
  std::vector<Route> routes;
  for (Group& group : profile.groups()) routes.push_back(std::move(group.route));
  assert(sizeOf(routes) == profile.game().agentCount());
  return routes;
}

void rejoin(Profile& profile, Responder& responder, AgentId agent) {
  profile.withdraw(agent);
  profile.add(agent, profile.game().agents[agent].count, responder.cheapestToJoin(profile, agent).value());
}

class Replanner {
 public:
  Replanner(Profile& profile, Responder& responder)
      : profile_(profile), responder_(responder), against_(profile.game().graph.stepCount()) {}

  /// Takes a group off the graph and brings it back one by one. Keeps the outcome unless it is worse.
  void replan() {
    const Cost before = profile_.objective();
    const std::vector<AgentId> group = pickGroup();
    std::vector<Group> old;
    old.reserve(group.size());
    for (const AgentId agent : group) old.push_back(std::move(profile_.withdraw(agent).front()));
    for (const Group& waiting : old) {
      const Cost affordable((before - profile_.objective()).value() / waiting.count);
      const auto route = responder_.cheapestToJoin(profile_, waiting.agent, affordable + Cost(1));
      if (!route) return restore(old);
      profile_.add(waiting.agent, waiting.count, *route);
    }
  }

 private:
  void restore(const std::vector<Group>& groups) {
    for (const Group& group : groups) profile_.withdraw(group.agent);
    for (const Group& group : groups) profile_.add(group);
  }

  const Route& routeOf(AgentId agent) const { return profile_.groupsOf(agent).front().route; }

  /// A random agent, some of those that it meets, and others to fill up, in random order.
  std::vector<AgentId> pickGroup() {
    const int agents = profile_.game().agentCount();
    const int size = std::min(agents, random_.between(2, kLargestGroup));
    const AgentId first = random_.below(agents);
    against_.clear();
    for (const Step step : routeOf(first)) against_.insert(opposite(step));

    std::vector<AgentId> group;
    for (AgentId agent = 0; agent < agents; ++agent) {
      const Route& route = routeOf(agent);
      if (std::any_of(route.begin(), route.end(), [&](Step step) { return against_.contains(step); })) {
        group.push_back(agent);
      }
    }
    random_.shuffle(group);
    group.resize(std::min(sizeOf(group), size - 1));
    for (AgentId agent = first; sizeOf(group) < size; agent = random_.below(agents)) {
      if (std::find(group.begin(), group.end(), agent) == group.end()) group.push_back(agent);
    }
    random_.shuffle(group);
    return group;
  }

  Profile& profile_;
  Responder& responder_;
  Marks against_;
  Random random_{1};
};

}  // namespace

std::vector<Route> gatherCopies(Profile profile, Responder& responder) {
  for (AgentId agent = 0; agent < profile.game().agentCount(); ++agent) {
    if (profile.groupsOf(agent).size() > 1) rejoin(profile, responder, agent);
  }
  return onlyRoutes(profile);
}

void searchLocally(Incumbent& incumbent, Responder& responder, const ShouldStop& shouldStop) {
  if (incumbent.isProved()) return;
  Profile profile = makeProfile(incumbent.game(), incumbent.routes());
  const auto report = [&] {
    if (profile.objective() < incumbent.objective()) incumbent.offer(onlyRoutes(profile));
  };
  const auto settle = [&] {
    int moves = 0;
    Dynamics(profile, responder).run(shouldStop, [&](const Move&) {
      if (++moves % (4 * kRoundsPerReport) == 0) report();
    });
    report();
  };

  settle();
  Replanner replanner(profile, responder);
  // Counted in rounds and not in time, so that the outcome is the same on every machine.
  const int64_t patience = 20 * int64_t{incumbent.game().agentCount()};
  for (int64_t round = 1, lastGain = 0; round - lastGain <= patience; ++round) {
    if (profile.objective() == incumbent.bound() || shouldStop()) break;
    const Cost before = profile.objective();
    replanner.replan();
    if (profile.objective() < before) lastGain = round;
    if (round % kRoundsPerReport == 0) report();
  }
  settle();
}

void shortenRoutes(Profile& profile, Responder& responder, const ShouldStop& shouldStop) {
  for (AgentId agent = 0; agent < profile.game().agentCount() && !shouldStop(); ++agent) {
    rejoin(profile, responder, agent);
  }
}

}  // namespace ccmar
