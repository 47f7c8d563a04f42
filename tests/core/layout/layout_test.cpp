#include "core/layout/layout.hpp"

#include <cmath>

#include "tests/support/expect.hpp"

namespace ccmar::test {

double apart(const Instance& instance, VertexId a, VertexId b) {
  const Point p = instance.vertices[a].position.value();
  const Point q = instance.vertices[b].position.value();
  return std::hypot(p.x - q.x, p.y - q.y);
}

TEST(Layout, KeepsAllVerticesApart) {
  for (uint64_t seed = 0; seed < 50; ++seed) {
    Instance instance = randomInstance(seed, {.vertices = 12, .links = 12});
    layOut(instance);
    for (VertexId a = 0; a < 12; ++a) {
      for (VertexId b = 0; b < a; ++b) ASSERT_GT(apart(instance, a, b), 0.25 * typicalSpacing(instance)) << seed;
    }
  }
}

TEST(Layout, LeavesPlacedVerticesAloneAndFollowsTheirScale) {
  Instance instance = sketch("a-b b-c", "");
  instance.vertices[0].position = {10, 10};
  instance.vertices[1].position = {12, 10};
  layOut(instance);
  EXPECT_EQ(instance.vertices[0].position, (Point{10, 10}));
  EXPECT_EQ(instance.vertices[1].position, (Point{12, 10}));
  EXPECT_NEAR(apart(instance, 1, 2), 2, 0.3);
}

}  // namespace ccmar::test
