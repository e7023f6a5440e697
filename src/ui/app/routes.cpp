#include "ui/app/routes.hpp"

#include <span>

#include "core/base/via_pointer.hpp"
#include "ui/builder/screens.hpp"
#include "ui/cards/screens.hpp"
#include "ui/classroom/screens.hpp"
#include "ui/drills/screens.hpp"
#include "ui/exam/screens.hpp"
#include "ui/examiner/screens.hpp"
#include "ui/lesson/screens.hpp"
#include "ui/listen/screens.hpp"
#include "ui/progress/screens.hpp"
#include "ui/radio/screens.hpp"
#include "ui/reference/screens.hpp"
#include "ui/search/screens.hpp"
#include "ui/settings/screens.hpp"
#include "ui/teacher/screens.hpp"
#include "ui/today/screens.hpp"
#include "ui/voice/screens.hpp"

namespace funkprobe::ui {
namespace {

constexpr Route kRoutes[] = {
    {"start", Tab::Today, makeStart},
    {"session", Tab::Today, makeSession},
    {"settings", Tab::Today, makeSettings},
    {"packs", Tab::Today, makePacks},
    {"share", Tab::Today, makeShare},
    {"practise", Tab::Practise, makePractise},
    {"cards", Tab::Practise, makeCards},
    {"build", Tab::Practise, makeBuild},
    {"radio", Tab::Practise, makeRadio},
    {"listen", Tab::Practise, makeListen},
    {"drill", Tab::Practise, makeDrill},
    {"exam", Tab::Exam, makeExam},
    {"reference", Tab::Reference, makeReference},
    {"print", Tab::Reference, makePrint},
    {"progress", Tab::Progress, makeProgress},
    {"lesson", Tab::Today, makeLesson},
    {"path", Tab::Today, makePath},
    {"test-out", Tab::Today, makeTestOut},
    {"mistakes", Tab::Progress, makeMistakes},
    {"search", Tab::Reference, makeSearch},
    {"voice", Tab::Today, makeVoice},
    {"teach", Tab::Today, makeTeach},
    {"examiner", Tab::Exam, makeExaminer},
    {"task-cards", Tab::Today, makeTaskCards},
    {"result", Tab::Progress, makeResult},
    {"class", Tab::Today, makeClass},
};

// These have no path of their own.
constexpr Route kHome{"home", Tab::Today, makeHome};
constexpr Route kWelcome{"welcome", Tab::Today, makeWelcome};
constexpr Route kPackOffer{"pack-offer", Tab::Today, makePackOffer};
constexpr Route kExamSitting{"exam-sitting", Tab::Exam, makeExamSitting};
constexpr Route kExamMistakes{"exam-mistakes", Tab::Today, makeExamMistakes};

}  // namespace

const Route& routeOf(const App& app) {
  const Link& link = app.link();
  if (app.offersPack()) return kPackOffer;
  if (link.path() == "session" && link.get("of") == "exam") return kExamMistakes;
  if (link.path() == "exam" && app.showsExam()) return kExamSitting;
  for (const Route& route : kRoutes) {
    if (route.name == link.path()) return route;
  }
  const bool firstVisit = app.settings.rulebook.empty() && link.get("rulebook").empty();
  return firstVisit && link.path().empty() ? kWelcome : kHome;
}

void handInIfOverdue(App& app) {
  const bool overdue = app.exam.isRunning() && app.exam.timeLeft(bridge::now()) <= 0;
  if (overdue && app.shell.load(Part::Exam)) viaPointer<handIn>()(app);
}

}  // namespace funkprobe::ui
