#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace ccmar {

/// A set of ids that empties in constant time.
class Marks {
 public:
  explicit Marks(int size) : stamps_(size) {}

  void clear() {
    if (++now_ != 0) return;
    std::fill(stamps_.begin(), stamps_.end(), 0);
    now_ = 1;
  }
  void assign(const std::vector<int>& ids) {
    clear();
    for (const int id : ids) insert(id);
  }
  void insert(int id) { stamps_[id] = now_; }
  bool contains(int id) const { return stamps_[id] == now_; }

 private:
  std::vector<uint32_t> stamps_;
  uint32_t now_ = 1;
};

}  // namespace ccmar
