#pragma once

#include <optional>

#include "core/model/choice.hpp"
#include "web/canvas/camera.hpp"
#include "web/canvas/preview.hpp"
#include "web/canvas/stage.hpp"
#include "web/document/map_edits.hpp"
#include "web/document/route_draft.hpp"

namespace ccmar::web {

enum class Tool { Select, Vertex, Edge, Arc, Agent, Route, Wall, Floor, OneWay };

inline constexpr std::array<Choice<Tool>, 9> kTools{{{"Select", Tool::Select},
                                                     {"Vertex", Tool::Vertex},
                                                     {"Edge", Tool::Edge},
                                                     {"Arc", Tool::Arc},
                                                     {"Agent", Tool::Agent},
                                                     {"Route", Tool::Route},
                                                     {"Wall", Tool::Wall},
                                                     {"Floor", Tool::Floor},
                                                     {"One-way", Tool::OneWay}}};

/// These paint on a grid map.
constexpr bool isBrush(Tool tool) { return tool >= Tool::Wall; }

/// The canvas's state apart from the document.
struct Canvas {
  Camera camera;
  Stage stage;
  std::optional<Preview> preview;
  Tool tool = Tool::Select;
  bool snaps = false;
  /// Shows the routes at the start of the timeline, until the document next changes.
  bool showsBefore = false;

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
  CellStroke stroke;
  bool isEditingInPlace = false;

  /// The caller sets the view.
  Scene scene(const Document& document, const Palette& palette) {
    return preview ? preview->scene(palette) : stage.scene(document, palette, showsBefore);
  }

  /// Gives up what is half done, and says whether there was anything.
  bool cancel() {
    const bool hadAny = anchor != kNone || selectionBox || draft || !stroke.empty() || isEditingInPlace;
    anchor = kNone;
    selectionBox.reset();
    draft.reset();
    stroke.clear();
    isEditingInPlace = false;
    return hadAny;
  }
};

}  // namespace ccmar::web
