// "#/session" goes on with the stored session, and "#/session?of=…" begins a new one. It shows cards and
// questions itself, and hands any other step to the screen that it belongs to.
#include "core/base/strings.hpp"
#include "core/course/planner.hpp"
#include "core/course/step_link.hpp"
#include "core/course/wrong_answers.hpp"
#include "platform/platform.hpp"
#include "ui/calls/calls.hpp"
#include "ui/cards/card_view.hpp"
#include "ui/today/screens.hpp"
#include "ui/today/summary.hpp"

namespace funkprobe::ui {
namespace {

/// What a new session is made of.
enum class Source { Today, Extra, Part, Lesson, Mistakes, Items };
constexpr auto kSources = idsOf<Source>("today", "extra", "part", "lesson", "mistakes", "items");

course::Session planFrom(Source source, App& app, const course::Standing& standing,
                         const std::vector<std::string>& postponed) {
  const Link& link = app.link();
  switch (source) {
    case Source::Part:
      return sessionFor(standing, {kServices.find(link.get("service")).value_or(app.rulebook().service),
                                   exam::kKinds.find(link.get("part")).value_or(exam::Kind::Calls)});
    case Source::Lesson: {
      const course::Unit* lesson = standing.course.find("lesson/" + link.get("id"));
      return lesson != nullptr ? sessionAfter(standing, *lesson) : course::Session{};
    }
    case Source::Mistakes:
      return sessionOf(standing, wrongAnswers(standing));
    case Source::Items: {
      course::Units units;
      for (const std::string& item : split(link.get("items"), ',')) {
        const course::Unit* unit = standing.course.find(item);
        if (unit != nullptr && unit->lesson == nullptr) units.push_back(unit);
      }
      return sessionOf(standing, units);
    }
    case Source::Today:
      if (course::Session next = nextSession(standing, postponed); !next.isOver()) return next;
      break;
    case Source::Extra:
      break;
  }
  return extraSession(standing);
}

class SessionScreen : public Screen {
 public:
  explicit SessionScreen(App& app) : learners_(app), session_(course::loadSession(platform::storage())) {
    const bool answered = session_.settle(app.knowledge());
    const bool isTodays = session_.day == app.calendar().today;
    const bool usable = belongsTo(session_, learners_.course()) && (isTodays || answered);
    const bool showsSummary = answered || app.link().get("show") == "summary";
    const auto source = kSources.find(app.link().get("of"));
    if (source || !usable || (session_.isOver() && !showsSummary)) {
      const std::vector<std::string> postponed = isTodays ? session_.postponed : std::vector<std::string>{};
      session_ = planFrom(source.value_or(Source::Today), app, learners_.standing(app), postponed);
      session_.postponed = postponed;
    }
    wasLeft_ = !session_.isOver() && session_.current().state == course::Step::State::Opened;
    keep(app);
  }

  Next draw(App& app) override {
    // Nothing was planned, or all of it has been put off.
    if (session_.seconds() == 0) return Next::redirect(Link("#/"));
    const Rect corner =
        pageTitle(t(session_.isOver() ? "summary.title" : "session.title"), "#/", controlHeight());
    if (beforeRating_ && drawUndo(corner)) undo(app);
    if (session_.isOver()) {
      if (!summary_) summary_.emplace(app, learners_.course(), session_);
      summary_->draw(learners_.standing(app), session_);
      return Frame::Focused;
    }
    const course::Unit& unit = *learners_.course().find(session_.current().item);
    // A mock exam takes long, so it waits for a tap. So does a step that the learner has left.
    const bool waits = !unit.card && (wasLeft_ || unit.mock != nullptr);
    if (!unit.card && !waits) return handOver(app, unit);
    drawSessionProgress(number(), count());
    const Id id(number());
    if (waits) return drawOffer(app, unit);
    drawCard(app, unit);
    return Frame::Focused;
  }

 private:
  struct Rated {
    course::Session session;
    progress::Attempt attempt;
  };

  [[nodiscard]] int number() const { return static_cast<int>(session_.at) + 1; }
  [[nodiscard]] int count() const { return static_cast<int>(session_.steps.size()); }

  /// Stores the session, and makes the address one that a reload can come back to.
  void keep(App& app) const {
    saveSession(platform::storage(), session_);
    Link address("#/session");
    address.set("show", session_.isOver() ? "summary" : "")
        .set("lang", app.link().get("lang"))
        .set("course", app.link().get("course"))
        .set("rulebook", app.link().get("rulebook"));
    if (address.text() != app.link().text()) app.replaceLink(address);
  }

  void openStep(App& app) {
    if (session_.current().state == course::Step::State::Opened) return;
    session_.open(app.knowledge(), freshSeed());
    keep(app);
  }

  void showNextStep(App& app) {
    keep(app);
    card_.reset();
    summary_.reset();
    beforeRating_.reset();
    wasLeft_ = false;
    scrollToTop();
  }

  Next handOver(App& app, const course::Unit& unit) {
    openStep(app);
    Link step = *linkTo(learners_.standing(app), unit, session_.current().seed);
    step.set("course", app.link().get("course"))
        .set("in", "session")
        .set("step", concat({std::to_string(number()), "-", std::to_string(count())}));
    return Next::redirect(std::move(step));
  }

  Next drawOffer(App& app, const course::Unit& unit) {
    {
      const Panel panel({.tone = Tone::Accent, .gap = 6, .padding = 18});
      note(t("home.minutes", {{"count", (session_.current().seconds + 59) / 60}}));
      heading(t(titleOf(unit)));
      text(t(unit.mock != nullptr     ? "session.mock"
             : unit.lesson != nullptr ? "session.lesson-left"
                                      : "session.left"));
    }
    const Dock dock;
    // What follows a lesson depends on it, so a lesson cannot be put off.
    std::optional<ButtonRow> row;
    if (unit.lesson == nullptr) {
      row.emplace(0.45F);
      if (button(t("session.skip"))) {
        session_.skip();
        showNextStep(app);
        return Frame::Focused;
      }
      row->next();
    }
    return drawContinue() ? handOver(app, unit) : Frame::Focused;
  }

  void drawCard(App& app, const course::Unit& unit) {
    openStep(app);
    if (!card_) card_.emplace(app, *unit.book, *unit.card, session_.current().seed);
    const auto attempt = card_->draw(app);
    if (!attempt) return;
    Rated rated{session_, *attempt};
    const bool canUndo = card_->isRated();
    session_.settle(app.knowledge());
    showNextStep(app);
    if (canUndo) beforeRating_ = std::move(rated);
  }

  void undo(App& app) {
    app.forget(beforeRating_->attempt);
    session_ = beforeRating_->session;
    showNextStep(app);
  }

  LearnersCourse learners_;
  course::Session session_;
  std::optional<CardView> card_;
  std::optional<Summary> summary_;
  std::optional<Rated> beforeRating_;
  bool wasLeft_ = false;  ///< The learner has come back to the current step without finishing it.
};

}  // namespace

std::unique_ptr<Screen> makeSession(App& app) {
  // In the course for both certificates a step hands its rulebook back, which must not replace the learner's.
  if (app.settings.course == CourseId::Both && !app.link().get("rulebook").empty())
    app.replaceLink(Link(app.link()).set("rulebook", ""));
  return std::make_unique<SessionScreen>(app);
}

}  // namespace funkprobe::ui
