#include <catch2/catch_test_macros.hpp>

#include "core/exam/stored.hpp"
#include "core/progress/journal.hpp"
#include "core/storage/set_aside.hpp"
#include "support/exams.hpp"
#include "support/released.hpp"

using namespace funkprobe;
using exam::Kind;
using exam::Sitting;
using testing::kExamStart;
using testing::library;
using testing::StartedExam;

namespace {

exam::TheoryPaper& questionsOf(Sitting& sitting) {
  return std::get<exam::TheoryPaper>(sitting.paper(library())->tasks);
}

void answerRightly(Sitting& sitting, std::size_t from, std::size_t to) {
  for (std::size_t i = from; i < to; ++i) questionsOf(sitting)[i].chosen = questionsOf(sitting)[i].right;
  sitting.saveAnswers();
}

int openIn(Sitting& sitting) {
  return exam::mark(library(), *sitting.cover(), *sitting.paper(library())).open;
}

}  // namespace

TEST_CASE("an exam is answered, outlasts a reload, and is recorded and reported once", "[exam]") {
  StartedExam started(Kind::Theory, "src", "sea");
  answerRightly(started.sitting, 0, 20);
  started.sitting.turnTo(20);
  Sitting reloaded(started.store);
  progress::Journal journal(started.store, 1);
  CHECK((reloaded.isRunning() && reloaded.cover()->current == 20 && openIn(reloaded) == 4));
  CHECK(reloaded.timeLeft(kExamStart + 30 * 60000) == 0);
  CHECK_FALSE(reloaded.takeReport());
  reloaded.handIn(library(), journal);
  CHECK(journal.attempts().size() == 21);
  const auto report = reloaded.takeReport();
  REQUIRE(report);
  CHECK((report->score->passed && report->score->right == 20 && report->score->percent() == 83));
  CHECK_FALSE(reloaded.takeReport());
  CHECK_FALSE(Sitting(started.store).takeReport());
}

TEST_CASE("no exam starts while one is running, in whichever tab", "[exam]") {
  testing::MemoryStore store;
  Sitting first(store);
  Sitting second(store);
  const exam::Order order{testing::format(Kind::Calls, "mixed"), *library().rulebook("sea")};
  CHECK_FALSE(first.start(library(), order, kExamStart));
  CHECK(second.start(library(), order, kExamStart + 1));
  CHECK(second.cover()->started == kExamStart);
}

TEST_CASE("setting the clock back gains no exam time", "[exam]") {
  StartedExam started(Kind::Calls, "mixed", "inland");
  const std::int64_t left = started.sitting.timeLeft(kExamStart + 60000);
  CHECK(started.sitting.timeLeft(5000000) == left);
  CHECK(started.sitting.timeLeft(5001000) == left - 1000);
}

TEST_CASE("two tabs share an exam, and each that has shown it reports its result", "[exam]") {
  StartedExam started(Kind::Theory, "src", "sea");
  Sitting other(started.store);
  progress::Journal journal(started.store, 1);
  answerRightly(started.sitting, 0, 3);
  other.sync();
  CHECK(openIn(other) == 21);
  other.handIn(library(), journal);
  // The first tab has not heard of that yet.
  answerRightly(started.sitting, 3, 24);
  CHECK_FALSE(Sitting(started.store).isRunning());
  CHECK(started.sitting.takeReport()->score->right == 3);
}

TEST_CASE("handing in again after a kill adds nothing to the log", "[exam]") {
  StartedExam started(Kind::Theory, "src", "sea");
  answerRightly(started.sitting, 0, 5);
  const std::string running = *started.store.get("exam");
  progress::Journal journal(started.store, 1);
  started.sitting.handIn(library(), journal);
  started.store.set("exam", running);
  progress::Journal later(started.store, 2);
  Sitting(started.store).handIn(library(), later);
  CHECK(later.attempts().size() == 6);
}

TEST_CASE("a late write of another tab does not reopen an exam", "[exam]") {
  StartedExam started(Kind::Theory, "src", "sea");
  const std::string running = *started.store.get("exam");
  progress::Journal journal(started.store, 1);
  started.sitting.handIn(library(), journal);
  started.store.set("exam", running);
  started.sitting.sync();
  CHECK_FALSE(Sitting(started.store).isRunning());
}

TEST_CASE("a running exam of release 1.0 opens whole", "[exam]") {
  testing::MemoryStore store;
  store.set("exam", testing::releasedValue("exam"));
  Sitting sitting(store);
  CHECK(sitting.timeLeft(1797617100000) == 25 * 60000);
  const exam::Outcome outcome = exam::mark(library(), *sitting.cover(), *sitting.paper(library()));
  CHECK((outcome.score().right == 3 && outcome.open == 21 && sitting.cover()->current == 2));
  CHECK(storage::notices(store).empty());
}

TEST_CASE("an exam stored without a kind opens as an exam on calls", "[exam]") {
  testing::MemoryStore store;
  store.set("exam", testing::readFixture("exam-v1.json"));
  Sitting sitting(store);
  REQUIRE(sitting.paper(library()) != nullptr);
  const auto& tasks = std::get<exam::CallsPaper>(sitting.paper(library())->tasks);
  CHECK((tasks.size() == 6 && tasks[0].text == "MAYDAY" && tasks[0].situation.scenario.own.name == "Echo"));
}

TEST_CASE("a damaged or newer exam is kept, the learner is told, and a new one can start", "[exam]") {
  const std::string sound = testing::releasedValue("exam");
  const auto changed = [&sound](const std::string& from, const std::string& to) {
    return std::string(sound).replace(sound.find(from), from.size(), to);
  };
  for (const auto& [text, notice] : {std::pair{sound.substr(0, 900), "was damaged"},
                                     {changed("\"right\":", "\"right\":9"), "was damaged"},
                                     {changed("\"src\"", "\"goc\""), "was damaged"},
                                     {changed("\"version\":1", "\"version\":2"), "newer version"}}) {
    testing::MemoryStore store;
    store.set("exam", text);
    Sitting sitting(store);
    CHECK(sitting.paper(library()) == nullptr);
    sitting.sync();
    CHECK((!sitting.isRunning() && store.get("exam") == text));
    CHECK(storage::notices(store).at(0).en.find(notice) != std::string::npos);
    CHECK_FALSE(
        sitting.start(library(), {testing::format(Kind::Calls, "mixed"), *library().rulebook("sea")}, 0));
    CHECK(store.get(store.keys("aside/").at(0)) == text);
  }
}
