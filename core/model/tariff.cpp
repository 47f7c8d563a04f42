#include "core/model/tariff.hpp"

#include "core/model/traversal.hpp"

namespace ccmar {

Tariff::Tariff(const Game& game) {
  const std::vector<bool> isBridge = findBridges(game.graph);
  int64_t dearest = 1;
  rates_.reserve(isBridge.size());
  for (LinkId link = 0; link < game.graph.linkCount(); ++link) {
    rates_.push_back({isBridge[link] ? 0 : game.meetingPrice(link).value(), game.price(link, 0).value()});
    dearest = std::max(dearest, rates_.back().meeting);
  }
  mostWithoutOverflow_ = Cost::infinite().value() / dearest;
}

}  // namespace ccmar
