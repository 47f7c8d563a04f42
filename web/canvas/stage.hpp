#pragma once

#include <memory>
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

  /// The caller sets the view.
  Scene scene(const Document& document, const Palette& palette) {
    const Playback& playback = document.playback();
    diagram(document);
    if (revision_ != document.revision()) {
      revision_ = document.revision();
      if (!start_ || !start_->sharesStartWith(playback.timeline())) {
        start_ = playback.timeline();
        hottestAtStart_ = Traffic(*instance_, start_->start()).hottest;
      }
      traffic_.emplace(*instance_, playback.routes());
      // One scale for the whole timeline, so that before and after can be compared.
      traffic_->hottest = std::max(traffic_->hottest, hottestAtStart_);
      cells_.reset();
    }
    if (diagram_->isGridMap() && (!cells_ || palette_ != &palette))
      cells_ = paintCells(*diagram_, *traffic_, *(palette_ = &palette));
    return {.diagram = *diagram_,
            .traffic = *traffic_,
            .palette = palette,
            .view = {},
            .unroutable = playback.unroutable(),
            .cells = cells_};
  }

 private:
  std::shared_ptr<const Instance> instance_;
  std::optional<Diagram> diagram_;
  int revision_ = 0;
  std::optional<Traffic> traffic_;
  std::optional<Timeline> start_;
  Cost hottestAtStart_;
  const Palette* palette_ = nullptr;
  std::shared_ptr<const Cells> cells_;
};

}  // namespace ccmar::web
