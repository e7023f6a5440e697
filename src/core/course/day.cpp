#include "core/course/day.hpp"

#include <algorithm>

#include "core/base/strings.hpp"

namespace funkprobe::course {
namespace {

constexpr int kOrderSeconds = 40;
constexpr int kBlanksSeconds = 55;
constexpr int kLeastNewSeconds = 8 * 60;
/// Beyond this much that is new in a day, teaching eats into the days that are kept for repetition.
constexpr int kHeavyNewSeconds = 55 * 60;
constexpr int kUndatedDayMinutes = 20;
constexpr int kUndatedMockRest = 21;

int dividedUp(int amount, int by) { return (amount + by - 1) / by; }

/// A new call is put in order and, before the session ends, filled in.
int secondsWhenNew(const Unit& unit) {
  return unit.kind == StepKind::Call ? kOrderSeconds + kBlanksSeconds : unit.seconds;
}

struct Tally {
  int ahead = 0;       ///< Seconds of all that has yet to come for the first time.
  int newToday = 0;    ///< Seconds of what came for the first time today.
  int spentToday = 0;  ///< Seconds of all that was done today.
  int firstDay = 0;    ///< Of the first lesson.
};

Tally tallyOf(const Standing& standing) {
  const int today = standing.calendar.today;
  Tally tally{.firstDay = today};
  for (const Unit& unit : standing.course.units()) {
    const study::ItemState& state = standing.of(unit);
    if (standing.isAhead(unit)) tally.ahead += secondsWhenNew(unit);
    if (!state.seen()) continue;
    if (state.firstDay == today) tally.newToday += secondsWhenNew(unit);
    if (unit.kind == StepKind::Lesson) tally.firstDay = std::min(tally.firstDay, state.firstDay);
    tally.spentToday +=
        state.answersOn(today) * (unit.kind == StepKind::Call ? kBlanksSeconds : unit.seconds);
  }
  return tally;
}

/// Today's share of what is new. The last quarter of the course, up to a week, is kept free of it.
int newSecondsInADay(const Calendar& calendar, const Tally& tally) {
  const auto daysLeft = calendar.daysLeft();
  if (!daysLeft) return kLeastNewSeconds;
  const int all = tally.ahead + tally.newToday;
  const int keptFree = std::clamp((*calendar.examDay - tally.firstDay + 4) / 4, 1, study::kLastWeekDays);
  const int ifHeavy = std::min(*daysLeft - 1, dividedUp(all, kHeavyNewSeconds));
  return std::max(kLeastNewSeconds, dividedUp(all, std::max({1, *daysLeft - keptFree, ifHeavy})));
}

Units mocksFor(const Standing& standing, const std::vector<std::string>& postponed) {
  const auto daysLeft = standing.calendar.daysLeft();
  if (daysLeft > study::kLastWeekDays) return {};
  const int today = standing.calendar.today;
  std::multimap<int, const Unit*> byLastSitting;
  int owedThisMorning = 0;
  int satToday = 0;
  for (const Unit& mock : standing.course.mocks()) {
    const study::ItemState& state = standing.of(mock);
    const int owed = std::max(0, mock.passes - recentPasses(standing, mock));
    const int sat = state.answersOn(today) + (contains(postponed, mock.item) ? 1 : 0);
    owedThisMorning += owed + (state.lastPassed() ? state.answersOn(today) : 0);
    satToday += sat;
    const bool tomorrow = contains(postponed, mock.item) || (sat > 0 && !state.lastPassed());
    if (owed > 0 && !tomorrow && canSit(standing, mock)) byLastSitting.emplace(state.lastDay, &mock);
  }
  int wanted = (daysLeft ? dividedUp(owedThisMorning, *daysLeft) : 1) - satToday;
  Units mocks;
  for (const auto& [day, mock] : byLastSitting) {
    if (wanted-- > 0) mocks.push_back(mock);
  }
  return mocks;
}

/// The seconds that today still has, in all and for what is new.
struct Allowance {
  int all;
  int fresh;

  [[nodiscard]] bool allowsNew() const { return all > 0 && fresh > 0; }
  void spendOnNew(const Unit& unit) {
    all -= secondsWhenNew(unit);
    fresh -= secondsWhenNew(unit);
  }
};

}  // namespace

int secondsFor(const Standing& standing, const Unit& unit) {
  if (unit.kind != StepKind::Call) return unit.seconds;
  const progress::Level level = standing.levelOf(unit);
  return level == progress::Level::Order    ? kOrderSeconds
         : level == progress::Level::Blanks ? kBlanksSeconds
                                            : unit.seconds;
}

Units withTurn(const Standing& standing, const Unit& lesson) {
  Units units;
  if (standing.isAhead(lesson)) units.push_back(&lesson);
  for (const Unit& unit : standing.course.taughtIn(lesson)) {
    if (unit.delay == 0 && standing.isAhead(unit)) units.push_back(&unit);
  }
  return units;
}

bool canSit(const Standing& standing, const Unit& mock) {
  const bool theory = mock.part->kind == exam::Kind::Theory;
  const std::vector<Unit>& units = standing.course.units();
  return std::all_of(units.begin(), units.end(), [&](const Unit& unit) {
    const bool needed = unit.lesson != nullptr && unit.book == mock.book && unit.isTheoryLesson() == theory;
    return !needed || standing.isTaught(unit);
  });
}

int recentPasses(const Standing& standing, const Unit& mock) {
  const Calendar& calendar = standing.calendar;
  const int since =
      calendar.isLastWeek() ? *calendar.examDay - study::kLastWeekDays : calendar.today - kUndatedMockRest;
  int passes = 0;
  for (const study::ExamResult& result : standing.of(mock).results)
    passes += result.passed && result.day >= since ? 1 : 0;
  return passes;
}

DaysWork workFor(const Standing& standing, const std::vector<std::string>& postponed) {
  const Tally tally = tallyOf(standing);
  const int dayMinutes = standing.calendar.daysLeft() ? kLongestDayMinutes : kUndatedDayMinutes;
  Allowance left{dayMinutes * 60 - tally.spentToday,
                 newSecondsInADay(standing.calendar, tally) - tally.newToday};
  const auto isPostponed = [&postponed](const Unit* unit) { return contains(postponed, unit->item); };
  DaysWork work{.mocks = mocksFor(standing, postponed)};

  std::multimap<int, const Unit*> due;
  for (const Unit& unit : standing.course.units()) {
    if (standing.isDue(unit) && !isPostponed(&unit)) due.emplace(standing.dueDay(unit), &unit);
  }
  for (const auto& [day, unit] : due) {
    if (left.all <= 0) break;
    work.exercises.push_back(unit);
    left.all -= secondsFor(standing, *unit);
  }
  for (const Unit& unit : standing.course.units()) {
    if (!left.allowsNew()) break;
    if (unit.delay == 0 || !standing.isAhead(unit) || !standing.isOpen(unit)) continue;
    if (!isPostponed(&unit)) work.exercises.push_back(&unit);
    left.spendOnNew(unit);
  }
  for (const Unit& unit : standing.course.units()) {
    if (unit.kind != StepKind::Lesson) continue;
    // The turn of a lesson that has been read is never put off.
    if (!left.allowsNew() && !standing.of(unit).seen()) continue;
    Units units = withTurn(standing, unit);
    for (const Unit* taken : units) left.spendOnNew(*taken);
    // What was put off has had its share of the day, so no further lesson takes its place.
    std::erase_if(units, isPostponed);
    if (!units.empty()) work.lessons.push_back(std::move(units));
  }
  return work;
}

int daysNeeded(const Standing& standing) {
  int seconds = 0;
  for (const Unit& unit : standing.course.units()) {
    if (standing.isAhead(unit)) seconds += secondsWhenNew(unit);
    if (unit.kind == StepKind::Call && !standing.of(unit).isMastered()) seconds += unit.seconds;
  }
  if (seconds == 0) return 0;
  // Repetitions add about a third.
  return dividedUp(seconds * 4 / 3 + tallyOf(standing).spentToday, kLongestDayMinutes * 60);
}

bool fitsBeforeExam(const Standing& standing) {
  const auto daysLeft = standing.calendar.daysLeft();
  return !daysLeft || daysNeeded(standing) <= *daysLeft;
}

}  // namespace funkprobe::course
