#include "core/builder/phrase_bank.hpp"

#include <set>

#include "core/base/strings.hpp"
#include "core/builder/mistake.hpp"
#include "core/text/tokens.hpp"

namespace funkprobe::builder {
namespace {

/// The parts that every bank offers, so that it does not tell which kind of call is due.
constexpr const char* kCommonParts[] = {"mayday",       "mayday-relay", "pan-pan", "securite",
                                        "all-stations", "this-is",      "over",    "out"};

std::string_view unfinishedWord(std::string_view typed) {
  return typed.substr(typed.find_last_of(" \n") + 1);
}

/// "54" completes to "in position 54-12 N" too, since an entry's first words are often mere frame.
bool completes(std::string_view words, std::string_view begun) {
  return !begun.empty() &&
         concat({" ", text::fold(words)}).find(concat({" ", text::fold(begun)})) != std::string::npos;
}

}  // namespace

PhraseBank phraseBankFor(const Library& library, const procedure::Script& script) {
  std::set<std::string> phrases;
  std::set<std::string> stations;
  std::set<std::string> message;
  if (const procedure::Rulebook* book = library.rulebook(script.scenario.rulebook)) {
    for (const char* name : kCommonParts) phrases.insert(book->parts.at(name).say);
  }
  Random random(stableHash(textOf(script.modelCall())));
  // An identifier is due twice in a distress call, and gets one wrong twin.
  std::set<std::string> offered;
  for (std::size_t i = 0; i < script.steps.size(); ++i) {
    const procedure::Step& step = script.steps[i];
    const procedure::Element& element = step.element;
    if (!element.said || !offered.insert(step.written).second) continue;
    auto& group = element.isFixed() ? phrases : element.namesAStation() ? stations : message;
    group.insert(step.written);
    group.insert(element.mistakenFor.begin(), element.mistakenFor.end());
    if (const auto wrong =
            withAnyMistake(library, script, i, {Mistake::Figure, Mistake::Heading, Mistake::Meaning}, random))
      group.insert(wrong->steps[i].written);
  }
  PhraseBank bank{{phrases.begin(), phrases.end()}, {stations.begin(), stations.end()}};
  bank.facts.insert(bank.facts.end(), message.begin(), message.end());
  return bank;
}

std::vector<std::string> completionsOf(std::string_view typed, const PhraseBank& bank) {
  std::vector<std::string> found;
  for (const std::vector<std::string>* group : {&bank.phrases, &bank.facts}) {
    for (const std::string& words : *group) {
      if (completes(words, unfinishedWord(typed))) found.push_back(words);
    }
  }
  return found;
}

void appendWords(std::string& typed, std::string_view words) {
  // A word that is typed out is kept, since a tap on the same word repeats it.
  const std::string_view begun = unfinishedWord(typed);
  if (completes(words, begun) && text::fold(begun) != text::fold(words))
    typed.resize(typed.size() - begun.size());
  if (!typed.empty() && typed.back() != ' ' && typed.back() != '\n') typed += ' ';
  typed.append(words).append(" ");
}

}  // namespace funkprobe::builder
