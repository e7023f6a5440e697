// Words to tap in place of typing them. Wrong ones stand among them, none is in the call's order, and a tap
// gives a word once, so the learner still has to know what is said, when, and how often.
#pragma once

#include "core/library.hpp"

namespace funkprobe::builder {

struct PhraseBank {
  /// Each is sorted, so that a phrase keeps its place and its place gives nothing away.
  std::vector<std::string> phrases;  ///< Signal words, THIS IS, OVER and the like.
  std::vector<std::string> facts;    ///< Names and identifiers, then the facts of the message.

  [[nodiscard]] std::vector<std::string> all() const;
};

[[nodiscard]] PhraseBank phraseBankFor(const Library& library, const procedure::Script& script);

struct Completion {
  std::string words;
  std::size_t from = 0;  ///< Where the typed text begins that they take the place of.
};

/// The entries that go on from what is being typed: "this i" gives "THIS IS", and "54" gives "in position
/// 54-12 N …". None after a space, a whole entry or a hemisphere, so that a tap never takes away a finished
/// word.
[[nodiscard]] std::vector<Completion> completionsOf(std::string_view typed, const PhraseBank& bank);

/// Adds tapped words to the end of what has been typed, and a space for what follows.
void appendWords(std::string& typed, std::string_view words);

}  // namespace funkprobe::builder
