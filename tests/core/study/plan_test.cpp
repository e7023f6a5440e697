#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "core/study/plan.hpp"
#include "support/library.hpp"
#include "support/memory_store.hpp"

using namespace funkprobe;
using progress::Rating;
using study::Task;

namespace {

constexpr std::int64_t kDay = 86'400'000;

struct Learner {
  testing::MemoryStore store;
  progress::Journal journal{store, 1};
  study::Knowledge knowledge;
  std::vector<cards::Item> syllabus =
      cards::syllabus(testing::library(), *testing::library().rulebook("sea"));
  std::uint32_t answers = 0;

  study::Plan planOn(int day, std::optional<int> examDay = {}) {
    knowledge.update(journal, 0);
    return {syllabus, knowledge, day, examDay};
  }
  void answer(int day, const cards::Item& item, Rating rating, const std::string& mistakes = {}) {
    const auto level = item.isCall() ? planOn(day).knowledge.of(item.id).level() : progress::Level::None;
    ++answers;
    journal.record({day * kDay + answers, answers, rating, level, -1, item.id, mistakes});
  }
};

}  // namespace

TEST_CASE("FSRS-6 gives its check value", "[plan]") {
  study::Memory memory = study::afterReview({}, 0, Rating::Again);
  for (const int days : {0, 1, 3, 8, 21}) memory = study::afterReview(memory, days, Rating::Good);
  CHECK(std::fabs(memory.stability - 53.627) < 0.001);
  CHECK(std::fabs(memory.difficulty - 6.357) < 0.001);
}

TEST_CASE("the first session teaches the distress call, then tests it, in about ten minutes", "[plan]") {
  Learner learner;
  const study::Session session = learner.planOn(100).session({});
  CHECK((session.tasks[0].kind == Task::Kind::Lesson && session.tasks[0].item.id == "call/sea/distress"));
  CHECK((session.tasks[1].kind == Task::Kind::Call && session.tasks[1].item.id == "call/sea/distress"));
  CHECK(std::count_if(session.tasks.begin(), session.tasks.end(),
                      [](const Task& task) { return task.item.isOf("theory"); }) == 5);
  CHECK((session.minutes() >= 8 && session.minutes() <= 11));
}

TEST_CASE("with an exam date, every item is reviewed and every call is passed freely in time", "[plan]") {
  for (const int days : {10, 30}) {
    Learner learner;
    for (int day = 100; day < 100 + days; ++day) {
      for (const Task& task : learner.planOn(day, 100 + days).session({}).tasks) {
        if (task.kind != Task::Kind::Lesson) learner.answer(day, task.item, Rating::Good);
      }
      CHECK(learner.planOn(day, 100 + days).session({}).fresh <= 1);
    }
    const study::Plan plan = learner.planOn(99 + days, 100 + days);
    for (const cards::Item& item : learner.syllabus) {
      const study::ItemState& state = plan.knowledge.of(item.id);
      CHECK((state.lastDay > state.firstDay && (!item.isCall() || state.skill == 4)));
    }
    CHECK(plan.mastery() > 0.9);
  }
}

TEST_CASE("someone who keeps dropping the MMSI gets a task on it", "[plan]") {
  Learner learner;
  for (int i = 0; i < 2; ++i) learner.answer(100, learner.syllabus[0], Rating::Again, "own-mmsi");
  CHECK(learner.planOn(100).session(study::commonMistakes(learner.journal, "sea")).tasks[0].focus ==
        "own-mmsi");
}

TEST_CASE("an answer from the future is due now, and dates count as the calendar does", "[plan]") {
  Learner learner;
  learner.answer(500, learner.syllabus[1], Rating::Easy);
  CHECK(learner.planOn(100).dueDay(learner.syllabus[1]) == 100);
  CHECK(study::dayOfDate("2024-03-01") == 19783);
  CHECK_FALSE(study::dayOfDate("soon"));
}
