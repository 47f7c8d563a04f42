#include "web/app/examples.hpp"

#include "core/formats/typed_text.hpp"
#include "core/generate/catalogue.hpp"

namespace ccmar::web {
namespace {

/// The positions are in the order in which the text first names the vertices.
std::function<Instance()> typed(const char* text, const std::vector<Point>& positions) {
  return [=] {
    Instance instance = readTypedText({"example", text});
    for (size_t vertex = 0; vertex < positions.size(); ++vertex) instance.vertices[vertex].position = positions[vertex];
    return instance;
  };
}

std::function<Instance()> generated(const char* family, uint64_t seed = 1) {
  return [family, seed] {
    Warnings warnings;
    return generate({family, {}, seed}, warnings);
  };
}

}  // namespace

Instance Example::make() const {
  Instance instance = build();
  instance.title = title;
  return instance;
}

const std::vector<Example>& examples() {
  static const std::vector<Example> all{
      {"Two aisles", typed("a -- b \n b -- c 2 \n a -- d \n b -> e \n c -- f \n d -- e \n e -- f 3 \n c -- g \n"
                           "agent e b \n agent d g \n agent a e \n agent g d",
                           {{0, 0}, {160, 0}, {320, 0}, {0, 160}, {160, 160}, {320, 160}, {440, 80}})},
      {"The triangle", generated("triangle")},
      {"Figure 1, from its caption", generated("figure-1")},
      {"One-way aisles", generated("aisles")},
      {"A formula", generated("cnf")},
      {"A threshold game", generated("threshold")},
      {"A warehouse", generated("warehouse")},
  };
  return all;
}

}  // namespace ccmar::web
