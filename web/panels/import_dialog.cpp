#include "web/app/editing.hpp"
#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

void drawAttributeChoice(Workspace& workspace, const std::string& title,
                         std::optional<std::string> AttributeChoices::*member) {
  const ImportReport& report = workspace.importing.report;
  const std::optional<std::string>& taken = report.taken.*member;
  const auto option = [&](const std::string& label, const std::string& name, bool isChosen) {
    const auto choose = [&workspace, member, name] {
      AttributeChoices choices = workspace.importing.choices;
      choices.*member = name;
      chooseAttributes(workspace, choices);
    };
    ui::radio({.label = label, .onPress = choose, .key = name}, isChosen);
  };
  ui::smallText(title);
  const ui::Group group("radiogroup", title);
  const ui::Row row;
  option("All 1", "none", !taken);
  for (const std::string& name : report.attributes) option(shortened(name, 24), name, taken == name);
}

}  // namespace

void drawAddAgents(Workspace& workspace) {
  int64_t& count = workspace.shell.agentsToAdd;
  const ui::Row row;
  ui::field(ui::numberField("Agents to add", count, 1, [&count](int64_t value) { count = value; }));
  ui::button({"Add random agents", [&workspace] { addAgentsAtRandom(workspace); }, ui::Look::Filled,
              !workspace.document.instance().links.empty()});
}

void drawImportReport(Workspace& workspace) {
  const ImportReport& report = workspace.importing.report;
  ui::text(summarise(workspace.document.instance()), ui::kLabel);
  std::string files;
  for (const std::string& file : report.files) files += concat(files.empty() ? "" : "\n", file);
  ui::smallText(files);
  if (workspace.document.instance().agents.empty()) {
    ui::banner(concat("There are no agents yet. Add ", report.missing.empty() ? "a table of agents" : report.missing,
                      ", or make some up."),
               ui::Tone::Warn);
    const auto pick = [&workspace] {
      workspace.importing.wantsAgents = true;
      browser::pickFiles();
    };
    ui::button({"Add a file…", pick, ui::Look::Primary});
    drawAddAgents(workspace);
  }
  if (!report.attributes.empty()) {
    ui::divider();
    drawAttributeChoice(workspace, "Take weights from", &AttributeChoices::weight);
    drawAttributeChoice(workspace, "Take lengths from", &AttributeChoices::length);
    if (workspace.document.isTouched())
      ui::smallText("Another choice reads the files again. Undo brings your changes back.");
  }
  ui::divider();
  ui::heading("Guessed, rounded or dropped", 3);
  if (report.warnings.empty()) ui::smallText("Nothing.");
  constexpr int kPerPage = 10;
  const auto [first, end] = ui::itemsOnPage(workspace.shell.warningPage, sizeOf(report.warnings), kPerPage);
  // The graph's file goes without saying.
  const std::string prefix = workspace.importing.files.graphName() + ": ";
  for (int at = first; at < end; ++at) {
    const std::string note = report.warnings[at].substr(report.warnings[at].starts_with(prefix) ? prefix.size() : 0);
    ui::smallText("• " + note);
  }
  ui::pager("notes", workspace.shell.warningPage, sizeOf(report.warnings), kPerPage);
}

}  // namespace ccmar::web
