#include "ui/screens/screens.hpp"
#include "ui/views/calls.hpp"
#include "ui/views/task_run.hpp"

namespace funkprobe::ui {
namespace {

class SessionScreen : public Screen {
 public:
  explicit SessionScreen(std::vector<study::Task> tasks) : run_(std::move(tasks)) {}

  void draw(App& app) override {
    if (run_.draw(app, t("session.title"), "#/")) return;
    notice(t("session.finished"), Tone::Good);
    const Dock dock;
    link(t("app.done"), "#/", {.kind = Kind::Primary});
  }

 private:
  TaskRun run_;
};

}  // namespace

std::unique_ptr<Screen> makeSession(App& app) {
  const study::Plan plan = app.plan();
  const auto mistakes = study::commonMistakes(app.journal, app.rulebook().family);
  study::Session session = plan.session(mistakes);
  if (app.link.get("of") == "exam" && app.exam && app.exam->handedIn &&
      app.exam->rulebook == app.rulebook().id) {
    session.tasks.clear();
    const exam::Outcome outcome = app.exam->mark(app.library);
    for (std::size_t i = 0; i < outcome.reviews.size(); ++i) {
      const auto& findings = outcome.reviews[i].verdict.findings;
      for (const cards::Item& item : plan.syllabus) {
        if (outcome.reviews[i].passed() || !item.isCall() ||
            item.topic != app.exam->questions[i].script.scenario.procedure)
          continue;
        session.tasks.push_back(
            {study::Task::Kind::Call, item, findings.empty() ? "signal" : findings.front().element});
      }
    }
  }
  if (session.tasks.empty()) session = plan.session(mistakes, true);
  return std::make_unique<SessionScreen>(std::move(session.tasks));
}

}  // namespace funkprobe::ui
