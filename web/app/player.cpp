#include "web/app/player.hpp"

#include "core/picture/traffic.hpp"

namespace ccmar::web {

bool Player::isRacing(const Document& document) const {
  return isPlaying() && speed > 0 && document.playback().isReady() &&
         sizeOf(document.instance().agents) > Traffic::kMostLanes;
}

void Player::play(Document& document) {
  document.endGesture();
  mode_ = Mode::Playing;
  sinceMove_.reset();
}

std::optional<double> Player::work(Document& document, const ShouldStop& sliceIsOver) {
  constexpr std::array kSecondsPerMove{2.5, 1.1, 0.25};
  if (mode_ == Mode::Paused || !document.playback().isReady()) return std::nullopt;
  do {
    if (!canStep(document.playback())) break;
    if (isPlaying() && !isRacing(document) && sinceMove_) {
      if (const double left = kSecondsPerMove[speed] - sinceMove_->seconds(); left > 0) return left;
    }
    if (sliceIsOver()) return 0;
    if (document.advance(rule, sliceIsOver, isPlaying() ? "play" : "") == Dynamics::Outcome::Interrupted) return 0;
    sinceMove_.emplace();
    if (!isRacing(document)) document.work(sliceIsOver);
  } while (isPlaying());
  pause();
  return 0;
}

bool canStep(const Playback& playback) {
  const Timeline& timeline = playback.timeline();
  return playback.fault().empty() &&
         (timeline.step() < timeline.size() || playback.standing() != Playback::Standing::Content);
}

std::string narrate(const Playback& playback) {
  const Timeline& timeline = playback.timeline();
  if (!playback.fault().empty()) return "";
  if (!playback.isReady()) return "Finding the starting routes…";
  if (timeline.step() > 0) {
    return concat("Step ", grouped(timeline.step()), " of ", grouped(timeline.size()), ": ",
                  timeline[timeline.step() - 1].sentence);
  }
  if (playback.profile().game().agents.empty()) return "Add agents, then watch them look for better routes.";
  return canStep(playback) ? "These are the starting routes. Press Step to let one agent take a better one."
                           : "No agent gains by moving, so there is no step to take.";
}

}  // namespace ccmar::web
