#include "core/base/strings.hpp"
#include "core/course/choice.hpp"
#include "ui/calls/calls.hpp"
#include "ui/kit/options.hpp"
#include "ui/settings/screens.hpp"
#include "ui/shared/app.hpp"
#include "ui/voice/microphone.hpp"

namespace funkprobe::ui {
namespace {

// Each of these draws one group of settings, and is true if one of them has changed.

/// The exam and the rulebook must be of one service, so each choice takes the other along.
bool drawCourseSettings(App& app) {
  Settings& settings = app.settings;
  const Panel panel;
  heading(t("settings.course"));
  Options<CourseId> courses;
  for (const CourseId id : kCourseIds.values()) courses.add(id, t(concat({"course.", kCourseIds.of(id)})));
  CourseId chosen = app.courseId();
  std::string rulebook = app.rulebook().id;
  bool changed = dropDown(t("settings.exam"), courses, chosen);
  if (changed) settings.course = chosen;
  if (course::courseFor(chosen, app.rulebook().service) != chosen)
    rulebook = kServices.of(course::firstServiceOf(chosen));
  changed = chooseRulebook(app.library, rulebook) || changed;
  if (changed) {
    settings.rulebook = rulebook;
    app.replaceLink(Link(app.link()).set("rulebook", "").set("course", ""));
  }
  note(t("settings.rulebook-note"));
  changed = field(t("settings.exam-date"), settings.examDate, {.type = FieldType::Date}).changed || changed;
  if (app.calendar().examDay && !app.calendar().daysLeft()) note(t("settings.date-past"));
  return changed;
}

/// Inland there is no MMSI, but one that was entered before can still be changed.
bool drawBoatSettings(App& app, bool hadMmsi) {
  scenario::BoatForm& boat = app.settings.boat;
  const Panel panel;
  heading(t("boat.title"));
  note(t("boat.note"));
  const auto& known = app.library.data().get<scenario::Wording>().types;
  Options<> types;
  for (const std::string& type : known.ids) types.add(type, t(known.of(type)));
  bool changed = dropDown(t("boat.type"), types, boat.type);
  changed = field(t("boat.name"), boat.name).changed || changed;
  changed = field(t("boat.call_sign"), boat.callSign, {.type = FieldType::Capitals}).changed || changed;
  if (app.rulebook().service == Service::Sea || app.courseId() == CourseId::Both || hadMmsi)
    changed = field(t("boat.mmsi"), boat.mmsi, {.type = FieldType::Numeric}).changed || changed;
  if (changed && !types.has(boat.type)) boat.type = types.values.front();
  if (!app.settings.hasBoat()) return changed;
  const auto checked = scenario::checkBoat(app.library.data(), boat);
  const Panel status({.bare = true, .role = Role::Status});
  notice(checked ? t("boat.used", {{"name", checked->name}}) : t(checked.error().message),
         checked ? Tone::Good : Tone::Warn);
  return changed;
}

bool drawRadioSettings(Settings& settings) {
  const Panel panel;
  heading(t("settings.radio"));
  const auto sets = Options<RadioSet>()
                        .add(RadioSet::Softkey, t("settings.set-softkey"))
                        .add(RadioSet::Menu, t("settings.set-menu"));
  const bool set = chips(t("settings.radio-set"), sets, settings.radioSet);
  note(t("settings.set-note"));
  bool sound = !settings.muted;
  const bool switched = toggle(t("settings.sound"), sound, t("settings.sound-note"));
  settings.muted = !sound;
  return set || switched;
}

bool drawDisplaySettings(App& app) {
  Settings& settings = app.settings;
  const Panel panel;
  heading(t("settings.display"));
  const std::string system = t("settings.system");
  const auto languages = Options<std::optional<Language>>()
                             .add(std::nullopt, system)
                             .add(Language::German, t("settings.de"))
                             .add(Language::English, t("settings.en"));
  const auto themes = Options<Theme>()
                          .add(Theme::System, system)
                          .add(Theme::Light, t("settings.light"))
                          .add(Theme::Dark, t("settings.dark"));
  const auto motions = Options<Motion>()
                           .add(Motion::System, system)
                           .add(Motion::Reduced, t("settings.reduced"))
                           .add(Motion::Full, t("settings.full"));
  auto sizes = Options<int>().add(0, system);
  for (int percent = 100; percent <= 200; percent += 25) sizes.add(percent, std::to_string(percent) + "%");

  bool changed = chips(t("settings.language"), languages, settings.language);
  if (changed) app.replaceLink(Link(app.link()).set("lang", ""));
  changed = chips(t("settings.theme"), themes, settings.theme) || changed;
  changed = chips(t("settings.motion"), motions, settings.motion) || changed;
  return chips(t("settings.text-size"), sizes, settings.textPercent) || changed;
}

class SettingsScreen : public Screen {
 public:
  explicit SettingsScreen(const App& app) : hadMmsi_(!app.settings.boat.mmsi.empty()) {}

  Next draw(App& app) override {
    pageTitle(t("settings.title"), "#/");
    if (drawCourseSettings(app)) app.storeSettings();
    if (drawBoatSettings(app, hadMmsi_)) app.storeSettings();
    if (drawRadioSettings(app.settings)) app.storeSettings();
    if (drawDisplaySettings(app)) app.storeSettings();
    drawMicrophoneSetting(app);
    space(20);
    heading(t("settings.clubs"));
    link(t("pack.title"), "#/packs", {.kind = Kind::Card, .icon = Icon::Box, .detail = t("practise.packs")});
    link(t("share.title"), "#/share",
         {.kind = Kind::Card, .icon = Icon::Share, .detail = t("practise.share")});
    link(t("teach.title"), "#/teach", {.kind = Kind::Card, .icon = Icon::Chart, .detail = t("teach.detail")});
    note(t("app.disclaimer"));
    return Frame::Tabs;
  }

 private:
  bool hadMmsi_;
};

}  // namespace

std::unique_ptr<Screen> makeSettings(App& app) { return std::make_unique<SettingsScreen>(app); }

}  // namespace funkprobe::ui
