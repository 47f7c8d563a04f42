// Best responses and the equilibrium test, by shortest paths (Theorem 4 of Hanaka, Melissinos and Ono).
#pragma once

#include <optional>

#include "core/model/profile.hpp"
#include "core/model/router.hpp"
#include "core/model/tariff.hpp"

namespace ccmar {

/// A way for one copy of an agent to pay strictly less.
struct Improvement {
  /// Who could move, and from where.
  Group group;
  Route route;
  Cost pays;
  Cost wouldPay;

  Cost gain() const { return pays - wouldPay; }
};

/// Holds the scratch space for routing the agents of one game.
class Responder {
 public:
  explicit Responder(const Game& game) : router_(game.graph), tariff_(game), isOwnStep_(game.graph.stepCount()) {}

  Router& router() { return router_; }
  const Tariff& tariff() const { return tariff_; }

  /// The best response of one member of a group in the profile, if it is a strict gain.
  std::optional<Improvement> improve(const Profile& profile, const Group& group);

  /// The cheapest route for a copy of the agent that joins the profile, if there is one that costs less than `below`.
  std::optional<Route> cheapestToJoin(const Profile& profile, AgentId agent, Cost below = Cost::infinite());

  /// The equilibrium test: an improvement for the first agent that has one, or nothing at an equilibrium.
  std::optional<Improvement> findImprovement(const Profile& profile);

 private:
  Router router_;
  Tariff tariff_;
  std::vector<uint8_t> isOwnStep_;
};

}  // namespace ccmar
