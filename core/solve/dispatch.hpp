#pragma once

#include <optional>
#include <string>

#include "core/game/best_response.hpp"
#include "core/model/effort.hpp"
#include "core/reduce/parameters.hpp"
#include "core/solve/incumbent.hpp"
#include "core/solve/methods.hpp"

namespace ccmar {

/// What a method did.
struct Account {
  Method method = Method::Auto;
  /// Why `auto` picked it.
  std::string reason{};
  /// Of the reduced instance. Branch and bound has none.
  std::string parameterName{};
  Range parameter{};
  /// What the search ran on.
  std::optional<Sizes> kernel{};
  int64_t guesses = 0;
  bool ranOutOfMemory = false;
};

/// Runs `account.method`, and nothing else, on the incumbent's game. Fills in the parameter and the kernel.
void runMethod(Incumbent& incumbent, Responder& responder, Effort& effort, Account& account);

}  // namespace ccmar
