#include "ui/today/summary.hpp"

#include <algorithm>

#include "core/base/strings.hpp"
#include "core/course/forecast.hpp"
#include "core/course/step_link.hpp"
#include "ui/calls/calls.hpp"

namespace funkprobe::ui {
namespace {

using course::Step;
using course::StepKind;

/// How many of a session's first tries were right.
void drawScore(const course::Session& session) {
  int asked = 0;
  int right = 0;
  for (const Step& step : session.steps) {
    if (step.kind == StepKind::Lesson || step.again || step.state == Step::State::Skipped) continue;
    ++asked;
    right += step.state == Step::State::Passed ? 1 : 0;
  }
  if (asked < 2) return;
  const bool mostly = 3 * right >= 2 * asked;
  const Tone tone = mostly ? Tone::Good : Tone::Accent;
  const Panel panel({.tone = tone, .role = Role::Status, .gap = 4});
  text(t("summary.score", {{"right", right}, {"total", asked}}),
       {.font = Font::Heading, .tone = tone, .icon = mostly ? Icon::Check : Icon::None});
  if (right < asked) text(t("summary.mistakes-return"));
}

/// A line for each lesson, call and mock exam.
void drawLearnt(const course::Standing& standing, const course::Session& session) {
  std::vector<const course::Unit*> units;
  for (const Step& step : session.steps) {
    const bool listed =
        step.kind == StepKind::Lesson || step.kind == StepKind::Call || step.kind == StepKind::Mock;
    const course::Unit* unit = standing.course.find(step.item);
    if (listed && step.state != Step::State::Skipped && std::count(units.begin(), units.end(), unit) == 0)
      units.push_back(unit);
  }
  const std::string kinds = kindsIn({&session, 1});
  if (units.empty() && kinds.empty()) return;
  space(16);
  const bool learnt = std::any_of(units.begin(), units.end(),
                                  [](const course::Unit* unit) { return unit->lesson != nullptr; });
  heading(t(learnt ? "summary.learnt" : "summary.repeated"));
  const Panel panel({.gap = 8});
  for (const course::Unit* unit : units) {
    const study::ItemState& state = standing.of(*unit);
    std::string line = t(titleOf(*unit));
    if (unit->lesson == nullptr) {
      const std::string_view how = !state.lastPassed()     ? "failed"
                                   : unit->mock != nullptr ? "passed"
                                                           : progress::nameOf(state.lastLevel);
      line = t(concat({"summary.", how.empty() ? "passed" : how}), {{"title", line}});
    }
    text(line, {.icon = unit->lesson != nullptr ? Icon::Book
                        : state.lastPassed()    ? Icon::Check
                                                : Icon::Undo});
  }
  if (units.empty()) return text(t("summary.practised", {{"kinds", kinds}}));
  if (!kinds.empty()) note(t("summary.practised", {{"kinds", kinds}}));
}

}  // namespace

Summary::Summary(App& app, const course::Course& course, const course::Session& session) {
  study::Knowledge knowledge = app.knowledge();
  study::Calendar calendar = app.calendar();
  next_ = rehearseDay(course, knowledge, calendar, session.postponed);
  moreToday_ = !next_.empty();
  ++calendar.today;
  if (!moreToday_ && calendar.today != calendar.examDay) next_ = rehearseDay(course, knowledge, calendar);
}

void Summary::draw(const course::Standing& standing, const course::Session& session) const {
  drawScore(session);
  drawLearnt(standing, session);
  drawNext(standing);
  const Dock dock;
  if (!moreToday_) return link(t("app.done"), "#/", {.kind = Kind::Primary});
  const ButtonRow row(0.36F);
  link(t("summary.break"), "#/");
  row.next();
  link(t("summary.next-session"), "#/session?of=today", {.kind = Kind::Primary});
}

void Summary::drawNext(const course::Standing& standing) const {
  constexpr std::size_t kMostTitles = 4;
  space(16);
  heading(t(moreToday_ ? "summary.next-today" : "summary.next-tomorrow"));
  const Panel panel({.gap = 8});
  if (next_.empty())
    return text(t(standing.calendar.daysLeft() == 1 ? "home.done-for-good" : "summary.nothing-due"));
  std::vector<std::string> titles = highlightsOf(standing.course, next_);
  if (titles.size() > kMostTitles) titles.resize(kMostTitles);
  for (const std::string& title : titles) text(title, {.font = Font::Strong});
  if (titles.empty()) text(t("home.practice", {{"kinds", kindsIn(next_)}}));
  int minutes = 0;
  for (const course::Session& session : next_) minutes += session.minutes();
  note(t("summary.sessions", {{"count", static_cast<int>(next_.size())}, {"minutes", minutes}}));
}

}  // namespace funkprobe::ui
