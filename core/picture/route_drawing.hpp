#pragma once

#include "core/picture/scene.hpp"

namespace ccmar {

/// Routes side by side like metro lines, each on the right-hand side of its link; or, for many, the flow each way.
class RouteDrawing {
 public:
  explicit RouteDrawing(const Scene& scene);

  /// How far the routes on a step reach from its link's centre line.
  double breadth(Step step) const;

  void drawLines(Picture& picture, const std::vector<LinkId>& visibleLinks) const;
  /// The agents' numbers, where they start.
  void drawBadges(Picture& picture) const;

 private:
  double laneOffset(Step step, int lane) const;
  double flowWidth(Step step) const;
  bool isDrawnAlone(const Group& group) const { return usesLanes_ || group.agent == scene_.focus; }
  void drawFlow(Picture& picture, Step step) const;
  void drawRoute(Picture& picture, int group) const;
  Colour colourOf(const Group& group) const;

  const Scene& scene_;
  double radius_;
  bool usesLanes_;
  /// How many lanes each step has, and each group's lane on each step of its route.
  std::vector<int> laneCounts_;
  std::vector<std::vector<int>> lanes_;
};

}  // namespace ccmar
