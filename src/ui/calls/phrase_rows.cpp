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
  const auto offer = [&](const char* label, const std::vector<std::string>& words, Tone tone) {
    space(6);
    return suggestions(t(label), words, {.tone = tone, .language = script.language});
  };
  const auto drawRow = [&](const char* label, const std::vector<std::string>& words, Tone tone) {
    const auto tapped = offer(label, words, tone);
    if (tapped) builder::appendWords(typed, words[*tapped]);
    return tapped.has_value();
  };
  if (rows > 1) {
    const bool phrase = drawRow("bank.phrases", bank_.phrases, Tone::Plain);
    return drawRow("bank.facts", bank_.facts, Tone::Routine) || phrase;
  }
  // One row shows few words at a time, so the first letters narrow it.
  const std::vector<builder::Completion> completions = builder::completionsOf(typed, bank_);
  if (completions.empty()) return drawRow("bank.words", bank_.all(), Tone::Plain);
  std::vector<std::string> words;
  words.reserve(completions.size());
  for (const builder::Completion& completion : completions) words.push_back(completion.words);
  const auto tapped = offer("bank.words", words, Tone::Plain);
  if (!tapped) return false;
  typed.resize(completions[*tapped].from);
  builder::appendWords(typed, words[*tapped]);
  return true;
}

}  // namespace funkprobe::ui
