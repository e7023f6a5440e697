#include "core/course/standing.hpp"

#include <algorithm>

namespace funkprobe::course {
namespace {

using progress::Level;

/// With an exam ahead, no call rests for longer, and none for more than half as long in the last week.
constexpr int kLongestRestOfACall = 8;
constexpr int kDaysBetweenPasses = 3;

double shareForHelp(Level level) { return level == Level::Order ? 0.4 : level == Level::Blanks ? 0.7 : 1; }

}  // namespace

Standing::Standing(const Course& course, const study::Knowledge& knowledge, Calendar calendar)
    : course(course), knowledge(knowledge), calendar(calendar), taught_(course.units().size()) {
  for (const Unit& unit : course.units()) {
    if (unit.kind == StepKind::Lesson) taught_[unit.taughtBy] = of(unit).seen() || knows(unit);
    if (unit.kind == StepKind::Call && of(unit).isMastered()) masteredACall_ = true;
  }
}

bool Standing::knows(const Unit& lesson) const {
  for (const std::string& item : lesson.lesson->knownBy) {
    if (knowledge.of(item).passes > 0) return true;
  }
  int cards = 0;
  int passed = 0;
  for (const Unit& unit : course.taughtIn(lesson)) {
    if (unit.kind == StepKind::Call) return of(unit).passes > 0;
    cards += unit.card ? 1 : 0;
    passed += unit.card && of(unit).passes > 0 ? 1 : 0;
  }
  return cards > 0 && 4 * passed >= 3 * cards;
}

bool Standing::isAhead(const Unit& unit) const {
  if (unit.kind == StepKind::Lesson) return !isTaught(unit);
  if (of(unit).seen()) return false;
  const study::ItemState& lesson = of(course.units()[unit.taughtBy]);
  return unit.kind != StepKind::Card || lesson.lastRating != progress::Rating::Easy;
}

bool Standing::isOpen(const Unit& unit) const {
  if (unit.kind == StepKind::Lesson) return false;
  if (of(unit).passes > 0) return true;
  if (!isTaught(unit)) return false;
  const study::ItemState& lesson = of(course.units()[unit.taughtBy]);
  const bool noTimeToWait = calendar.daysLeft().value_or(3) <= 2;
  const bool clockWasWrong = lesson.firstDay > calendar.today;
  return !lesson.seen() || noTimeToWait || clockWasWrong || calendar.today >= lesson.firstDay + unit.delay;
}

int Standing::dueDay(const Unit& unit) const {
  const study::ItemState& state = of(unit);
  const auto daysLeft = calendar.daysLeft();
  const int usual = study::dueDay(state, calendar);
  if (!state.lastPassed() || state.lastDay > calendar.today) return usual;
  if (unit.kind == StepKind::Call) {
    constexpr int kMostInADay = 4;
    // On the eve of the exam a call climbs all its remaining levels in one day.
    const bool hurry = daysLeft == 1 && state.answersOn(calendar.today) < kMostInADay;
    if (!state.isMastered()) return state.lastDay + (hurry ? 0 : 1);
    if (!daysLeft) return usual;
    // The rulebook's first call, the distress call, is made once more on the eve of the exam.
    if (daysLeft == 1 && unit.subject == unit.book->procedures.front().id) return state.lastDay + 1;
    return std::min(usual, state.lastDay + kLongestRestOfACall / (calendar.isLastWeek() ? 2 : 1));
  }
  return state.passes < unit.passes ? std::min(usual, state.lastDay + kDaysBetweenPasses) : usual;
}

bool Standing::isDue(const Unit& unit) const {
  return !unit.once && of(unit).seen() && isOpen(unit) && dueDay(unit) <= calendar.today;
}

Level Standing::levelOf(const Unit& call) const {
  const study::ItemState& state = of(call);
  // Whoever has mastered one call knows how calls go, and needs the blanks only once for the next.
  const bool passedBlanks = state.skill == 2 && state.lastPassed();
  return masteredACall_ && passedBlanks ? Level::Free : state.level();
}

double Standing::evidence(const Unit& unit) const {
  const study::ItemState& state = of(unit);
  double share = state.recallOn(calendar.horizon());
  share *= std::min(1.0, static_cast<double>(state.passes) / unit.passes);
  if (unit.kind == StepKind::Call) share *= static_cast<double>(state.skill) / study::kMastered;
  if (unit.kind == StepKind::Radio) share *= shareForHelp(state.lastLevel);
  return state.lastSelfChecked ? share / 2 : share;
}

std::vector<int> Standing::reviewsAhead(int days) const {
  std::vector<int> counts(static_cast<std::size_t>(days));
  for (const Unit& unit : course.units()) {
    if (unit.once || !of(unit).seen() || !isOpen(unit)) continue;
    const int in = std::max(0, dueDay(unit) - calendar.today);
    if (in < days) ++counts[static_cast<std::size_t>(in)];
  }
  return counts;
}

const Unit* Standing::nextLesson() const {
  for (const Unit& unit : course.units()) {
    if (!isTaught(unit)) return &unit;
  }
  return nullptr;
}

}  // namespace funkprobe::course
