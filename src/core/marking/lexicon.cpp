#include "core/marking/lexicon.hpp"

#include <algorithm>

#include "core/base/strings.hpp"

namespace funkprobe::marking {
namespace {

constexpr std::size_t kLongestEntry = 6;
constexpr std::size_t kLongestEnding = 4;

constexpr std::size_t kKeyLetters = 4;

int initialOf(std::string_view text) {
  return !text.empty() && text[0] >= 'a' && text[0] <= 'z' ? text[0] - 'a' : 26;
}
std::size_t withLetter(std::size_t key, char letter) { return key * 31 + static_cast<unsigned char>(letter); }

bool isSlipOf(std::string_view word, const std::string& known, bool stem) {
  for (const char* ending : {"ing", "ed", "en"}) {
    if (stem && word.size() >= 7 && word.ends_with(ending) &&
        text::editDistance(word, known + ending, 1) == 1)
      return true;
  }
  if (known.size() < 4 || text::editDistance(word, known, 1) != 1) return false;
  // One letter off a short word is mostly another word, so there only swapped or doubled letters count.
  return known.size() >= 6 || (word.find_first_not_of(known) == std::string_view::npos &&
                               known.find_first_not_of(word) == std::string::npos);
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
        auto& list = trim(entry).starts_with('*') ? endings_ : entries_[initialOf(folded)];
        list.push_back({folded, length, entry.ends_with('*'), index});
      }
    }
  }
  for (const auto& list : entries_) {
    for (const Entry& entry : list) {
      std::size_t key = 0;
      for (const char letter : entry.text.substr(0, kKeyLetters)) key = withLetter(key, letter);
      byStart_[key % kStarts].push_back(&entry);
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
                           json["wide"].boolean(), json["nearly"].string()});
      for (const std::vector<Classes>& terms : meanings_.back().patterns) telling_ |= terms.front();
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
  std::size_t key = 0;
  for (const char letter : text.substr(0, kKeyLetters)) {
    key = withLetter(key, letter);
    for (const Entry* entry : byStart_[key % kStarts]) {
      if (!text.starts_with(entry->text)) continue;
      const std::size_t ending = text.find(' ', entry->text.size()) - entry->text.size();
      if (ending > (entry->stem ? kLongestEnding : 0)) continue;
      // More words win, and then more letters: "listen" is not "list" with an ending.
      const std::size_t rank = entry->length * 1000 + entry->text.size();
      if (rank > bestRank) best = {entry->length, {}};
      bestRank = std::max(bestRank, rank);
      if (rank == bestRank) best.classes[entry->wordClass] = true;
    }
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
  std::string found;
  for (const Entry& entry : entries_[initialOf(word)]) {
    if (entry.length > 1 || !isSlipOf(word, entry.text, entry.stem)) continue;
    // "Agound" is as near to "around" as to "aground", and in a call the word that says something is
    // likelier.
    if (telling_[entry.wordClass]) return entry.text;
    if (found.empty()) found = entry.text;
  }
  return found;
}

}  // namespace funkprobe::marking
