// Words to tap in place of typing them. Wrong ones stand among them, none is in the call's order, and a tap
// gives a word once, so the learner still has to know what is said, when, and how often.
#pragma once

#include "core/library.hpp"

namespace funkprobe::builder {

struct PhraseBank {
  /// Each is sorted, so that a phrase keeps its place and its place gives nothing away.
  std::vector<std::string> phrases;  ///< Signal words, THIS IS, OVER and the like.
  std::vector<std::string> facts;    ///< Names and identifiers, then the facts of the message.
};

[[nodiscard]] PhraseBank phraseBankFor(const Library& library, const procedure::Script& script);

/// The entries with a word that begins like the one being typed: "va" leaves "Valentina". Empty if none does.
[[nodiscard]] std::vector<std::string> completionsOf(std::string_view typed, const PhraseBank& bank);

/// Adds tapped words to the end of what has been typed, and a space for what follows. They take the place of
/// a last word that they complete.
void appendWords(std::string& typed, std::string_view words);

}  // namespace funkprobe::builder
