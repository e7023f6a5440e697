// Chooses an exam, explains it, and starts it. The papers' code is downloaded meanwhile.
#include "core/base/strings.hpp"
#include "core/base/via_pointer.hpp"
#include "core/exam/exam.hpp"
#include "ui/exam/screens.hpp"
#include "ui/kit/options.hpp"
#include "ui/kit/text.hpp"
#include "ui/voice/microphone.hpp"

namespace funkprobe::ui {
namespace {

class ExamStart : public Screen {
 public:
  explicit ExamStart(const App& app);
  Next draw(App& app) override;

 private:
  void chooseUsualFormat(const App& app, exam::Kind kind);
  void preferOfficial(const App& app);
  void drawFormats(App& app);
  void drawSources(const App& app);
  void drawRules(const App& app) const;
  void drawShare() const;
  void startOnceLoaded(App& app);

  const exam::Formats& formats_;
  const exam::Format* format_ = nullptr;
  const pack::Pack* pack_ = nullptr;
  bool sourceIsOpen_ = false;  ///< Neither the link nor the learner has chosen where the questions come from.
  std::string unknown_;        ///< A kind or format that the link names, and that there is not.
  std::uint32_t seed_;
  Localized refusal_;
  bool wanted_ = false;
};

ExamStart::ExamStart(const App& app)
    : formats_(app.library.data().get<exam::Formats>()), seed_(app.link().seed().value_or(freshSeed())) {
  const Link& link = app.link();
  const auto kind = exam::kKinds.find(link.get("kind"));
  chooseUsualFormat(app, kind.value_or(exam::Kind::Calls));
  const exam::Format* named = formats_.find(format_->kind(), link.get("format"));
  const Service service = app.rulebook().service;
  if (named != nullptr && named->service.value_or(service) == service) format_ = named;
  if (format_ != named) unknown_ = link.get("format");
  if (!kind && unknown_.empty()) unknown_ = link.get("kind");
  if (link.get("source") != "built-in") pack_ = app.library.packFrom(link.get("pack"));
  // A shared seed must give everyone the same paper, whatever packs they have.
  sourceIsOpen_ = link.get("source").empty() && link.get("pack").empty() && (!link.seed() || app.inSession());
}

void ExamStart::preferOfficial(const App& app) {
  const auto* rules = std::get_if<exam::TheoryRules>(&format_->rules);
  pack_ = rules != nullptr ? pack::officialCatalogue(app.library.packs(), rules->certificate) : nullptr;
  if (exam::lackOfQuestions({*format_, app.rulebook(), seed_, pack_})) pack_ = nullptr;
}

void ExamStart::chooseUsualFormat(const App& app, exam::Kind kind) {
  const auto offered = formats_.of(kind, app.rulebook().service);
  // Which strand comes up is the examiner's choice.
  format_ = offered[kind == exam::Kind::Practical ? (seed_ + 1) % offered.size() : 0];
  // A supplement's theory paper has the id of its course.
  for (const exam::Format* format : offered) {
    if (app.settings.course && format->id == kCourseIds.of(*app.settings.course)) format_ = format;
  }
}

void ExamStart::drawFormats(App& app) {
  Options<exam::Kind> kinds;
  for (const exam::Kind kind : exam::kKinds.values())
    kinds.add(kind, t(concat({"exam.kind-", exam::kKinds.of(kind)})));
  if (exam::Kind kind = format_->kind(); chips(t("exam.kind"), kinds, kind)) {
    chooseUsualFormat(app, kind);
    app.replaceLink(Link(app.link()).set("kind", exam::kKinds.of(kind)).set("format", ""));
    refusal_ = {};
  }
  Options<const exam::Format*> formats;
  for (const exam::Format* format : formats_.of(format_->kind(), app.rulebook().service))
    formats.add(format, t(format->title));
  if (formats.size() > 1 && chips(t("exam.format"), formats, format_)) {
    app.replaceLink(Link(app.link()).set("format", format_->id));
    refusal_ = {};
  }
}

void ExamStart::drawSources(const App& app) {
  Options<const pack::Pack*> sources;
  sources.add(nullptr, t("exam.built-in"));
  for (const pack::Pack& pack : app.library.packs()) {
    if (exam::canDrawOn(pack, *format_)) sources.add(&pack, t(pack.title));
  }
  if (sourceIsOpen_) preferOfficial(app);
  if (!sources.has(pack_)) pack_ = nullptr;
  if (sources.size() > 1 && dropDown(t("exam.source"), sources, pack_)) {
    sourceIsOpen_ = false;
    refusal_ = {};
  }
}

void ExamStart::drawRules(const App& app) const {
  const exam::Kind kind = format_->kind();
  const bool inlandTexts = kind == exam::Kind::Dictation && format_->service == Service::Inland;
  const Panel panel({.gap = 6});
  text(t(inlandTexts ? "exam.intro-dictation-inland" : concat({"exam.intro-", exam::kKinds.of(kind)})));
  const int typingMinutes = kind == exam::Kind::Practical && speaksCalls(app) ? 0 : format_->typingMinutes;
  if (typingMinutes > 0) text(t("exam.typing", {{"real", format_->minutes}, {"extra", typingMinutes}}));
  if (kind == exam::Kind::Theory && pack_ == nullptr) text(t("question.unofficial"));
  if (kind == exam::Kind::Calls) text(t("exam.own-format"));
  space(12);
  const float share = 0.42F;
  fact(t("settings.rulebook"), t(app.rulebook().title), share);
  fact(t("exam.time"), t("exam.minutes", {{"count", format_->minutes + typingMinutes}}), share);
  fact(t("exam.to-pass"), t(format_->passRule()), share);
}

void ExamStart::drawShare() const {
  if (pack_ != nullptr && pack_->source.empty()) return note(t("exam.unshared-pack"));
  Link target("#/share");
  target.set("what", concat({"exam/", exam::kKinds.of(format_->kind()), "/", format_->id}));
  if (pack_ != nullptr) target.set("with", pack_->source);
  link(t("exam.share"), target.text(), {.kind = Kind::Card, .icon = Icon::Share});
}

void ExamStart::startOnceLoaded(App& app) {
  const bool loaded = app.shell.load(Part::Exam);
  if (!wanted_ || (!loaded && !app.shell.hasFailed())) return;
  wanted_ = false;
  const std::optional<Error> error =
      loaded ? viaPointer<beginExam>()(app, {*format_, app.rulebook(), seed_, pack_})
             : Error{tr("app.load-failed")};
  if (error) refusal_ = error->message;
}

Next ExamStart::draw(App& app) {
  // The course has chosen its mock exam, and a change here would leave that step undone.
  if (app.inSession()) {
    pageTitle(t(concat({"exam.kind-", exam::kKinds.of(format_->kind())})), "#/");
  } else {
    pageTitle(t("exam.title"));
  }
  if (!unknown_.empty()) notice(t("exam.no-kind", {{"kind", unknown_}}), Tone::Warn);
  if (!app.inSession()) drawFormats(app);
  drawSources(app);
  if (const auto lack = exam::lackOfQuestions({*format_, app.rulebook(), seed_, pack_}))
    refusal_ = lack->message;
  if (!refusal_.empty()) notice(t(refusal_), Tone::Bad);
  if (format_->kind() == exam::Kind::Practical) drawSpokenExamChoice(app);
  drawRules(app);
  note(t("exam.clock-note"));
  if (const auto& last = app.exam.cover(); last && !app.inSession())
    link(t("exam.last"), Link(app.link()).set("sat", std::to_string(last->started)).text(),
         {.kind = Kind::Card, .icon = Icon::Check});
  if (format_->kind() == exam::Kind::Practical && !app.inSession()) {
    link(t("exam.with-examiner"),
         Link("#/examiner").set("format", format_->id).set("seed", std::to_string(seed_)).text(),
         {.kind = Kind::Card, .icon = Icon::Radio, .detail = t("exam.with-examiner-detail")});
  }
  if (!app.shell.window().embedded && !app.inSession()) drawShare();
  const Dock dock;
  if (button(t("exam.start"), {.kind = Kind::Primary, .detail = wanted_ ? t("app.loading") : ""})) {
    wanted_ = true;
    refusal_ = {};
    app.shell.retry();
  }
  startOnceLoaded(app);
  if (app.exam.isRunning()) return Next::reopen();
  return app.inSession() ? Frame::Focused : Frame::Tabs;
}

}  // namespace

std::unique_ptr<Screen> makeExam(App& app) { return std::make_unique<ExamStart>(app); }

}  // namespace funkprobe::ui
