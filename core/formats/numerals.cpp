#include "core/formats/numerals.hpp"

#include <cmath>
#include <numeric>

#include "core/formats/json_writer.hpp"
#include "core/formats/lines.hpp"

namespace ccmar {

std::optional<double> realNumber(std::string_view text, char decimalMark) {
  text = trimmed(text);
  const auto takeSign = [&] {
    const bool isNegative = text.starts_with('-');
    if (isNegative || text.starts_with('+')) text.remove_prefix(1);
    return isNegative ? -1 : 1;
  };
  const auto takeDigits = [&] {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
  };
  const int sign = takeSign();
  std::string digits(takeDigits());
  int64_t exponent = 0;
  if (text.starts_with(decimalMark)) {
    text.remove_prefix(1);
    const std::string_view fraction = takeDigits();
    digits += fraction;
    exponent -= sizeOf(fraction);
  }
  if (text.starts_with('e') || text.starts_with('E')) {
    text.remove_prefix(1);
    const int direction = takeSign();
    const auto power = wholeNumber(takeDigits());
    if (!power || *power > 9999) return std::nullopt;
    exponent += direction * *power;
  }
  if (digits.empty() || !text.empty()) return std::nullopt;
  // Without its decimal mark, a number means the same in every locale.
  const double number = exponent == 0 && digits.size() < 16
                            ? static_cast<double>(*wholeNumber(digits))
                            : std::strtod(concat(digits, "e", exponent).c_str(), nullptr);
  return std::isfinite(number) ? std::optional(number == 0 ? 0 : sign * number) : std::nullopt;
}

std::string spellNumber(double number) { return JsonWriter().real(number == 0 ? 0 : number).take(); }

std::vector<Wide> roundByLargestRemainder(const std::vector<Wide>& numerators, Wide denominator) {
  std::vector<Wide> wholes;
  std::vector<Wide> remainders;
  for (const Wide numerator : numerators) {
    wholes.push_back(numerator / denominator);
    remainders.push_back(numerator % denominator);
  }
  std::vector<int> order(numerators.size());
  std::iota(order.begin(), order.end(), 0);
  const auto leftOver =
      static_cast<int>(std::accumulate(remainders.begin(), remainders.end(), denominator / 2) / denominator);
  std::nth_element(order.begin(), order.begin() + leftOver, order.end(), [&](int a, int b) {
    return remainders[a] != remainders[b] ? remainders[a] > remainders[b] : a < b;
  });
  for (int rank = 0; rank < leftOver; ++rank) ++wholes[order[rank]];
  return wholes;
}

Scaling scalingFor(const std::vector<double>& values) {
  double smallest = INFINITY;
  double largest = 0;
  for (const double value : values) {
    if (value > 0) smallest = std::min(smallest, value);
    largest = std::max(largest, value);
  }
  for (int64_t factor = 1;; factor *= 10) {
    const auto times = static_cast<double>(factor);
    const auto isWhole = [&](double value) {
      return std::abs(value * times - std::round(value * times)) <= std::min(1e-6, 1e-12 * value * times);
    };
    if (std::all_of(values.begin(), values.end(), isWhole)) return {factor, true};
    if (smallest * times >= 1000 || std::max(largest, 1.0) * times >= 1e12) return {factor, false};
  }
}

}  // namespace ccmar
