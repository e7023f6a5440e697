// Takes the first visit's answers, which come as a link: "#/start?course=src&date=2027-03-20".
#include "core/course/choice.hpp"
#include "core/course/test_out.hpp"
#include "ui/calls/calls.hpp"
#include "ui/lesson/lesson_view.hpp"
#include "ui/lesson/screens.hpp"

namespace funkprobe::ui {
namespace {

/// What the link does not say, or says unreadably, stays as it is.
void storeChoice(App& app) {
  const CourseId chosen = kCourseIds.find(app.link().get("course")).value_or(app.courseId());
  const Service service = course::firstServiceOf(chosen);
  app.settings.course = chosen;
  app.settings.rulebook = app.rulebook().service == service ? app.rulebook().id : kServices.of(service);
  if (study::dayOfDate(app.link().get("date"))) app.settings.examDate = app.link().get("date");
  app.storeSettings();
  if (app.rulebook().service != service) app.replaceLink(Link(app.link()).set("rulebook", ""));
}

class StartScreen : public Screen {
 public:
  explicit StartScreen(const App& app)
      : lesson_(*app.library.data().get<course::FirstLessons>().find(course::firstLessonOf(app.courseId()))),
        view_(lesson_, app.rulebook()) {}

  Next draw(App& app) override {
    if (app.knowledge().of(lesson_.item()).seen()) return Next::redirect(Link("#/"));
    pageTitle(t(lesson_.title), "#/");
    const bool offersTest = view_.isAtStart() && app.courseId() != CourseId::Lrc;
    if (view_.draw(app)) {
      app.record(course::attemptFor(lesson_, false));
      return Next::redirect(Link("#/session?of=today"));
    }
    if (offersTest) link(t("test-out.offer"), "#/test-out", {.kind = Kind::Quiet});
    return Frame::Focused;
  }

 private:
  const course::Lesson& lesson_;
  LessonView view_;
};

}  // namespace

std::unique_ptr<Screen> makeStart(App& app) {
  storeChoice(app);
  return std::make_unique<StartScreen>(app);
}

}  // namespace funkprobe::ui
