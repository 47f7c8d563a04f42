#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

/// Black on white in either theme, and each module a whole number of the screen's pixels, so that cameras read it.
void drawCode(const Cells& code) {
  const Box room =
      ui::place({ui::fullWidth(),
                 std::max(160.0, std::min(ui::fullWidth(), ui::screen().size.y - 48 - 3 * ui::controlHeight() - 106))});
  const double scale = ui::screen().scale.y;
  const double side = std::max(1.0, std::floor(room.height() * scale / code.columns)) * code.columns / scale;
  const Point corner = room.centre() - Point{side, side} * 0.5;
  const Box box = Box::sized(std::round(corner.x * scale) / scale, std::round(corner.y * scale) / scale, side, side);
  for (const auto& [run, colour] : Raster{box, std::make_shared<Cells>(code)}.runs()) ui::fill(run, colour);
  ui::Mirror::instance().add("code", {"div", box, {{"role", "img"}, {"aria-label", "QR code of the link"}}});
}

}  // namespace

void drawSharing(Workspace& workspace) {
  const Sharing& sharing = workspace.sharing;
  {
    const ui::Row row;
    ui::choices(
        "radio", "Share as", {"As shown", "Challenge", "Embed"}, static_cast<int>(sharing.audience),
        [&workspace](int index) { showSharing(workspace, static_cast<Audience>(index)); },
        std::floor((ui::fullWidth() - 12) / 3));
  }
  const auto isOn = [&](std::string_view place) { return sharing.text.find(place) != std::string::npos; };
  // In the place of the usual line, so that the code stays as large.
  if (isOn("//127.0.0.1") || isOn("//localhost") || isOn("file:/"))
    ui::text("Opens on this computer only. For phones, put dist/site on a web host.", ui::kSmall, ui::theme().warnInk);
  else
    ui::smallText(std::array{"Opens just what you see.", "Asks for the optimum. Each answer comes back as a link.",
                             "Paste this into a course page."}[static_cast<int>(sharing.audience)]);
  if (sharing.code) drawCode(*sharing.code);
  if (!sharing.code && sharing.audience != Audience::Embed)
    ui::banner("This link is too long for a QR code.", ui::Tone::Warn);
  const ui::Row row;
  ui::field({"Link", sharing.text, [](const std::string&) {}, ui::fullWidth() - ui::buttonWidth("Copy") - 6});
  ui::button({"Copy", [&sharing] { browser::copyLink(sharing.text); }, ui::Look::Primary});
}

}  // namespace ccmar::web
