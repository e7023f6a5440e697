#include "core/dictation/values.hpp"

#include "core/base/strings.hpp"

namespace funkprobe::dictation {
namespace {

using text::Token;

bool among(std::string_view words, const std::string& word) { return contains(split(words, ' '), word); }
bool isFigures(const Token& token) { return isDigits(token.letters); }
bool isDecimals(const Token& token) { return token.isNumber() && (token.joint == '.' || token.joint == ','); }

/// The ways of writing a value, without anything between its letters and figures.
std::vector<std::string> keysOf(const Value& value) {
  std::string key;
  for (const Token& token : text::tokenize(value.text))
    key += concat({isDecimals(token) ? "." : "", token.word});
  std::vector<std::string> keys;
  if (value.kind == Value::Kind::Name)
    keys.push_back(text::tokenize(text::withoutUmlauts(value.text)).front().letters);
  // Degrees, courses and hours may lose their leading zeros; minutes and an MMSI may not.
  const std::size_t spare = value.kind == Value::Kind::Coordinate                 ? value.text.find('-') - 1
                            : value.kind == Value::Kind::Number && key.size() < 5 ? (key.size() == 3 ? 2 : 1)
                                                                                  : 0;
  for (std::size_t zeros = 0; zeros <= spare && zeros < key.size() && (zeros == 0 || key[zeros - 1] == '0');
       ++zeros) {
    std::string form = key.substr(zeros);
    keys.push_back(form);
    // A time is often written with a dot.
    if (value.kind == Value::Kind::Number && key.size() == 4 && isDigits(key))
      keys.push_back(form.insert(form.size() - 2, "."));
    const std::size_t zero = form.find(".0");
    if (value.kind == Value::Kind::Coordinate && zero != std::string::npos && zero + 3 == form.size())
      keys.push_back(form.erase(zero, 2));
  }
  return keys;
}

/// Reads degrees, minutes and hemisphere from token `at` on, and leaves `at` on the last of them.
std::optional<Value> readCoordinate(std::string_view english, const std::vector<Token>& tokens,
                                    std::size_t& at) {
  std::size_t i = at;
  const auto take = [&](auto fits) { return i + 1 < tokens.size() && fits(tokens[i + 1]) && ++i > 0; };
  const bool sign = take([](const Token& token) { return token.word == "deg"; });
  if (!isFigures(tokens[at]) ||
      !take([sign](const Token& token) { return isFigures(token) && (sign || token.joint == '-'); }))
    return std::nullopt;
  std::string text = concat({tokens[at].digits, "-", tokens[i].digits});
  const bool twoFiguresEach = tokens[at].digits.size() >= 2 && tokens[i].digits.size() == 2;
  const bool decimals = take(isDecimals);
  if (decimals) text += concat({".", tokens[i].digits});
  take([](const Token& token) { return token.word == "min"; });
  if (!take([](const Token& token) { return among("n s e w", token.word); })) return std::nullopt;
  // "SW 5-6, W 7 later" and "every 10-12 s" are ranges.
  const bool hemisphere = !tokens[i].startsClause && english[tokens[i].begin] <= 'Z';
  if (!sign && !(hemisphere && (twoFiguresEach || decimals))) return std::nullopt;
  Value value{Value::Kind::Coordinate, concat({text, " ", upperAscii(tokens[i].word)}), tokens[at].begin,
              tokens[i].end};
  at = i;
  return value;
}

}  // namespace

std::vector<Value> valuesOf(std::string_view english, std::string_view german) {
  const std::vector<Token> tokens = text::tokenize(english);
  std::vector<Value> values;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (const auto coordinate = readCoordinate(english, tokens, i)) {
      values.push_back(*coordinate);
      continue;
    }
    const auto next = [&](auto fits) { return i + 1 < tokens.size() && fits(tokens[i + 1]) && ++i > 0; };
    Value value{isFigures(tokens[i]) ? Value::Kind::Number : Value::Kind::Name, {}, tokens[i].begin};
    if (value.kind == Value::Kind::Number) {
      next(isDecimals);
    } else {
      while (next([](const Token& token) { return token.joint == 0 && token.word != "deg"; }))
        value.kind = Value::Kind::CallSign;
    }
    value.end = tokens[i].end;
    value.text = english.substr(value.begin, value.end - value.begin);
    const std::string before = lowerAscii(english.substr(0, value.begin));
    const bool capitals = value.text == upperAscii(value.text);
    if (value.kind == Value::Kind::Name && capitals && value.text.size() >= 4 &&
        (before.ends_with('/') || before.ends_with("c/s ") || before.ends_with("sign ")))
      value.kind = Value::Kind::CallSign;
    const bool named = !capitals && value.text.size() >= 3 && (value.text[0] < 'a' || value.text[0] > 'z') &&
                       !among("yacht position radio mayday pan securite", tokens[i].word);
    const bool shared =
        concat({" ", text::fold(german), " "}).find(concat({" ", text::fold(value.text), " "})) !=
        std::string::npos;
    if (shared && (value.kind != Value::Kind::Name || named)) values.push_back(value);
  }
  return values;
}

std::string spokenForm(const Value& value, const text::Alphabet& alphabet) {
  const auto spell = [&alphabet](std::string_view text) { return alphabet.spell(text, Language::English); };
  if (value.kind == Value::Kind::Name) return concat({value.text, ", I spell: ", spell(value.text), ","});
  std::string once = spell(value.text);
  if (value.kind == Value::Kind::Coordinate) {
    const std::size_t dash = value.text.find('-');
    const char side = value.text.back();
    once = concat({spell(value.text.substr(0, dash)), " degrees ",
                   spell(value.text.substr(dash + 1, value.text.size() - dash - 2)), " minutes ",
                   side == 'N'   ? "north"
                   : side == 'S' ? "south"
                   : side == 'E' ? "east"
                                 : "west"});
  }
  return concat({once, ", I repeat: ", once, ","});
}

Notes::Notes(std::string_view text, const text::Alphabet& alphabet) {
  for (const Token& token : alphabet.read(text)) {
    if (among("deg min  degrees degree grad minutes minuten minute", token.word)) continue;
    if (isDecimals(token) && !units_.empty() && !units_.back().digits.empty()) units_.push_back({{"."}});
    Unit unit{{token.word, token.digits, std::string(1, alphabet.letterOf(token))}, token.digits};
    if (among("decimal point komma", token.word)) unit.readings.emplace_back(".");
    if (among("north nord south sud east west", token.word)) unit.readings.push_back(token.word.substr(0, 1));
    if (among("o ost", token.word)) unit.readings.emplace_back("e");
    units_.push_back(std::move(unit));
  }
}

/// The unit after the key, or 0 if it does not start at that unit.
std::size_t Notes::endOf(std::string_view key, std::size_t at) const {
  if (key.empty()) return at;
  if (at == units_.size()) return 0;
  for (const std::string& reading : units_[at].readings) {
    if (!reading.empty() && key.starts_with(reading)) return endOf(key.substr(reading.size()), at + 1);
  }
  return 0;
}

bool Notes::find(const Value& value) {
  const bool ordered = value.kind == Value::Kind::Number;
  const std::vector<std::string> keys = keysOf(value);
  bool found = false;
  bool placed = !ordered;
  for (std::size_t at = 0; at < units_.size(); ++at) {
    for (const std::string& key : keys) {
      const std::size_t end = endOf(key, at);
      // Figures inside a position are not the number that is wanted.
      if (end == 0 || (ordered && units_[at].use == Use::Other)) continue;
      for (std::size_t i = at; i < end; ++i) units_[i].use = ordered ? Use::Number : Use::Other;
      found = true;
      if (placed || at < nextNumber_) continue;
      placed = true;
      nextNumber_ = end;
    }
  }
  inOrder_ = inOrder_ && (placed || !found);
  return found;
}

std::vector<std::string> Notes::strayNumbers() const {
  std::vector<std::string> numbers;
  for (const Unit& unit : units_) {
    if (unit.use == Use::None && !unit.digits.empty()) numbers.push_back(unit.digits);
  }
  return numbers;
}

}  // namespace funkprobe::dictation
