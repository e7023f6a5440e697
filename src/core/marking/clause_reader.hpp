// What the readers of a clause's mood and of its subject both look at.
#pragma once

#include <algorithm>

#include "core/marking/clause.hpp"

namespace funkprobe::marking {

class ClauseReader {
 public:
  ClauseReader(const Clause& clause, const Clauses& clauses)
      : clause_(clause),
        meaning_(*clause.meaning),
        clauses_(clauses),
        mentions_(clauses.mentions),
        part_(clauses.partOf(clause.head)),
        first_(clauses.startOf(clause)),
        last_(std::min(clause.last(), part_.end - 1)) {}

 protected:
  const Clause& clause_;
  const Meaning& meaning_;
  const Clauses& clauses_;
  const Mentions& mentions_;
  const Stretch part_;
  const std::size_t first_;  ///< Of its terms in that part.
  const std::size_t last_;
};

}  // namespace funkprobe::marking
