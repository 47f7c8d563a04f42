#include "web/panels/panels.hpp"

namespace ccmar::web {

void drawTextTab(Workspace& workspace) {
  // Browsers slow to a crawl on a longer text area.
  constexpr int kMostLines = 20'000;
  const Instance& instance = workspace.document.instance();
  if (instance.links.size() + instance.agents.size() + instance.vertices.size() / 2 > kMostLines) {
    return ui::banner(concat("This instance is too large to edit as text: it has ", summarise(instance), "."),
                      ui::Tone::Neutral);
  }
  const std::string& text = workspace.typing.text(workspace.document);
  const std::vector<std::string>& errors = workspace.typing.errors();
  const auto type = [&workspace](const std::string& typed) {
    const std::vector<std::string> before = workspace.typing.errors();
    workspace.letGo();
    workspace.typing.type(workspace.document, typed);
    workspace.canvas.camera.keepFitted();
    if (const auto& now = workspace.typing.errors(); !now.empty() && now != before) browser::announce(now.front());
  };
  ui::textArea("Instance as text", text, std::max(110.0, ui::heightLeft() - (ui::screen().isNarrow() ? 72 : 130)), type,
               [&workspace] { workspace.document.endGesture(); });
  for (const std::string& error : errors) ui::banner(error, ui::Tone::Bad);
  if (!errors.empty()) return ui::smallText("The canvas shows the last graph without errors.");
  ui::table("How to type", {{"To add", "Type"},
                            {"An edge of weight 2", "a -- b 2"},
                            {"An arc", "b -> c"},
                            {"Three agents from a to c", "agent a c 3"}});
}

}  // namespace ccmar::web
