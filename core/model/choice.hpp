#pragma once

#include <array>
#include <string_view>

#include "core/model/error.hpp"

namespace ccmar {

/// The name under which users know one value of an option.
template <class Value>
struct Choice {
  std::string_view name;
  Value value;
};

template <class Value, size_t Size>
Value choose(const std::array<Choice<Value>, Size>& choices, std::string_view option, std::string_view name) {
  std::string names;
  for (const auto& choice : choices) {
    if (choice.name == name) return choice.value;
    names += concat(names.empty() ? "" : ", ", choice.name);
  }
  throw badUsage("there is no ", option, " ", inQuotes(name), "; choose from ", names);
}

template <class Value, size_t Size>
std::string_view nameOf(const std::array<Choice<Value>, Size>& choices, Value value) {
  return std::find_if(choices.begin(), choices.end(), [&](const auto& choice) { return choice.value == value; })->name;
}

}  // namespace ccmar
