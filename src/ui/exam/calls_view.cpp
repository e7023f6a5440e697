#include "core/base/strings.hpp"
#include "core/exam/calls.hpp"
#include "ui/calls/brief_facts.hpp"
#include "ui/calls/calls.hpp"
#include "ui/calls/phrase_rows.hpp"
#include "ui/exam/paper_view.hpp"
#include "ui/kit/options.hpp"

namespace funkprobe::ui {
namespace {

class CallsView : public PaperView {
 public:
  bool drawTask(App& app, const OpenExam& exam) override {
    exam::CallTask& task = exam.task<exam::CallsPaper>(exam.cover.current);
    Columns columns(2, 340, 24);
    columns.next();
    const scenario::Situation situation = exam::situationOf(app.library, task);
    drawSituation(situation);
    columns.next();
    Options<std::string> kinds;
    Options<std::string> channels = kinds.add("", t("exam.choose"));
    for (const procedure::Procedure& procedure : exam.book.procedures)
      kinds.add(procedure.id, t(procedure.title));
    for (const std::string& id : rulesOf(exam).channels.at(exam.book.service))
      channels.add(id, t(concat({"exam.channel-", id})));
    bool changed = dropDown(t("element.kind"), kinds, task.procedure);
    changed = dropDown(t("element.channel"), channels, task.channel) || changed;
    // Above a keyboard, the situation has scrolled away.
    const bool cramped = view().cramped();
    if (cramped && columns.count() == 1) richText(briefFacts(situation.facts));
    FieldStyle style{.rows = cramped ? 2 : 4, .hideLabel = cramped, .language = exam.book.language};
    if (cramped) style.mostRows = 3;
    changed = field(t("build.your-call"), task.text, style).changed || changed;
    const auto script = app.library.script(task.situation.scenario);
    std::optional<Dock> dock;
    if (!view().wide()) dock.emplace();
    return (script && phrases_.draw(app.library, *script, cramped ? 1 : 2, task.text)) || changed;
  }

  [[nodiscard]] Localized titleOf(const App& /*app*/, const OpenExam& exam, std::size_t task) const override {
    return exam.book.find(exam.task<exam::CallsPaper>(task).situation.scenario.procedure)->title;
  }

  void drawReview(const App& app, const OpenExam& exam, std::size_t index) const override {
    const exam::CallTask& task = exam.task<exam::CallsPaper>(index);
    const exam::CallReview review = exam::reviewCall(app.library, rulesOf(exam), task);
    drawSituation(exam::situationOf(app.library, task));
    if (!review.rightProcedure) notice(t("exam.wrong-kind", {{"title", review.due.title}}), Tone::Warn);
    if (!review.rightChannel) notice(t("exam.wrong-channel", {{"channel", review.due.channel}}), Tone::Warn);
    drawFindings(task.text, review.verdict, review.script.language, false);
  }

 private:
  static const exam::CallsRules& rulesOf(const OpenExam& exam) {
    return std::get<exam::CallsRules>(exam.format.rules);
  }

  PhraseRows phrases_;
};

}  // namespace

std::unique_ptr<PaperView> callsView() { return std::make_unique<CallsView>(); }

}  // namespace funkprobe::ui
