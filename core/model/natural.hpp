#pragma once

#include <string>
#include <vector>

#include "core/model/numbers.hpp"

namespace ccmar {

/// A whole number of any size, for counts of equilibria and step bounds.
class Natural {
 public:
  explicit Natural(Wide value = 0) { appendCarry(value); }

  Natural& operator+=(const Natural& other) {
    limbs_.resize(std::max(limbs_.size(), other.limbs_.size()));
    int64_t carry = 0;
    for (size_t at = 0; at < limbs_.size(); ++at, carry /= kBase) {
      carry += int64_t{limbs_[at]} + (at < other.limbs_.size() ? other.limbs_[at] : 0);
      limbs_[at] = static_cast<int32_t>(carry % kBase);
    }
    appendCarry(carry);
    return *this;
  }

  /// `factor` may be up to 2^90.
  Natural times(Wide factor) const {
    Natural product;
    Wide carry = 0;
    for (size_t at = 0; at < limbs_.size() && factor > 0; ++at, carry /= kBase) {
      carry += limbs_[at] * factor;
      product.limbs_.push_back(static_cast<int32_t>(carry % kBase));
    }
    product.appendCarry(carry);
    return product;
  }

  /// Rounds down.
  Natural over(int64_t divisor) const {
    Natural quotient = *this;
    Wide rest = 0;
    for (int at = sizeOf(limbs_) - 1; at >= 0; --at, rest %= divisor) {
      rest = rest * kBase + limbs_[at];
      quotient.limbs_[at] = static_cast<int32_t>(rest / divisor);
    }
    while (!quotient.limbs_.empty() && quotient.limbs_.back() == 0) quotient.limbs_.pop_back();
    return quotient;
  }

  std::string digits() const {
    std::string text = limbs_.empty() ? "0" : std::to_string(limbs_.back());
    for (int at = sizeOf(limbs_) - 2; at >= 0; --at) text += std::to_string(kBase + limbs_[at]).substr(1);
    return text;
  }

 private:
  static constexpr int64_t kBase = 1'000'000'000;

  void appendCarry(Wide carry) {
    for (; carry > 0; carry /= kBase) limbs_.push_back(static_cast<int32_t>(carry % kBase));
  }

  /// The least first, with no zero at the end.
  std::vector<int32_t> limbs_;
};

}  // namespace ccmar
