// What the log says of each item. Nothing here is stored: it all derives from the attempts.
#pragma once

#include <map>

#include "core/progress/journal.hpp"
#include "core/study/fsrs.hpp"

namespace funkprobe::study {

/// Days since 1970, in local time.
[[nodiscard]] int dayOf(std::int64_t time, int utcOffsetMinutes);
/// Reads "2027-03-20".
[[nodiscard]] std::optional<int> dayOfDate(std::string_view date);

struct ItemState {
  Memory memory;
  int firstDay = 0;
  int lastDay = 0;
  bool lastPassed = false;
  int skill = 0;  ///< For a call: 0 is `order`, 1 and 2 are `blanks`, 3 is `free`, and 4 has passed `free`.
  std::string mistakes;  ///< Of the latest attempt.

  [[nodiscard]] bool seen() const { return memory.stability > 0; }
  [[nodiscard]] progress::Level level() const;
};

struct Mistake {
  std::string element;
  std::string item;  ///< Where it was last made.
  int count = 0;
};

class Knowledge {
 public:
  /// Takes in what is new in the journal.
  void update(const progress::Journal& journal, int utcOffsetMinutes);

  [[nodiscard]] const ItemState& of(std::string_view item) const;
  [[nodiscard]] int answersOn(int day) const;

 private:
  std::map<std::string, ItemState, std::less<>> items_;
  std::map<int, int> answers_;
  std::size_t taken_ = 0;
  int generation_ = 0;
  int offset_ = 0;
};

/// The elements missed in the latest calls of a family of rulebooks, commonest first.
[[nodiscard]] std::vector<Mistake> commonMistakes(const progress::Journal& journal, std::string_view family);

}  // namespace funkprobe::study
