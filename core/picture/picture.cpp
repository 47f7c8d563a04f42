#include "core/picture/picture.hpp"

namespace ccmar {
namespace {

Box boxOf(const std::vector<Point>& points) {
  Box box;
  for (const Point point : points) box = box.with(point);
  return box;
}

Box boxOf(const Stroke& stroke) { return boxOf(stroke.line).grown(stroke.width / 2); }
Box boxOf(const Polygon& polygon) { return boxOf(polygon.corners); }
Box boxOf(const Disc& disc) { return Box().with(disc.centre).grown(disc.radius + disc.rimWidth); }
Box boxOf(const Caption& caption) { return caption.box(); }
Box boxOf(const Raster& raster) { return raster.box; }

}  // namespace

Box Caption::box() const {
  double ems = pill.alpha > 0 ? 1.4 : 0;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    // Characters of three bytes and more are mostly full width.
    ems += byte == ' ' ? 0.28 : byte < 0x80 ? 0.6 : byte < 0xC0 ? 0 : byte < 0xE3 ? 0.6 : 1;
  }
  const Point half{ems * size / 2, size * (pill.alpha > 0 ? 0.9 : 0.6)};
  return {centre - half, centre + half};
}

std::vector<std::pair<Box, Colour>> Raster::runs() const {
  std::vector<std::pair<Box, Colour>> runs;
  const double width = box.width() / cells->columns;
  const double height = box.height() / cells->rows;
  for (int row = 0; row < cells->rows; ++row) {
    const Colour* colours = &cells->colours[row * cells->columns];
    for (int first = 0, end = 0; first < cells->columns; first = end) {
      while (end < cells->columns && colours[end] == colours[first]) ++end;
      runs.emplace_back(Box::sized(box.low.x + first * width, box.low.y + row * height, (end - first) * width, height),
                        colours[first]);
    }
  }
  return runs;
}

Box boundsOf(const Picture& picture) {
  Box bounds;
  for (const Shape& shape : picture) {
    const Box box = std::visit([](const auto& item) { return boxOf(item); }, shape);
    bounds = bounds.with(box.low).with(box.high);
  }
  return bounds.isEmpty() ? Box::sized(0, 0, 0, 0) : bounds;
}

Polygon rectangle(const Box& box, Colour colour) {
  return {{box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}}, colour};
}

Polygon arrowhead(const Pose& tip, double size, Colour colour) {
  const Point base = tip.at - tip.heading * size;
  const Point side = rightOf(tip.heading) * (size * 0.48);
  return {{tip.at, base + side, base - side}, colour};
}

}  // namespace ccmar
