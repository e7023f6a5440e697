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

/// Folded, and with a space before it, so that a search finds only the beginnings of words.
std::string searchable(std::string_view words) { return concat({" ", text::fold(words)}); }

/// As in "013-18 E".
bool endsWithHemisphere(std::string_view folded) {
  const std::size_t size = folded.size();
  return size >= 3 && isDigits(folded.substr(size - 3, 1)) && folded[size - 2] == ' ' &&
         std::string_view("nsew").find(folded.back()) != std::string_view::npos;
}

/// Where the longest run of the last typed words begins that `entry` holds too.
std::optional<std::size_t> startOfOverlap(std::string_view typed, std::string_view entry) {
  const std::string whole = searchable(entry);
  std::optional<std::size_t> start;
  for (std::size_t at = typed.size(); at-- > 0;) {
    if (at > 0 && typed[at - 1] != ' ' && typed[at - 1] != '\n') continue;
    // In "PAN PAN pa", the second PAN belongs to the first signal.
    const bool cutsAWholeEntry = start && searchable(typed.substr(0, *start - 1)).ends_with(whole);
    if (cutsAWholeEntry || whole.find(searchable(typed.substr(at))) == std::string::npos) break;
    start = at;
  }
  return start;
}

}  // namespace

std::vector<std::string> PhraseBank::all() const {
  std::vector<std::string> entries = phrases;
  entries.insert(entries.end(), facts.begin(), facts.end());
  return entries;
}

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

std::vector<Completion> completionsOf(std::string_view typed, const PhraseBank& bank) {
  if (text::fold(typed.substr(typed.find_last_of(" \n") + 1)).empty()) return {};
  const std::string folded = searchable(typed);
  if (endsWithHemisphere(folded)) return {};
  std::vector<Completion> found;
  for (const std::string& entry : bank.all()) {
    if (folded.ends_with(searchable(entry))) return {};
    if (const auto from = startOfOverlap(typed, entry)) found.push_back({entry, *from});
  }
  return found;
}

void appendWords(std::string& typed, std::string_view words) {
  if (!typed.empty() && typed.back() != ' ' && typed.back() != '\n') typed += ' ';
  typed.append(words).append(" ");
}

}  // namespace funkprobe::builder
