#include "core/base/strings.hpp"
#include "core/classroom/report.hpp"
#include "ui/classroom/parts.hpp"
#include "ui/classroom/screens.hpp"
#include "ui/kit/buttons.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/text.hpp"
#include "ui/teacher/share_link.hpp"

namespace funkprobe::ui {
namespace {

constexpr std::string_view kReportKey = "class";
constexpr std::size_t kMostMistakesShown = 10;
constexpr std::size_t kMostRefusalsShown = 5;
constexpr std::size_t kLearnersOnAPage = 30;

class ClassScreen : public Screen {
 public:
  explicit ClassScreen(const App& app) {
    load(app);
    bridge::acceptDroppedResults(classroom::kMaxResultBytes);
  }
  ~ClassScreen() override { bridge::acceptDroppedResults(0); }

  Next draw(App& app) override {
    useWidePage();
    pageTitle(t("teach.class"), "#/teach");
    if (app.shell.event<bridge::StorageChanged>()) load(app);
    if (const auto chosen = app.shell.event<bridge::ResultFiles>()) takeFiles(app, chosen->files);
    drawIntake(app);
    if (report_.learners().empty()) return drawInvitation(app);
    drawMistakes();
    drawLearners(app);
    drawClear(app);
    const Dock dock;
    if (button(t("class.csv"), {.kind = Kind::Primary, .icon = Icon::Download}))
      bridge::saveFile("funkprobe-class.csv", "text/csv;charset=utf-8",
                       report_.csv(app.library, view().language, bridge::utcOffsetMinutes()));
    return Frame::Tabs;
  }

 private:
  void load(const App& app) {
    report_ = {};
    report_.take(platform::storage().get(kReportKey).value_or(""));
    mistakes_ = report_.commonWeaknesses(app.library, kMostMistakesShown);
  }

  void store(const App& app) {
    if (report_.learners().empty()) {
      platform::storage().remove(kReportKey);
    } else {
      platform::storage().set(kReportKey, report_.codes());
    }
    mistakes_ = report_.commonWeaknesses(app.library, kMostMistakesShown);
  }

  void takeFiles(const App& app, const std::vector<bridge::ChosenFile>& files) {
    intake_ = {};
    for (const bridge::ChosenFile& file : files) {
      const classroom::Report::Intake own =
          file.tooLarge ? classroom::Report::Intake{0, {classroom::tooLarge()}} : report_.take(file.content);
      intake_.taken += own.taken;
      for (const Localized& cause : own.refusals)
        intake_.refusals.push_back(tr("pack.at", {{"place", file.name}, {"cause", cause}}));
    }
    store(app);
  }

  void drawIntake(const App& app) {
    text(t("class.self-reported"), {.icon = Icon::Info});
    {
      Columns columns(2, 300, 24);
      columns.next();
      const bool first = report_.learners().empty();
      if (button(t("class.choose"), {.kind = first ? Kind::Primary : Kind::Secondary,
                                     .icon = Icon::Upload,
                                     .detail = t("class.or-drop")}))
        bridge::chooseResults(classroom::kMaxResultBytes);
      columns.next();
      const FieldEvent event = field(t("class.paste"), pasted_, {.rows = 2, .mostRows = 2});
      if ((!pasted_.empty() && button(t("class.add"), {.icon = Icon::Plus})) || event.submitted) {
        intake_ = report_.take(pasted_);
        if (intake_.refusals.empty()) pasted_.clear();
        store(app);
      }
    }
    if (intake_.taken > 0) {
      const Panel status({.bare = true, .role = Role::Status});
      notice(t("class.taken", {{"count", intake_.taken}}), Tone::Good);
    }
    const std::size_t refused = intake_.refusals.size();
    for (std::size_t i = 0; i < std::min(refused, kMostRefusalsShown); ++i)
      notice(t(intake_.refusals[i]), Tone::Bad);
    if (refused > kMostRefusalsShown)
      notice(t("class.more-refused", {{"count", static_cast<int>(refused - kMostRefusalsShown)}}), Tone::Bad);
  }

  Next drawInvitation(const App& app) {
    const std::string address = app.shell.window().site + "#/result";
    const Panel panel;
    text(t("class.intro"));
    qrCode(t("class.qr"), address);
    clipboard_.drawButton(app, t("share.copy-link"), address);
    return Frame::Tabs;
  }

  void drawMistakes() const {
    if (mistakes_.empty()) return;
    heading(t("class.mistakes"));
    const Panel panel({.gap = 2});
    for (const auto& [title, learners] : mistakes_) {
      text(t(title));
      note(t("class.shared-by",
             {{"count", learners}, {"total", static_cast<int>(report_.learners().size())}}));
      space(10);
    }
  }

  void drawLearners(const App& app) {
    const std::vector<classroom::LearnerResult>& learners = report_.learners();
    heading(t("class.learners", {{"count", static_cast<int>(learners.size())}}));
    std::optional<std::size_t> removed;
    if (first_ >= learners.size()) first_ = 0;
    {
      Columns columns(2, 300);
      for (std::size_t i = first_; i < std::min(learners.size(), first_ + kLearnersOnAPage); ++i) {
        columns.next();
        const Id id(static_cast<int>(i));
        if (drawLearner(learners[i])) removed = i;
      }
    }
    if (learners.size() > kLearnersOnAPage && button(t("class.more"), {.icon = Icon::Forward})) {
      first_ += kLearnersOnAPage;
      scrollToTop();
    }
    if (!removed) return;
    report_.remove(*removed);
    store(app);
  }

  /// True if the result is to be removed.
  static bool drawLearner(const classroom::LearnerResult& learner) {
    const Panel panel({.role = Role::Group, .label = learner.name, .gap = 8});
    text(t("class.ready", {{"name", learner.name}, {"percent", learner.percent()}}), {.font = Font::Strong});
    note(t("class.about", {{"exam", classroom::titleOf(learner.course)},
                           {"date", classroom::dateOf(learner, bridge::utcOffsetMinutes())},
                           {"count", learner.answers}}));
    drawPartResults(learner);
    return button(t("class.remove"), {.kind = Kind::Quiet, .tone = Tone::Muted, .icon = Icon::Trash});
  }

  void drawClear(const App& app) {
    note(t("class.kept"));
    if (!clearing_) {
      clearing_ = button(t("class.clear"), {.kind = Kind::Quiet, .tone = Tone::Bad, .icon = Icon::Trash});
      return;
    }
    const ButtonRow row(0.5F);
    if (button(t("app.cancel"))) clearing_ = false;
    row.next();
    if (!button(t("class.clear-do"), {.kind = Kind::Primary, .tone = Tone::Bad})) return;
    report_ = {};
    intake_ = {};
    clearing_ = false;
    store(app);
  }

  classroom::Report report_;
  std::vector<classroom::SharedWeakness> mistakes_;
  classroom::Report::Intake intake_;  ///< Of the latest files or paste.
  std::string pasted_;
  std::size_t first_ = 0;  ///< The first learner on show.
  bool clearing_ = false;
  Clipboard clipboard_;
};

}  // namespace

std::unique_ptr<Screen> makeClass(App& app) { return std::make_unique<ClassScreen>(app); }

}  // namespace funkprobe::ui
