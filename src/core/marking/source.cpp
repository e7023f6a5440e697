#include "core/marking/source.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/strings.hpp"

namespace funkprobe::marking {
namespace {

constexpr std::size_t kMostDigits = 7;

/// Parts "Rheinkilometer" into the river and the unit.
std::vector<text::Token> withKilometresApart(std::vector<text::Token> tokens) {
  std::vector<text::Token> apart;
  for (text::Token& token : tokens) {
    const std::string_view unit = token.word.ends_with("kilometer") ? "kilometer" : "km";
    if (token.word.size() >= unit.size() + 3 && token.word.ends_with(unit)) {
      text::Token& river = apart.emplace_back(token);
      river.word.resize(token.word.size() - unit.size());
      river.letters.resize(token.letters.size() - unit.size());
      river.end = token.end - unit.size();
      token = {std::string(unit), std::string(unit), {}, river.end, token.end, '\0'};
    }
    apart.push_back(std::move(token));
  }
  return apart;
}

std::string digitsIn(std::string_view text) {
  std::string digits;
  for (const char c : text) {
    if (c >= '0' && c <= '9') digits += c;
  }
  return digits;
}

/// A token's share of a name: its digits, or the one word that stands for a kind of mark in both languages.
std::string keyOf(const Source& source, const text::Token& token) {
  if (token.isNumber()) return token.digits;
  const Classes classes = source.lexicon.match({&token, 1}).classes;
  for (const char* generic : {"lighthouse", "buoy", "lock", "centre"}) {
    if ((classes & source.classes(generic)).any()) return generic;
  }
  return token.word;
}

}  // namespace

bool Figure::equals(double value) const {
  double said = static_cast<double>(parseWhole(whole).value_or(0));
  double place = 1;
  for (const char digit : decimals) said += (digit - '0') * (place /= 10);
  return std::fabs(said - value) < 1e-7;
}

Source::Source(std::string_view text, const procedure::Script& script, const Lexicon& lexicon,
               const text::Alphabet& alphabet)
    : script(script),
      lexicon(lexicon),
      alphabet(alphabet),
      tokens_(withKilometresApart(alphabet.read(text))) {
  for (std::size_t at = 0; at < tokens_.size(); ++at)
    words_.push_back(lexicon.match(std::span(tokens_).subspan(at)));
}

const text::Token& Source::operator[](std::size_t at) const {
  static const text::Token kNone{.startsClause = true};
  return at < tokens_.size() ? tokens_[at] : kNone;
}

const WordMatch& Source::word(std::size_t at) const {
  static const WordMatch kNone;
  return at < words_.size() ? words_[at] : kNone;
}

bool Source::after(std::size_t at, const char* names) const {
  for (std::size_t length = 1; length <= 4 && length <= at; ++length) {
    if (word(at - length).length == length && is(at - length, names)) return true;
  }
  return false;
}

std::size_t Source::endOfDigits(std::size_t at, std::string_view digits) const {
  for (; (*this)[at].isNumber() && digits.starts_with((*this)[at].digits); ++at) {
    digits.remove_prefix((*this)[at].digits.size());
    if (digits.empty()) return at + 1;
  }
  return 0;
}

std::vector<Figure> Source::figures(std::size_t at) const {
  std::vector<Figure> found;
  if (is(at, "half")) return {{"0", "5", skip(at, "half")}};
  if (is(at, "one-and-a-half")) return {{"1", "5", skip(at, "one-and-a-half")}};
  if (is(at, "article")) return {{"1", "", at + 1}};
  Figure figure;
  bool decimal = is(at, "decimal");
  for (std::size_t i = skip(at, "decimal"); (*this)[i].isNumber();) {
    const text::Token& token = (*this)[i];
    // "6.8.4" and "6,8,4" are single digits with punctuation between them, not a decimal.
    const auto pointed = [this](std::size_t k) {
      return (*this)[k].isNumber() && ((*this)[k].joint == '.' || (*this)[k].joint == ',');
    };
    const bool pointedBefore = i > at + 1 && pointed(i - 1);
    decimal = decimal || (i > at && pointed(i) && !pointed(i + 1) && !pointedBefore);
    (decimal ? figure.decimals : figure.whole) += token.digits;
    if (figure.whole.size() + figure.decimals.size() > kMostDigits) break;
    figure.next = ++i;
    found.push_back(figure);
    if (decimal) continue;
    if (is(i, "and-a-half")) found.push_back({figure.whole, "5", skip(i, "and-a-half")});
    decimal = is(i, "decimal");
    i = skip(i, "decimal");
  }
  return found;
}

NamePattern::NamePattern(const Source& source, std::string_view name) {
  std::vector<std::string> keys;
  std::string plain;
  bool generic = false;
  for (const text::Token& token : source.alphabet.read(name)) {
    keys.push_back(keyOf(source, token));
    plain += token.word;
    generic = generic || keys.back() == "lighthouse" || keys.back() == "buoy" || keys.back() == "lock" ||
              keys.back() == "centre";
  }
  words_ = keys.size();
  letters_ = plain;
  keys_ = {join(keys, ""), plain};
  if (!generic || words_ < 2) return;
  // "Kiel Lighthouse" is also "Leuchtturm Kiel", and "Schleuse Koblenz" is "Koblenz Schleuse".
  keys_.push_back(keys.back() + join({keys.begin(), keys.end() - 1}, ""));
  keys_.push_back(join({keys.begin() + 1, keys.end()}, "") + keys.front());
}

Mention NamePattern::read(const Source& source, std::size_t at, Kind kind) const {
  Mention best{kind};
  std::string said[2];
  bool unknown = false;
  for (std::size_t i = at; words_ > 0 && i < source.size() && i <= at + words_; ++i) {
    const text::Token& token = source[i];
    said[0] +=
        source.is(i, "lighthouse|buoy|lock|centre") || token.isNumber() ? keyOf(source, token) : token.word;
    said[1] += token.word;
    const auto begins = [&said](const std::string& key) {
      return key.starts_with(said[0]) || key.starts_with(said[1]);
    };
    unknown = unknown || (source.word(i).length == 0 && !token.isNumber());
    if (!unknown && std::none_of(keys_.begin(), keys_.end(), begins)) break;
    for (const std::string& key : keys_) {
      for (const std::string& text : said) {
        if (text == key) return {kind, i + 1};
        // A known word is not a slip, and a short name with another initial is another name.
        const int allowed = key.size() >= 10 ? 2 : key.size() >= 4 ? 1 : 0;
        if (!unknown || best.next != 0 || i + 1 < at + words_ ||
            (key[0] != text[0] && (key.size() < 7 || i >= at + words_ || source.word(at).length != 0)))
          continue;
        if (text::editDistance(text, key, allowed) > allowed || digitsIn(text) != digitsIn(key)) continue;
        // "Eleven" is no slip for "Seven".
        if (!digitsIn(said[0]).empty() && digitsIn(said[0]) != digitsIn(keys_[0])) continue;
        best.next = i + 1;
        best.slip = true;
      }
    }
  }
  return best;
}

}  // namespace funkprobe::marking
