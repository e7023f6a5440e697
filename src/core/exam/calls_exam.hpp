// The timed exam of mixed calls. All of its state is stored, so it outlasts a reload.
#pragma once

#include "core/base/key_value_store.hpp"
#include "core/library.hpp"
#include "core/progress/attempt.hpp"

namespace funkprobe::exam {

struct Question {
  procedure::Script script;
  std::string procedure;  ///< The learner's choices and words.
  std::string channel;
  std::string text;
};

struct Review {
  bool rightProcedure = false;
  bool rightChannel = false;
  marking::Verdict verdict;

  [[nodiscard]] bool passed() const { return rightProcedure && rightChannel && verdict.passed; }
};

struct Outcome {
  std::vector<Review> reviews;
  int right = 0;
  bool passed = false;
};

/// Its length, time, pass mark and mix, from data/cards/exam.json.
[[nodiscard]] const Json& format(const Library& library);

struct CallsExam {
  std::string rulebook;
  std::uint32_t seed = 0;
  std::int64_t started = 0;
  std::int64_t deadline = 0;
  std::int64_t latest = 0;  ///< The latest time that the clock has shown.
  bool handedIn = false;
  int current = 0;
  std::vector<Question> questions;

  [[nodiscard]] static CallsExam start(const Library& library, const procedure::Rulebook& book,
                                       std::uint32_t seed, std::int64_t now);
  [[nodiscard]] static std::optional<CallsExam> load(const Library& library, const KeyValueStore& store);
  void save(KeyValueStore& store) const;

  /// Milliseconds left. A clock that is set back takes the deadline with it, and so gains nothing.
  std::int64_t timeLeft(std::int64_t now);
  [[nodiscard]] Outcome mark(const Library& library) const;
  /// Each answer given, then the result. They are the same in any tab, so handing in twice adds nothing.
  [[nodiscard]] std::vector<progress::Attempt> attempts(const Library& library) const;
};

}  // namespace funkprobe::exam
