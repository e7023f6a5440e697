// Gathers the mentions into blocks (one phrase, or one station), and pairs those with the procedure's own.
#pragma once

#include "core/marking/mention.hpp"

namespace funkprobe::marking {

inline constexpr unsigned kAnyParty = 7;

/// What was said: one phrase so many times, or the type, names and identifiers of one station.
struct Block {
  Classes phrase;  ///< None for a station.
  unsigned parties = kAnyParty;
  std::vector<const Mention*> mentions;
  const Mention* type = nullptr;
  int types = 0;

  [[nodiscard]] Span span() const { return {mentions.front()->span.begin, mentions.back()->span.end}; }
  [[nodiscard]] int count(Kind kind) const {
    int found = 0;
    for (const Mention* mention : mentions) found += mention->kind == kind && !mention->repeated ? 1 : 0;
    return found;
  }
};

/// What is due: one phrase, or the steps that name one station.
struct Stage {
  std::vector<const procedure::Step*> steps;
  Classes phrase;
  Classes also;
  procedure::Need need = procedure::Need::Free;
  const Block* block = nullptr;  ///< What was said for it, if anything.

  [[nodiscard]] const procedure::Step& first() const { return *steps.front(); }
  [[nodiscard]] unsigned party() const { return bitOf(first().element.party); }
  /// The step that a finding on the whole stage names.
  [[nodiscard]] const procedure::Step& main() const {
    for (const procedure::Step* step : steps) {
      if (step->element.need == procedure::Need::Fatal) return *step;
    }
    return *steps.back();
  }
  [[nodiscard]] bool fits(const Block& said) const {
    if (said.phrase.any()) return overlap(said.phrase, phrase | also);
    return phrase.none() && (said.parties & party()) != 0;
  }
};

[[nodiscard]] std::vector<Block> gatherBlocks(const std::vector<Mention>& mentions, const Lexicon& lexicon);

/// The procedure's stages, paired with the blocks so that as few as possible are wrong, missing or extra.
[[nodiscard]] std::vector<Stage> alignStages(const procedure::Script& script,
                                             const std::vector<Block>& blocks, const Lexicon& lexicon);

}  // namespace funkprobe::marking
