#include <algorithm>

#include "core/base/strings.hpp"
#include "platform/platform.hpp"
#include "ui/screens/screens.hpp"
#include "ui/views/calls.hpp"

namespace funkprobe::ui {
namespace {

class ExamScreen : public Screen {
 public:
  void draw(App& app) override {
    if (app.examIsRunning()) {
      sitting_ = true;
      return drawQuestion(app, *app.exam);
    }
    if (std::exchange(sitting_, false)) scrollToTop();
    // The link names the exam that was sat, so that a reload shows its result.
    if (!app.exam || app.link.get("sat") != std::to_string(app.exam->started)) return drawStart(app);
    if (!outcome_) outcome_ = app.exam->mark(app.library);
    drawOutcome(app, *app.exam);
  }

 private:
  static void drawStart(App& app) {
    pageTitle(t("exam.title"));
    const std::string& kind = app.link.get("kind");
    if (!kind.empty() && kind != "calls") notice(t("exam.no-kind", {{"kind", kind}}), Tone::Warn);
    const Json& format = exam::format(app.library);
    const int count = static_cast<int>(format["mix"].size());
    {
      const Panel panel({.gap = 6});
      text(t("exam.intro"));
      space(12);
      fact(t("settings.rulebook"), t(app.rulebook().title));
      fact(t("exam.time"), t("exam.minutes", {{"count", format["minutes"].integer()}}));
      fact(t("exam.to-pass"),
           t("exam.pass-mark", {{"right", format["to_pass"].integer()}, {"total", count}}));
    }
    note(t("exam.clock-note"));
    if (app.exam)
      link(t("exam.last"), concat({"#/exam?sat=", std::to_string(app.exam->started)}),
           {.kind = Kind::Card, .icon = Icon::Check});
    const Dock dock;
    if (!button(t("exam.start"), {.kind = Kind::Primary})) return;
    app.startExam(app.link.seed().value_or(freshSeed()));
    scrollToTop();
  }

  /// A choice among ids, shown by their labels.
  static bool choose(std::string& value, const std::vector<std::string>& ids, std::vector<std::string> labels,
                     const char* key) {
    const auto found = std::find(ids.begin(), ids.end(), value);
    int chosen = found == ids.end() ? 0 : static_cast<int>(found - ids.begin()) + 1;
    labels.insert(labels.begin(), t("exam.choose"));
    if (!dropDown(t(key), labels, chosen)) return false;
    value = chosen == 0 ? "" : ids[chosen - 1];
    return true;
  }

  static bool drawAnswer(const App& app, const procedure::Rulebook& book, exam::Question& question) {
    std::vector<std::string> ids;
    std::vector<std::string> labels;
    for (const procedure::Procedure& procedure : book.procedures) {
      ids.push_back(procedure.id);
      labels.push_back(t(procedure.title));
    }
    const bool kind = choose(question.procedure, ids, labels, "element.kind");
    ids = exam::format(app.library)["channels"][book.service].strings();
    labels.clear();
    for (const std::string& id : ids) labels.push_back(t(concat({"exam.channel-", id})));
    const bool channel = choose(question.channel, ids, labels, "element.channel");
    return field(t("build.your-call"), question.text, {.rows = 6, .language = book.language}).changed ||
           kind || channel;
  }

  void drawQuestion(App& app, exam::CallsExam& exam) {
    const std::string sat = std::to_string(exam.started);
    if (app.link.get("sat") != sat) app.replaceLink(Link(app.link).set("sat", sat));
    outcome_.reset();
    app.hideNavigation = true;
    useWidePage();
    const int count = static_cast<int>(exam.questions.size());
    pageTitle(t("exam.question", {{"number", exam.current + 1}, {"total", count}}), "#/");
    bool changed = false;
    {
      const Id id(exam.current);
      Columns columns(2, 340, 24);
      columns.next();
      drawSituation(app.library.situation(exam.questions[exam.current].script));
      columns.next();
      changed = drawAnswer(app, *app.library.rulebook(exam.rulebook), exam.questions[exam.current]);
    }
    const int step = drawExamDock(app, exam);
    exam.current += step;
    if (step != 0) scrollToTop();
    if (changed || step != 0) exam.save(platform::storage());
  }

  /// Returns how far to turn the page.
  int drawExamDock(App& app, exam::CallsExam& exam) {
    const Dock dock;
    const bool last = exam.current + 1 == static_cast<int>(exam.questions.size());
    if (confirming_) {
      int open = 0;
      for (const exam::Question& question : exam.questions)
        open += trim(question.text).empty() || question.procedure.empty() || question.channel.empty() ? 1 : 0;
      text(open == 0 ? t("exam.confirm") : t("exam.confirm-open", {{"count", open}}));
    }
    const Flow flow(4, controlHeight());
    countdown(exam.timeLeft(platform::now()));
    if (confirming_) {
      if (button(t("app.cancel"))) confirming_ = false;
      if (button(t("exam.hand-in-now"), {.kind = Kind::Primary})) {
        confirming_ = false;
        app.handIn();
      }
      return 0;
    }
    int step =
        button(t("exam.previous"), {.icon = Icon::Back, .iconOnly = true, .disabled = exam.current == 0}) ? -1
                                                                                                          : 0;
    if (button(t("exam.next"),
               {.kind = Kind::Primary, .icon = Icon::Forward, .iconOnly = true, .disabled = last}))
      step = 1;
    if (button(t("exam.hand-in"), {.kind = last ? Kind::Primary : Kind::Quiet})) confirming_ = true;
    return step;
  }

  void drawOutcome(App& app, const exam::CallsExam& exam) {
    pageTitle(t("exam.result"), "#/exam");
    const int count = static_cast<int>(exam.questions.size());
    {
      const Tone tone = outcome_->passed ? Tone::Good : Tone::Bad;
      const Panel status({.tone = tone, .role = "status", .gap = 4});
      text(
          t(outcome_->passed ? "exam.passed" : "exam.failed", {{"right", outcome_->right}, {"total", count}}),
          {.font = Font::Heading, .tone = tone});
      text(t("exam.needed", {{"right", exam::format(app.library)["to_pass"].integer()}}));
    }
    for (int i = 0; i < count; ++i) {
      const exam::Question& question = exam.questions[i];
      const exam::Review& review = outcome_->reviews[i];
      const procedure::Procedure& due =
          **app.library.procedure(exam.rulebook, question.script.scenario.procedure);
      space(28);
      heading(t(review.passed() ? "exam.review-right" : "exam.review-wrong",
                {{"number", i + 1}, {"title", due.title}}),
              review.passed() ? Tone::Good : Tone::Bad);
      drawSituation(app.library.situation(question.script));
      if (!review.rightProcedure) notice(t("exam.wrong-kind", {{"title", due.title}}), Tone::Warn);
      if (!review.rightChannel) notice(t("exam.wrong-channel", {{"channel", due.channel}}), Tone::Warn);
      drawFindings(question.text, review.verdict, question.script.language, false);
    }
    const Dock dock;
    if (outcome_->right < count) {
      link(t("exam.practise"), concat({"#/session?of=exam&rulebook=", exam.rulebook}),
           {.kind = Kind::Primary});
    } else {
      link(t("app.done"), "#/", {.kind = Kind::Primary});
    }
  }

  std::optional<exam::Outcome> outcome_;
  bool sitting_ = false;
  bool confirming_ = false;
};

}  // namespace

std::unique_ptr<Screen> makeExam(App& /*app*/) { return std::make_unique<ExamScreen>(); }

}  // namespace funkprobe::ui
