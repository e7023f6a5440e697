#include "ui/drills/drill_screen.hpp"

#include <utility>

#include "core/base/strings.hpp"
#include "ui/drills/screens.hpp"

namespace funkprobe::ui {
namespace {

std::string titleOf(drill::Kind kind) { return t(concat({"drill.", drill::kKinds.of(kind)})); }

class DrillMenu : public Screen {
 public:
  Next draw(App& app) override {
    constexpr Icon kIcons[] = {Icon::Target, Icon::Warning, Icon::Speaker};
    pageTitle(t("drill.title"), "#/practise");
    const std::string& unknown = app.link().get("kind");
    if (!unknown.empty()) notice(t("drill.unknown", {{"kind", shortened(unknown, 40)}}), Tone::Bad);
    for (const drill::Kind kind : drill::kKinds.values()) {
      const std::string_view id = drill::kKinds.of(kind);
      link(titleOf(kind), Link("#/drill").set("kind", id).text(),
           {.kind = Kind::Card,
            .icon = kIcons[static_cast<int>(kind)],
            .detail = t(concat({"drill.", id, "-about"}))});
    }
    return Frame::Tabs;
  }
};

}  // namespace

void OneDrill::drawTitle(const App& app) const { pageTitle(titleOf(kind_), app.backLink("#/drill")); }

void OneDrill::finish(App& app, bool right) {
  right_ = right;
  reveal_ = true;
  app.record(drill::attemptFor(kind_, app.rulebook().service, right));
}

void OneDrill::drawOutcome() {
  if (std::exchange(reveal_, false)) focusNext();
  drawVerdict(t(*right_ ? "drill.right" : "drill.wrong"), *right_, Role::Status);
}

std::string OneDrill::onwardLabel(const App& app) {
  return t(app.inSession() ? "app.continue" : "drill.next");
}

Next OneDrill::onward(const App& app) {
  if (app.inSession()) return backToSession();
  return Next::redirect(Link(app.link()).set("seed", std::to_string(freshSeed())));
}

Next OneDrill::drawOnward(const App& app) {
  const Dock dock;
  return button(onwardLabel(app), {.kind = Kind::Primary, .key = "Enter"}) ? onward(app) : Frame::Focused;
}

bool drawAnswerCards(std::string_view question, const std::vector<std::string>& answers, std::size_t right,
                     std::optional<std::size_t>& chosen, std::optional<Language> language) {
  const Id id(question);
  const Panel group({.bare = true, .role = Role::Group, .label = question, .gap = 6});
  text(question, {.font = Font::Strong});
  const bool open = !chosen;
  for (std::size_t i = 0; i < answers.size(); ++i) {
    const Id answer(static_cast<int>(i));
    if (open) {
      if (button(answers[i],
                 {.kind = Kind::Card, .key = i < 9 ? std::to_string(i + 1) : "", .language = language}))
        chosen = i;
    } else if (i == right || i == chosen) {
      const Tone tone = i == right ? Tone::Good : Tone::Bad;
      const std::string label = t(i == right ? "drill.right-answer" : "drill.your-answer");
      const Panel panel({.tone = tone, .role = Role::Group, .label = label, .padding = 10});
      text(answers[i], {.tone = tone, .language = language, .icon = i == right ? Icon::Check : Icon::Cross});
    }
  }
  return open && chosen;
}

std::unique_ptr<Screen> makeDrill(App& app) {
  const auto kind = drill::kKinds.find(app.link().get("kind"));
  if (kind == drill::Kind::Priority) return makePriorityDrill(app);
  if (kind == drill::Kind::FindFault) return makeFaultDrill(app);
  if (kind == drill::Kind::TakeDown) return makeTakeDownDrill(app);
  return std::make_unique<DrillMenu>();
}

}  // namespace funkprobe::ui
