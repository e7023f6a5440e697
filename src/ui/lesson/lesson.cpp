// "#/lesson?id=sea-distress": a lesson of the learner's course.
#include "core/course/test_out.hpp"
#include "ui/calls/calls.hpp"
#include "ui/lesson/lesson_view.hpp"
#include "ui/lesson/screens.hpp"

namespace funkprobe::ui {
namespace {

class LessonScreen : public Screen {
 public:
  explicit LessonScreen(const App& app) {
    const course::Course course(app.library, app.courseId(), app.rulebook());
    const course::Unit* unit = course.find("lesson/" + app.link().get("id"));
    if (unit == nullptr) return;
    lesson_ = course::withCardsListed(*unit->lesson, app.library, *unit->book);
    view_.emplace(*lesson_, *unit->book);
  }

  Next draw(App& app) override {
    if (!lesson_) {
      pageTitle(t("step.lesson"), "#/path");
      notice(t("lesson.unknown", {{"id", app.link().get("id")}}), Tone::Warn);
      return Frame::Tabs;
    }
    pageTitle(t(lesson_->title), "#/path");
    if (!view_->draw(app)) return Frame::Focused;
    if (app.inSession() || !app.knowledge().of(lesson_->item()).seen())
      app.record(course::attemptFor(*lesson_, false));
    if (app.inSession()) return backToSession();
    return Next::redirect(Link("#/session?of=lesson").set("id", lesson_->id));
  }

 private:
  std::optional<course::Lesson> lesson_;
  std::optional<LessonView> view_;
};

}  // namespace

std::unique_ptr<Screen> makeLesson(App& app) { return std::make_unique<LessonScreen>(app); }

}  // namespace funkprobe::ui
