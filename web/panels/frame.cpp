#include "web/panels/frame.hpp"

#include "web/panels/panels.hpp"

namespace ccmar::web {
namespace {

struct Boxes {
  Box top, canvas, transport, side;
};

Boxes arrange(const Workspace& workspace, const ui::Screen& screen) {
  const double width = screen.size.x;
  const double height = screen.size.y;
  const double top = ui::controlHeight() > 40 ? 54 : 53;
  const auto band = [](double left, double right, double from, double to) {
    return Box{{left, std::round(from)}, {right, std::round(to)}};
  };
  const Classroom& classroom = workspace.classroom;
  const bool hasTransport = classroom.shows("dynamics");
  if (classroom.mode == Mode::Embed) {
    const double canvasEnd = height - (screen.isNarrow() ? 112 : 98);
    return {band(0, width, 0, top), band(0, width, top, canvasEnd), band(0, width, canvasEnd + 1, height), Box()};
  }
  if (screen.isNarrow() && width < height * 1.3) {
    // The on-screen keyboard takes half the height. The fields stay, and the transport gives way.
    const double transport =
        hasTransport && height > 600 && (workspace.shell.tab != Tab::Text || !classroom.allowsEditing()) ? 112 : 0;
    const double canvasEnd =
        top + (height - top - transport) * (transport > 0 && classroom.allowsEditing() ? 0.57 : 0.44);
    return {band(0, width, 0, top), band(0, width, top, canvasEnd),
            band(0, width, canvasEnd + 1, canvasEnd + transport), band(0, width, canvasEnd + transport + 1, height)};
  }
  const double split = std::round(width - std::clamp(width * 0.36, 250.0, classroom.allowsEditing() ? 356.0 : 400.0));
  const double canvasEnd = height - (!hasTransport ? 0 : height > 520 ? 132 : 98);
  return {band(0, width, 0, top), band(0, split, top, canvasEnd), band(0, split, canvasEnd + 1, height),
          band(split + 1, width, top + 1, height)};
}

}  // namespace

void drawFrame(Workspace& workspace, ui::Screen screen, bool paints) {
  if (workspace.shell.appearance != Appearance::System) screen.dark = workspace.shell.appearance == Appearance::Dark;
  // Presenting enlarges everything, as far as leaves a usable page.
  const double zoom =
      workspace.classroom.isPresenting
          ? std::clamp(std::floor(std::min(screen.size.x / 1000, screen.size.y / 570) * 8) / 8, 1.0, 4.0)
          : 1;
  screen = {screen.size * (1 / zoom), screen.scale * zoom, screen.dark, screen.touch, screen.reducedMotion, zoom};
  ui::runFrame(screen, paints, [&] {
    const Boxes boxes = arrange(workspace, screen);
    drawTopBar(workspace, boxes.top);
    drawCanvas(workspace, {boxes.canvas.low + Point{0, 1}, boxes.canvas.high}, paints);
    if (boxes.transport.height() > 0) drawTransport(workspace, boxes.transport);
    if (!boxes.side.isEmpty())
      (workspace.classroom.allowsEditing() ? drawSidePanel : drawClassPanel)(workspace, boxes.side);
    drawInPlaceEditor(workspace, boxes.canvas);
    drawMenu(workspace, boxes.top);
    drawDialog(workspace);
    drawNotice(workspace, boxes.canvas);
  });
}

void drawBackdrop(const Box& box, Colour colour, const ui::Action& onPress) {
  const ui::Panel panel({.name = "Backdrop", .role = "", .box = box, .surface = ui::Surface::None});
  ui::fill(box, colour);
  ui::Mirror::instance().add("sheet", {.box = box,
                                       .attributes = {{"class", "backdrop"}},
                                       .handlers = {{"press", [onPress](const std::string&) { onPress(); }}}});
}

void drawSidePanel(Workspace& workspace, const Box& box) {
  const std::vector<std::string> tabs{"Game", "Solve", "Analyse", "Text"};
  const double margin = ui::screen().isNarrow() ? 4 : 8;
  const double split = box.low.y + ui::controlHeight() + 2 * margin + 1;
  {
    const ui::Panel panel(
        {.name = "Tabs", .box = {box.low, {box.high.x, split}}, .padding = {16, margin}, .scrolls = false});
    const ui::Row row(2);
    ui::choices(
        "tab", "Panels", tabs, static_cast<int>(workspace.shell.tab),
        [&workspace](int tab) { workspace.shell.tab = static_cast<Tab>(tab); },
        std::min(80.0, std::floor(ui::fullWidth() / sizeOf(tabs)) - 2));
  }
  const ui::Panel panel({.name = tabs[static_cast<int>(workspace.shell.tab)],
                         .role = "tabpanel",
                         .box = {{box.low.x, split}, box.high},
                         .padding = {16, 12}});
  switch (workspace.shell.tab) {
    case Tab::Game: return drawGameTab(workspace);
    case Tab::Solve: return drawSolveTab(workspace);
    case Tab::Analyse: return drawAnalyseTab(workspace);
    case Tab::Text: return drawTextTab(workspace);
  }
}

void drawNotice(Workspace& workspace, const Box& canvas) {
  const std::optional<Notice>& notice = workspace.notices.current();
  if (!notice) return;
  const ui::Font font{14};
  const bool fades = notice->tone == ui::Tone::Neutral;
  const double width = std::min(
      canvas.width() - 24, std::clamp(std::ceil(ui::measure(notice->text, font).x) + 34, fades ? 0.0 : 260.0, 520.0));
  const double top = canvas.low.y + (ui::screen().isNarrow() || canvas.height() < 330 ? 62 : 16);
  const ui::Panel panel(
      {.name = "Notice",
       .role = notice->tone == ui::Tone::Bad ? "alert" : "status",
       .box = Box::sized(std::round(canvas.centre().x - width / 2), top, width, ui::screen().size.y - top - 12),
       .surface = ui::Surface::Card,
       .padding = {16, 11},
       .gap = 8,
       .fitsContent = true,
       .isPassive = fades,
       .colour = fades ? ui::theme().surface : ui::groundOf(notice->tone)});
  ui::text(notice->text, font, ui::inkOf(notice->tone));
  if (fades) return;
  const ui::Row row;
  ui::skipToLast(ui::buttonWidth("Dismiss") + (notice->offer.empty() ? 0 : ui::buttonWidth(notice->offer) + 6));
  if (!notice->offer.empty()) ui::button({notice->offer, notice->onOffer, ui::Look::Primary});
  ui::button({"Dismiss", [&workspace] { workspace.notices.dismiss(); }, ui::Look::Bare});
}

}  // namespace ccmar::web
