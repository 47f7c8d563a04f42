#include "web/app/solving.hpp"

#include "core/formats/json_document.hpp"
#include "core/formats/json_routes.hpp"
#include "web/app/workspace.hpp"

namespace ccmar::web {
namespace {

const Finding& note(Workspace& workspace, const JsonNode& result) {
  return workspace.findings[workspace.document.gameId()] = {Cost(result.require("objective").whole(0)),
                                                            Cost(result.require("lowerBound").whole(0)),
                                                            result.require("seconds").value().get<double>()};
}

void adopt(Workspace& workspace, const JsonNode& result) {
  const Finding& finding = note(workspace, result);
  Document& document = workspace.document;
  const std::string figure = grouped(finding.objective);
  document.work([&] { return document.playback().isReady(); });
  if (finding.objective >= document.playback().profile().objective()) {
    return browser::announce(finding.isProved() ? concat("These routes are optimal, proved: ", figure, ".")
                                                : "Stopped. Nothing better was found.");
  }
  Warnings warnings;
  workspace.player.pause();
  document.reroute(readRoutes(result.require("routes"), document.instance(), warnings),
                   finding.isProved() ? concat("the solver's routes cost ", figure, ", the proved optimum.")
                                      : concat("the solver's best routes so far cost ", figure, "."));
}

}  // namespace

const Finding* findingOf(const Workspace& workspace) {
  const auto found = workspace.findings.find(workspace.document.gameId());
  return found == workspace.findings.end() ? nullptr : &found->second;
}

std::optional<Cost> provedOptimum(const Workspace& workspace) {
  const Finding* finding = findingOf(workspace);
  return finding != nullptr && finding->isProved() ? std::optional(finding->objective) : std::nullopt;
}

std::string obstacleToSolving(const Document& document) {
  const Playback& playback = document.playback();
  if (!playback.fault().empty()) return concat("Too large: ", playback.fault(), ".");
  if (playback.unroutable().empty()) return "";
  const AgentId first = playback.unroutable().front();
  const int others = sizeOf(playback.unroutable()) - 1;
  return concat("Agent ", first + 1, ", ", endsOf(document.instance(), first), ", has no route",
                others > 0 ? concat(", like ", counted(others, "other")) : "", ". Add a link, or delete the agent.");
}

void startSolving(Workspace& workspace) {
  workspace.worker.start(workspace.document,
                         {"solve", "{}", [&workspace](const JsonNode& best) { note(workspace, best); },
                          [&workspace](const JsonNode& result) { adopt(workspace, result); }});
}

}  // namespace ccmar::web
