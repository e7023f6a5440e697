#include "ui/calls/phrase_rows.hpp"

#include "core/base/via_pointer.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/layout.hpp"

namespace funkprobe::ui {

bool PhraseRows::draw(const Library& library, const procedure::Script& script, int rows, std::string& typed) {
  if (std::string call = textOf(script.modelCall()); call != call_) {
    call_ = std::move(call);
    bank_ = viaPointer<builder::phraseBankFor>()(library, script);
  }
  const auto drawRow = [&](const char* label, const std::vector<std::string>& words, Tone tone) {
    space(6);
    const auto tapped = suggestions(t(label), words, {.tone = tone, .language = script.language});
    if (tapped) builder::appendWords(typed, words[*tapped]);
    return tapped.has_value();
  };
  if (rows == 1) {
    // One row shows few words at a time, so the first letters narrow it.
    std::vector<std::string> all = builder::completionsOf(typed, bank_);
    if (all.empty()) {
      all = bank_.phrases;
      all.insert(all.end(), bank_.facts.begin(), bank_.facts.end());
    }
    return drawRow("bank.words", all, Tone::Plain);
  }
  const bool phrase = drawRow("bank.phrases", bank_.phrases, Tone::Plain);
  return drawRow("bank.facts", bank_.facts, Tone::Routine) || phrase;
}

}  // namespace funkprobe::ui
