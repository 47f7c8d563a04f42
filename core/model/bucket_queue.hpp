#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <functional>
#include <vector>

namespace ccmar {

/// A priority queue of ids for keys that never fall below the last one taken. Keys near that cost constant time, and
/// among equal keys the newest id comes first. Far keys wait in a heap.
class BucketQueue {
 public:
  void restart(int64_t key) {
    key_ = key;
    used_ = 0;
    filled_ = 0;
    firsts_.fill(kEnd);
    far_.clear();
  }

  void push(int64_t key, int id) {
    if (key - key_ >= kWindow) return pushFar(key, id);
    if (used_ == capacity_) grow();
    const auto bucket = static_cast<int>(key & (kWindow - 1));
    entries_[used_] = {id, firsts_[bucket]};
    firsts_[bucket] = used_++;
    filled_ |= uint64_t{1} << bucket;
  }

  int64_t key() const { return key_; }

  /// An id with the present key, or -1.
  int pop() {
    int& first = firsts_[key_ & (kWindow - 1)];
    if (first == kEnd) return kEnd;
    const Entry entry = entries_[first];
    first = entry.next;
    return entry.id;
  }

  /// Once `pop` has nothing more, moves on to the next key, if there is one.
  bool advance() {
    const auto bucket = static_cast<int>(key_ & (kWindow - 1));
    filled_ &= ~(uint64_t{1} << bucket);
    if (filled_ == 0 && far_.empty()) return false;
    key_ = filled_ == 0 ? far_.front().first : key_ + std::countr_zero(std::rotr(filled_, bucket));
    while (!far_.empty() && far_.front().first - key_ < kWindow) {
      push(far_.front().first, far_.front().second);
      std::pop_heap(far_.begin(), far_.end(), std::greater<>());
      far_.pop_back();
    }
    return true;
  }

 private:
  static constexpr int kWindow = 64;
  static constexpr int kEnd = -1;

  struct Entry {
    int id;
    int next;
  };

  [[gnu::noinline]] void pushFar(int64_t key, int id) {
    far_.emplace_back(key, id);
    std::push_heap(far_.begin(), far_.end(), std::greater<>());
  }
  [[gnu::noinline]] void grow() { entries_.resize(capacity_ = 2 * capacity_ + 64); }

  int64_t key_ = 0;
  std::vector<Entry> entries_;
  int used_ = 0;
  int capacity_ = 0;
  std::array<int, kWindow> firsts_{};
  /// A bit for each bucket that may hold entries.
  uint64_t filled_ = 0;
  std::vector<std::pair<int64_t, int>> far_;
};

}  // namespace ccmar
