#include "core/builder/phrase_bank.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>

#include "core/base/strings.hpp"
#include "support/library.hpp"

using namespace funkprobe;

TEST_CASE("every call can be made from its bank alone, for full marks", "[builder]") {
  testing::forEveryTask(2, [](const procedure::Script& script) {
    const builder::PhraseBank bank = builder::phraseBankFor(testing::library(), script);
    std::string typed;
    for (const procedure::Step& step : script.steps) {
      if (!step.element.said) continue;
      CHECK(contains(step.element.isFixed() ? bank.phrases : bank.facts, step.written));
      for (int i = 0; i < step.element.repeat; ++i) builder::appendWords(typed, step.written);
    }
    const auto verdict = testing::library().mark(script, typed);
    INFO(typed << "\n" << testing::findingsOf(*verdict));
    CHECK(verdict->score == 100);
  });
}

TEST_CASE("a bank's phrases do not tell the priority, and its facts have wrong twins", "[builder]") {
  const auto bankOf = [](const char* procedure) {
    return builder::phraseBankFor(testing::library(), *testing::library().task("sea", procedure, 4));
  };
  CHECK(bankOf("distress").phrases == bankOf("urgency").phrases);
  CHECK(bankOf("distress").phrases == bankOf("safety").phrases);
  const auto facts = bankOf("distress").facts;
  CHECK(std::count_if(facts.begin(), facts.end(), [](const std::string& words) { return isDigits(words); }) ==
        2);
  CHECK(std::count_if(facts.begin(), facts.end(),
                      [](const std::string& words) { return words.starts_with("in position"); }) == 2);
}

TEST_CASE("tapped words are parted from typed ones by one space", "[builder]") {
  std::string typed = "mayday";
  builder::appendWords(typed, "THIS IS");
  builder::appendWords(typed, "Bora");
  CHECK(typed == "mayday THIS IS Bora ");
}

TEST_CASE("what is being typed narrows the bank, and a finished word is never completed", "[builder]") {
  const builder::PhraseBank bank{{"MAYDAY", "MAYDAY RELAY", "PAN PAN", "SÉCURITÉ", "THIS IS"},
                                 {"Isolde", "Möwe", "explosion on board", "in position 54-12 N 007-53 E"}};
  const auto completed = [&bank](std::string_view typed) {
    std::vector<std::string> calls;
    for (const auto& [words, from] : builder::completionsOf(typed, bank))
      calls.push_back(concat({typed.substr(0, from), words}));
    return join(calls, "|");
  };
  CHECK(completed("se") == "SÉCURITÉ");
  CHECK(completed("THIS IS mö") == "THIS IS Möwe");
  CHECK(completed("PAN PAN pa") == "PAN PAN PAN PAN");
  CHECK(completed("pan p") == "PAN PAN|pan in position 54-12 N 007-53 E");
  CHECK(completed("MAYDAY r") == "MAYDAY RELAY");
  CHECK(completed("Möwe\n54") == "Möwe\nin position 54-12 N 007-53 E");
  CHECK(completed("Möwe in position 54") == "Möwe in position 54-12 N 007-53 E");
  for (const char* typed :
       {"", "Möwe ", "Möwe\n", "PAN PAN", "this is", "möwe", "54-13 N 007-51 E", "oard", "OVER ,"})
    CHECK(completed(typed) == "");
}
