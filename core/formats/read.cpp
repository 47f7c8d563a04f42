#include "core/formats/read.hpp"

#include <map>

#include "core/formats/decoding.hpp"
#include "core/formats/json_instance.hpp"
#include "core/formats/lines.hpp"
#include "core/formats/moving_ai.hpp"
#include "core/formats/typed_text.hpp"

namespace ccmar {
namespace {

enum class Kind { Json, Text, Map, Scenario };

bool standsAlone(Kind kind) { return kind == Kind::Json || kind == Kind::Text; }

Kind kindOf(const Source& source) {
  if (isJson(source)) return Kind::Json;
  if (isTypedText(source)) return Kind::Text;
  if (isMovingAiMap(source)) return Kind::Map;
  if (isMovingAiScenario(source)) return Kind::Scenario;
  Lines lines(source);
  const auto first = lines.next();
  if (!first) throw badInput(source.name, ": the file is empty");
  throw lines.error(
      "expected a ccmar instance (JSON, or typed like a -- b), a Moving AI map or a scenario, but the file starts "
      "with ",
      inQuotes(*first));
}

std::map<Kind, Source> sortOut(const std::vector<Source>& sources, Warnings& warnings) {
  if (sources.empty()) throw badUsage("no file was given");
  std::map<Kind, Source> byKind;
  for (const Source& source : sources) {
    Source text = decode(source, warnings);
    const Kind kind = kindOf(text);
    for (const auto& [otherKind, other] : byKind) {
      if (otherKind != kind && !standsAlone(otherKind) && !standsAlone(kind)) continue;
      throw badInput(other.name, " and ", source.name,
                     " do not belong together; give one instance, or one map with one scenario");
    }
    byKind.emplace(kind, std::move(text));
  }
  return byKind;
}

}  // namespace

Instance readInstance(const std::vector<Source>& sources, Warnings& warnings) {
  const std::map<Kind, Source> files = sortOut(sources, warnings);
  if (files.contains(Kind::Json)) return readJsonInstance(files.at(Kind::Json), warnings);
  if (files.contains(Kind::Text)) return readTypedText(files.at(Kind::Text));
  if (!files.contains(Kind::Map))
    throw badInput(files.at(Kind::Scenario).name, ": this scenario needs its map; add the .map file");
  const Source& map = files.at(Kind::Map);
  if (files.contains(Kind::Scenario)) return readMovingAi(map, &files.at(Kind::Scenario), warnings);
  warnings.push_back(concat(map.name, ": this map has no agents; add its .scen file to get them"));
  return readMovingAi(map, nullptr, warnings);
}

bool lacksPartner(const std::vector<Source>& sources) {
  Warnings ignored;
  const std::map<Kind, Source> files = sortOut(sources, ignored);
  return files.contains(Kind::Map) != files.contains(Kind::Scenario);
}

}  // namespace ccmar
