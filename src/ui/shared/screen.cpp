#include "ui/shared/screen.hpp"

#include "ui/kit/buttons.hpp"
#include "ui/kit/text.hpp"
#include "ui/shared/app.hpp"

namespace funkprobe::ui {

void drawDownload(App& app) {
  if (!app.shell.hasFailed()) return note(t("app.loading"));
  notice(t("app.load-failed"), Tone::Bad);
  if (button(t("app.retry"), {.kind = Kind::Primary})) app.shell.retry();
}

Next drawWaiting(App& app) {
  pageTitle("Funkprobe");
  const bool failed = app.shell.hasFailed();
  drawDownload(app);
  if (failed) return Frame::Tabs;
  setSceneKind(bridge::SceneKind::Waiting);
  return app.inSession() ? Frame::Focused : Frame::Tabs;
}

bool drawContinue() {
  const Dock dock;
  return button(t("app.continue"), {.kind = Kind::Primary, .key = "Enter"});
}

void drawSessionProgress(int number, int total) {
  const Within edge({-4, -3, view().width + 8, 0});
  progressBar(t("cards.position", {{"number", number}, {"total", total}}),
              static_cast<float>(number) / total);
}

}  // namespace funkprobe::ui
