#include "ui/settings/backup_panel.hpp"

#include <utility>

#include "core/backup/backup.hpp"
#include "core/base/strings.hpp"
#include "core/base/via_pointer.hpp"
#include "ui/kit/buttons.hpp"
#include "ui/kit/text.hpp"
#include "ui/shared/app.hpp"

namespace funkprobe::ui {
namespace {

std::optional<RestoreReport> reportForNextPanel;

RestoreReport refusedRestore(const Localized& cause) {
  return {true, tr("import.refused", {{"cause", cause}})};
}

void addSentence(Localized& text, const Localized& sentence) {
  text = {concat({text.de, " ", sentence.de}), concat({text.en, " ", sentence.en})};
}

}  // namespace

RestoreReport restoreBackup(App& app, std::string_view file) {
  const auto restored = backup::restoreAll(file, platform::storage(), app.journal, app.library);
  if (!restored) return refusedRestore(restored.error().message);
  static_cast<void>(app.reload({}));
  RestoreReport report{.summary = tr("import.done", {{"count", restored->entries}})};
  if (restored->settings) addSentence(report.summary, tr("backup.settings"));
  if (restored->packs > 0) addSentence(report.summary, tr("backup.packs", {{"count", restored->packs}}));
  if (restored->exam) addSentence(report.summary, tr("backup.exam"));
  for (const auto& pack : restored->leftOut)
    report.warnings.push_back(tr("backup.left-out", {{"title", pack.title}, {"cause", pack.cause.message}}));
  return report;
}

bool BackupPanel::draw(App& app) {
  space(24);
  heading(t("progress.backup"));
  note(t("backup.note", {{"count", static_cast<int>(app.journal.attempts().size())}}));
  if (bridge::storageExpires()) note(t("storage.expires"));
  if (button(t("progress.export"), {.icon = Icon::Download})) app.exportProgress();
  if (const auto file = fileButton(t("progress.import"), ".json,application/json", backup::kMaxFileBytes,
                                   {.icon = Icon::Upload})) {
    app.shell.retry();
    if (file->tooLarge) reportForNextPanel = refusedRestore(backup::tooLarge().message);
    if (file->tooLarge) return true;
    waitingFile_ = file->bytes;
  }
  if (!waitingFile_) {
    drawReport();
    return false;
  }
  reportForNextPanel = restoreOnceLoaded(app, *waitingFile_);
  if (!reportForNextPanel) note(t("app.loading"));
  return reportForNextPanel.has_value();
}

std::optional<RestoreReport> BackupPanel::restoreOnceLoaded(App& app, std::string_view file) {
  if (app.shell.load(Part::Restore)) return viaPointer<restoreBackup>()(app, file);
  if (app.shell.hasFailed()) return refusedRestore(tr("app.load-failed"));
  return std::nullopt;
}

void BackupPanel::drawReport() {
  if (reportForNextPanel) {
    report_ = std::exchange(reportForNextPanel, std::nullopt);
    focusNext();
  }
  if (!report_) return;
  const Panel status({.bare = true, .role = report_->refused ? Role::Panel : Role::Status});
  notice(t(report_->summary), report_->refused ? Tone::Bad : Tone::Good);
  for (const Localized& warning : report_->warnings) notice(t(warning), Tone::Warn);
}

}  // namespace funkprobe::ui
