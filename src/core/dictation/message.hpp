// A radio message in both languages, to take down or to translate. As JSON it has `de` and `en`, and
// under `keys` each language's key terms: a list of wordings, the model's first, with "!" before a vital one.
// Those under `heard` count only in taking it down.
#pragma once

#include "core/base/random.hpp"
#include "core/library.hpp"

namespace funkprobe::dictation {

/// So many different messages from data/library/dictation.json, or from a pack's `dictations` if it has any.
[[nodiscard]] std::vector<Json> draw(const Library& library, const Json& pack, std::size_t count,
                                     Random& random);
/// The English text as it is read out.
[[nodiscard]] std::string spoken(const Library& library, const Json& message);

enum class Part { TakeDown, ToGerman, ToEnglish };
[[nodiscard]] inline Language languageOf(Part part) {
  return part == Part::ToGerman ? Language::German : Language::English;
}

struct Check {
  std::string words;
  bool vital = false;
  bool found = false;
};

struct Marks {
  std::vector<Check> checks;
  std::vector<std::string> strayNumbers;
  bool outOfOrder = false;
  bool tooShort = false;
  int score = 0;
  bool passed = false;
};

/// Passes with every fact and vital term, no number that the message lacks, and most of the other terms.
[[nodiscard]] Marks mark(const Library& library, const Json& message, Part part, std::string_view answer);

}  // namespace funkprobe::dictation
