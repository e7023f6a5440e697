#include "ui/lesson/lesson_view.hpp"

#include "core/base/strings.hpp"
#include "core/base/via_pointer.hpp"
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

std::optional<course::Walkthrough> walkthroughFor(const App& app, const course::ShownCall& call,
                                                  const procedure::Rulebook& book) {
  auto shown = course::walkthroughOf(call, app.library, book, app.ownBoat());
  return shown ? std::optional(std::move(*shown)) : std::nullopt;
}

LessonView::LessonView(const course::Lesson& lesson, const procedure::Rulebook& book)
    : book_(book), screens_(course::screensOf(lesson)) {
  Random random(freshSeed());
  for (const theory::Question& check : lesson.checks) checks_.push_back(theory::pose(check, {}, random));
  open(0);
}

void LessonView::open(std::size_t at) {
  at_ = at;
  stretch_ = 0;
  walkthrough_.reset();
  awaitsCall_ = at < screens_.size() && screens_[at].front().call;
}

bool LessonView::prepareCall(App& app) {
  // A first visit shows its first page while this part is on its way.
  const bool loaded = app.shell.load(Part::Situations);
  if (!awaitsCall_) return true;
  if (!loaded) return false;
  awaitsCall_ = false;
  walkthrough_ = viaPointer<walkthroughFor>()(app, *screens_[at_].front().call, book_);
  readStretch(app);
  return true;
}

bool LessonView::draw(App& app) {
  if (!prepareCall(app)) {
    drawDownload(app);
    return false;
  }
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
      open(at_ - 1);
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
    open(at_ + 1);
    scrollToTop();
  }
  readStretch(app);
  return false;
}

}  // namespace funkprobe::ui
