// Short exercises for the ear: take down what is read out, or spell what is shown.
#pragma once

#include "core/dictation/values.hpp"
#include "core/library.hpp"

namespace funkprobe::dictation {

inline constexpr const char* kDrills[] = {"call-sign", "mmsi", "position", "name", "spell"};

class Drill {
 public:
  /// `kind` is one of kDrills.
  Drill(const Library& library, std::string_view kind, std::uint32_t seed);

  [[nodiscard]] bool isRight(std::string_view answer) const;
  /// `written` in pieces, each with whether the answer has missed it.
  [[nodiscard]] std::vector<std::pair<std::string, bool>> compare(std::string_view answer) const;

  bool spelling;  ///< The learner sees `written` and has to give `spoken`.
  std::string written;
  std::string spoken;

 private:
  const text::Alphabet* alphabet_;
  std::vector<Value> values_;
};

}  // namespace funkprobe::dictation
