#include "web/app/importing.hpp"

#include "web/app/workspace.hpp"

namespace ccmar::web {
namespace {

void tellOfImport(Workspace& workspace) {
  constexpr size_t kMostShown = 3;
  const Importing& last = workspace.importing;
  const auto showReport = [&workspace] {
    workspace.notices.dismiss();
    workspace.shell.dialog = Dialog::Import;
  };
  if (last.report.hasAttributes) return showReport();
  Warnings lines = last.report.warnings;
  if (!last.report.missing.empty()) lines.insert(lines.begin(), askForAgents(last.files, last.report));
  if (lines.empty()) return;
  std::string text;
  for (size_t at = 0; at < std::min(lines.size(), kMostShown); ++at) text += concat(at > 0 ? "\n" : "", lines[at]);
  const char* offer = !last.report.missing.empty() ? "Add agents…" : lines.size() > kMostShown ? "Show all…" : "";
  workspace.notices.show({ui::Tone::Warn, text, offer, showReport});
}

void openFiles(Workspace& workspace, const FileSet& files, const AttributeChoices& choices, Origin origin) {
  ImportReport report;
  Instance instance = files.read(choices, report);
  if (instance.title.empty() && origin == Origin::File)
    instance.title = files.graphName().substr(0, files.graphName().rfind('.'));
  openInstance(workspace, std::move(instance), origin);
  workspace.importing = {files.isNative() ? FileSet() : files, choices, std::move(report),
                         workspace.document.identity()};
  tellOfImport(workspace);
}

bool readsWith(const FileSet& files, const AttributeChoices& choices) {
  try {
    ImportReport ignored;
    files.read(choices, ignored);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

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

void openSources(Workspace& workspace, const std::vector<Source>& sources, Origin origin) {
  Importing& last = workspace.importing;
  const bool wantsAgents = last.wantsAgents && workspace.shell.dialog == Dialog::Import;
  FileSet files(sources);
  AttributeChoices choices;
  // A phone's file picker may allow only one file at a time.
  if (FileSet waiting = std::exchange(last.waiting, {}); !files.isComplete() && waiting.absorb(files))
    files = std::move(waiting);
  if (!files.hasGraph()) last.waiting = files;
  if (FileSet joined = last.files;
      hasImportReport(workspace) && joined.hasGraph() && joined.absorb(files, wantsAgents)) {
    files = std::move(joined);
    choices = last.choices;
  }
  try {
    openFiles(workspace, files, choices, origin);
  } catch (const Error& error) {
    const AttributeChoices none{"none", "none"};
    if (!readsWith(files, none)) throw;
    workspace.notices.show({ui::Tone::Bad, error.what(), "Open and choose",
                            [&workspace, files, none, origin] { openFiles(workspace, files, none, origin); }});
  }
}

void chooseAttributes(Workspace& workspace, const AttributeChoices& choices) {
  openFiles(workspace, workspace.importing.files, choices, Origin::File);
}

bool hasImportReport(const Workspace& workspace) {
  return workspace.importing.identity == workspace.document.identity();
}

}  // namespace ccmar::web
