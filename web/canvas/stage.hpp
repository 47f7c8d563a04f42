#pragma once

#include <memory>
#include <numeric>
#include <optional>

#include "core/picture/scene.hpp"
#include "web/document/document.hpp"

namespace ccmar::web {

/// Keeps what drawing needs from one frame to the next, until the document changes.
class Stage {
 public:
  const Diagram& diagram(const Document& document) {
    if (instance_ != document.sharedInstance()) {
      instance_ = document.sharedInstance();
      diagram_.emplace(*instance_, document.spacing());
    }
    return *diagram_;
  }

  bool showsGridMap() const { return diagram_ && diagram_->isGridMap(); }

  /// The caller sets the view.
  Scene scene(const Document& document, const Palette& palette, bool showsStart = false) {
    const Playback& playback = document.playback();
    diagram(document);
    if (revision_ != document.revision() || palette_ != &palette) {
      revision_ = document.revision();
      palette_ = &palette;
      if (!timeline_ || !timeline_->sharesStartWith(playback.timeline())) {
        timeline_ = playback.timeline();
        start_.emplace(Traffic(*instance_, timeline_->start()));
      }
      now_.emplace(Traffic(*instance_, playback.routes()));
      // One scale for the whole timeline, so that before and after can be compared.
      now_->traffic.hottest = std::max(now_->traffic.hottest, start_->traffic.hottest);
      start_->cells.reset();
    }
    Moment& moment = showsStart ? *start_ : *now_;
    if (diagram_->isGridMap() && !moment.cells) moment.cells = paintCells(*diagram_, moment.traffic, palette);
    return {.diagram = *diagram_,
            .traffic = moment.traffic,
            .palette = palette,
            .view = {},
            .unroutable = playback.unroutable(),
            .cells = moment.cells};
  }

  /// After `scene`.
  Cost crossingCostAtStart() const { return start_->crossingCost; }

 private:
  struct Moment {
    explicit Moment(Traffic routes)
        : traffic(std::move(routes)),
          crossingCost(std::accumulate(traffic.crossings.begin(), traffic.crossings.end(), Cost())) {}

    Traffic traffic;
    Cost crossingCost;
    std::shared_ptr<const Cells> cells;
  };

  std::shared_ptr<const Instance> instance_;
  std::optional<Diagram> diagram_;
  int revision_ = 0;
  const Palette* palette_ = nullptr;
  std::optional<Timeline> timeline_;
  std::optional<Moment> start_;
  std::optional<Moment> now_;
};

}  // namespace ccmar::web
