// How each kind of exam shows a question, and its review.
#pragma once

#include "core/exam/papers.hpp"
#include "ui/app/app.hpp"

namespace funkprobe::ui::later {

/// Lives as long as one question is on show.
class QuestionView {
 public:
  virtual ~QuestionView() = default;
  /// True if it has changed the question's answer.
  virtual bool draw(App& app, const exam::Sitting& exam, Json& question) = 0;
};

[[nodiscard]] std::unique_ptr<QuestionView> makeQuestionView(std::string_view kind);
[[nodiscard]] Localized titleOf(const Library& library, const exam::Sitting& exam, const Json& question);
void drawReview(const Library& library, const exam::Sitting& exam, const Json& question);
/// What it takes to pass a format.
[[nodiscard]] Localized passRule(std::string_view kind, const Json& format);

}  // namespace funkprobe::ui::later
