#include "core/exam/practical.hpp"

#include <catch2/catch_test_macros.hpp>

#include "core/exam/stored.hpp"
#include "core/json/reader.hpp"
#include "support/exams.hpp"
#include "support/fixtures.hpp"
#include "support/operator.hpp"

using namespace funkprobe;

namespace {

/// Each letter of a task's plan is one attempt: "p" passes and "f" fails.
exam::Outcome playPractical(const char* format, const char* rulebook, const std::vector<std::string>& plans) {
  const Library& rules = testing::library();
  testing::StartedExam started(exam::Kind::Practical, format, rulebook);
  for (std::size_t i = 0; i < plans.size(); ++i) {
    exam::PracticalTask& task = started.tasks<exam::PracticalPaper>()[i];
    task.tries.clear();
    for (const char attempt : plans[i]) {
      radio::Exchange exchange = exam::replay(rules, *rules.rulebook(rulebook), task, {});
      if (attempt == 'f') exchange.act({0, speech::GivenCall{"hello"}});
      while (!exchange.isFinished() && !exchange.hasFailed()) radio::finishStep(exchange);
      task.tries.push_back(exchange.actions());
    }
  }
  started.sitting.saveAnswers();
  exam::Sitting reloaded(started.store);
  return exam::mark(rules, *reloaded.cover(), *reloaded.paper(rules));
}

struct ReleasedExam {
  std::string stored;
  bool passed = false;
  std::vector<std::vector<std::string>> tries;  ///< For each task: "passed", "failed" or "open".
};

std::vector<ReleasedExam> releasedExams() {
  return *json::read(testing::readFixture("released/practical-exams.json"), [](const json::Node& root) {
    return root.list([](const json::Node& node) {
      return ReleasedExam{node["stored"].raw(), node["passed"].flag(),
                          node["tries"].list([](const json::Node& task) { return task.texts(); })};
    });
  });
}

}  // namespace

TEST_CASE("a practical exam needs every core task within two attempts, and enough further skills", "[exam]") {
  for (const char* strand : {"a", "b"}) {
    CHECK(playPractical(strand, "sea", {"p", "fp", "p", "p", "p", "p"}).passed);
    CHECK(playPractical(strand, "sea", {"p", "p", "p", "p", "ff", "p", "fp"}).passed);
    CHECK_FALSE(playPractical(strand, "sea", {"p", "ff", "p", "p", "p", "p", "p"}).passed);
    CHECK_FALSE(playPractical(strand, "sea", {"p", "p", "p", "p", "ff", "p", "ff"}).passed);
  }
  CHECK(playPractical("ubi", "inland", {"p", "p", "p", "p", "p"}).passed);
  CHECK_FALSE(playPractical("ubi", "inland", {"p", "p", "p", "p", "ff", "ff"}).passed);
}

TEST_CASE("a further skill that was failed counts in the result, and one that was not needed does not",
          "[exam]") {
  const exam::Outcome failedOne = playPractical("a", "sea", {"p", "p", "p", "p", "ff", "p", "p"});
  CHECK((failedOne.score().right == 6 && failedOne.score().total == 7 && failedOne.passed));
  CHECK(failedOne.marks[4] == exam::Mark::Wrong);
  const exam::Outcome sparedOne = playPractical("a", "sea", {"p", "p", "p", "p", "p", "p"});
  CHECK((sparedOne.score().percent() == 100 && sparedOne.open == 0));
  CHECK(sparedOne.marks[6] == exam::Mark::NotNeeded);
}

TEST_CASE("a practical exam of version 1.0 has its own results, also once it has been stored anew",
          "[exam]") {
  const Library& rules = testing::library();
  const std::vector<ReleasedExam> exams = releasedExams();
  REQUIRE(exams.size() == 10);
  for (const ReleasedExam& released : exams) {
    const exam::Cover cover = *exam::readCover(released.stored);
    const auto first = exam::readPaper(cover.kind, released.stored);
    REQUIRE(first);
    for (const exam::Paper& paper : {*first, *exam::readPaper(cover.kind, exam::storedText(cover, *first))}) {
      REQUIRE(exam::isUsable(rules, cover, paper));
      std::vector<std::vector<std::string>> tries;
      for (const exam::PracticalTask& task : std::get<exam::PracticalPaper>(paper.tasks)) {
        tries.emplace_back();
        for (const exam::Try& actions : task.tries) {
          const radio::Exchange exchange =
              exam::replay(rules, *rules.rulebook(cover.rulebook), task, actions);
          tries.back().emplace_back(exchange.hasFailed()    ? "failed"
                                    : exchange.isFinished() ? "passed"
                                                            : "open");
        }
      }
      INFO(cover.format << " " << cover.seed);
      CHECK(tries == released.tries);
      CHECK(exam::mark(rules, cover, paper).passed == released.passed);
    }
  }
}

TEST_CASE("a task that version 1.0 has left open can be finished on today's set", "[exam]") {
  const Library& rules = testing::library();
  int finished = 0;
  for (const ReleasedExam& released : releasedExams()) {
    const exam::Cover cover = *exam::readCover(released.stored);
    const exam::Paper paper = *exam::readPaper(cover.kind, released.stored);
    for (const exam::PracticalTask& task : std::get<exam::PracticalPaper>(paper.tasks)) {
      radio::Exchange exchange =
          exam::replay(rules, *rules.rulebook(cover.rulebook), task, task.tries.back());
      if (exchange.hasFailed() || exchange.isFinished()) continue;
      for (std::size_t left = exchange.steps().size(); left > 0; --left) radio::finishStep(exchange);
      CHECK(exchange.hasPassed());
      ++finished;
    }
  }
  CHECK(finished == 11);
}

TEST_CASE("a practical exam stores its facts whole, whatever its seed would draw", "[exam]") {
  const Library& rules = testing::library();
  testing::StartedExam started(exam::Kind::Practical, "ubi", "inland");
  exam::PracticalTask& task = started.tasks<exam::PracticalPaper>()[3];
  const auto dueWords = [&rules](const exam::PracticalTask& one) {
    return textOf(exam::replay(rules, *rules.rulebook("inland"), one, {}).dueCall()->modelCall());
  };
  const std::string before = dueWords(task);
  ++task.seed;
  started.sitting.saveAnswers();
  exam::Sitting reloaded(started.store);
  CHECK(dueWords(std::get<exam::PracticalPaper>(reloaded.paper(rules)->tasks)[3]) == before);
}
