#include "core/picture/route_drawing.hpp"

#include "core/model/text.hpp"

namespace ccmar {

RouteDrawing::RouteDrawing(const Scene& scene)
    : scene_(scene),
      radius_(scene.diagram.radius(scene.view)),
      usesLanes_(scene.traffic.showsLanes()),
      laneCounts_(scene.traffic.loads.size()),
      lanes_(scene.traffic.groups.size()) {
  for (int index = 0; index < sizeOf(lanes_); ++index) {
    if (!isDrawnAlone(scene.traffic.groups[index])) continue;
    for (const Step step : scene.traffic.groups[index].route) lanes_[index].push_back(laneCounts_[step]++);
  }
}

// The lanes share the vertex's radius, so that each ends under the vertex.
double RouteDrawing::laneOffset(Step step, int lane) const {
  return (lane + 1) * radius_ * std::min(0.36, 0.88 / laneCounts_[step]);
}

double RouteDrawing::flowWidth(Step step) const {
  const Count load = scene_.traffic.loads[step];
  return load == 0 ? 0 : std::max(0.7, radius_ * (0.1 + 0.3 * scene_.traffic.flowShare(load)));
}

double RouteDrawing::breadth(Step step) const {
  if (!usesLanes_) return radius_ * 0.2 + flowWidth(step);
  return laneCounts_[step] == 0 ? 0 : laneOffset(step, laneCounts_[step] - 1) + radius_ * 0.1;
}

Colour RouteDrawing::colourOf(const Group& group) const {
  const bool recedes = scene_.focus != kNone && group.agent != scene_.focus;
  return agentColour(group.agent).towards(scene_.palette.ground, recedes ? 0.6 : 0);
}

void RouteDrawing::drawLines(Picture& picture, const std::vector<LinkId>& visibleLinks) const {
  for (const LinkId link : visibleLinks) {
    if (usesLanes_) break;
    drawFlow(picture, forwards(link));
    drawFlow(picture, backwards(link));
  }
  for (int index = 0; index < sizeOf(lanes_); ++index) {
    if (!lanes_[index].empty()) drawRoute(picture, index);
  }
}

void RouteDrawing::drawFlow(Picture& picture, Step step) const {
  const double width = flowWidth(step);
  if (width == 0) return;
  const Cost crossing = scene_.traffic.crossings[linkOf(step)];
  const Colour colour =
      crossing.isZero() ? scene_.palette.flow : scene_.palette.heatAt(scene_.traffic.heatShare(crossing));
  const Polyline line = shiftedRight(scene_.diagram.trace(step, scene_.view), radius_ * 0.2 + width / 2);
  picture.emplace_back(Stroke{line, width, colour});
  const double head = width * 1.2 + 5;
  if (radius_ >= 8) picture.emplace_back(arrowhead(poseAlong(line, lengthOf(line) * 0.42 + head / 2), head, colour));
}

void RouteDrawing::drawRoute(Picture& picture, int group) const {
  const Route& route = scene_.traffic.groups[group].route;
  const Colour colour = usesLanes_ ? colourOf(scene_.traffic.groups[group]) : scene_.palette.ink;
  const bool onCells = scene_.diagram.showsCells(scene_.view);
  for (int at = 0; at < sizeOf(route); ++at) {
    const Step step = route[at];
    if (!scene_.diagram.mayTouch(linkOf(step), scene_.view, scene_.visible)) continue;
    const int lane = lanes_[group][at];
    const Polyline line =
        shiftedRight(scene_.diagram.trace(step, scene_.view), onCells && !usesLanes_ ? 0 : laneOffset(step, lane));
    const double width = std::max(onCells ? 2.5 : 1.2, std::min(radius_ * 0.19, laneOffset(step, 0) * 0.8));
    picture.emplace_back(Stroke{line, width, colour});
    if (onCells ? at % 8 != 4 : radius_ < 8) continue;
    // Staggered, so that neighbouring lanes' marks do not collide.
    const double head = std::max(8.0, width * 3);
    picture.emplace_back(
        arrowhead(poseAlong(line, lengthOf(line) * 0.62 + head * (lane % 2 == 0 ? 0.5 : 1.6)), head, colour));
  }
}

void RouteDrawing::drawBadges(Picture& picture) const {
  const double size = std::clamp(radius_ * 0.47, 8.0, 10.0);
  std::vector<int> startsOn(laneCounts_.size());
  for (int index = 0; index < sizeOf(lanes_); ++index) {
    const Group& group = scene_.traffic.groups[index];
    if (lanes_[index].empty()) continue;
    const Step first = group.route.front();
    const Polyline line = scene_.diagram.trace(first, scene_.view);
    const double along = std::min(radius_ + size * (1.5 + 2.05 * startsOn[first]++), lengthOf(line) * 0.7);
    const double aside = std::max(laneOffset(first, lanes_[index].front()), radius_ >= 8 ? size * 0.9 : 0);
    const Point at = poseAlong(shiftedRight(line, aside), along).at;
    const std::string number = concat(group.agent + 1);
    if (group.count > 1) {
      const Point beside = poseAlong(shiftedRight(line, aside + size * 2), along + size * 0.6).at;
      picture.emplace_back(Caption{beside, "×" + grouped(group.count), 12, scene_.palette.ink, true});
    }
    picture.emplace_back(Disc{at, size + (number.size() > 2 ? 5 : 0), colourOf(group), scene_.palette.ground, 1.5});
    picture.emplace_back(Caption{at, number, size < 9 ? 11 : 12, inkOn(colourOf(group)), true});
  }
}

}  // namespace ccmar
