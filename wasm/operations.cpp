#include "wasm/operations.hpp"

#include "core/formats/json_instance.hpp"
#include "core/formats/json_result.hpp"
#include "core/formats/json_routes.hpp"
#include "core/formats/svg.hpp"
#include "core/formats/tikz.hpp"
#include "core/formats/typed_text.hpp"
#include "core/game/nash.hpp"
#include "core/picture/scene.hpp"
#include "core/reduce/pairs.hpp"
#include "core/reduce/reduction.hpp"
#include "core/solve/solve.hpp"

namespace ccmar::api {
namespace {

void writeMove(JsonWriter& json, const Instance& instance, const Move& move) {
  json.key("agent").whole(move.agent).key("count").whole(move.count);
  json.key("from").object([&] { writePath(json, instance, move.agent, move.from); });
  json.key("to").object([&] { writePath(json, instance, move.agent, move.to); });
  json.key("paid").whole(move.paid).key("pays").whole(move.pays);
  json.key("cost").whole(move.crossingCost).key("objective").whole(move.objective);
}

}  // namespace

std::string read(const Request& request) { return writeJsonInstance(request.load()); }

std::string convert(const Request& request) {
  const std::string form = request.text("to").value();
  Instance instance = request.load();
  if (form == "svg") return writeSvg(drawInstance(instance), instance.title);
  if (form == "tikz") return writeTikz(drawInstance(instance));
  if (form != "text") return writeJsonInstance(instance);
  const auto isPlaced = [](const Vertex& vertex) { return vertex.position.has_value(); };
  if (!instance.routes.empty() || std::any_of(instance.vertices.begin(), instance.vertices.end(), isPlaced)) {
    request.onWarning("typed text has no positions and no routes, so they were left out");
  }
  return writeTypedText(instance);
}

std::string solve(const Request& request) {
  const Method method = choose(kMethods, "method", request.text("method").value_or("auto"));
  const Instance instance = request.load();
  bool cancelled = false;
  SolveOptions options{method, [&cancelled, limit = request.timeLimit()] { return cancelled || limit(); }};
  if (request.onProgress) {
    options.onProgress = [&](const Result& result) {
      cancelled =
          cancelled || !request.onProgress(jsonObject([&](JsonWriter& json) { writeResult(json, instance, result); }));
    };
  }
  const Solution solution = ccmar::solve(instance, options);
  return jsonObject([&](JsonWriter& json) {
    json.key("method").text(nameOf(kMethods, solution.method));
    writeResult(json, instance, solution.result);
  });
}

std::string nash(const Request& request) {
  NashOptions options{choose(kRules, "rule", request.text("rule").value_or("round-robin")),
                      choose(kStarts, "start", request.text("start").value_or("current")),
                      static_cast<uint64_t>(request.whole("seed").value_or(1)), request.flag("trace")};
  const Instance instance = request.load();
  options.shouldStop = request.timeLimit();
  const NashRun run = runDynamics(instance, options);
  return jsonObject([&](JsonWriter& json) {
    json.key("steps").whole(run.steps).key("startingObjective").whole(run.startingObjective);
    writeResult(json, instance, run.result);
    if (options.keepTrace)
      json.key("trace").objects(run.trace, [&](const Move& move) { writeMove(json, instance, move); });
  });
}

std::string check(const Request& request) {
  const Instance instance = request.load();
  const Verdict verdict = checkRoutes(instance);
  const Result& result = verdict.result;
  return jsonObject([&](JsonWriter& json) {
    json.key("cost").whole(result.crossingCost).key("length").whole(result.length);
    json.key("objective").whole(result.objective).key("nash").flag(result.nash);
    int route = 0;
    json.key("payments").objects(result.routes, [&](const Group& group) {
      json.key("agent")
          .whole(group.agent)
          .key("count")
          .whole(group.count)
          .key("payment")
          .whole(verdict.payments[route++]);
    });
    if (const auto& found = verdict.improvement) {
      json.key("improvingMove").object([&] {
        json.key("agent")
            .whole(found->group.agent)
            .key("pays")
            .whole(found->pays)
            .key("wouldPay")
            .whole(found->wouldPay);
        json.key("from").object([&] { writePath(json, instance, found->group.agent, found->group.route); });
        json.key("to").object([&] { writePath(json, instance, found->group.agent, found->route); });
      });
    }
  });
}

std::string info(const Request& request) {
  const Instance instance = request.load();
  return jsonObject([&](JsonWriter& json) {
    const auto writeSizes = [&](int vertices, int links, int edges, const std::vector<Agent>& agents) {
      json.key("vertices").whole(vertices).key("edges").whole(edges).key("arcs").whole(links - edges);
      json.key("agents").whole(countCopies(agents)).key("pairs").whole(sizeOf(mergePairs(agents).distinct));
    };
    writeSizes(sizeOf(instance.vertices), sizeOf(instance.links),
               static_cast<int>(std::count_if(instance.links.begin(), instance.links.end(),
                                              [](const Link& link) { return link.kind == LinkKind::Edge; })),
               instance.agents);
  });
}

}  // namespace ccmar::api
