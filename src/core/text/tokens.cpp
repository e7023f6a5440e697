#include "core/text/tokens.hpp"

#include <algorithm>

#include "core/base/strings.hpp"
#include "core/base/utf8.hpp"

namespace funkprobe::text {
namespace {

/// The plain letter for each of U+00C0 to U+017F; a space for what is no letter.
constexpr std::string_view kPlainLetters =
    "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkkllllllllllnnnnnnnnnoooooooorrrrrrsssssssstttttt"
    "uuuuuuuuuuuuwwyyyzzzzzzs";
static_assert(kPlainLetters.size() == 0x180 - 0xC0);

/// Reduces a character to an ASCII stand-in; 0 for one that is invisible, and '#' for a foreign letter.
char plain(char32_t c) {
  if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFEE0;
  if (c >= 'A' && c <= 'Z') return static_cast<char>(c - 'A' + 'a');
  if (c == '`' || c == 0xB4 || c == 0x2018 || c == 0x2019 || c == 0x2032 || c == 0x2BC) return '\'';
  if (c == '#' || c == '^' || c == 0) return ' ';
  if (c < 0x80) return static_cast<char>(c);
  if (c == 0xB0 || c == 0xBA || c == 0x2DA) return '^';
  if (c == 0xAD || (c >= 0x300 && c < 0x370) || (c >= 0x200B && c <= 0x200F) || c == 0xFEFF) return 0;
  if (c >= 0xC0 && c < 0x180) return kPlainLetters[c - 0xC0];
  if ((c >= 0x2010 && c <= 0x2015) || c == 0x2212) return '-';
  if (c == 0x2033 || c == 0x201D) return '"';
  return c >= 0x180 && c < 0x2000 ? '#' : ' ';
}

bool isLetter(char c) { return (c >= 'a' && c <= 'z') || c == '#'; }
bool isDigit(char c) { return c >= '0' && c <= '9'; }

void finish(Token& token) {
  if (isDigit(token.letters[0])) token.digits = token.letters;
  for (const char c : token.letters) {
    const char before = token.word.empty() ? ' ' : token.word.back();
    if (c != 'e' || (before != 'a' && before != 'o' && before != 'u')) token.word += c;
  }
}

}  // namespace

std::vector<Token> tokenize(std::string_view text) {
  std::vector<Token> tokens;
  std::string between = " ";
  bool open = false;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t begin = offset;
    const char32_t character = utf8::next(text, offset);
    const char c = plain(character);
    const char last = tokens.empty() ? ' ' : tokens.back().letters.back();
    if (c == 0 || (c == '\'' && open && isLetter(last))) continue;
    if (c == '\'' && between.empty() && tokens.back().letters == "min") {
      tokens.back().letters = "sec";
      tokens.back().end = offset;
      continue;
    }
    const bool sign = c == '^' || ((c == '\'' || c == '"') && isDigit(last) && between.size() <= 1);
    if (!sign && !isLetter(c) && !isDigit(c)) {
      between += c;
      open = false;
      continue;
    }
    if (sign || !open || isDigit(c) != isDigit(last)) {
      const bool tight =
          between.size() == 1 && std::string_view(".,:-").find(between[0]) != std::string_view::npos;
      Token& token = tokens.emplace_back();
      token.begin = begin;
      token.joint = between.empty() ? '\0' : tight ? between[0] : ' ';
      token.startsClause = between.find_first_of(".,;!?\n") != std::string::npos && !(tight && isDigit(c));
    }
    Token& token = tokens.back();
    token.letters += sign                ? (c == '^'   ? "deg"
                                            : c == '"' ? "sec"
                                                       : "min")
                     : character == 0xDF ? "ss"
                                         : std::string(1, c);
    token.end = offset;
    between.clear();
    open = !sign;
  }
  for (Token& token : tokens) finish(token);
  return tokens;
}

std::string fold(std::string_view text) {
  std::vector<std::string> words;
  for (const Token& token : tokenize(text)) words.push_back(token.word);
  return join(words, " ");
}

std::string withoutUmlauts(std::string text) {
  for (const std::string& pair : split("äae öoe üue Äae Öoe Üue \xCC\x88"
                                       "e",
                                       ' ')) {
    for (std::size_t at = 0; (at = text.find(pair.data(), at, 2)) != std::string::npos;)
      text.replace(at, 2, pair.substr(2));
  }
  return text;
}

int editDistance(std::string_view a, std::string_view b, int limit) {
  while (!a.empty() && !b.empty() && a.front() == b.front()) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  const int difference = static_cast<int>(std::max(a.size(), b.size()) - std::min(a.size(), b.size()));
  if (a.empty() || b.empty()) return std::min(difference, limit + 1);
  if (limit == 0 || difference > limit) return limit + 1;
  int rest = std::min({editDistance(a.substr(1), b, limit - 1), editDistance(a, b.substr(1), limit - 1),
                       editDistance(a.substr(1), b.substr(1), limit - 1)});
  if (a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0]) {
    rest = std::min(rest, editDistance(a.substr(2), b.substr(2), limit - 1));
  }
  return rest + 1;
}

}  // namespace funkprobe::text
