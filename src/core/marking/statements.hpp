// Finds what the message means: which incidents, kinds of help and requests it states or denies.
#pragma once

#include "core/marking/mention.hpp"

namespace funkprobe::marking {

/// How far the words that qualify a statement may stand from it. The bound keeps marking linear.
inline constexpr std::size_t kContextReach = 6;

struct Statement {
  const Meaning* meaning;
  std::vector<std::size_t> mentions;  ///< Its terms, in the order of the text.
  bool negated = false;
  bool unsaid = false;  ///< Only supposed, asked of the other side, or not asked for: it counts for nothing.
  bool aside = false;   ///< Given as a cause or a threat, so it is no second value: "fire after a collision".
};

/// Looks only for the kinds of meaning that the procedure has a place for.
[[nodiscard]] std::vector<Statement> findStatements(const std::vector<Mention>& mentions,
                                                    const procedure::Script& script, const Lexicon& lexicon);

/// Sets `negated`, `unsaid` and `aside`.
void readContext(std::vector<Statement>& statements, const std::vector<Mention>& mentions,
                 const procedure::Script& script, const Lexicon& lexicon);

/// Marks the mentions that a negating word reaches, leaving out the words that a statement uses as a term,
/// as "engine does not start" does.
[[nodiscard]] std::vector<bool> findNegated(const std::vector<Mention>& mentions,
                                            const std::vector<Statement>& statements, const Lexicon& lexicon);

}  // namespace funkprobe::marking
