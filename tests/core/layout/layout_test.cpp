#include "core/layout/layout.hpp"

#include "core/layout/geometry.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

double apart(const Instance& instance, VertexId a, VertexId b) {
  return norm(instance.vertices[a].position.value() - instance.vertices[b].position.value());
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

TEST(Layout, EvensOutADrawingWithoutScramblingIt) {
  Instance instance = sketch("a-b b-c c-d d-a", "");
  const std::vector<Point> corners{{0, 0}, {130, 10}, {100, 90}, {-10, 100}};
  for (int vertex = 0; vertex < 4; ++vertex) instance.vertices[vertex].position = corners[vertex];
  evenOut(instance);
  EXPECT_NEAR(apart(instance, 0, 1), apart(instance, 1, 2), 10);
  for (int vertex = 0; vertex < 4; ++vertex) EXPECT_LT(norm(*instance.vertices[vertex].position - corners[vertex]), 40);
}

}  // namespace ccmar::test
