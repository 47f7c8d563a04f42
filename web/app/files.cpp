#include "web/app/files.hpp"

#include "core/formats/json_instance.hpp"
#include "core/formats/json_result.hpp"
#include "core/formats/read.hpp"
#include "core/formats/svg.hpp"
#include "core/formats/tikz.hpp"

namespace ccmar::web {
namespace {

std::string fileName(const Workspace& workspace, std::string_view ending) {
  std::string name;
  for (const char letter : shortened(workspace.document.instance().title, 60)) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte >= 0x80 || std::isalnum(byte) != 0) {
      name += letter;
    } else if (!name.empty() && name.back() != '-') {
      name += '-';
    }
  }
  if (name.ends_with('-')) name.pop_back();
  return concat(name.empty() ? "instance" : name, ending);
}

std::string titleOf(const std::vector<Source>& sources) {
  const auto shortest = std::min_element(
      sources.begin(), sources.end(), [](const Source& a, const Source& b) { return a.name.size() < b.name.size(); });
  return shortest->name.substr(0, shortest->name.rfind('.'));
}

bool completesPair(const std::vector<Source>& both) {
  try {
    return !lacksPartner(both);
  } catch (const Error&) {
    // Two maps, say: the new one stands alone.
    return false;
  }
}

}  // namespace

void offerFile(Workspace& workspace, ui::Tone tone, std::string text) {
  workspace.notices.show({tone, std::move(text), "Download", [&workspace] { saveInstance(workspace); }});
}

void openInstance(Workspace& workspace, Instance instance, Origin origin) {
  workspace.autosave.flush(workspace.document);
  workspace.worker.drop();
  workspace.document.open(std::move(instance));
  workspace.letGo();
  workspace.notices.dismiss();
  workspace.shell.dialog = Dialog::None;
  workspace.autosave.opened(workspace.document, origin == Origin::Storage, origin == Origin::File);
  browser::nowShowingAnother(origin == Origin::Link || origin == Origin::Storage);
  browser::announce(
      concat("Opened ", workspace.document.instance().title, ": ", summarise(workspace.document.instance()), "."));
}

void openSources(Workspace& workspace, std::vector<Source> sources, Origin origin) {
  // A phone's file picker may allow only one file at a time.
  std::vector<Source> both = std::exchange(workspace.halfOfPair, {});
  if (lacksPartner(sources)) {
    both.insert(both.end(), sources.begin(), sources.end());
    workspace.halfOfPair = sources;
    if (completesPair(both)) {
      workspace.halfOfPair.assign(1, both.front());
      sources = std::move(both);
    }
  }
  Warnings warnings;
  Instance instance = readInstance(sources, warnings);
  if (instance.title.empty() && origin == Origin::File) instance.title = titleOf(sources);
  openInstance(workspace, std::move(instance), origin);
  if (warnings.empty()) return;
  warnings.resize(std::min<size_t>(warnings.size(), 3));
  std::string text;
  for (const std::string& warning : warnings) text += concat(text.empty() ? "" : "\n", warning);
  workspace.notices.warn(text);
}

void saveInstance(const Workspace& workspace) {
  browser::download(fileName(workspace, ".json"), writeJsonInstance(workspace.document.withRoutes()) + "\n");
}

void saveResult(Workspace& workspace) {
  workspace.document.work(neverStop);
  if (const std::string obstacle = obstacleToSolving(workspace.document); !obstacle.empty()) throw badInput(obstacle);
  const Playback& playback = workspace.document.playback();
  const bool nash = playback.standing() == Playback::Standing::Content;
  const bool optimal = provedOptimum(workspace) == playback.profile().objective();
  Result result = makeResult(optimal ? Status::Optimal
                             : nash  ? Status::Equilibrium
                                     : Status::Stopped,
                             playback.profile());
  result.nash = nash;
  if (const Finding* finding = findingOf(workspace)) {
    result.lowerBound = finding->lowerBound;
    result.seconds = finding->seconds;
  }
  // The proof may have come from a comparison, and not from that finding.
  if (const auto optimum = provedOptimum(workspace)) result.lowerBound = optimum;
  const auto write = [&](JsonWriter& json) { writeResult(json, workspace.document.instance(), result); };
  browser::download(fileName(workspace, "-result.json"), jsonObject(write) + "\n");
}

void exportPicture(Workspace& workspace, PictureFormat format) {
  Scene scene = workspace.canvas.scene(workspace.document, kLightPalette);
  scene.view = printView(scene.diagram);
  if (!workspace.canvas.preview) scene.focus = workspace.selection.agent;
  const Picture picture = draw(scene);
  const std::string& title = workspace.document.instance().title;
  if (format == PictureFormat::Svg) browser::download(fileName(workspace, ".svg"), writeSvg(picture, title));
  if (format == PictureFormat::Png)
    browser::downloadPng(fileName(workspace, ".png"), writeSvg(picture, title, Colour::rgb(0xFFFFFF)));
  if (format == PictureFormat::Tikz) browser::download(fileName(workspace, ".tex"), writeTikz(picture));
}

void saveAnswered(Workspace& workspace, const std::string& fault) {
  const bool wasKnown = workspace.autosave.state(workspace.document) == Autosave::State::Failed;
  workspace.autosave.answered(fault.empty());
  if (!fault.empty() && !wasKnown) {
    offerFile(workspace, ui::Tone::Bad,
              concat("Your work is not being saved: this browser's storage is ", fault, ". Download it to keep it."));
  }
}

}  // namespace ccmar::web
