#include "core/base/strings.hpp"
#include "ui/builder/call_task.hpp"
#include "ui/builder/screens.hpp"
#include "ui/calls/calls.hpp"
#include "ui/kit/areas.hpp"
#include "ui/shared/app.hpp"

namespace funkprobe::ui {
namespace {

class BuildScreen : public Screen {
 public:
  explicit BuildScreen(App& app) : level_(progress::levelNamed(app.link().get("level"))) {
    const bool asksForATask = level_ != progress::Level::None || app.link().seed();
    procedure_ =
        app.link().get("procedure").empty() && asksForATask ? "distress" : app.link().get("procedure");
    if (!app.link().get("scenario").empty()) {
      startFromPack(app);
    } else if (!procedure_.empty()) {
      start(app, app.link().seed());
    }
  }

  Next draw(App& app) override {
    if (!task_) return drawMenu(app);
    useWidePage();
    if (task_->isCramped()) {
      hiddenTitle(t("build.title"), {0, 0, 1, 1});
    } else {
      pageTitle(t("build.title"), app.backLink("#/build"));
    }
    const procedure::Procedure& procedure = *app.rulebook().find(procedure_);
    if (procedure.superseded) badge(t("reference.superseded"), Tone::Muted);
    const Id id(static_cast<int>(seed_));
    if (!task_->draw(app, t(app.inSession() ? "app.continue" : "build.new"))) return Frame::Focused;
    if (app.inSession()) return backToSession();
    start(app, std::nullopt);
    scrollToTop();
    return Frame::Focused;
  }

 private:
  void start(App& app, std::optional<std::uint32_t> seed) {
    App::Draw drawn = app.drawTask(seed);
    seed_ = drawn.seed;
    auto script = app.library.task(app.rulebook().id, procedure_, seed_, drawn.boat);
    refusal_ = script.error().message;
    if (!script) return;
    task_.emplace(app, std::move(*script), levelFor(app), seed_, app.link().get("focus"));
    if (drawn.link) app.replaceLink(drawn.link->set("scenario", "").set("procedure", procedure_));
  }

  /// `scenario` is a pack's id and a number from 1: "my-course/3".
  void startFromPack(App& app) {
    const auto words = split(app.link().get("scenario"), '/');
    const pack::Pack* pack = app.library.findPack(words.front());
    const auto number = static_cast<std::uint64_t>(parseWhole(words.back()).value_or(0));
    refusal_ = tr("build.no-scenario");
    if (pack == nullptr || number == 0 || number > pack->scenarios.size()) return;
    pack::FixedScenario entry = pack->scenarios[number - 1];
    entry.scenario.rulebook = app.rulebook().id;
    auto script = app.library.script(entry.scenario);
    refusal_ = script.error().message;
    if (!script) return;
    procedure_ = entry.scenario.procedure;
    task_.emplace(app, std::move(*script), levelFor(app), seed_, "");
    if (!entry.story.empty()) task_->situation.story = entry.story;
  }

  [[nodiscard]] progress::Level levelFor(App& app) const {
    return level_ != progress::Level::None ? level_
                                           : app.knowledge().of(callItem(app.rulebook(), procedure_)).level();
  }

  Next drawMenu(App& app) {
    pageTitle(t("build.title"), "#/practise");
    if (!refusal_.empty()) notice(t(refusal_), Tone::Bad);
    int chosen = static_cast<int>(level_);
    chips(t("build.level"), {t("level.auto"), t("level.order"), t("level.blanks"), t("level.free")}, chosen);
    level_ = static_cast<progress::Level>(chosen);
    drawProcedureMenu(app.rulebook(), Link("#/build").set("level", nameOf(level_)));
    return Frame::Tabs;
  }

  progress::Level level_;
  std::string procedure_;
  std::uint32_t seed_ = 0;
  std::optional<CallTask> task_;
  Localized refusal_;
};

}  // namespace

std::unique_ptr<Screen> makeBuild(App& app) { return std::make_unique<BuildScreen>(app); }

}  // namespace funkprobe::ui
