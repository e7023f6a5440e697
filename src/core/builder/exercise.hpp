// One call to be built. Whatever the level, the learner's work becomes a text, and the marker judges that.
#pragma once

#include "core/library.hpp"
#include "core/progress/attempt.hpp"

namespace funkprobe::builder {

struct Gap {
  std::string element;
  Localized label;
  std::string answer;
  std::string typed;
};

class Exercise {
 public:
  /// More `skill` gives more gaps, and `focus` names an element that is always one.
  Exercise(const Library& library, procedure::Script script, progress::Level level, std::uint32_t seed,
           int skill, std::string_view focus);

  procedure::Script script;
  procedure::ModelCall model;
  progress::Level level;
  /// `order`: the call's lines among wrong ones. `blanks`: the word bank.
  std::vector<std::string> choices;
  std::vector<std::size_t> chosen;  ///< `order`: indices into `choices`.
  std::vector<Gap> gaps;
  std::string typed;  ///< `free`.
  int hints = 0;      ///< How many of the model call's lines have been given away.

  [[nodiscard]] Gap* gapFor(std::string_view element);
  [[nodiscard]] std::string text() const;
  [[nodiscard]] bool isUntouched() const;
};

/// What the log keeps of a marked call. Time and nonce are left for the caller.
[[nodiscard]] progress::Attempt attemptFor(std::string item, progress::Level level,
                                           const marking::Verdict& verdict, bool helped);

}  // namespace funkprobe::builder
