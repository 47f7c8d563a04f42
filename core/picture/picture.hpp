// A drawing as a list of shapes, in pixels. The page paints it, and the SVG and TikZ writers spell it out.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "core/layout/geometry.hpp"

namespace ccmar {

struct Colour {
  uint8_t red = 0;
  uint8_t green = 0;
  uint8_t blue = 0;
  uint8_t alpha = 0;

  static constexpr Colour rgb(uint32_t hex) {
    return {static_cast<uint8_t>(hex >> 16), static_cast<uint8_t>(hex >> 8), static_cast<uint8_t>(hex), 255};
  }
  constexpr Colour faded(double opacity) const { return {red, green, blue, static_cast<uint8_t>(alpha * opacity)}; }
  constexpr Colour towards(Colour other, double share) const {
    const auto mix = [share](uint8_t a, uint8_t b) { return static_cast<uint8_t>(a + (b - a) * share); };
    return {mix(red, other.red), mix(green, other.green), mix(blue, other.blue), mix(alpha, other.alpha)};
  }
  bool operator==(const Colour&) const = default;
};

struct Stroke {
  Polyline line;
  double width;
  Colour colour;
  bool dashed = false;
};

/// Convex, and clockwise on the screen.
struct Polygon {
  std::vector<Point> corners;
  Colour fill;
};

struct Disc {
  Point centre;
  double radius;
  Colour fill;
  Colour rim{};
  double rimWidth = 0;
};

/// One line of text, on a rounded pill if that has a colour.
struct Caption {
  Point centre;
  std::string text;
  int size;
  Colour colour;
  bool bold = false;
  Colour pill{};

  /// An estimate, for where no font is at hand.
  Box box() const;
};

struct Cells {
  int columns = 0;
  int rows = 0;
  std::vector<Colour> colours;
};

/// The same `cells` pointer means the same content, so a painter can keep it as a texture.
struct Raster {
  Box box;
  std::shared_ptr<const Cells> cells;

  /// Each row's stretches of one colour.
  std::vector<std::pair<Box, Colour>> runs() const;
};

using Shape = std::variant<Stroke, Polygon, Disc, Caption, Raster>;
/// Back to front.
using Picture = std::vector<Shape>;

Box boundsOf(const Picture& picture);

Polygon rectangle(const Box& box, Colour colour);
/// A triangle with its tip at the pose.
Polygon arrowhead(const Pose& tip, double size, Colour colour);

}  // namespace ccmar
