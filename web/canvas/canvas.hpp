#pragma once

#include <optional>

#include "core/model/choice.hpp"
#include "web/canvas/camera.hpp"
#include "web/canvas/preview.hpp"
#include "web/canvas/stage.hpp"
#include "web/document/route_draft.hpp"

namespace ccmar::web {

enum class Tool { Select, Vertex, Edge, Arc, Agent, Route };

inline constexpr std::array<Choice<Tool>, 6> kTools{{{"Select", Tool::Select},
                                                     {"Vertex", Tool::Vertex},
                                                     {"Edge", Tool::Edge},
                                                     {"Arc", Tool::Arc},
                                                     {"Agent", Tool::Agent},
                                                     {"Route", Tool::Route}}};

/// The canvas's state apart from the document.
struct Canvas {
  Camera camera;
  Stage stage;
  std::optional<Preview> preview;
  Tool tool = Tool::Select;
  bool snaps = false;

  /// Where the mouse or the keyboard's cursor is, in pixels.
  std::optional<Point> cursor;
  bool usesKeyboard = false;
  /// Where the keys N and L last took the cursor.
  VertexId visitedVertex = kNone;
  LinkId visitedLink = kNone;

  // What is half done.
  /// The first end of a link or an agent.
  VertexId anchor = kNone;
  std::optional<Box> selectionBox;
  std::optional<RouteDraft> draft;
  bool isEditingInPlace = false;

  /// The caller sets the view.
  Scene scene(const Document& document, const Palette& palette) {
    return preview ? preview->scene(palette) : stage.scene(document, palette);
  }

  /// Gives up what is half done, and says whether there was anything.
  bool cancel() {
    const bool hadAny = anchor != kNone || selectionBox || draft || isEditingInPlace;
    anchor = kNone;
    selectionBox.reset();
    draft.reset();
    isEditingInPlace = false;
    return hadAny;
  }
};

}  // namespace ccmar::web
