#include "core/base/strings.hpp"
#include "ui/screens/screens.hpp"
#include "ui/views/calls.hpp"

namespace funkprobe::ui {
namespace {

class PractiseScreen : public Screen {
 public:
  void draw(App& /*app*/) override {
    pageTitle(t("nav.practise"));
    link(t("build.title"), "#/build",
         {.kind = Kind::Card, .icon = Icon::Call, .detail = t("practise.build")});
    link(t("cards.title"), "#/cards",
         {.kind = Kind::Card, .icon = Icon::Cards, .detail = t("practise.cards")});
    space(24);
    heading(t("practise.topics"));
    for (const char* topic : {"priority", "phrases", "spelling"}) {
      link(t(concat({"topic.", topic})), concat({"#/cards?topic=", topic}), {.kind = Kind::Card});
    }
  }
};

}  // namespace

std::unique_ptr<Screen> makePractise(App& /*app*/) { return std::make_unique<PractiseScreen>(); }

}  // namespace funkprobe::ui
