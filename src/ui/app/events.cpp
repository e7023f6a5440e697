// Takes the browser's events, and answers each with passes over the screen that the link names.
#include <algorithm>
#include <cstdlib>

#include "platform/platform.hpp"
#include "ui/app/chrome.hpp"
#include "ui/screens/screens.hpp"
#include "ui/widgets/buttons.hpp"

namespace funkprobe::ui {
namespace {

struct Route {
  std::string_view path;
  std::string_view tab;
  std::unique_ptr<Screen> (*make)(App&);
};
constexpr Route kRoutes[] = {{"", "", makeHome},
                             {"session", "", makeSession},
                             {"settings", "", makeSettings},
                             {"practise", "practise", makePractise},
                             {"cards", "practise", makeCards},
                             {"build", "practise", makeBuild},
                             {"exam", "exam", makeExam},
                             {"reference", "reference", makeReference},
                             {"progress", "progress", makeProgress}};

DataFiles data;
std::unique_ptr<App> app;
std::unique_ptr<Screen> screen;
std::string_view currentTab;
Json window;  // As the shell last described it.

void chooseView() {
  const Settings& settings = app->settings;
  const std::string& asked = app->link.get("lang");
  const std::string& language = asked == "de" || asked == "en" ? asked : settings.language;
  const double scale =
      settings.textPercent > 0 ? settings.textPercent / 100.0 : window["textScale"].number(1);
  setView({.width = static_cast<float>(window["width"].number(360)),
           .pixelRatio = static_cast<float>(window["pixelRatio"].number(1)),
           .textScale = static_cast<float>(std::clamp(scale, 1.0, 2.0)),
           .language = (language.empty() ? window["german"].boolean() : language == "de") ? Language::German
                                                                                          : Language::English,
           .dark = settings.theme.empty() ? window["dark"].boolean() : settings.theme == "dark",
           .reducedMotion =
               settings.motion.empty() ? window["reducedMotion"].boolean() : settings.motion == "reduced",
           .cramped = window["cramped"].boolean()});
}

void open(std::string_view link) {
  if (!app) {
    auto library = Library::load(data);
    if (!library) std::abort();
    app = std::make_unique<App>(std::move(*library));
    setLinkRewriter([](std::string_view target) { return app->carry(target); });
  }
  if (screen) scrollToTop();
  app->link = Link(link);
  const Route* route = std::find_if(std::begin(kRoutes), std::end(kRoutes),
                                    [](const Route& other) { return other.path == app->link.path(); });
  if (route == std::end(kRoutes)) route = kRoutes;
  currentTab = route->tab;
  screen = route->make(*app);
}

void pass(const ControlEvent& event, bool shown) {
  chooseView();
  beginPass(event);
  app->watchExam();
  app->hideNavigation = false;
  if (view().wide()) drawNavigation(currentTab);
  drawNotices(*app);
  {
    const Id id(app->link.path());
    screen->draw(*app);
  }
  if (!view().wide() && !view().cramped && !app->hideNavigation) {
    const Dock dock;
    drawNavigation(currentTab);
  }
  endPass(shown);
}

}  // namespace
}  // namespace funkprobe::ui

void funkprobe::platform::onEvent(const Json& event, std::string_view bytes) {
  using namespace ui;
  const std::string& type = event["type"].string();
  if (type == "font") addFontFile(event["bold"].boolean(), bytes);
  if (type == "view") window = event;
  if (type == "graphics") forgetGraphics();
  if (type == "data") {
    const auto files = Json::parse(bytes);
    if (!files) std::abort();
    for (std::size_t i = 0; i < files->size(); ++i) data.add(files->keys()[i], files->at(i));
  }
  if (type == "link") open(bytes);
  if (!app) return;
  if (type == "storage") app->reload();
  // A widget acts in the middle of a pass, so a second pass shows what has come of it.
  if (type == "control") {
    pass({static_cast<std::uint32_t>(event["id"].int64()), event["kind"].string(), bytes,
          event["size"].number()},
         false);
  }
  pass({}, true);
}
