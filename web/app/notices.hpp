#pragma once

#include <optional>
#include <string>

#include "core/model/stop.hpp"
#include "web/platform/browser.hpp"
#include "web/widgets/controls.hpp"

namespace ccmar::web {

struct Notice {
  ui::Tone tone;
  std::string text;
  /// A button beside the message, if it has a label.
  std::string offer{};
  ui::Action onOffer{};
  Stopwatch age{};
};

/// The one message over the canvas. Good news fades; the rest stays until it is dismissed or replaced.
class Notices {
 public:
  const std::optional<Notice>& current() const { return current_; }

  void show(Notice notice) {
    // Bad news is an alert, which screen readers speak unasked.
    if (notice.tone != ui::Tone::Bad) browser::announce(notice.text);
    current_ = std::move(notice);
  }
  void tell(std::string text) { show({ui::Tone::Neutral, std::move(text)}); }
  void warn(std::string text) { show({ui::Tone::Warn, std::move(text)}); }
  void fail(std::string text) { show({ui::Tone::Bad, std::move(text)}); }
  void dismiss() { current_.reset(); }

  /// Gives the seconds until it wants to be called again.
  std::optional<double> work() {
    constexpr double kSecondsShown = 4;
    if (!current_ || current_->tone != ui::Tone::Neutral) return std::nullopt;
    const double left = kSecondsShown - current_->age.seconds();
    if (left > 0) return left;
    dismiss();
    return std::nullopt;
  }

 private:
  std::optional<Notice> current_;
};

}  // namespace ccmar::web
