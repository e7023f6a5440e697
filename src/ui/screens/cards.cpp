#include "ui/screens/screens.hpp"
#include "ui/views/calls.hpp"
#include "ui/views/task_run.hpp"

namespace funkprobe::ui {
namespace {

constexpr std::size_t kCardsInARound = 20;

TaskRun roundOfCards(App& app) {
  auto queue = app.plan().cardQueue(app.link.get("topic"));
  if (queue.empty()) queue = app.plan().cardQueue({});
  std::vector<study::Task> tasks;
  for (std::size_t i = 0; i < std::min(queue.size(), kCardsInARound); ++i)
    tasks.push_back({study::Task::Kind::Card, queue[i]});
  return TaskRun(std::move(tasks));
}

class CardsScreen : public Screen {
 public:
  explicit CardsScreen(App& app) : run_(roundOfCards(app)) {}

  void draw(App& app) override {
    if (run_.draw(app, t("cards.title"), "#/practise")) return;
    notice(t("cards.finished"), Tone::Good);
    const Dock dock;
    if (button(t("cards.more"), {.kind = Kind::Primary, .key = "Space Enter"})) run_ = roundOfCards(app);
  }

 private:
  TaskRun run_;
};

}  // namespace

std::unique_ptr<Screen> makeCards(App& app) { return std::make_unique<CardsScreen>(app); }

}  // namespace funkprobe::ui
