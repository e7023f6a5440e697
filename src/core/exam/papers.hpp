// What differs between the kinds of exam: a file for each sets its questions and marks them.
#pragma once

#include "core/dictation/message.hpp"
#include "core/exam/exam.hpp"
#include "core/radio/exchange.hpp"

namespace funkprobe::exam {

struct Paper {
  Result<Json> (*set)(const Library& library, const Order& order, const Json& format, Random& random);
  bool (*isSound)(const Library& library, const Sitting& exam, const Json& question);
  bool (*isAnswered)(const Library& library, const Sitting& exam, const Json& question);
  /// An attempt's time counts from the start; the result's own attempt is added afterwards.
  void (*mark)(const Library& library, const Sitting& exam, const Json& format, Outcome& outcome);
};

/// A question has a `scenario`, perhaps a `story`, and the learner's `procedure`, `channel` and `text`.
[[nodiscard]] Paper callsPaper();
[[nodiscard]] procedure::Script scriptOf(const Library& library, const Json& question);
struct CallReview {
  bool rightProcedure = false;
  bool rightChannel = false;
  marking::Verdict verdict;

  [[nodiscard]] bool passed() const { return rightProcedure && rightChannel && verdict.passed; }
};
[[nodiscard]] CallReview reviewCall(const Library& library, const Json& question);

/// A question is as cards::pose() gives it.
[[nodiscard]] Paper theoryPaper();

/// A question has a `part` ("take-down", "to-german" or "to-english"), a `message` and the learner's `text`.
[[nodiscard]] Paper dictationPaper();
[[nodiscard]] dictation::Part partOf(const Json& question);

/// A question has an `exchange`, its `seed`, whether it is a `further` skill, and the actions of its `tries`.
[[nodiscard]] Paper practicalPaper();
inline constexpr std::size_t kTries = 2;
[[nodiscard]] radio::Exchange replay(const Library& library, const Sitting& exam, const Json& question,
                                     std::size_t attempt);

}  // namespace funkprobe::exam
