#include "core/solve/detour_bound.hpp"

#include "core/solve/conflict_bound.hpp"

namespace ccmar {
namespace {

/// An agent's detour counts only once, so more tries would add little.
constexpr size_t kStepsTried = 3;

}  // namespace

DetourBound detourBound(const Game& game, const std::vector<Route>& shortest, Responder& responder,
                        const ShouldStop& shouldStop) {
  const Tariff& tariff = responder.tariff();
  const auto alone = [&](Step step) { return tariff.price(step, 0); };
  DetourBound bound;
  std::vector<Count> loads(game.graph.stepCount());
  std::vector<Cost> floors(game.agents.size());
  for (AgentId agent = 0; agent < game.agentCount(); ++agent) {
    for (const Step step : shortest[agent]) {
      loads[step] += game.agents[agent].count;
      floors[agent] += alone(step);
    }
    bound.lengths += floors[agent] * game.agents[agent].count;
  }
  const auto meetingsOn = [&](LinkId link) { return Cost(loads[forwards(link)]) * loads[backwards(link)]; };
  std::vector<std::pair<Cost, LinkId>> stakes;
  for (LinkId link = 0; link < game.graph.linkCount(); ++link) {
    if (tariff.meetingPrice(link).isZero()) bound.meetings += game.meetingPrice(link) * meetingsOn(link).value();
    stakes.emplace_back(tariff.meetingPrice(link) * meetingsOn(link).value(), link);
  }

  std::vector<Conflict> conflicts;
  for (AgentId id = 0; id < game.agentCount() && !shouldStop(); ++id) {
    const Agent& agent = game.agents[id];
    // The peaks along the route: their neighbours mostly have the same detour.
    const Route& route = shortest[id];
    Route peaks;
    for (size_t at = 0; at < route.size(); ++at) {
      const auto& here = stakes[linkOf(route[at])];
      if (here.first.isZero() || (at > 0 && here < stakes[linkOf(route[at - 1])])) continue;
      if (at + 1 == route.size() || stakes[linkOf(route[at + 1])] < here) peaks.push_back(route[at]);
    }
    std::sort(peaks.begin(), peaks.end(), [&](Step a, Step b) { return stakes[linkOf(b)] < stakes[linkOf(a)]; });
    peaks.resize(std::min(peaks.size(), kStepsTried));
    for (const Step avoided : peaks) {
      // No share can be more than the meetings, so a longer detour need not be found.
      const Cost enough = floors[id] + tariff.meetingPrice(linkOf(avoided)) * loads[opposite(avoided)];
      const Cost without =
          responder.router().cheapestPrice({agent.from, agent.to, game.factors.length, enough},
                                           [&](Step step) { return step == avoided ? Cost::infinite() : alone(step); });
      conflicts.push_back({id, avoided, (std::min(without, enough) - floors[id]) * agent.count, {}});
    }
  }
  bound.meetings += conflictBound(game, conflicts);
  return bound;
}

}  // namespace ccmar
