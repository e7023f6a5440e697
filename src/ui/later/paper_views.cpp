#include "ui/later/paper_views.hpp"

#include "core/base/strings.hpp"
#include "ui/later/dictation_review.hpp"
#include "ui/later/exchange_view.hpp"
#include "ui/views/calls.hpp"
#include "ui/views/question.hpp"

namespace funkprobe::ui::later {
namespace {

procedure::Script scriptOf(const Library& library, const Json& question) {
  return *library.script(*scenario::readScenario(question["scenario"]));
}

void drawStory(const Library& library, const Json& question) {
  scenario::Situation situation = library.situation(scriptOf(library, question));
  if (question.has("story")) situation.story = question["story"].localized();
  drawSituation(situation);
}

bool drawTextOf(Json& question, const std::string& label, Language language) {
  std::string typed = question["text"].string();
  if (!field(label, typed, {.rows = 6, .language = language}).changed) return false;
  question.set("text", typed);
  return true;
}

class CallView : public QuestionView {
 public:
  bool draw(App& app, const exam::Sitting& exam, Json& question) override {
    const procedure::Rulebook& book = *app.library.rulebook(exam.rulebook);
    Columns columns(2, 340, 24);
    columns.next();
    drawStory(app.library, question);
    columns.next();
    Json kinds = Json().set("", t("exam.choose"));
    Json channels = kinds;
    for (const procedure::Procedure& procedure : book.procedures) kinds.set(procedure.id, t(procedure.title));
    for (const std::string& id :
         exam::formats(app.library)["calls"][exam.format]["channels"][book.service].strings())
      channels.set(id, t(concat({"exam.channel-", id})));
    bool changed = false;
    for (const bool kind : {true, false}) {
      const char* key = kind ? "procedure" : "channel";
      std::string chosen = question[key].string();
      if (!dropDown(t(kind ? "element.kind" : "element.channel"), kind ? kinds : channels, chosen)) continue;
      question.set(key, chosen);
      changed = true;
    }
    return drawTextOf(question, t("build.your-call"), book.language) || changed;
  }
};

class TheoryView : public QuestionView {
 public:
  bool draw(App& /*app*/, const exam::Sitting& /*exam*/, Json& question) override {
    return drawAnswers(question, false);
  }
};

class DictationView : public QuestionView {
 public:
  bool draw(App& app, const exam::Sitting& exam, Json& question) override {
    const std::string part = question["part"].string();
    text(t(concat({"dictation.", part})));
    Columns columns(2, 340, 24);
    columns.next();
    if (part == "take-down") {
      if (!reader_) reader_.emplace(dictation::spoken(app.library, question["message"]), Language::English);
      reader_->draw(app);
    } else {
      const Panel panel({.gap = 6});
      const bool own = part == "to-german";
      if (own) note(t("dictation.your-notes"));
      text((own ? exam.questions.at(0)["text"] : question["message"]["de"]).string(),
           {.language = own ? Language::English : Language::German});
    }
    columns.next();
    return drawTextOf(question,
                      t(part == "take-down" ? "dictation.your-notes" : "dictation.your-translation"),
                      languageOf(exam::partOf(question)));
  }

 private:
  std::optional<Reader> reader_;
};

class PracticalView : public QuestionView {
 public:
  bool draw(App& app, const exam::Sitting& exam, Json& question) override {
    Json tries = question["tries"];
    const std::size_t latest = tries.size() - 1;
    // Another tab may have gone on with the task.
    if (!view_ || view_->actions != tries.at(latest)) {
      view_.emplace(app, *app.library.rulebook(exam.rulebook), question["exchange"].string(),
                    static_cast<std::uint32_t>(question["seed"].int64()), std::nullopt, tries.at(latest));
      view_->words = question["text"].string();
    }
    {
      const Flow flow;
      badge(t("exam.attempt", {{"number", static_cast<int>(tries.size())}}), Tone::Accent);
      if (question["further"].boolean()) badge(t("exam.further"), Tone::Muted);
    }
    if (isOver()) return drawEnd(app, exam, question);
    bool changed = view_->draw(app, false);

    if (!isOver() && view_->takesWords()) {
      const Dock dock;
      changed = view_->drawSendKey(app) || changed;
    }
    if (!changed) return false;
    if (isOver()) scrollToTop();
    tries.edit(latest) = view_->actions;
    question.set("tries", tries).set("text", view_->words);
    return true;
  }

 private:
  [[nodiscard]] bool isOver() const { return view_->exchange.hasFailed() || view_->exchange.isFinished(); }

  bool drawEnd(App& app, const exam::Sitting& exam, Json& question) {
    const bool passed = !view_->exchange.hasFailed();
    const bool another = !passed && question["tries"].size() < exam::kTries;
    const bool enough = passed && question["further"].boolean() && exam::mark(app.library, exam).enoughSkills;
    {
      const Panel status({.bare = true, .role = "status"});
      notice(t(enough    ? (exam::openQuestions(app.library, exam) == 0 ? "exam.enough" : "exam.enough-open")
               : passed  ? "exam.task-passed"
               : another ? "exam.attempt-failed"
                         : "exam.task-failed"),
             passed ? Tone::Good : Tone::Warn);
    }
    view_->readReplies(app);
    view_->drawTraffic(2);
    if (!another || !button(t("exam.second-attempt"), {.icon = Icon::Undo})) return false;
    question.set("tries", Json(question["tries"]).push(Json::array())).set("text", "");
    view_.reset();
    scrollToTop();
    return true;
  }

  std::optional<ExchangeView> view_;
};

void reviewCall(const Library& library, const Json& question) {
  const procedure::Script script = scriptOf(library, question);
  const procedure::Procedure& due = **library.procedure(script.scenario.rulebook, script.scenario.procedure);
  const exam::CallReview review = exam::reviewCall(library, question);
  drawStory(library, question);
  if (!review.rightProcedure) notice(t("exam.wrong-kind", {{"title", due.title}}), Tone::Warn);
  if (!review.rightChannel) notice(t("exam.wrong-channel", {{"channel", due.channel}}), Tone::Warn);
  drawFindings(question["text"].string(), review.verdict, script.language, false);
}

void reviewTask(const Library& library, const exam::Sitting& exam, const Json& question) {
  for (std::size_t attempt = 0; attempt < question["tries"].size(); ++attempt) {
    const radio::Exchange exchange = exam::replay(library, exam, question, attempt);
    if (question["tries"].size() > 1)
      badge(t("exam.attempt", {{"number", static_cast<int>(attempt) + 1}}), Tone::Accent);
    if (!exchange.isFinished()) drawSituation(exchange.task());
    if (exchange.isFinished() || exchange.hasFailed()) {
      drawDebrief(exchange);
      continue;
    }
    notice(t("exchange.unfinished"), Tone::Warn);
    if (const auto due = exchange.dueCall()) drawCall(due->modelCall());
  }
}

}  // namespace

std::unique_ptr<QuestionView> makeQuestionView(std::string_view kind) {
  if (kind == "theory") return std::make_unique<TheoryView>();
  if (kind == "dictation") return std::make_unique<DictationView>();
  if (kind == "practical") return std::make_unique<PracticalView>();
  return std::make_unique<CallView>();
}

Localized titleOf(const Library& library, const exam::Sitting& exam, const Json& question) {
  if (exam.kind == "theory") return tr("exam.review-question");
  if (exam.kind == "dictation") return tr(concat({"dictation.title-", question["part"].string()}));
  const procedure::Rulebook& book = *library.rulebook(exam.rulebook);
  if (exam.kind == "calls") return book.find(question["scenario"]["procedure"].string())->title;
  return radio::exchanges(library, book.service)[question["exchange"].string()]["title"].localized();
}

void drawReview(const Library& library, const exam::Sitting& exam, const Json& question) {
  if (exam.kind == "calls") reviewCall(library, question);
  if (exam.kind == "practical") reviewTask(library, exam, question);
  if (exam.kind == "theory") {
    Json marked = question;
    drawAnswers(marked, true);
    drawExplanation(question, "panel");
  }
  if (exam.kind == "dictation") {
    const dictation::Part part = exam::partOf(question);
    const std::string& answer = question["text"].string();
    drawDictationReview(answer, dictation::mark(library, question["message"], part, answer),
                        question["message"], languageOf(part));
  }
}

Localized passRule(std::string_view kind, const Json& format) {
  const int total =
      format["questions"].integer(static_cast<int>(format["mix"].size() + format["tasks"].size()));
  return tr(
      concat({"exam.rule-", kind}),
      {{"right", format["to_pass"].integer()}, {"total", total}, {"further", format["further"].integer()}});
}

}  // namespace funkprobe::ui::later
