#include "ui/voice/call_input.hpp"

#include "core/base/via_pointer.hpp"
#include "ui/kit/buttons.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/text.hpp"
#include "ui/voice/microphone.hpp"
#include "ui/voice/spoken_input.hpp"

namespace funkprobe::ui {

CallInput::CallInput(App& app, Settling settling) : settling_(settling), speaks_(speaksCalls(app)) {}

CallInput::~CallInput() = default;

SpokenInput* CallInput::spoken(App& app) {
  if (!isSpoken()) return nullptr;
  if (!spoken_ && app.shell.load(Part::Voice)) spoken_ = viaPointer<makeSpokenInput>()(settling_);
  if (!spoken_ && app.shell.hasFailed()) follow({.handover = Handover{t("input.not-loaded")}});
  return spoken_.get();
}

CallInput::Event CallInput::follow(SpokenOutcome outcome) {
  if (!outcome.handover) return {.call = std::move(outcome.call)};
  whyTyping_ = outcome.handover->reason;
  typesThisCall_ = outcome.handover->forThisCallOnly;
  speaks_ = typesThisCall_;
  if (!speaks_) spoken_.reset();
  if (outcome.handover->words.empty()) return {};
  typed = outcome.handover->words;
  return {.edited = true};
}

CallInput::Event CallInput::send() {
  typesThisCall_ = false;
  whyTyping_.clear();
  return {.call = speech::GivenCall{typed}};
}

CallInput::Event CallInput::drawPanel(App& app, const Due& due) {
  if (SpokenInput* voice = spoken(app)) {
    SpokenOutcome outcome = voice->update(app, due);
    return follow(outcome.call || outcome.handover ? std::move(outcome) : voice->drawPanel(app, due));
  }
  if (isSpoken()) return {};
  if (!whyTyping_.empty() && !view().cramped()) notice(whyTyping_, typesThisCall_ ? Tone::Accent : Tone::Bad);
  const std::string label = t("build.your-call");
  const FieldEvent event = field(label, typed,
                                 {.rows = due.rows,
                                  .mostRows = due.mostRows,
                                  .hideLabel = !due.labelled,
                                  .placeholder = due.labelled ? std::string_view() : label,
                                  .language = due.language});
  Event result = event.submitted && app.shell.has(Part::Marker) ? send() : Event{};
  result.edited = event.changed;
  return result;
}

CallInput::Event CallInput::drawPhrases(const App& app, const Due& due, int rows) {
  if (isSpoken() || due.script == nullptr || !app.shell.has(Part::Marker)) return {};
  return {.edited = phrases_.draw(app.library, *due.script, rows, typed)};
}

CallInput::Event CallInput::drawKey(App& app, const Due& due) {
  if (SpokenInput* voice = spoken(app)) {
    SpokenOutcome outcome = voice->update(app, due);
    return follow(outcome.call || outcome.handover ? std::move(outcome) : voice->drawKey(app, due));
  }
  const std::string label = due.keyLabel.empty() ? t("build.transmit") : due.keyLabel;
  const bool ready = !isSpoken() && app.shell.load(Part::Marker);
  if (!ready && app.shell.hasFailed()) {
    if (button(t("app.retry"), {.kind = Kind::Primary})) app.shell.retry();
    return {};
  }
  const bool tapped = button(ready ? label : t("input.loading"),
                             {.kind = Kind::Primary, .detail = due.keyDetail, .disabled = !ready});
  return tapped ? send() : Event{};
}

void CallInput::drawSwitch(App& app, bool iconOnly) {
  const bool speaks = isSpoken();
  if (!button(t(speaks ? "input.type" : "input.speak"), {.kind = iconOnly ? Kind::Secondary : Kind::Quiet,
                                                         .icon = speaks ? Icon::Keyboard : Icon::Microphone,
                                                         .iconOnly = iconOnly,
                                                         .disabled = isKeyed()})) {
    return;
  }
  speaks_ = !speaks;
  typesThisCall_ = false;
  whyTyping_.clear();
  spoken_.reset();
  app.shell.retry();
  // The first yes is given by "Use the microphone".
  if (app.settings.speaksCalls || app.settings.microphone) {
    app.settings.speaksCalls = speaks_;
    app.storeSettings();
  }
  if (!app.link().get("input").empty())
    app.replaceLink(Link(app.link()).set("input", speaks_ ? "voice" : "keys"));
}

void CallInput::drawReview(App& app) {
  if (spoken_) spoken_->drawReview(app);
}

bool CallInput::isKeyed() const { return spoken_ && spoken_->isKeyed(); }
CallInput::Phase CallInput::phase() const { return isSpoken() && spoken_ ? spoken_->phase() : Phase::Call; }

void CallInput::reset() {
  typesThisCall_ = false;
  if (spoken_) spoken_->reset();
}

}  // namespace funkprobe::ui
