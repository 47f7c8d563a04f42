#pragma once

#include <string>

#include "core/picture/scene.hpp"

namespace ccmar::web {

/// Another instance, shown in the document's place for a while. It cannot be edited.
class Preview {
 public:
  Preview(Instance instance, double spacing, std::string caption)
      : instance_(std::move(instance)),
        diagram_(instance_, spacing),
        traffic_(instance_, instance_.routes),
        caption_(std::move(caption)) {}
  Preview(const Preview&) = delete;
  Preview& operator=(const Preview&) = delete;

  const std::string& caption() const { return caption_; }

  /// The caller sets the view.
  Scene scene(const Palette& palette) {
    if (diagram_.isGridMap() && palette_ != &palette) cells_ = paintCells(diagram_, traffic_, *(palette_ = &palette));
    return {.diagram = diagram_, .traffic = traffic_, .palette = palette, .view = {}, .cells = cells_};
  }

 private:
  Instance instance_;
  Diagram diagram_;
  Traffic traffic_;
  std::string caption_;
  const Palette* palette_ = nullptr;
  std::shared_ptr<const Cells> cells_;
};

}  // namespace ccmar::web
