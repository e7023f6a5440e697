#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <set>

#include "core/course/forecast.hpp"
#include "core/course/readiness.hpp"
#include "course/learner.hpp"

using namespace funkprobe;
using course::Session;
using course::Step;
using course::StepKind;
using course::Unit;
using testing::kFirstDay;
using testing::Learner;

namespace {

/// A learner without mistakes, on the day of an exam that was three weeks away.
const Learner& graduate(CourseId id) {
  static std::map<CourseId, Learner> all;
  const auto [entry, isNew] = all.try_emplace(id, id, 21);
  if (isNew) entry->second.studyUntilTheExam();
  return entry->second;
}

std::set<StepKind> kindsIn(const std::vector<Session>& sessions) {
  std::set<StepKind> kinds;
  for (const Session& session : sessions) {
    for (const Step& step : session.steps) kinds.insert(step.kind);
  }
  return kinds;
}

std::string neverAsked(const Learner& learner) {
  std::string items;
  for (const Unit& unit : learner.course.units())
    items += learner.knowledge.of(unit.item).seen() ? "" : unit.item + " ";
  return items;
}

std::string askedBeforeTaught(const Learner& learner) {
  std::string items;
  std::set<std::string> read;
  for (const Session& session : learner.sessions) {
    for (const Step& step : session.steps) {
      if (step.kind == StepKind::Lesson) read.insert(step.item);
      if (step.kind == StepKind::Mock) continue;
      const Unit& lesson = learner.course.units()[learner.course.find(step.item)->taughtBy];
      if (!read.contains(lesson.item)) items += step.item + " ";
    }
  }
  return items;
}

int longestSession(const Learner& learner) {
  int longest = 0;
  for (const Session& session : learner.sessions) {
    if (session.steps.front().kind != StepKind::Mock) longest = std::max(longest, session.seconds());
  }
  return longest;
}

}  // namespace

TEST_CASE("a course begins with its first lesson and the learner's turn", "[course]") {
  const Session first = nextSession(Learner(CourseId::Src, 21).standing());
  CHECK(first.steps[0].item == "lesson/sea-first");
  CHECK(nextSession(Learner(CourseId::Ubi).standing()).steps[0].item == "lesson/inland-first");
  CHECK(first.minutes() >= 5);
}

TEST_CASE("in three weeks every course teaches and asks all that it has, the lesson first", "[course]") {
  for (const CourseId id : kCourseIds.values()) {
    INFO(kCourseIds.of(id));
    const Learner& learner = graduate(id);
    CHECK(neverAsked(learner) == "");
    CHECK(askedBeforeTaught(learner) == "");
    for (const Unit& unit : learner.course.units()) {
      if (unit.kind == StepKind::Call) CHECK(learner.knowledge.of(unit.item).isMastered());
    }
    CHECK(readinessOf(learner.standing()).weakest().percent >= 90);
  }
}

TEST_CASE("the plans for the SRC and the UBI cover every part of the exam", "[course]") {
  for (const CourseId id : {CourseId::Src, CourseId::Ubi}) {
    const auto kinds = kindsIn(graduate(id).sessions);
    for (const StepKind kind : {StepKind::Lesson, StepKind::Card, StepKind::Question, StepKind::Call,
                                StepKind::Radio, StepKind::Listen, StepKind::Dictation, StepKind::Priority,
                                StepKind::FindFault, StepKind::TakeDown, StepKind::Mock})
      CHECK(kinds.contains(kind));
  }
}

TEST_CASE("every mock exam is sat in the last week, and in none before", "[course]") {
  for (const CourseId id : kCourseIds.values()) {
    for (const Unit& mock : graduate(id).course.mocks()) {
      INFO(kCourseIds.of(id) << " " << mock.item);
      const study::ItemState& state = graduate(id).knowledge.of(mock.item);
      CHECK(state.passes == mock.passes);
      CHECK(state.firstDay >= kFirstDay + 21 - 7);
    }
  }
}

TEST_CASE("a session mixes kinds, and has at most twelve minutes and 35 steps", "[course]") {
  for (const CourseId id : kCourseIds.values()) {
    CHECK(longestSession(graduate(id)) <= course::kMaxSessionSeconds);
    for (const Session& session : graduate(id).sessions) {
      INFO(kCourseIds.of(id) << " on day " << session.day - kFirstDay);
      CHECK(session.steps.size() <= 35);
      if (session.steps.front().kind != StepKind::Mock) CHECK(kindsIn({session}).size() > 1);
    }
  }
}

TEST_CASE("no day ends with a stub of a session", "[course]") {
  for (const CourseId id : {CourseId::Src, CourseId::Ubi}) {
    for (const Session& session : graduate(id).sessions) CHECK(session.minutes() >= 3);
    Learner unhurried(id, 90);
    unhurried.studyADay();
    for (const Session& session : unhurried.sessions) CHECK(session.minutes() >= 3);
  }
}

TEST_CASE("the last two days touch every part of the exam", "[course]") {
  for (const CourseId id : {CourseId::Src, CourseId::Ubi}) {
    const Learner& learner = graduate(id);
    std::set<exam::Kind> parts;
    for (const Session& session : learner.sessions) {
      for (const Step& step : session.steps) {
        if (session.day >= kFirstDay + 19) parts.insert(learner.course.find(step.item)->part->kind);
      }
    }
    CHECK(parts.size() == 4);
  }
}

TEST_CASE("three weeks for one certificate take under an hour on any day, mock exams aside", "[course]") {
  for (int day = kFirstDay; day < kFirstDay + 21; ++day) {
    CHECK(graduate(CourseId::Src).minutesOn(day) < 60);
    CHECK(graduate(CourseId::Ubi).minutesOn(day) < 40);
  }
}

TEST_CASE("a learner who fails a third of all steps is taught everything, in sessions as short", "[course]") {
  for (const CourseId id : {CourseId::Src, CourseId::Ubi}) {
    Learner weak(id, 21);
    Random random(7);
    weak.succeeds = [&random](const Unit&) { return random.chance(66); };
    weak.studyUntilTheExam();
    CHECK(neverAsked(weak) == "");
    CHECK(askedBeforeTaught(weak) == "");
    CHECK(longestSession(weak) <= course::kMaxSessionSeconds);
    for (const Unit& mock : weak.course.mocks()) CHECK(weak.knowledge.of(mock.item).seen());
    CHECK(readinessOf(weak.standing()).weakest().percent <
          readinessOf(graduate(id).standing()).weakest().percent);
  }
}

TEST_CASE("a learner who fails everything has days that end, and gets each failed call back", "[course]") {
  Learner lost(CourseId::Ubi, 10);
  lost.succeeds = [](const Unit&) { return false; };
  lost.studyUntilTheExam();
  CHECK(longestSession(lost) <= course::kMaxSessionSeconds);
  for (const Session& session : lost.sessions) {
    std::map<std::string, int> tries;
    for (const Step& step : session.steps) {
      if (step.kind == StepKind::Call) ++tries[step.item];
    }
    for (const auto& [item, count] : tries) CHECK(count == 2);
  }
  CHECK(readinessOf(lost.standing()).weakest().percent < 30);
}

TEST_CASE("a learner who misses five days catches up before the exam", "[course]") {
  Learner learner(CourseId::Ubi, 21);
  for (int day = 0; day < 4; ++day) learner.studyADay();
  learner.calendar.today += 5;
  learner.studyUntilTheExam();
  CHECK(neverAsked(learner) == "");
}

TEST_CASE("a date is said to fit only if the whole course is done by then", "[course]") {
  for (const CourseId id : {CourseId::Src, CourseId::Ubi}) {
    const int needed = daysNeeded(Learner(id).standing());
    CHECK_FALSE(fitsBeforeExam(Learner(id, needed - 1).standing()));
    Learner hurried(id, needed);
    REQUIRE(fitsBeforeExam(hurried.standing()));
    hurried.studyUntilTheExam();
    CHECK(neverAsked(hurried) == "");
    CHECK(askedBeforeTaught(hurried) == "");
    for (const Unit& mock : hurried.course.mocks()) CHECK(hurried.knowledge.of(mock.item).seen());
  }
}

TEST_CASE("without a date the days are short, and the course still ends with its mock exams", "[course]") {
  Learner learner(CourseId::Ubi);
  for (int day = kFirstDay; day < kFirstDay + 45; ++day) {
    learner.studyADay();
    CHECK((learner.minutesOn(day) <= 30));
  }
  CHECK(neverAsked(learner) == "");
  for (const Unit& mock : learner.course.mocks()) CHECK(learner.knowledge.of(mock.item).seen());
}

TEST_CASE("a skipped exercise stays away for the day, and comes the next", "[course]") {
  Learner learner(CourseId::Ubi, 21);
  learner.answer("lesson/inland-set", true);
  const auto holdsIt = [](const std::vector<Session>& sessions) {
    return std::any_of(sessions.begin(), sessions.end(), [](const Session& session) {
      return std::any_of(session.steps.begin(), session.steps.end(),
                         [](const Step& step) { return step.item == "radio/inland/set-up"; });
    });
  };
  CHECK_FALSE(
      holdsIt(rehearseDay(learner.course, learner.knowledge, learner.calendar, {"radio/inland/set-up"})));
  ++learner.calendar.today;
  CHECK(holdsIt(rehearseDay(learner.course, learner.knowledge, learner.calendar)));
}

TEST_CASE("practising a part brings its own exercises, or the lesson that leads to them", "[course]") {
  Learner learner(CourseId::Src, 21);
  const course::Part theory{Service::Sea, exam::Kind::Theory};
  const Session first = sessionFor(learner.standing(), theory);
  CHECK(learner.course.find(first.steps.front().item)->isTheoryLesson());
  CHECK(kindsIn({first}) == std::set{StepKind::Lesson, StepKind::Question});
  const Learner& done = graduate(CourseId::Src);
  CHECK(kindsIn({sessionFor(done.standing(), {Service::Sea, exam::Kind::Practical})}).size() == 1);
}

TEST_CASE("putting an exercise off brings no further lesson into the day", "[course]") {
  const auto lessonsToday = [](const std::vector<std::string>& postponed) {
    Learner learner(CourseId::Src, 21);
    static_cast<void>(rehearseDay(learner.course, learner.knowledge, learner.calendar, postponed));
    return learner.standing().nextLesson()->item;
  };
  CHECK(lessonsToday({"radio/sea/radio-check", "listen/spell", "listen/call-sign"}) == lessonsToday({}));
}
