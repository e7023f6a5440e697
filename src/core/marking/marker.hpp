// Marks a call: reads its words into values, aligns them with the elements, and compares the values.
// docs/marking.md has the policy.
#pragma once

#include "core/marking/lexicon.hpp"
#include "core/marking/verdict.hpp"
#include "core/procedure/script.hpp"

namespace funkprobe::marking {

inline constexpr int kMaxCallLength = 8000;

/// Refuses text that is not UTF-8 or is longer than kMaxCallLength characters.
[[nodiscard]] std::optional<Error> checkText(std::string_view text);

/// `accepted` lists disputable elements for which the learner has said "that is what I meant".
/// Fails only as checkText() does.
[[nodiscard]] Result<Verdict> mark(std::string_view text, const procedure::Script& script,
                                   const Lexicon& lexicon, const text::Alphabet& alphabet,
                                   const std::vector<std::string>& accepted);

[[nodiscard]] Json toJson(const Verdict& verdict, std::string_view text, Language language);

}  // namespace funkprobe::marking
