#pragma once

#include <algorithm>
#include <cassert>
#include <compare>
#include <cstdint>
#include <string>

namespace ccmar {

using Count = int64_t;
using Length = int64_t;
/// Holds any sum of counts times lengths.
using Wide = __int128_t;

/// The largest whole number that JSON and JavaScript carry exactly.
inline constexpr int64_t kMaxExact = (int64_t{1} << 53) - 1;

/// A weight, payment, bound or objective. Never negative, and exact until it sticks at `infinite()`: it cannot wrap.
class Cost {
 public:
  constexpr Cost() = default;
  constexpr explicit Cost(int64_t value) : value_(std::min(value, kCeiling)) { assert(value >= 0); }

  static constexpr Cost infinite() { return Cost(kCeiling); }

  constexpr int64_t value() const { return value_; }
  constexpr bool isZero() const { return value_ == 0; }
  constexpr bool isInfinite() const { return value_ == kCeiling; }

  friend constexpr auto operator<=>(Cost, Cost) = default;
  friend constexpr Cost operator+(Cost a, Cost b) { return Cost(a.value_ + b.value_); }
  /// Infinity less anything stays infinite.
  friend constexpr Cost operator-(Cost a, Cost b) { return a.isInfinite() ? a : Cost(a.value_ - b.value_); }
  friend constexpr Cost operator*(Cost a, int64_t times) {
    const bool small = ((a.value_ | times) >> 31) == 0;
    return small || times == 0 || a.value_ <= kCeiling / times ? Cost(a.value_ * times) : infinite();
  }
  constexpr Cost& operator+=(Cost other) { return *this = *this + other; }
  constexpr Cost& operator-=(Cost other) { return *this = *this - other; }

 private:
  static constexpr int64_t kCeiling = int64_t{1} << 61;
  int64_t value_ = 0;
};

/// Decimal digits of a number that is not negative.
inline std::string decimal(Wide number) {
  std::string digits;
  do {
    digits.push_back(static_cast<char>('0' + static_cast<int>(number % 10)));
    number /= 10;
  } while (number > 0);
  return {digits.rbegin(), digits.rend()};
}

/// A container's size in the signed type that ids have.
template <class Container>
constexpr int sizeOf(const Container& container) {
  return static_cast<int>(container.size());
}

}  // namespace ccmar
