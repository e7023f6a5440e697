#include "ui/app/surround.hpp"

#include <algorithm>

#include "core/backup/backup.hpp"
#include "core/base/strings.hpp"
#include "core/storage/set_aside.hpp"
#include "platform/platform.hpp"
#include "ui/kit/buttons.hpp"
#include "ui/kit/text.hpp"
#include "ui/settings/storage_notices.hpp"

namespace funkprobe::ui {
namespace {

struct TabLook {
  const char* path;
  const char* key;
  Icon icon;
};
/// In the order of Tab.
constexpr TabLook kTabs[] = {{"", "nav.today", Icon::Home},
                             {"practise", "nav.practise", Icon::Cards},
                             {"exam", "nav.exam", Icon::Clock},
                             {"reference", "nav.reference", Icon::Book},
                             {"progress", "nav.progress", Icon::Chart}};

/// What has come of "Open in its own tab", in the frame or in that tab.
void drawCarryNotice(App& app) {
  using bridge::CarryOutcome;
  static std::optional<CarryOutcome> outcome;
  if (const auto carried = app.shell.event<bridge::Carried>()) {
    const bool refused =
        carried->outcome == CarryOutcome::Arrived && !backup::restoreLog(carried->progress, app.journal);
    outcome = refused ? CarryOutcome::Failed : carried->outcome;
  }
  if (!outcome) return;
  constexpr const char* kMessages[] = {"app.carry-done", "app.carry-blocked", "app.carry-failed"};
  notice(t(kMessages[static_cast<int>(*outcome)]), outcome == CarryOutcome::Arrived ? Tone::Good : Tone::Bad);
  if (button(t("app.dismiss"), {.kind = Kind::Quiet})) outcome.reset();
}

/// At the top of a wide window, and at the foot of a narrow one.
void drawNavigation(Tab current) {
  const bool wide = view().wide();
  float words = 0;
  for (const TabLook& tab : kTabs) words += textWidth(t(tab.key), Font::Small);
  // With large text on a narrow screen, the icons stand alone.
  const bool labelled = words + 30 <= view().width;
  const Rect bar = placeBar(wide ? scaled(60) : labelled ? 36 + face(Font::Small).lineHeight : 52);
  const float brand = wide ? textWidth("Funkprobe", Font::Heading) + 48 : 0;
  const float spare = std::min(scaled(66), (bar.w - brand - (labelled ? words : 0)) / 5);
  addNode(Role::Navigation, {}, bar).name = t("nav.label");
  openContainer();
  if (wide) drawText({24, bar.y, 0, bar.h}, "Funkprobe", Font::Heading, palette()[Tone::Plain].ink);
  float x = wide ? bar.w - words - 5 * spare : (bar.w - (labelled ? words : 0) - 5 * spare) / 2;
  for (const TabLook& tab : kTabs) {
    const std::string label = t(tab.key);
    const Rect rect{x, bar.y + (wide ? 6 : 0), (labelled ? textWidth(label, Font::Small) : 0) + spare,
                    bar.h - (wide ? 12 : 0)};
    const bool on = &tab == &kTabs[static_cast<int>(current)];
    const Swatch& swatch = palette()[on ? Tone::Accent : Tone::Muted];
    const Rect plate = wide ? rect : Rect{rect.x + rect.w / 2 - 24, rect.y + (labelled ? 5 : 12), 48, 28};
    if (on) fillRect(plate, swatch.soft, 14);
    drawIcon(tab.icon, wide ? Rect{rect.x + spare / 2 - 14, rect.y, 22, rect.h} : plate, swatch.ink, 22);
    if (wide) drawText({rect.x + 14, rect.y, rect.w, rect.h}, label, Font::Small, swatch.ink, Align::Center);
    if (!wide && labelled)
      drawText({rect.x, rect.y + 32, rect.w, rect.h - 34}, label, Font::Small, swatch.ink, Align::Center);
    linkArea(label, concat({"#/", tab.path}), rect, on);
    x += rect.w;
  }
  closeContainer(bar);
}

/// On another site: the button that takes the link and the progress to a tab of their own.
void drawWayOut(App& app) {
  if (!bridge::offersOwnTab() || app.exam.isRunning()) return;
  const Dock dock;
  if (!button(t("app.own-tab"), {.kind = Kind::Quiet, .icon = Icon::NewTab})) return;
  Link target = app.link();
  if (!app.settings.rulebook.empty()) target.set("rulebook", app.rulebook().id);
  // A pack is not carried, since it would skip its preview. One that came by link is offered again.
  for (const pack::Pack& pack : app.library.packs()) {
    if (target.get("pack").empty()) target.set("pack", pack.source);
  }
  bridge::openOwnTab(target.text(), backup::exportLog(app.journal));
}

/// Trouble with storage or with the link.
void drawNotices(App& app) {
  drawCarryNotice(app);
  drawStorageNotices(app);
  const std::string& asked = app.link().get("rulebook");

  if (!asked.empty() && asked != app.rulebook().id && !app.offersPack())
    notice(t("library.no-rulebook", {{"id", asked}}), Tone::Warn);
  const std::string& topic = app.link().get("topic");
  if (topic.starts_with("pack/") && app.library.findPack(topic.substr(5)) == nullptr && !app.offersPack())
    notice(t("link.no-pack", {{"id", topic.substr(5)}}), Tone::Warn);
  if (!app.link().get("seed").empty() && !app.link().seed())
    notice(t("link.bad-seed", {{"seed", app.link().get("seed")}}), Tone::Warn);
}

/// "step=3-12" is the third of twelve.
void drawStepOfLink(const App& app) {
  const std::vector<std::string> figures = split(app.link().get("step"), '-');
  const auto number = static_cast<int>(std::min<std::int64_t>(parseWhole(figures.front()).value_or(0), 999));
  const auto total = static_cast<int>(std::min<std::int64_t>(parseWhole(figures.back()).value_or(0), 999));
  if (app.inSession() && number >= 1 && number <= total) drawSessionProgress(number, total);
}

}  // namespace

void drawAboveScreen(App& app, Tab current) {
  if (view().wide()) drawNavigation(current);
  drawStepOfLink(app);
  drawNotices(app);
}

void drawBelowScreen(App& app, Tab current, Frame frame) {
  // Damaged settings look like a first visit, so their notice comes before its questions.
  if (frame == Frame::Welcome && storage::notices(platform::storage()).empty())
    setSceneKind(bridge::SceneKind::Welcome);
  if (frame == Frame::Welcome) return;
  drawWayOut(app);
  if (frame != Frame::Tabs || view().wide() || view().cramped()) return;
  const Dock dock;
  drawNavigation(current);
}

}  // namespace funkprobe::ui
