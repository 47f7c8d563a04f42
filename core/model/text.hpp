#pragma once

#include <string>
#include <string_view>
#include <type_traits>

#include "core/model/numbers.hpp"

namespace ccmar {

/// Joins strings, whole numbers and costs. Nothing in them is read as a format.
template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string joined;
  const auto append = [&joined]<class Part>(const Part& part) {
    if constexpr (std::is_same_v<Part, Cost>) {
      joined += std::to_string(part.value());
    } else if constexpr (std::is_integral_v<Part> && !std::is_same_v<Part, char>) {
      joined += std::to_string(part);
    } else {
      joined += part;
    }
  };
  (append(parts), ...);
  return joined;
}

/// The first `characters` of UTF-8 text, with an ellipsis if there were more.
std::string shortened(std::string_view text, int characters);

/// Users' text for a message: quoted, short, and with control characters spelled out.
std::string inQuotes(std::string_view text);

std::string replaced(std::string_view text, std::string_view part, std::string_view replacement);

/// "1,234,567".
std::string grouped(Wide number);
inline std::string grouped(Cost cost) { return grouped(cost.value()); }

/// "1 agent", "2,000 agents".
std::string counted(Wide number, std::string_view one, std::string_view many = {});

}  // namespace ccmar
