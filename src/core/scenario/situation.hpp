// A scenario as the learner is told it: plain words that give neither the call nor its priority away.
#pragma once

#include <vector>

#include "core/base/localized.hpp"

namespace funkprobe::scenario {

struct Fact {
  Localized label;
  Localized value;
};

struct Situation {
  Localized story;
  std::vector<Fact> facts;  ///< Every value that the call needs, such as names, position and time.
};

}  // namespace funkprobe::scenario
