// Numbers and letters as words, in both directions. The words are in data/phrases/alphabet.json.
#pragma once

#include <map>
#include <optional>

#include "core/base/json.hpp"
#include "core/text/tokens.hpp"

namespace funkprobe::text {

class Alphabet {
 public:
  explicit Alphabet(const Json& data);

  /// Letters in the spelling alphabet, digits one by one, and "." as the decimal word.
  [[nodiscard]] std::string spell(std::string_view text, Language language) const;
  /// The letter that a spelling word or a lone letter stands for, or 0.
  [[nodiscard]] char letterOf(const Token& token) const;
  /// Tokenizes, and gives number words their digits: "fifty-four" and "vierundfünfzig" become one token 54.
  [[nodiscard]] std::vector<Token> read(std::string_view text) const;

 private:
  [[nodiscard]] std::optional<int> valueOf(std::string_view word) const;

  Json data_;
  std::map<std::string, int, std::less<>> numbers_;
  std::map<std::string, int, std::less<>> letters_;
};

}  // namespace funkprobe::text
