#include "core/formats/read.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

constexpr const char* kMap = "type octile\nheight 2\nwidth 3\nmap\n.GS\nT.@\n";
constexpr const char* kScenario = "version 1\n0\tmy map.map\t3\t2\t2\t0\t1\t1\t2.0\n";

Instance readGrid(const std::string& map, const std::string& scenario) {
  Warnings warnings;
  return readInstance({{"s", scenario}, {"m", map}}, warnings);
}

TEST(MovingAi, MakesAVertexForEachFloorCellAndAnAgentForEachRow) {
  Instance expected = sketch("0,0-1,0 1,0-2,0 1,0-1,1", "2,0>1,1");
  const std::vector<Point> positions{{0, 0}, {1, 0}, {2, 0}, {1, 1}};
  for (int vertex = 0; vertex < 4; ++vertex) expected.vertices[vertex].position = positions[vertex];
  EXPECT_EQ(readGrid(kMap, kScenario), expected);
  EXPECT_EQ(readGrid("\xEF\xBB\xBFType octile\r\nWIDTH 3\r\n\r\nheight  2\r\nmap \r\n.GS \r\nT.@",
                     "version 1.0\r0 m 3 2 2.0 0 1 1 2"),
            expected);
}

TEST(MovingAi, NamesTheLineAndTheCause) {
  const auto mapFault = [](const char* map) { return errorOf([&] { readGrid(map, kScenario); }); };
  const auto rowFault = [](const char* row) { return errorOf([&] { readGrid(kMap, concat(kScenario, row)); }); };
  EXPECT_THAT(mapFault("type octile\nheight 2\nwidth 3\nmap\n...\n.."),
              HasSubstr("m, line 6: the row has 2 cells, but the width is 3"));
  EXPECT_THAT(mapFault("type octile\nheight 2\nwidth 3\nmap\n..."), HasSubstr("ends after 1 row"));
  EXPECT_THAT(mapFault("type octile\nheight 1\nwidth 3\nmap\n...\n..."), HasSubstr("more rows"));
  EXPECT_THAT(mapFault("type octile\nheight 2000000000\nwidth 3\nmap\n"), HasSubstr("passes the limit"));
  EXPECT_THAT(rowFault("0 m 3 2 0 1 0 2 1"),
              AllOf(HasSubstr("s, line 3: the start 0,1 is in a wall"), HasSubstr("row and column swapped")));
  EXPECT_THAT(rowFault("0 m 9 9 0 0 8 8 1"),
              AllOf(HasSubstr("goal 8,8 is outside the map"), HasSubstr("for a map of 9 × 9")));
  EXPECT_THAT(rowFault("0 m 3 2 0 0 1 1"), HasSubstr("expected 9 fields"));
  EXPECT_THAT(rowFault("0 m 3 2 x 0 1 1 1"), HasSubstr("the start x must be a whole number"));
}

TEST(MovingAi, AsksForTheMissingPart) {
  Warnings warnings;
  EXPECT_THAT(errorOf([&] { readInstance({{"s", kScenario}}, warnings); }), HasSubstr("needs its map"));
  EXPECT_THAT(errorOf([&] {
                readInstance({{"m", kMap}, {"n", kMap}}, warnings);
              }),
              HasSubstr("m and n do not belong together"));
  EXPECT_THAT(readInstance({{"m", kMap}}, warnings).agents, IsEmpty());
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("add its .scen file")));
}

}  // namespace ccmar::test
