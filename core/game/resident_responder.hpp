#pragma once

#include "core/game/best_response.hpp"
#include "core/game/move.hpp"
#include "core/model/wave_search.hpp"

namespace ccmar {

/// Gives a responder's answers for one profile, and sooner, by keeping its prices from one answer to the next.
class ResidentResponder {
 public:
  ResidentResponder(const Profile& profile, Responder& responder);

  std::optional<Improvement> improve(const Group& group);
  /// The profile may change only by moves that are reported here.
  void follow(const Move& move);

 private:
  /// Prices the steps that oppose the route, as if `absent` agents had left it.
  void reprice(const Route& route, Count absent = 0);

  const Profile* profile_;
  Responder* responder_;
  /// Empty where it does not suit the game.
  std::optional<WaveSearch> search_;
};

}  // namespace ccmar
