// Cuts typed or dictated text into words and numbers, dropping all that never matters in a call.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace funkprobe::text {

struct Token {
  std::string letters;  ///< Lower case without accents. The signs ° ' " become "deg", "min" and "sec".
  std::string word;     ///< The same, with ae, oe and ue reduced to one letter.
  std::string digits;   ///< Set for a number, whether written in figures or in words.
  std::size_t begin = 0;
  std::size_t end = 0;
  /// What parts it from the token before: nothing (0), a lone ".", ",", ":" or "-", or else a space.
  char joint = ' ';
  bool startsClause = false;

  [[nodiscard]] bool isNumber() const { return !digits.empty(); }
};

[[nodiscard]] std::vector<Token> tokenize(std::string_view text);
/// The tokens' words, joined by single spaces.
[[nodiscard]] std::string fold(std::string_view text);
/// With ae, oe and ue for the umlauts, as they are spelled on the radio.
[[nodiscard]] std::string withoutUmlauts(std::string text);
/// Insertions, deletions, replacements and swaps of neighbours; anything above `limit` gives limit + 1.
[[nodiscard]] int editDistance(std::string_view a, std::string_view b, int limit);

}  // namespace funkprobe::text
