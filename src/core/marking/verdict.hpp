// What the marker says of a call.
#pragma once

#include <string>
#include <vector>

#include "core/base/localized.hpp"

namespace funkprobe::marking {

enum class Severity { Minor, Fatal };

/// Bytes of the learner's text. An empty span is the place where something is missing.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct Finding {
  std::string element;
  Severity severity = Severity::Fatal;
  Localized message;
  std::string expected;  ///< The model call's words for this element.
  Localized reason;      ///< Why the rule exists.
  Span span;
  /// The fact was not found, but some words were not understood: the learner may have meant it.
  bool disputable = false;
};

struct Verdict {
  bool passed = false;
  int score = 0;                  ///< 0 to 100.
  std::vector<Finding> findings;  ///< In the order of their spans.
  std::vector<Span> notUnderstood;
};

}  // namespace funkprobe::marking
