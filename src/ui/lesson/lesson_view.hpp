// A lesson, page by page, and then its checks.
#pragma once

#include "core/course/lesson_page.hpp"
#include "ui/shared/app.hpp"

namespace funkprobe::ui {

/// With the learner's own boat. It comes with the part "situations".
[[nodiscard]] std::optional<course::Walkthrough> walkthroughFor(const App& app, const course::ShownCall& call,
                                                                const procedure::Rulebook& book);

class LessonView {
 public:
  /// The lesson and the rulebook must outlive it.
  LessonView(const course::Lesson& lesson, const procedure::Rulebook& book);

  /// All but the title. True once the learner has gone past its end.
  [[nodiscard]] bool draw(App& app);
  [[nodiscard]] bool isAtStart() const { return at_ == 0 && stretch_ == 0; }

 private:
  void open(std::size_t at);
  /// False while the page has a call, and what makes it has not arrived.
  [[nodiscard]] bool prepareCall(App& app);
  void drawPages() const;
  void drawWalkthrough();
  void drawCheck(theory::PosedQuestion& check);
  [[nodiscard]] bool drawButtons(App& app);
  void readStretch(const App& app) const;

  const procedure::Rulebook& book_;
  std::vector<std::span<const course::Page>> screens_;
  std::vector<theory::PosedQuestion> checks_;
  std::size_t at_ = 0;       ///< Counts the screens, and then the checks.
  std::size_t stretch_ = 0;  ///< The latest stretch of the page's call that is on show.
  std::optional<course::Walkthrough> walkthrough_;
  bool awaitsCall_ = false;
  bool reveal_ = false;
};

}  // namespace funkprobe::ui
