// Theory questions, terms and packs' cards as items to study.
#pragma once

#include "core/base/random.hpp"
#include "core/cards/deck.hpp"

namespace funkprobe::cards {

inline constexpr const char* kCertificates[] = {"SRC", "LRC", "UBI"};

/// A pack's questions for a service, or the built-in ones if `pack` is empty.
[[nodiscard]] std::vector<Item> questionsOf(const Library& library, std::string_view service,
                                            std::string_view pack);
/// "SRC", "LRC" or "UBI" if a question's topic or id begins so, or else empty.
[[nodiscard]] std::string certificateOf(const Json& question);
void addTheory(std::vector<Item>& items, const Library& library, std::string_view service);

/// A question as it is asked: `item`, `question`, the shuffled `answers`, the index of the `right` one, and
/// `explanation`. The learner's answer goes into `chosen`.
[[nodiscard]] Json pose(const Item& question, Random& random);
[[nodiscard]] inline bool isAnsweredRightly(const Json& posed) { return posed["chosen"] == posed["right"]; }

/// How many of a pack's questions are for that certificate, or for none.
[[nodiscard]] int countFor(const Json& pack, std::string_view certificate);

}  // namespace funkprobe::cards
