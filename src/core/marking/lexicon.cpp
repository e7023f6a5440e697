#include "core/marking/lexicon.hpp"

#include <algorithm>

#include "core/base/strings.hpp"

namespace funkprobe::marking {
namespace {

constexpr std::size_t kLongestEntry = 6;
constexpr std::size_t kLongestEnding = 4;

int bucketOf(std::string_view text, std::size_t at) {
  return at < text.size() && text[at] >= 'a' && text[at] <= 'z' ? text[at] - 'a' : 26;
}

}  // namespace

Lexicon::Lexicon(const DataFiles& data) : unions_(data.file("phrases/radio.json")["unions"]) {
  for (const Json* file : data.folder("phrases")) {
    const Json& words = (*file)["words"];
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::string& name = words.keys()[i];
      if (!classIndex_.has(name)) classIndex_.set(name, static_cast<int>(classIndex_.size()));
      const int index = classIndex_[name].integer();
      for (const std::string& entry : split(join(words.at(i).strings(), ","), ',')) {
        const std::string folded = text::fold(entry);
        const std::size_t length = std::count(folded.begin(), folded.end(), ' ') + 1;
        auto& list =
            trim(entry).starts_with('*') ? endings_ : entries_[bucketOf(folded, 0)][bucketOf(folded, 1)];
        list.push_back({folded, length, entry.ends_with('*'), index});
      }
    }
  }
  const Json& groups = data.file("phrases/meanings.json");
  for (std::size_t g = 0; g < groups.size(); ++g) {
    const Json& group = groups.at(g);
    for (std::size_t i = 0; i < group.size(); ++i) {
      const Json& json = group.at(i);
      meanings_.push_back({group.keys()[i], groups.keys()[g], readPatterns(json["said"]),
                           classes(json["unless"].string()), classes(json["ended_by"].string()),
                           json["asked"].boolean(), split(json["goes_with"].string(), ' '),
                           json["wide"].boolean()});
    }
  }
}

std::vector<std::vector<Classes>> Lexicon::readPatterns(const Json& json) const {
  std::vector<std::vector<Classes>> patterns;
  if (json.string().empty()) return patterns;
  for (const std::string& pattern : split(json.string(), ',')) {
    auto& terms = patterns.emplace_back();
    for (const std::string& term : split(trim(pattern), ' ')) terms.push_back(classes(term));
  }
  return patterns;
}

const Classes& Lexicon::classes(std::string_view names) const {
  if (const auto known = named_.find(names); known != named_.end()) return known->second;
  Classes found;
  for (const std::string& name : split(names, '|')) {
    const Json& index = classIndex_[name];
    if (index.isNumber()) found[index.integer()] = true;
    if (unions_.has(name)) found |= classes(unions_[name].string());
  }
  return named_[std::string(names)] = found;
}

const Classes& Lexicon::literal(const char* names) const {
  auto& slot = literals_[reinterpret_cast<std::uintptr_t>(names) % 509];
  if (slot.first != names) slot = {names, &classes(names)};
  return *slot.second;
}

WordMatch Lexicon::match(std::span<const text::Token> tokens) const {
  if (tokens.empty()) return {};
  std::string text;
  for (std::size_t i = 0; i < std::min(tokens.size(), kLongestEntry); ++i)
    text.append(tokens[i].word).append(" ");
  WordMatch best;
  std::size_t bestRank = 0;
  for (const Entry& entry : entries_[bucketOf(text, 0)][bucketOf(text, 1)]) {
    if (!text.starts_with(entry.text)) continue;
    const std::size_t ending = text.find(' ', entry.text.size()) - entry.text.size();
    if (ending > (entry.stem ? kLongestEnding : 0)) continue;
    // More words win, and then more letters: "listen" is not "list" with an ending.
    const std::size_t rank = entry.length * 1000 + entry.text.size();
    if (rank > bestRank) best = {entry.length, {}};
    bestRank = std::max(bestRank, rank);
    if (rank == bestRank) best.classes[entry.wordClass] = true;
  }
  return best;
}

Classes Lexicon::ofWord(std::string_view word) const {
  const text::Token token{.word = std::string(word)};
  return match({&token, 1}).classes;
}

std::vector<Classes> Lexicon::splitCompound(std::string_view word) const {
  if (word.size() < 7 || word.size() > 40) return {};
  for (const std::string_view ending : {"e", "en", "er", "es", "em"}) {
    const Classes stem =
        word.ends_with(ending) ? ofWord(word.substr(0, word.size() - ending.size())) : Classes();
    if (stem.any() && word.size() >= 9 && !overlap(stem, classes("radio-word"))) return {stem};
  }
  for (std::size_t cut = 3; cut + 4 <= word.size(); ++cut) {
    const Classes tail = ofWord(word.substr(cut));
    if (tail.none()) continue;
    Classes head = ofWord(word.substr(0, cut));
    // The parts may be joined by an s or an n.
    if (head.none() && (word[cut - 1] == 's' || word[cut - 1] == 'n')) head = ofWord(word.substr(0, cut - 1));
    if (head.any()) return {head, tail};
  }
  for (const Entry& ending : endings_) {
    if (word.ends_with(ending.text)) return {Classes().set(ending.wordClass)};
  }
  // Some first parts carry the meaning whatever follows: "Schleusen|kammer".
  const Classes telling = classes("compound-head");
  for (std::size_t cut = 4; cut + 6 <= word.size(); ++cut) {
    const Classes head = ofWord(word.substr(0, cut)) & telling;
    if (head.any()) return {head};
  }
  return {};
}

std::string Lexicon::correct(std::string_view word) const {
  for (const auto& bucket : entries_[bucketOf(word, 0)]) {
    for (const Entry& entry : bucket) {
      for (const char* ending : {"ing", "ed", "en"}) {
        if (entry.stem && entry.length == 1 && word.size() >= 7 && word.ends_with(ending) &&
            text::editDistance(word, entry.text + ending, 1) == 1)
          return entry.text;
      }
      if (entry.length > 1 || entry.text.size() < 4 || text::editDistance(word, entry.text, 1) != 1) continue;
      // One letter off a short word is mostly another word, so there only swapped or doubled letters count.
      const bool sameLetters = word.find_first_not_of(entry.text) == std::string_view::npos &&
                               entry.text.find_first_not_of(word) == std::string::npos;
      if (sameLetters || entry.text.size() >= 6) return entry.text;
    }
  }
  return {};
}

}  // namespace funkprobe::marking
