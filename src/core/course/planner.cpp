#include "core/course/planner.hpp"

#include <algorithm>

#include "core/base/strings.hpp"
#include "core/course/readiness.hpp"

namespace funkprobe::course {
namespace {

/// This leaves time to bring a failed call back.
constexpr int kPlannedSeconds = 630;
constexpr int kPracticeSeconds = 6 * 60;
/// A step counts as at least this long, which keeps a session of cards to about 30 steps.
constexpr int kLeastRoomOfAStep = 20;
/// Less than this is not worth a session of its own.
constexpr int kLeastSessionSeconds = 4 * 60;
/// In the last week, a short day is filled with so much of each part of the exam that it lacks.
constexpr int kRefresherSeconds = 60;
constexpr std::size_t kFewestOfAKindInARow = 3;
constexpr std::size_t kMostOfAKindInARow = 6;

/// Collects the steps of a session, and puts them in order.
class SessionDraft {
 public:
  explicit SessionDraft(const Standing& standing) : standing_(standing) {}

  [[nodiscard]] int used() const { return used_; }
  [[nodiscard]] bool isEmpty() const { return used_ == 0; }

  [[nodiscard]] int roomFor(const Unit& unit) const {
    const int seconds = secondsFor(standing_, unit) + (isNewCall(unit) ? kSecondStepSeconds : 0);
    return std::max(kLeastRoomOfAStep, seconds);
  }
  [[nodiscard]] int roomFor(const Units& units) const {
    int sum = 0;
    for (const Unit* unit : units) sum += roomFor(*unit);
    return sum;
  }
  [[nodiscard]] bool has(const Unit& unit) const { return std::count(all_.begin(), all_.end(), &unit) > 0; }
  [[nodiscard]] bool has(Part part) const {
    return std::any_of(all_.begin(), all_.end(), [part](const Unit* unit) { return unit->part == part; });
  }
  [[nodiscard]] bool isAllOf(StepKind kind) const {
    return std::all_of(all_.begin(), all_.end(), [kind](const Unit* unit) { return unit->kind == kind; });
  }
  [[nodiscard]] bool mixesKinds() const { return !all_.empty() && !isAllOf(all_.front()->kind); }

  /// Takes as much of a lesson and its turn as fits.
  void addLesson(const Units& units) {
    lessons_.emplace_back();
    for (const Unit* unit : units) {
      if (!take(*unit)) break;
      lessons_.back().push_back(unit);
    }
  }
  /// False if it does not fit.
  bool addExercise(const Unit& unit) {
    if (!take(unit)) return false;
    exercises_[unit.kind].push_back(&unit);
    return true;
  }

  /// Each lesson keeps its turn behind it, and short runs of each kind of exercise go between them.
  [[nodiscard]] Session finish() const {
    Session session{.day = standing_.calendar.today};
    const auto append = [&](const Units& units) {
      for (const Unit* unit : units)
        session.steps.push_back({unit->kind, unit->item, secondsFor(standing_, *unit)});
    };
    const std::vector<Units> between = runs();
    std::size_t next = 0;
    for (std::size_t i = 0; i < lessons_.size(); ++i) {
      append(lessons_[i]);
      for (; next * lessons_.size() < (i + 1) * between.size(); ++next) append(between[next]);
    }
    for (; next < between.size(); ++next) append(between[next]);
    for (const Unit* unit : all_) {
      if (isNewCall(*unit)) session.steps.push_back({unit->kind, unit->item, kSecondStepSeconds});
    }
    return session;
  }

 private:
  static constexpr int kSecondStepSeconds = 55;

  [[nodiscard]] bool isNewCall(const Unit& unit) const {
    return unit.kind == StepKind::Call && !standing_.of(unit).seen();
  }

  bool take(const Unit& unit) {
    if (used_ + roomFor(unit) > kPlannedSeconds) return false;
    used_ += roomFor(unit);
    all_.push_back(&unit);
    return true;
  }

  /// One long exercise, or a few cards or questions. Each kind is spread evenly over the session.
  [[nodiscard]] std::vector<Units> runs() const {
    std::size_t longOnes = 1;
    for (const auto& [kind, units] : exercises_) longOnes += units.front()->card ? 0 : units.size();
    std::multimap<double, Units> byPlace;
    for (const auto& [kind, units] : exercises_) {
      const std::size_t length =
          units.front()->card ? std::clamp(units.size() / longOnes, kFewestOfAKindInARow, kMostOfAKindInARow)
                              : 1;
      for (std::size_t i = 0; i < units.size(); i += length) {
        const std::size_t count = std::min(length, units.size() - i);
        const Unit* const* first = units.data() + i;
        byPlace.emplace((i + count / 2.0) / units.size(), Units(first, first + count));
      }
    }
    std::vector<Units> all;
    for (auto& [place, units] : byPlace) all.push_back(std::move(units));
    return all;
  }

  const Standing& standing_;
  std::vector<Units> lessons_;
  std::map<StepKind, Units> exercises_;
  Units all_;
  int used_ = 0;
};

/// Orders exercises so that any first few hold each kind in the share that it has in all of them.
Units evenlyMixed(const Units& exercises) {
  std::map<StepKind, int> counts;
  for (const Unit* unit : exercises) ++counts[unit->kind];
  std::map<StepKind, int> placed;
  std::multimap<double, const Unit*> ordered;
  for (const Unit* unit : exercises) ordered.emplace((placed[unit->kind]++ + 0.5) / counts[unit->kind], unit);
  Units mixed;
  for (const auto& [place, unit] : ordered) mixed.push_back(unit);
  return mixed;
}

/// The open exercises that `wanted` accepts, the least known first. Those that were passed today come last.
template <typename Wanted>
Units weakest(const Standing& standing, Wanted wanted) {
  std::multimap<double, const Unit*> ordered;
  for (const Unit& unit : standing.course.units()) {
    const study::ItemState& state = standing.of(unit);
    const bool testedOut = !state.seen() && !standing.isAhead(unit);
    if (unit.once || testedOut || !standing.isOpen(unit) || !wanted(unit)) continue;
    const bool passedToday = state.lastPassed() && state.lastDay == standing.calendar.today;
    ordered.emplace(standing.evidence(unit) + (passedToday ? 1 : 0), &unit);
  }
  Units units;
  for (const auto& [evidence, unit] : ordered) units.push_back(unit);
  return units;
}

/// Adds candidates until the draft is that long, and at most so many seconds of any one kind.
void topUp(SessionDraft& draft, const Units& candidates, int seconds, int mostOfAKind) {
  std::map<StepKind, int> taken;
  for (const Unit* unit : candidates) {
    if (draft.used() >= seconds) return;
    if (taken[unit->kind] < mostOfAKind && !draft.has(*unit) && draft.addExercise(*unit))
      taken[unit->kind] += draft.roomFor(*unit);
  }
}

Session sessionOfMock(const Standing& standing, const Unit& mock) {
  return {.day = standing.calendar.today, .steps = {{mock.kind, mock.item, mock.seconds}}};
}

/// Fills the draft with an equal share of what is left of the day.
void takeShare(SessionDraft& draft, const DaysWork& work) {
  int ofLessons = 0;
  for (const Units& lesson : work.lessons) ofLessons += draft.roomFor(lesson);
  const int all = ofLessons + draft.roomFor(work.exercises);
  const int sessions = std::max(1, (all + kPlannedSeconds - 1) / kPlannedSeconds);
  for (const Units& lesson : work.lessons) {
    // The share ends before or after this lesson, whichever is nearer.
    const bool hasItsShare = (draft.used() + draft.roomFor(lesson) / 2) * sessions > ofLessons;
    if (!draft.isEmpty() && (hasItsShare || draft.used() + draft.roomFor(lesson) > kPlannedSeconds)) break;
    draft.addLesson(lesson);
  }
  int left = draft.roomFor(work.exercises);
  for (const Unit* unit : evenlyMixed(work.exercises)) {
    if (draft.used() * sessions >= all && left >= kLeastSessionSeconds) break;
    left -= draft.roomFor(*unit);
    draft.addExercise(*unit);
  }
}

/// Adds a little of each part of the exam that the draft lacks.
void refreshEveryPart(SessionDraft& draft, const Standing& standing, const Units& known) {
  for (const Unit& mock : standing.course.mocks()) {
    if (draft.has(*mock.part)) continue;
    Units ofPart = known;
    std::erase_if(ofPart, [&mock](const Unit* unit) { return unit->part != mock.part; });
    topUp(draft, ofPart, draft.used() + kRefresherSeconds, kRefresherSeconds);
  }
}

}  // namespace

Session nextSession(const Standing& standing, const std::vector<std::string>& postponed) {
  const DaysWork work = workFor(standing, postponed);
  SessionDraft draft(standing);
  takeShare(draft, work);
  const bool startsTheDay = standing.knowledge.answersOn(standing.calendar.today) == 0;
  const bool lastWeek = standing.calendar.isLastWeek();
  const int least = lastWeek ? kPlannedSeconds - 60 : kPracticeSeconds;
  const bool toppedUp = startsTheDay && work.mocks.empty() && work.lessons.empty() && draft.used() < least;
  if (toppedUp || (!draft.isEmpty() && !draft.mixesKinds())) {
    const Units known = weakest(standing, [&](const Unit& unit) {
      return standing.of(unit).seen() && !contains(postponed, unit.item);
    });
    if (toppedUp && lastWeek) refreshEveryPart(draft, standing, known);
    if (toppedUp) topUp(draft, known, least, least / 3);
    for (const Unit* unit : known) {
      if (!draft.mixesKinds() && !draft.isAllOf(unit->kind)) draft.addExercise(*unit);
    }
  }
  Session session =
      draft.isEmpty() && !work.mocks.empty() ? sessionOfMock(standing, *work.mocks.front()) : draft.finish();
  session.postponed = postponed;
  return session;
}

Session extraSession(const Standing& standing) {
  SessionDraft draft(standing);
  if (const Unit* lesson = standing.nextLesson()) draft.addLesson(withTurn(standing, *lesson));
  topUp(draft, weakest(standing, [](const Unit&) { return true; }), kPracticeSeconds + 120,
        kPracticeSeconds / 3);
  return draft.finish();
}

Session sessionFor(const Standing& standing, Part part) {
  constexpr double kPracticeBeforeAMock = 0.7;
  const Readiness readiness = readinessOf(standing);
  for (std::size_t i = 0; i < readiness.parts.size(); ++i) {
    const Unit& mock = standing.course.mocks()[i];
    const bool owed = mock.part == part && recentPasses(standing, mock) < mock.passes &&
                      standing.of(mock).answersOn(standing.calendar.today) == 0;
    if (owed && readiness.parts[i].practice >= kPracticeBeforeAMock && canSit(standing, mock))
      return sessionOfMock(standing, mock);
  }
  const Units open = weakest(standing, [part](const Unit& unit) { return unit.part == part; });
  SessionDraft draft(standing);
  // The lessons build on one another, so a part that has run out of exercises gets the next one in line.
  const bool runOut = draft.roomFor(open) < kPracticeSeconds / 2 ||
                      standing.of(*open.front()).answersOn(standing.calendar.today) > 0;
  for (const Unit& unit : standing.course.units()) {
    const bool inLine =
        unit.book->service == part.service && unit.isTheoryLesson() == (part.kind == exam::Kind::Theory);
    if (runOut && draft.isEmpty() && unit.lesson != nullptr && inLine && !standing.isTaught(unit))
      draft.addLesson(withTurn(standing, unit));
  }
  topUp(draft, open, kPracticeSeconds, kPracticeSeconds);
  return draft.finish();
}

Session sessionAfter(const Standing& standing, const Unit& lesson) {
  Units turn;
  for (const Unit& unit : standing.course.taughtIn(lesson)) {
    if (unit.delay == 0) turn.push_back(&unit);
  }
  SessionDraft draft(standing);
  draft.addLesson(turn);
  return draft.finish();
}

Session sessionOf(const Standing& standing, const Units& units) {
  SessionDraft draft(standing);
  topUp(draft, units, kPlannedSeconds, kPlannedSeconds);
  return draft.finish();
}

bool belongsTo(const Session& session, const Course& course) {
  return !session.steps.empty() &&
         std::all_of(session.steps.begin(), session.steps.end(),
                     [&course](const Step& step) { return course.find(step.item) != nullptr; });
}

}  // namespace funkprobe::course
