// Finds a name, an identifier or a number in what a learner has taken down, however it is written.
#pragma once

#include "core/text/alphabet.hpp"

namespace funkprobe::dictation {

struct Value {
  enum class Kind { Name, CallSign, Coordinate, Number } kind;
  std::string text;       ///< As the model has it; a coordinate always as "54-12.5 N".
  std::size_t begin = 0;  ///< Where the English model has it.
  std::size_t end = 0;
};

/// The facts of a message. A name is a word with a capital that both languages share.
[[nodiscard]] std::vector<Value> valuesOf(std::string_view english, std::string_view german);
/// A name is spelled after it is said, and anything else is said twice.
[[nodiscard]] std::string spokenForm(const Value& value, const text::Alphabet& alphabet);

class Notes {
 public:
  Notes(std::string_view text, const text::Alphabet& alphabet);

  /// Whether the value stands there. Ask for plain numbers last, in the order in which they must stand.
  bool find(const Value& value);
  [[nodiscard]] bool numbersAreInOrder() const { return inOrder_; }
  /// The numbers that no value has accounted for.
  [[nodiscard]] std::vector<std::string> strayNumbers() const;

 private:
  enum class Use { None, Number, Other };
  struct Unit {
    std::vector<std::string> readings;
    std::string digits;
    Use use = Use::None;
  };
  [[nodiscard]] std::size_t endOf(std::string_view key, std::size_t at) const;

  std::vector<Unit> units_;
  std::size_t nextNumber_ = 0;
  bool inOrder_ = true;
};

}  // namespace funkprobe::dictation
