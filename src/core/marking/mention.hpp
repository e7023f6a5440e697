// A stretch of the learner's text, read as one thing: a word, a name or a value.
#pragma once

#include "core/marking/lexicon.hpp"
#include "core/marking/verdict.hpp"
#include "core/procedure/script.hpp"

namespace funkprobe::marking {

enum class Kind {
  Word,
  Unknown,
  Aside,  ///< A number or a spelling that is no fact of the scenario and contradicts none: "12 metres".
  Stray,  ///< A number that belongs to nothing.
  Name,
  CallSign,
  Mmsi,
  Latitude,
  Longitude,
  Distance,
  Direction,
  Landmark,
  Kilometre,
  Waterway,
  Time,
  Channel,
  Persons,
};

struct Mention {
  Kind kind = Kind::Unknown;
  std::size_t next = 0;  ///< The token after it; 0 if nothing was read.
  bool right = true;
  unsigned parties = 0;  ///< For a name or an identifier: a bit for each party that it is right for.
  Classes classes;
  bool slip = false;
  bool repeated = false;  ///< It follows "I repeat", so it does not count as said once more.
  bool startsClause = false;
  Span span;

  [[nodiscard]] bool is(const Classes& any) const { return kind == Kind::Word && overlap(classes, any); }
  [[nodiscard]] bool isIdentity() const { return kind >= Kind::Name && kind <= Kind::Mmsi; }
  [[nodiscard]] bool isFact() const { return kind >= Kind::Latitude; }
};

[[nodiscard]] constexpr unsigned bitOf(procedure::Party party) { return 1U << static_cast<unsigned>(party); }

/// Reads the whole text, comparing each value with the scenario's as it goes.
[[nodiscard]] std::vector<Mention> readMentions(std::string_view text, const procedure::Script& script,
                                                const Lexicon& lexicon, const text::Alphabet& alphabet);

}  // namespace funkprobe::marking
