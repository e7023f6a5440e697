// Finds what the message means: which incidents, kinds of help and requests it states or denies.
#pragma once

#include "core/marking/mention.hpp"

namespace funkprobe::marking {

struct Statement {
  const Meaning* meaning;
  std::vector<std::size_t> mentions;  ///< Its terms, in the order of the text.
  bool negated = false;
};

[[nodiscard]] std::vector<Statement> findStatements(const std::vector<Mention>& mentions,
                                                    const Lexicon& lexicon);

/// Marks the mentions that a negating word reaches, leaving out the words that a statement uses as a term,
/// as "engine does not start" does.
[[nodiscard]] std::vector<bool> findNegated(const std::vector<Mention>& mentions,
                                            const std::vector<Statement>& statements, const Lexicon& lexicon);

}  // namespace funkprobe::marking
