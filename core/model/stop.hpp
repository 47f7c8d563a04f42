#pragma once

#include <chrono>
#include <functional>

namespace ccmar {

/// Long work asks this between small pieces, and winds up once it says true.
using ShouldStop = std::function<bool()>;

inline bool neverStop() { return false; }

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

inline ShouldStop stopAfter(double seconds) {
  return [watch = Stopwatch(), seconds] { return watch.seconds() >= seconds; };
}

}  // namespace ccmar
