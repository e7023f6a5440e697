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

TEST_CASE("the first letters narrow the bank, and a tap takes their place", "[builder]") {
  using Words = std::vector<std::string>;
  const builder::PhraseBank bank{{"OVER", "SÉCURITÉ", "THIS IS"}, {"Möwe", "in position 54-12 N 007-53 E"}};
  CHECK(builder::completionsOf("PAN PAN se", bank) == Words{"SÉCURITÉ"});
  CHECK(builder::completionsOf("Möwe\n54", bank) == Words{bank.facts[1]});
  CHECK(builder::completionsOf("THIS IS ", bank).empty());
  CHECK(builder::completionsOf("ver", bank).empty());
  std::string typed = "THIS IS mö";
  builder::appendWords(typed, "Möwe");
  CHECK(typed == "THIS IS Möwe ");
  typed += "möwe";
  builder::appendWords(typed, "Möwe");
  CHECK(typed == "THIS IS Möwe möwe Möwe ");
}
