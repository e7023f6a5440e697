// The learner's tokens, with what the readers of single values need to look around in them.
#pragma once

#include "core/marking/mention.hpp"

namespace funkprobe::marking {

/// A number as it was said.
struct Figure {
  std::string whole;
  std::string decimals;
  std::size_t next = 0;

  [[nodiscard]] bool equals(double value) const;
};

class Source {
 public:
  Source(std::string_view text, const procedure::Script& script, const Lexicon& lexicon,
         const text::Alphabet& alphabet);

  [[nodiscard]] std::size_t size() const { return tokens_.size(); }
  /// An empty token outside the text.
  [[nodiscard]] const text::Token& operator[](std::size_t at) const;
  [[nodiscard]] const WordMatch& word(std::size_t at) const;
  /// Here and below, `names` must be a string literal.
  [[nodiscard]] const Classes& classes(const char* names) const { return lexicon.literal(names); }
  [[nodiscard]] bool is(std::size_t at, const char* names) const {
    return word(at).length != 0 && overlap(word(at).classes, classes(names));
  }
  /// The token after the word at `at` if that is of one of the classes, or else `at`.
  [[nodiscard]] std::size_t skip(std::size_t at, const char* names) const {
    return is(at, names) ? at + word(at).length : at;
  }
  /// Whether a word of one of the classes ends just before `at`.
  [[nodiscard]] bool after(std::size_t at, const char* names) const;

  /// The token after `digits`, however they are grouped, or 0 if they do not stand at `at`.
  [[nodiscard]] std::size_t endOfDigits(std::size_t at, std::string_view digits) const;
  /// Every number that can be read from `at`, shortest first: "6 8 4,5" is 6, 68, 684 or 684.5.
  [[nodiscard]] std::vector<Figure> figures(std::size_t at) const;

  const procedure::Script& script;
  const Lexicon& lexicon;
  const text::Alphabet& alphabet;

 private:
  std::vector<text::Token> tokens_;
  std::vector<WordMatch> words_;
};

/// A name to look for, whatever its spacing, and with its numbers in figures or in words.
class NamePattern {
 public:
  NamePattern(const Source& source, std::string_view name);
  /// Of `kind`, if the name stands at `at`, or something that is one typing slip away from it.
  [[nodiscard]] Mention read(const Source& source, std::size_t at, Kind kind) const;
  [[nodiscard]] const std::string& letters() const { return letters_; }

 private:
  std::vector<std::string> keys_;
  std::string letters_;
  std::size_t words_ = 0;
};

// Each reader gives a Mention whose `next` is 0 if its kind of value does not start at that token.
[[nodiscard]] Mention readCallSign(const Source& source, std::size_t at);
[[nodiscard]] Mention readMmsi(const Source& source, std::size_t at);
[[nodiscard]] Mention readCoordinate(const Source& source, std::size_t at);
[[nodiscard]] Mention readDistance(const Source& source, std::size_t at);
[[nodiscard]] Mention readDirection(const Source& source, std::size_t at);
[[nodiscard]] Mention readKilometre(const Source& source, std::size_t at);
[[nodiscard]] Mention readTime(const Source& source, std::size_t at);
[[nodiscard]] Mention readDate(const Source& source, std::size_t at);
[[nodiscard]] Mention readChannel(const Source& source, std::size_t at);
[[nodiscard]] Mention readPersons(const Source& source, std::size_t at);

}  // namespace funkprobe::marking
