#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/numbers.hpp"

namespace ccmar {

/// A finite number like 4, -0.5 or 1.2E+3, whatever the locale.
std::optional<double> realNumber(std::string_view text, char decimalMark = '.');
/// The shortest text that `realNumber` reads back the same.
std::string spellNumber(double number);

/// Rounds `numerators[i] / denominator` so that the total is the nearest whole number to the true one. The largest
/// remainders get the units left over, the first on ties.
std::vector<Wide> roundByLargestRemainder(const std::vector<Wide>& numerators, Wide denominator);

struct Scaling {
  int64_t factor = 1;
  bool isExact = true;
};
/// The least power of ten that makes all these whole, but no more than gives the smallest four digits. They must not be
/// negative.
Scaling scalingFor(const std::vector<double>& values);

}  // namespace ccmar
