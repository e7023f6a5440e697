#include <catch2/catch_test_macros.hpp>
#include <set>

#include "core/base/strings.hpp"
#include "core/builder/exercise.hpp"
#include "core/cards/deck.hpp"
#include "support/library.hpp"

using namespace funkprobe;
using progress::Level;
using testing::library;

TEST_CASE("every card of every rulebook has its own id, a question and an answer", "[trainer]") {
  for (const auto& book : library().rulebooks()) {
    std::set<std::string> ids;
    for (const cards::Item& item : cards::syllabus(library(), book)) {
      INFO(item.id);
      CHECK(ids.insert(item.id).second);
      if (item.isCall()) continue;
      const cards::Card card = cards::makeCard(library(), book, item, 3, {});
      CHECK((!card.answer.de.empty() && !card.answer.en.empty() &&
             card.question.de.find('{') == std::string::npos));
    }
  }
}

TEST_CASE("every exercise can be solved, and offers something wrong", "[trainer]") {
  testing::forEveryTask(1, [](const procedure::Script& script) {
    INFO(script.scenario.rulebook << " " << script.scenario.procedure);
    const builder::Exercise order(library(), script, Level::Order, 1, 0, {});
    for (const auto& line : order.model.lines) CHECK(contains(order.choices, textOf(line)));
    if (script.scenario.procedure.find("routine") == std::string::npos)
      CHECK(order.choices.size() > order.model.lines.size());
    builder::Exercise blanks(library(), script, Level::Blanks, 1, 2, {});
    for (builder::Gap& gap : blanks.gaps) gap.typed = gap.answer;
    CHECK(library().mark(script, blanks.text())->score == 100);
  });
}

TEST_CASE("of all that is missing at a call's end, the closing word is named last", "[trainer]") {
  const auto script = library().task("sea", "distress", 1);
  procedure::ModelCall call = script->modelCall();
  call.lines.resize(4);
  const auto findings = library().mark(*script, textOf(call))->findings;
  REQUIRE(findings.size() > 1);
  CHECK(findings.back().element == "closing");
}

TEST_CASE("the first three cards on priority show one each of MAYDAY, PAN PAN and SÉCURITÉ", "[trainer]") {
  for (const char* id : {"sea", "inland"}) {
    const procedure::Rulebook& book = *library().rulebook(id);
    std::vector<Priority> shown;
    for (const cards::Item& item : cards::syllabus(library(), book)) {
      if (item.topic == "priority") shown.push_back(*cards::makeCard(library(), book, item, 1, {}).priority);
    }
    CHECK(std::set(shown.begin(), shown.begin() + 3).size() == 3);
  }
}

TEST_CASE("gaps grow with skill, and the focus is always one", "[trainer]") {
  const auto script = library().task("sea", "distress", 1);
  builder::Exercise easy(library(), *script, Level::Blanks, 1, 1, "message-mmsi");
  CHECK(easy.gapFor("message-mmsi") != nullptr);
  CHECK(builder::Exercise(library(), *script, Level::Blanks, 1, 2, {}).gaps.size() > easy.gaps.size());
}

TEST_CASE("a situation gives no signal word away, and scenarios stay coherent and fresh", "[trainer]") {
  std::set<std::string> incidents;
  std::set<std::string> vessels;
  testing::forEveryTask(30, [&](const procedure::Script& script) {
    const scenario::Scenario& facts = script.scenario;
    const std::string story = lowerAscii(library().situation(script).story.en);
    for (const char* word : {"mayday", "pan pan", "distress", "urgen", "{"})
      CHECK(story.find(word) == std::string::npos);
    CHECK((facts.incident != "dismasted" || facts.own.type == "sailing-yacht"));
    CHECK((script.atSea || (!facts.own.mmsi && !facts.dsc && facts.incident != "piracy")));
    incidents.insert(facts.incident);
    vessels.insert(facts.own.name);
    if (facts.called && facts.called->callSign) vessels.insert(facts.called->name);
  });
  CHECK(incidents.size() > 25);
  CHECK(vessels.size() >= 60);
}

TEST_CASE("one's own boat is checked, and can be marked whatever it is called", "[trainer]") {
  const auto boat = [](const char* name, const char* mmsi) {
    return scenario::checkBoat(library().data(), {"motorboat", name, "dk 4711", mmsi});
  };
  CHECK(boat("Bora", "002111240").error().message.en.starts_with("A ship's MMSI"));
  CHECK(boat("Čajka Ω", "")->name == "Čajka Ω");
  for (const char* name : {"Mayday", "Over", "Over the Rainbow", "Delta", "Kilo 4", "Fire Dancer", "Zwo",
                           "Bora Bora", "No Name", "Nord"}) {
    for (const char* book : {"sea", "inland"}) {
      const auto script = library().task(book, "distress", 5, *boat(name, "211234560"));
      for (const auto form : {procedure::Form::Written, procedure::Form::Spoken}) {
        const auto verdict = library().mark(*script, textOf(script->modelCall(), form));
        INFO(textOf(script->modelCall(), form) << "\n" << testing::findingsOf(*verdict));
        CHECK(verdict->score == 100);
      }
    }
  }
}

TEST_CASE("an overlay cannot drop an element whose absence is fatal", "[trainer]") {
  const auto book = procedure::parseOverlay(
      R"({"id":"x","base":"sea","title":"X","procedures":{"silence":{"call":["offender"]}}})",
      library().rulebooks());
  CHECK(book.error().message.en == "In the procedure “silence”, “phrase” must not be dropped or weakened.");
}
