#include "core/base/strings.hpp"
#include "ui/kit/buttons.hpp"
#include "ui/kit/text.hpp"
#include "ui/voice/enrolment_view.hpp"
#include "ui/voice/microphone.hpp"
#include "ui/voice/recognisers.hpp"
#include "ui/voice/screens.hpp"

namespace funkprobe::ui {
namespace {

void drawAudibility(int percent) {
  const speech::Audibility audibility = speech::audibilityOf(percent);
  const Panel status({.bare = true, .role = Role::Status});
  notice(t(concat({"enrolment.", speech::kAudibilities.of(audibility)}), {{"percent", percent}}),
         audibility == speech::Audibility::Good ? Tone::Good : Tone::Warn);
}

class VoiceScreen : public Screen {
 public:
  Next draw(App& app) override {
    const bool device = app.settings.deviceRecogniser.value_or(false);
    if (device) static_cast<void>(listenerFor(app, Language::English));
    if (const auto tried = app.shell.event<bridge::MicrophoneTried>()) takePermission(app, tried->trouble);
    if (enrolment_) return drawEnrolment(app);

    pageTitle(t("voice.title"), app.backLink("#/settings"));
    if (app.inSession() && !device) text(t("voice.why"));
    if (!trouble_.empty()) notice(trouble_, Tone::Bad);
    if (bridge::recogniserState().stage != bridge::RecogniserStage::Unavailable) {
      device ? drawDevice(app) : drawOffer();
    }
    if (app.inSession()) return drawEnd(app);
    drawChoices(app);
    return Frame::Tabs;
  }

 private:
  void takePermission(App& app, std::optional<bridge::MicrophoneTrouble> trouble) {
    trouble_ = trouble ? messageFor(*trouble) : "";
    if (trouble) return;
    app.settings.speaksCalls = app.settings.deviceRecogniser = true;
    app.storeSettings();
  }

  Next drawEnrolment(App& app) {
    latestPercent_ = enrolment_->draw(app);
    if (latestPercent_) {
      enrolment_.reset();
      scrollToTop();
    }
    return Frame::Focused;
  }

  static void drawOffer() {
    const Panel panel;
    text(t("voice.device"), {.font = Font::Strong, .icon = Icon::Microphone});
    text(t("voice.offer-device", {{"size", downloadSize()}}));
    note(t("voice.device-limits"));
    if (button(t("voice.use"), {.kind = Kind::Primary, .icon = Icon::Download})) bridge::tryMicrophone();
  }

  void drawDevice(App& app) {
    const bridge::RecogniserState state = bridge::recogniserState();
    const std::optional<int> percent = latestPercent_ ? latestPercent_ : state.percentHeard;
    {
      const Panel panel;
      text(t("enrolment.title"), {.font = Font::Strong, .icon = Icon::Microphone});
      percent ? drawAudibility(*percent) : text(t("enrolment.about"));
      const bool poor = percent && speech::audibilityOf(*percent) == speech::Audibility::Poor;
      if (poor && button(t("enrolment.use-self-check"), {.kind = Kind::Primary})) remove(app);
      if (!drawDownload() && button(t(percent ? "enrolment.redo" : "enrolment.begin"),
                                    {.kind = percent ? Kind::Secondary : Kind::Primary})) {
        enrolment_.emplace(app);
        scrollToTop();
      }
      if (state.percentHeard && !app.inSession() &&
          button(t("enrolment.delete"), {.kind = Kind::Quiet, .tone = Tone::Bad, .icon = Icon::Trash})) {
        latestPercent_.reset();
        bridge::deleteProfile();
      }
    }
    if (app.inSession()) return;
    const Panel panel;
    text(t("voice.device"), {.font = Font::Strong});
    note(t("voice.device-limits"));
    if (button(t("voice.remove", {{"size", downloadSize()}}), {.tone = Tone::Bad, .icon = Icon::Trash}))
      remove(app);
  }

  void remove(App& app) {
    app.settings.deviceRecogniser = false;
    app.storeSettings();
    latestPercent_.reset();
    bridge::deleteRecogniser();
  }

  static void drawChoices(App& app) {
    Settings& settings = app.settings;
    bool speaks = settings.speaksCalls.value_or(settings.microphone);
    bool changed = toggle(t("voice.speak-calls"), speaks, t("voice.speak-calls-detail"));
    if (app.shell.window().hasRecognition &&
        toggle(t("voice.browser"), settings.microphone, t("voice.browser-detail"))) {
      speaks = speaks || settings.microphone;
      changed = true;
    }
    if (changed) settings.speaksCalls = speaks;
    if (toggle(t("voice.radio-sound"), settings.radioSound) || changed) app.storeSettings();
    note(t("voice.privacy"));
  }

  /// The course offers this screen once, whether the learner enrols or not.
  static Next drawEnd(App& app) {
    const Dock dock;
    const bool enrolled = bridge::recogniserState().percentHeard.has_value();
    if (!button(t(speaksCalls(app) ? "app.continue" : "voice.go-on-typing"),
                {.kind = enrolled ? Kind::Primary : Kind::Secondary}))
      return Frame::Focused;
    app.record({.rating = progress::Rating::Good, .item = "voice/enrolment"});
    return backToSession();
  }

  std::optional<EnrolmentView> enrolment_;
  std::optional<int> latestPercent_;
  std::string trouble_;
};

}  // namespace

std::unique_ptr<Screen> makeVoice(App& /*app*/) { return std::make_unique<VoiceScreen>(); }

}  // namespace funkprobe::ui
