// Sets and marks exams. Their lengths, times and pass marks are in data/library/exams.json.
#pragma once

#include "core/base/random.hpp"
#include "core/exam/sitting.hpp"
#include "core/library.hpp"
#include "core/progress/attempt.hpp"

namespace funkprobe::exam {

struct Order {
  std::string kind;
  std::string format;
  const procedure::Rulebook& book;
  std::uint32_t seed = 0;
  std::string pack;  ///< To draw on, in place of the built-in material.
};

struct Outcome {
  std::vector<bool> rightAnswers;
  int right = 0;
  int total = 0;
  bool passed = false;
  bool enoughSkills = false;  ///< In a practical exam: any further skill that is left is not needed.
  /// Each answer given, then the result. They are the same in any tab, so handing in twice adds nothing.
  std::vector<progress::Attempt> attempts;
  /// What to practise: an item, and for a call the element that went wrong.
  std::vector<std::pair<std::string, std::string>> missed;
};

/// By kind, then by id.
[[nodiscard]] const Json& formats(const Library& library);
/// The ids of a kind's formats for that service; the first is the usual one.
[[nodiscard]] std::vector<std::string> formatsFor(const Library& library, std::string_view kind,
                                                  std::string_view service);
/// For a format without built-in questions: the pack that suits it best. Null if none has enough.
[[nodiscard]] const Json& packFor(const Library& library, const Json& format);
/// What it takes to pass a format.
[[nodiscard]] Localized passRule(std::string_view kind, const Json& format);
/// Fails if there are too few questions for the format.
[[nodiscard]] Result<Sitting> start(const Library& library, const Order& order, std::int64_t now);
/// False for a stored exam that is damaged, or whose rulebook has gone.
[[nodiscard]] bool isUsable(const Library& library, const Sitting& exam);
/// How many still need an answer.
[[nodiscard]] int openQuestions(const Library& library, const Sitting& exam);
[[nodiscard]] Outcome mark(const Library& library, const Sitting& exam);

}  // namespace funkprobe::exam
