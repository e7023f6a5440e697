// What a screen reports when the learner has answered, or has finished an exam.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace funkprobe::progress {

enum class Rating : std::uint8_t { Again = 1, Hard, Good, Easy };

struct Answer {
  std::string item;  ///< A stable item id, such as "call/sea/distress".
  Rating rating = Rating::Again;
  int score = -1;                     ///< 0 to 100, where the answer was marked.
  std::string level;                  ///< For a call: "order", "blanks" or "free".
  std::vector<std::string> mistakes;  ///< The elements that findings named.
  bool inExam = false;
};

struct ExamResult {
  std::string kind;
  std::string rulebook;
  std::uint32_t seed = 0;
  int score = 0;  ///< 0 to 100.
  bool passed = false;
};

}  // namespace funkprobe::progress
