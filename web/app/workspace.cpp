#include "web/app/workspace.hpp"

namespace ccmar::web {
namespace {

std::optional<double> sooner(std::optional<double> a, std::optional<double> b) {
  return a && b ? std::min(a, b) : a ? a : b;
}

std::string joined(const Instance& instance, VertexId from, std::string_view sign, VertexId to) {
  return concat(shortened(instance.vertices[from].name, 20), sign, shortened(instance.vertices[to].name, 20));
}

}  // namespace

std::optional<double> Workspace::advance(double seconds) {
  const ShouldStop sliceIsOver = stopAfter(seconds);
  const std::optional<double> wait = player.work(document, sliceIsOver);
  const bool hasMore = !player.isRacing(document) && document.work(sliceIsOver);
  solveInAMoment(*this);
  // The player waits for the routes, which may only just have come.
  return hasMore || (!player.isPaused() && !wait && document.playback().isReady()) ? 0 : wait;
}

void Workspace::settle() {
  if (std::exchange(gameId_, document.gameId()) != document.gameId()) {
    player.pause();
    canvas.draft.reset();
    analysis = {};
    experiments = {};
    forgetStaleOptions(*this);
    solving.isComparing = false;
  }
  if (revision_ != document.revision()) canvas.showsBefore = false;
  if (isBrush(canvas.tool) && !canvas.stage.diagram(document).isGridMap()) canvas.tool = Tool::Select;
  if (std::exchange(revision_, document.revision()) != document.revision() ||
      (classroom.allowsEditing() && shell.tab != Tab::Analyse))
    endPreview(*this);
  if (std::exchange(identity_, document.identity()) != document.identity()) {
    canvas.camera.keepFitted();
    shell.agentPage = 0;
    if (classroom.mode != Mode::Edit && classroom.identity != identity_) enterMode(*this, Mode::Edit);
  }
  if (worker.dropIfStale(document) && classroom.allowsEditing())
    notices.tell("The instance changed, so the solver was stopped.");
  advance(0.004);
  if (player.isRacing(document) || !document.playback().isReady()) return;
  const std::string sentence = document.playback().timeline().step() > 0 ? narrate(document.playback()) : "";
  if (std::exchange(narrated_, sentence) != sentence && !sentence.empty()) browser::announce(sentence);
}

double Workspace::work() {
  constexpr double kClockTick = 0.2;
  std::optional<double> wait = advance(0.008);
  wait = sooner(wait, sooner(animateReduction(*this), animateDriving(*this)));
  autosave.isPaused = classroom.mode == Mode::Lesson || classroom.mode == Mode::Embed;
  if (worker.isBusy()) wait = sooner(wait, kClockTick);
  return sooner(wait, sooner(autosave.work(document), notices.work())).value_or(-1);
}

void Workspace::letGo() {
  selection = {};
  player.pause();
  canvas.cancel();
  gestures = {};
}

bool canCompare(const Workspace& workspace) {
  return workspace.document.playback().timeline().step() > 0 && !workspace.canvas.preview &&
         workspace.classroom.shows("total");
}

std::string endsOf(const Instance& instance, AgentId agent) {
  return joined(instance, instance.agents[agent].from, " → ", instance.agents[agent].to);
}

std::string nameOfLink(const Instance& instance, LinkId link) {
  const bool isEdge = instance.links[link].kind == LinkKind::Edge;
  return concat(isEdge ? "edge " : "arc ",
                joined(instance, instance.links[link].from, isEdge ? " – " : " → ", instance.links[link].to));
}

}  // namespace ccmar::web
