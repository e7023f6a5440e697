#include <algorithm>
#include <catch2/catch_test_macros.hpp>

#include "core/cards/questions.hpp"
#include "core/course/choice.hpp"
#include "core/course/lesson_page.hpp"
#include "core/course/search.hpp"
#include "core/exam/format.hpp"
#include "core/radio/task.hpp"
#include "course/learner.hpp"

using namespace funkprobe;
using course::Course;
using course::Unit;
using testing::library;

namespace {

Course courseUnder(const procedure::Rulebook& book) {
  return {library(), course::courseFor({}, book.service), book};
}

}  // namespace

TEST_CASE("the lessons and the path can be read", "[lessons]") {
  const auto path = course::Path::read(embeddedData());
  INFO(path.error().message.en);
  REQUIRE(path);
  for (const CourseId id : kCourseIds.values()) {
    const Course course(library(), id, *library().rulebook("sea"));
    CHECK(course.units().front().subject == course::firstLessonOf(id));
    CHECK(embeddedData().get<course::FirstLessons>().find(course::firstLessonOf(id)) != nullptr);
    for (const Unit& mock : course.mocks()) {
      for (const std::string& format : mock.mock->formats)
        CHECK(embeddedData().get<exam::Formats>().find(mock.mock->kind, format) != nullptr);
    }
  }
}

TEST_CASE("a first lesson needs nothing that its download lacks", "[lessons]") {
  for (const course::Lesson& lesson : embeddedData().get<course::FirstLessons>().all) {
    for (const course::Page& page : lesson.pages) {
      CHECK(page.picture.value_or(Picture::RadioSet) == Picture::RadioSet);
      CHECK((page.letters.empty() && page.phrases.empty() && !page.terms));
    }
  }
}

TEST_CASE("no lesson takes over three minutes, and each is followed by the learner's turn", "[lessons]") {
  for (const CourseId id : {CourseId::Both, CourseId::Lrc}) {
    const Course course(library(), id, *library().rulebook("sea"));
    for (const Unit& unit : course.units()) {
      if (unit.lesson == nullptr) continue;
      INFO(unit.item);
      CHECK(unit.seconds <= 180);
      CHECK((!course.taughtIn(unit).empty() || !unit.lesson->checks.empty()));
    }
  }
}

TEST_CASE("every procedure, question, term and letter has its lesson, under every rulebook", "[lessons]") {
  using Kind = cards::Item::Kind;
  for (const procedure::Rulebook& book : library().rulebooks()) {
    const Course course = courseUnder(book);
    std::string untaught;
    for (const cards::Item& item : cards::syllabus(library(), book)) {
      const bool due = item.isCall() || item.kind == Kind::Question || item.kind == Kind::Term ||
                       item.kind == Kind::Letter;
      if (due && course.find(item.id) == nullptr) untaught += item.id + " ";
    }
    CHECK(untaught == "");
  }
  const Course lrc(library(), CourseId::Lrc, *library().rulebook("sea"));
  for (const cards::Item& item : cards::questionsFor(library(), theory::Certificate::Lrc))
    CHECK(lrc.find(item.id) != nullptr);
}

TEST_CASE("a theory lesson names only questions that exist, and that no other lesson names", "[lessons]") {
  for (const CourseId id : {CourseId::Both, CourseId::Lrc}) {
    const Course course(library(), id, *library().rulebook("sea"));
    for (const Unit& unit : course.units()) {
      INFO(unit.item);
      if (unit.isTheoryLesson()) CHECK(course.taughtIn(unit).size() == unit.lesson->questions.size());
    }
  }
}

TEST_CASE("a lesson shows the rulebook's whole model call, and each of its notes finds a line", "[lessons]") {
  for (const procedure::Rulebook& book : library().rulebooks()) {
    const Course course = courseUnder(book);
    for (const Unit& unit : course.units()) {
      if (unit.lesson == nullptr) continue;
      for (const course::Page& page : unit.lesson->pages) {
        if (!page.call) continue;
        INFO(book.id << " " << unit.item);
        const auto shown = walkthroughOf(*page.call, library(), book, {});
        REQUIRE(shown);
        std::size_t lines = 0;
        for (const auto& stretch : shown->stretches) lines += stretch.lines.lines.size();
        CHECK(lines == shown->script.modelCall().lines.size());
        CHECK((page.call->request.empty() || shown->script.scenario.request == page.call->request));
        if (book.id == kServices.of(book.service)) CHECK(shown->stretches.size() == page.call->notes.size());
      }
    }
  }
}

TEST_CASE("the search finds rules, lessons, terms and questions, however a word is written", "[lessons]") {
  using Kind = course::SearchEntry::Kind;
  const Course course = courseUnder(*library().rulebook("sea"));
  const course::Search search(library(), course);
  const auto finds = [&search](const char* query, Kind kind) {
    const auto hits = search.find(query);
    return std::any_of(hits.begin(), hits.end(),
                       [kind](const course::SearchEntry* hit) { return hit->kind == kind; });
  };
  CHECK(search.find("silence fini").front()->unit->item == "call/sea/distress-end");
  CHECK(finds("Rauschsperre", Kind::Lesson));
  CHECK(finds("life raft", Kind::Term));
  CHECK(finds("navtex", Kind::Question));
  CHECK(finds("Küstenfunk", Kind::Term));
  CHECK(search.find("KUESTENFUNK") == search.find("Küstenfunk"));
  CHECK(search.find("navtex zebra").empty());
  CHECK(search.find(" ?! ").empty());
}

TEST_CASE("a task at the set exists, and has no call that is yet to be taught", "[lessons]") {
  const Course course(library(), CourseId::Both, *library().rulebook("sea"));
  const radio::Tasks& tasks = embeddedData().get<radio::Tasks>();
  for (const Unit& unit : course.units()) {
    if (unit.kind != course::StepKind::Radio) continue;
    INFO(unit.item);
    const radio::Task* task = tasks.find(unit.book->service, unit.subject);
    REQUIRE(task != nullptr);
    CHECK(unit.item == radio::taskItem(unit.book->service, unit.subject));
    std::vector<const radio::Step*> steps = task->steps;
    for (const std::string& other : task->oneOf) {
      for (const radio::Step* step : tasks.find(unit.book->service, other)->steps) steps.push_back(step);
    }
    // The first lesson shows the call of the first radio check.
    for (const radio::Step* step : steps) {
      const Unit* call = course.find(callItem(*unit.book, step->call.procedure));
      if (call != nullptr && !unit.once) CHECK(call->taughtBy <= unit.taughtBy);
    }
  }
}

TEST_CASE("an official catalogue takes the place of the own questions, each after its topic's lesson",
          "[lessons]") {
  pack::Pack official{.id = "official"};
  official.official = theory::Certificate::Src;
  const auto add = [&official](const char* id, const char* question, const char* answer) {
    official.questions.push_back({id,
                                  "I.",
                                  theory::Certificate::Src,
                                  Localized::same(question),
                                  Localized::same(answer),
                                  {Localized::same("Nichts")}});
  };
  add("SRC-001", "Wo empfängst du NAVTEX auf Englisch?", "Auf 518 kHz");
  add("SRC-002", "Was zeigt ein SART auf dem Radar?", "Eine Reihe von zwölf Punkten");
  auto withPack = Library::load(embeddedData());
  withPack->setPacks({official});
  const Course course(*withPack, CourseId::Src, *withPack->rulebook("sea"));
  CHECK(course.find("question/sea-001") == nullptr);
  CHECK(course.units()[course.find("pack/official/SRC-001")->taughtBy].lesson->title.en == "NAVTEX");
  CHECK(course.units()[course.find("pack/official/SRC-002")->taughtBy].lesson->title.en == "Being found");
  CHECK(course::hasOfficialCatalogues(*withPack, CourseId::Src));
  CHECK_FALSE(course::hasOfficialCatalogues(*withPack, CourseId::Both));
}

TEST_CASE("short pages share a screen, and a call has one to itself", "[lessons]") {
  const auto& lessons = embeddedData().get<course::Path>().lessons;
  const course::Page brief{.text = Localized::same(std::string(100, 'x'))};
  const course::Page lengthy{.text = Localized::same(std::string(600, 'x'))};
  CHECK(screensOf(course::Lesson{.pages = {brief, brief, lengthy}}).size() == 2);
  for (const auto& [id, lesson] : lessons) {
    std::size_t pages = 0;
    for (const auto screen : screensOf(lesson)) {
      pages += screen.size();
      for (const course::Page& page : screen) CHECK((!page.call || screen.size() == 1));
    }
    CHECK(pages == lesson.pages.size());
  }
}
