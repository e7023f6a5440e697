// Finds the lesson for each question of an official catalogue, which names none.
#pragma once

#include <vector>

#include "core/theory/question.hpp"

namespace funkprobe::course {

using Questions = std::vector<const theory::Question*>;

/// Shares `others` out among the lessons, which are given by their own questions. Each goes to the last
/// lesson with which it has many telling words in common: "NAVTEX" occurs in one lesson and decides, "nicht"
/// occurs in all and counts for little. The result has a list for each lesson.
[[nodiscard]] std::vector<Questions> matchToLessons(const std::vector<Questions>& lessons,
                                                    const Questions& others);

}  // namespace funkprobe::course
