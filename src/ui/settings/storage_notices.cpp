#include "ui/settings/storage_notices.hpp"

#include "core/storage/set_aside.hpp"
#include "ui/kit/buttons.hpp"
#include "ui/kit/text.hpp"
#include "ui/shared/app.hpp"

namespace funkprobe::ui {
namespace {

constexpr std::string_view kToldOfExpiryKey = "told-of-expiry";

void drawExportButton(App& app) {
  if (button(t("progress.export"), {.icon = Icon::Download})) app.exportProgress();
}

void drawUnsavedNotice(App& app) {
  if (app.exam.isRunning() && app.link().path() == "exam")
    return notice(t("storage.exam-unsaved"), Tone::Bad);
  notice(t("storage.unsaved"), Tone::Bad);
  if (app.link().path() != "progress") drawExportButton(app);
}

void drawSetAsideNotices() {
  const std::vector<Localized> notices = storage::notices(platform::storage());
  if (notices.empty()) return;
  for (const Localized& sentence : notices) notice(t(sentence), Tone::Warn);
  if (button(t("app.dismiss"), {.kind = Kind::Quiet})) storage::dismissNotices(platform::storage());
}

/// Once, on the home screen, when there is something to lose. It stays until the learner moves on.
void drawExpiryAdvice(App& app) {
  enum class Advice { Hidden, Short, WithSteps };
  static Advice advice = Advice::Hidden;
  const bool calm = app.link().path().empty() && !app.exam.isRunning() && !app.journal.attempts().empty();
  if (!calm) advice = Advice::Hidden;
  if (calm && bridge::storageExpires() && !platform::storage().get(kToldOfExpiryKey)) {
    platform::storage().set(kToldOfExpiryKey, "yes");
    advice = Advice::Short;
  }
  if (advice == Advice::Hidden) return;
  const Id id("expiry");
  const Panel panel({.gap = 8});
  heading(t("storage.expiry-title"), Tone::Plain, Icon::Info);
  text(t("storage.expires"));
  drawExportButton(app);
  // The home screen would get the host's page.
  if (advice == Advice::Short && !app.shell.window().embedded &&
      button(t("storage.install"), {.icon = Icon::Plus}))
    advice = Advice::WithSteps;
  if (advice == Advice::WithSteps) text(t("storage.install-steps"));
  if (button(t("app.dismiss"), {.kind = Kind::Quiet})) advice = Advice::Hidden;
}

}  // namespace

void drawStorageNotices(App& app) {
  if (app.shell.window().storageRefuses) {
    drawUnsavedNotice(app);
  } else {
    drawExpiryAdvice(app);
  }
  drawSetAsideNotices();
}

}  // namespace funkprobe::ui
