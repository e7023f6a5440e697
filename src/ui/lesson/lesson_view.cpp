#include "ui/lesson/lesson_view.hpp"

#include "core/base/strings.hpp"
#include "ui/calls/calls.hpp"
#include "ui/cards/question.hpp"
#include "ui/pictures/pictures.hpp"
#include "ui/voice/reader.hpp"

namespace funkprobe::ui {
namespace {

void drawPoints(const course::Page& page) {
  if (page.points.empty()) return;
  const bool isList = !page.letters.empty() || page.terms;
  const Panel panel({.gap = isList ? 6.0F : 10.0F, .padding = 14});
  Columns columns(page.letters.empty() ? 1 : 2, 120, isList ? 6 : 10);
  for (const course::Point& point : page.points) {
    columns.next();
    richText({{concat({t(point.term), page.letters.empty() ? ": " : "  "}), Font::Strong, Tone::Accent},
              {t(point.text)}});
  }
}

}  // namespace

LessonView::LessonView(const App& app, const course::Lesson& lesson, const procedure::Rulebook& book)
    : book_(book), screens_(course::screensOf(lesson)) {
  Random random(freshSeed());
  for (const theory::Question& check : lesson.checks) checks_.push_back(theory::pose(check, {}, random));
  open(app, 0);
}

void LessonView::open(const App& app, std::size_t at) {
  at_ = at;
  stretch_ = 0;
  walkthrough_.reset();
  if (at >= screens_.size()) return;
  const course::Page& page = screens_[at].front();
  if (!page.call) return;
  if (auto shown = course::walkthroughOf(*page.call, app.library, book_, app.ownBoat()))
    walkthrough_ = std::move(*shown);
}

bool LessonView::draw(App& app) {
  const int count = static_cast<int>(screens_.size() + checks_.size());
  const int number = static_cast<int>(at_) + 1;
  // In a session the frame shows how far that has come, and a second bar would confuse.
  if (!app.inSession())
    progressBar(t("lesson.page", {{"number", number}, {"total", count}}), static_cast<float>(number) / count);
  {
    const Id id(number);
    if (at_ >= screens_.size()) {
      drawCheck(checks_[at_ - screens_.size()]);
    } else {
      drawPages();
      if (walkthrough_) drawWalkthrough();
    }
  }
  return drawButtons(app);
}

void LessonView::drawPages() const {
  for (const course::Page& page : screens_[at_]) {
    if (&page != &screens_[at_].front()) space(24);
    heading(t(page.heading));
    if (!page.text.empty()) {
      for (const std::string& paragraph : split(t(page.text), '\n')) text(paragraph);
    }
    if (page.picture) drawPicture(*page.picture, book_.service);
    drawPoints(page);
  }
}

void LessonView::drawWalkthrough() {
  if (book_.superseded) badge(t("reference.superseded"), Tone::Muted);
  procedure::ModelCall shown{walkthrough_->script.language};
  for (std::size_t i = 0; i <= stretch_; ++i) {
    for (const procedure::CallLine& line : walkthrough_->stretches[i].lines.lines)
      shown.lines.push_back(line);
  }
  drawCall(shown);
  const course::Walkthrough::Stretch& latest = walkthrough_->stretches[stretch_];
  if (latest.note.empty()) return;
  if (std::exchange(reveal_, false)) focusNext();
  const Panel panel({.tone = Tone::Accent, .role = Role::Status, .gap = 6, .padding = 14});
  text(t(latest.note), {.font = Font::Strong});
  const std::string spoken = textOf(latest.lines.lines.back(), procedure::Form::Spoken);
  if (spoken != textOf(latest.lines.lines.back())) note(t("lesson.spoken", {{"words", spoken}}));
}

void LessonView::drawCheck(theory::PosedQuestion& check) {
  heading(t("lesson.check"));
  if (!check.chosen) {
    reveal_ = drawAnswers(check, false);
    return;
  }
  drawAnswers(check, true);
  if (std::exchange(reveal_, false)) focusNext();
  drawExplanation(check, Role::Status);
}

void LessonView::readStretch(const App& app) const {
  stopReading();
  if (!walkthrough_ || app.settings.muted) return;
  const procedure::ModelCall& lines = walkthrough_->stretches[stretch_].lines;
  readAloud(app, textOf(lines, procedure::Form::Spoken), lines.language);
}

bool LessonView::drawButtons(App& app) {
  const std::size_t pages = screens_.size();
  if (at_ >= pages && !checks_[at_ - pages].chosen) return false;
  const bool moreLines = walkthrough_ && stretch_ + 1 < walkthrough_->stretches.size();
  const bool last = !moreLines && at_ + 1 == pages + checks_.size();
  const Dock dock;
  std::optional<ButtonRow> row;
  if (at_ > 0) {
    row.emplace(0.32F);
    if (button(t("lesson.previous"))) {
      open(app, at_ - 1);
      scrollToTop();
    }
    row->next();
  }
  const char* label = moreLines                 ? "lesson.next-line"
                      : last && checks_.empty() ? "lesson.your-turn"
                                                : "app.continue";
  if (!button(t(label), {.kind = Kind::Primary, .key = "Space Enter"})) return false;
  if (last) {
    stopReading();
    return true;
  }
  if (moreLines) {
    ++stretch_;
    reveal_ = true;
  } else {
    open(app, at_ + 1);
    scrollToTop();
  }
  readStretch(app);
  return false;
}

}  // namespace funkprobe::ui
