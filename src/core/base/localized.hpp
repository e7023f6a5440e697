// Text that the product can show in either of its languages.
#pragma once

#include <string>

namespace funkprobe {

enum class Language { German, English };

struct Localized {
  std::string de;
  std::string en;

  /// Text that reads the same in both languages, such as a name or a user's own words.
  [[nodiscard]] static Localized same(const std::string& text) { return {text, text}; }

  [[nodiscard]] const std::string& in(Language language) const {
    return language == Language::German ? de : en;
  }
  [[nodiscard]] bool empty() const { return de.empty() && en.empty(); }
};

[[nodiscard]] inline const char* codeOf(Language language) {
  return language == Language::German ? "de" : "en";
}

}  // namespace funkprobe
