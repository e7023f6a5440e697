// Takes the browser's events, and answers each with passes over the screen that the link names.
#include <algorithm>
#include <cstdlib>

#include "core/base/strings.hpp"
#include "ui/app/routes.hpp"
#include "ui/app/surround.hpp"
#include "ui/calls/model_call.hpp"
#include "ui/kit/buttons.hpp"

namespace funkprobe::ui {
namespace {

DataFiles data;
Shell shell;
std::unique_ptr<App> app;  // None until the first link.
const Route* route = nullptr;
std::unique_ptr<Screen> screen;  // None until its part has arrived.

void addData(std::string_view lines) {
  for (const std::string& line : split(lines, '\n')) {
    const std::size_t tab = line.find('\t');
    data.add(line.substr(0, tab), line.substr(tab + 1));
  }
}

/// The link's language comes first, then the settings, then the system.
View chooseView() {
  const Settings& settings = app->settings;
  const bridge::Window& window = shell.window();
  const std::string& asked = app->link().get("lang");
  const Language system = window.language == bridge::LanguageCode::De ? Language::German : Language::English;
  Language language = settings.language.value_or(system);
  if (asked == "de" || asked == "en") language = asked == "de" ? Language::German : Language::English;
  const double scale = settings.textPercent > 0 ? settings.textPercent / 100.0 : window.textScale;
  return {.width = static_cast<float>(window.width),
          .height = static_cast<float>(window.height),
          .pixelRatio = static_cast<float>(window.pixelRatio),
          .textScale = static_cast<float>(std::clamp(scale, 1.0, 2.0)),
          .language = language,
          .dark = settings.theme == Theme::System ? window.dark : settings.theme == Theme::Dark,
          .reducedMotion =
              settings.motion == Motion::System ? window.reducedMotion : settings.motion == Motion::Reduced};
}

void open(Link link) {
  if (!app) {
    auto library = Library::load(data);
    if (!library) std::abort();
    app = std::make_unique<App>(std::move(*library), shell);
    setLinkRewriter([](std::string_view target) { return app->inVisit(Link(target)).text(); });
  } else {
    scrollToTop();
  }
  screen.reset();
  app->setLink(std::move(link));
  shell.retry();
  route = &routeOf(*app);
}

Next drawScreen() {
  const auto part = bridge::partOf(route->name);
  if (!screen && (!part || shell.load(*part))) screen = route->make(*app);
  const Id id(app->link().path());
  return screen ? screen->draw(*app) : drawWaiting(*app);
}

/// Only a pass that is `shown` goes to the shell. False if the screen has been replaced, and nothing was
/// shown.
bool pass(const bridge::Control* control, bool shown) {
  beginPass(chooseView(), control);
  handInIfOverdue(*app);
  app->watchExam();
  drawAboveScreen(*app, route->tab);
  const Next next = drawScreen();
  readCallOn(*app);
  drawBelowScreen(*app, route->tab, next.frame);
  const bool replaced = next.move == Next::Move::Reopen || next.move == Next::Move::Redirect;
  endPass(shown && !replaced);
  shell.endEvent();
  if (next.move == Next::Move::Go) bridge::go(app->inVisit(next.link).text());
  if (next.move == Next::Move::Redirect) app->replaceLink(app->inVisit(next.link));
  if (replaced) open(app->link());
  return !replaced;
}

}  // namespace
}  // namespace funkprobe::ui

void funkprobe::bridge::onEvent(const Event& event) {
  using namespace ui;
  if (const auto font = event.as<FontLoaded>()) return addFontFile(font->bold, font->file);
  if (const auto loaded = event.as<DataLoaded>()) return addData(loaded->lines);
  shell.beginEvent(event);
  if (event.is<GraphicsRestored>()) forgetGraphics();
  if (const auto opened = event.as<LinkOpened>()) open(Link(opened->link));
  if (!app) return shell.endEvent();
  if (const auto changed = event.as<StorageChanged>(); changed && app->reload(changed->key))
    open(app->link());
  // A widget acts in the middle of a pass, so a second pass shows what has come of it.
  const auto control = event.as<Control>();
  pass(control ? &*control : nullptr, false);
  for (bool shown = false; !shown;) shown = pass(nullptr, true);
}
