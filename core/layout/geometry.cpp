#include "core/layout/geometry.hpp"

namespace ccmar {

double lengthOf(const Polyline& line) {
  double length = 0;
  for (size_t at = 1; at < line.size(); ++at) length += norm(line[at] - line[at - 1]);
  return length;
}

Pose poseAlong(const Polyline& line, double distance) {
  size_t at = 1;
  for (; at + 1 < line.size() && distance > norm(line[at] - line[at - 1]); ++at)
    distance -= norm(line[at] - line[at - 1]);
  const Point heading = unit(line[at] - line[at - 1]);
  return {line[at - 1] + heading * distance, heading};
}

Polyline shiftedRight(const Polyline& line, double offset) {
  Polyline shifted;
  for (int at = 0; at < sizeOf(line); ++at) {
    const Point heading = unit(line[std::min(at + 1, sizeOf(line) - 1)] - line[std::max(at - 1, 0)]);
    shifted.push_back(line[at] + rightOf(heading) * offset);
  }
  return shifted;
}

double distanceTo(const Polyline& line, Point point) {
  double nearest = INFINITY;
  for (size_t at = 1; at < line.size(); ++at) {
    const Point heading = unit(line[at] - line[at - 1]);
    const double along = std::clamp(dot(point - line[at - 1], heading), 0.0, norm(line[at] - line[at - 1]));
    nearest = std::min(nearest, norm(point - (line[at - 1] + heading * along)));
  }
  return nearest;
}

}  // namespace ccmar
