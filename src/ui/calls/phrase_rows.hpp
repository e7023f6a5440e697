// The words of a call to tap, beside the field that it is typed in.
#pragma once

#include "core/builder/phrase_bank.hpp"

namespace funkprobe::ui {

class PhraseRows {
 public:
  /// Phrases and facts in a row each, or together where there is room for only one of `rows`. True when a tap
  /// has added words to `typed`. It needs the part "marker".
  bool draw(const Library& library, const procedure::Script& script, int rows, std::string& typed);

 private:
  std::string call_;  ///< The model call that the bank is for.
  builder::PhraseBank bank_;
};

}  // namespace funkprobe::ui
