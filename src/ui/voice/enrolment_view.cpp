#include "ui/voice/enrolment_view.hpp"

#include "ui/calls/calls.hpp"
#include "ui/voice/recognisers.hpp"

namespace funkprobe::ui {

EnrolmentView::EnrolmentView(const App& app) : enrolment_(app.library) { bridge::beginEnrolment(); }

void EnrolmentView::receive(const Take& take) {
  bridge::forgetRecording(take.transmission.recording);
  if (take.trouble) {
    trouble_ = messageFor(*take.trouble);
  } else if (!take.transmission.holdsSpeech) {
    trouble_ = t("voice.nothing");
  } else if (take.transmission.heard && enrolment_.isReading(*take.transmission.heard)) {
    learning_ = true;
    bridge::learnReading(enrolment_.dictionaryWords());
  } else if (take.transmission.heard) {
    endTry(false);
  }
}

void EnrolmentView::endTry(bool learned) {
  learning_ = false;
  enrolment_.endTry(learned);
  trouble_ = learned ? "" : t("enrolment.not-followed");
  if (learned) scrollToTop();
}

std::optional<int> EnrolmentView::draw(App& app) {
  if (const auto take = key_.update(app)) receive(*take);
  if (const auto reading = app.shell.event<bridge::ReadingLearned>(); reading && learning_)
    endTry(reading->learned);
  if (enrolment_.isFinished()) {
    if (enrolment_.done() == enrolment_.count()) bridge::keepProfile(enrolment_.percentHeard());
    return enrolment_.percentHeard();
  }

  const procedure::Script& script = enrolment_.script();
  const procedure::Procedure& procedure =
      **app.library.procedure(script.scenario.rulebook, script.scenario.procedure);
  // The whole call must fit the window, since the thumb that holds PTT cannot scroll.
  pageTitle(t("enrolment.place", {{"number", static_cast<int>(enrolment_.done()) + 1},
                                  {"total", static_cast<int>(enrolment_.count())},
                                  {"title", procedure.title}}),
            app.backLink("#/voice"));
  drawCall(enrolment_.call(), procedure::Form::Spoken);
  note(t("enrolment.read"));

  const Dock dock;
  if (drawDownload()) return std::nullopt;
  if (!trouble_.empty() && !learning_ && !key_.isBusy()) notice(trouble_, Tone::Bad);
  if (learning_) {
    button(t("enrolment.learning"), {.kind = Kind::Primary, .disabled = true});
  } else {
    key_.drawKey(app, bridge::Listener::Device, &script, script.language);
  }
  return std::nullopt;
}

}  // namespace funkprobe::ui
