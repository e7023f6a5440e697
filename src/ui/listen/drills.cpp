#include "ui/listen/drills.hpp"

#include "core/base/strings.hpp"
#include "core/dictation/draw.hpp"
#include "core/dictation/reading.hpp"
#include "ui/calls/calls.hpp"
#include "ui/listen/dictation_review.hpp"
#include "ui/listen/dictation_task.hpp"

namespace funkprobe::ui {
namespace {

using dictation::DrillKind;

/// One task after another: answer, check, next. A step of the daily session has only one.
class DrillScreen : public Screen {
 public:
  explicit DrillScreen(DrillKind kind) : kind_(kind) {}

  Next draw(App& app) override {
    pageTitle(t(concat({"listen.", dictation::kDrills.of(kind_)})), app.backLink("#/listen"));
    if (right_) return drawResult(app);
    const bool submitted = drawTask(app);
    if (empty_) notice(t("listen.empty"), Tone::Bad);
    if (isSpoken()) {
      if (submitted) check(app);
      return Frame::Focused;
    }
    const Dock dock;
    if (button(t("listen.check"), {.kind = Kind::Primary}) || submitted) check(app);
    return Frame::Focused;
  }

  virtual void start(App& app, std::uint32_t seed) = 0;

 protected:
  /// True when the answer is submitted.
  virtual bool drawTask(App& app) = 0;
  [[nodiscard]] virtual bool isSpoken() const = 0;
  [[nodiscard]] virtual progress::Attempt mark(const App& app) const = 0;
  virtual void drawReview(App& app, bool right) = 0;
  /// Reads the task out, if it is one for the ear.
  virtual void play(App& app) = 0;

  DrillKind kind_;
  std::string answer_;

 private:
  void check(App& app) {
    // A self-check in which nothing was right leaves no words.
    empty_ = trim(answer_).empty() && !isSpoken();
    if (empty_) return;
    progress::Attempt attempt = mark(app);
    attempt.item = itemOf(kind_, app.rulebook().service);
    attempt.selfChecked = isSpoken();
    right_ = app.record(std::move(attempt)).passed();
    reveal_ = true;
  }

  Next drawResult(App& app) {
    if (std::exchange(reveal_, false)) focusNext();
    drawVerdict(t(*right_ ? "listen.right" : "listen.wrong"), *right_, Role::Status);
    drawReview(app, *right_);
    if (app.inSession()) return drawContinue() ? backToSession() : Frame::Focused;
    const Dock dock;
    if (!button(t("listen.next"), {.kind = Kind::Primary, .key = "Enter"})) return Frame::Focused;
    answer_.clear();
    right_.reset();
    start(app, freshSeed());
    play(app);
    scrollToTop();
    return Frame::Focused;
  }

  std::optional<bool> right_;
  bool empty_ = false;
  bool reveal_ = false;
};

class ShortDrill : public DrillScreen {
 public:
  using DrillScreen::DrillScreen;

  void start(App& app, std::uint32_t seed) override {
    drill_.emplace(app.library, kind_, app.rulebook().service, seed);
    reader_.emplace(drill_->spoken, drill_->language);
    if (!drill_->spelling) return;
    procedure::Script script = dictation::readingScript(
        {.text = Localized::same(drill_->written), .names = std::vector{drill_->written}},
        app.library.alphabet());
    script.language = drill_->language;
    spoken_.emplace(app, std::move(script));
  }

 private:
  bool drawTask(App& app) override {
    const bool spelling = drill_->spelling;
    if (spelling) text(t("listen.spell-this", {{"name", drill_->written}}), {.font = Font::Strong});
    if (!spelling) reader_->draw(app);
    const std::string example = kind_ == DrillKind::Position ? t("listen.position-example") : "";
    const FieldStyle style{.rows = spelling ? 2 : 1,
                           .placeholder = example,
                           .type = kind_ == DrillKind::Mmsi ? FieldType::Numeric : FieldType::Text,
                           .language = drill_->language};
    const bool submitted = !isSpoken() && field(t("listen.answer"), answer_, style).submitted;
    const std::optional<std::string> words = spoken_ ? spoken_->draw(app) : std::nullopt;
    if (words) answer_ = *words;
    return submitted || words;
  }

  [[nodiscard]] bool isSpoken() const override { return spoken_ && spoken_->isOn(); }

  [[nodiscard]] progress::Attempt mark(const App& /*app*/) const override {
    return {.rating = drill_->isRight(answer_) ? progress::Rating::Good : progress::Rating::Again};
  }

  void drawReview(App& app, bool right) override {
    {
      const Panel panel({.gap = 6});
      note(t("dictation.you-wrote"));
      text(answer_);
      note(t("dictation.model"));
      std::vector<Run> runs;
      for (const auto& [piece, missed] : drill_->compare(answer_)) {
        const bool marked = missed && !right;
        if (runs.empty() || runs.back().marked != marked)
          runs.push_back({{}, Font::Strong, marked ? Tone::Good : Tone::Plain, marked});
        runs.back().text += piece;
      }
      richText(std::move(runs));
      text(drill_->spoken, {.language = drill_->language});
    }
    reader_->draw(app);
  }

  void play(App& app) override {
    if (!drill_->spelling) reader_->play(app);
  }

  std::optional<dictation::Drill> drill_;
  std::optional<Reader> reader_;
  std::optional<SpokenAnswer> spoken_;  ///< For spelling.
};

class MessageDrill : public DrillScreen {
 public:
  using DrillScreen::DrillScreen;

  void start(App& app, std::uint32_t seed) override {
    const dictation::Part part = *partOf(kind_, app.rulebook().service);
    std::vector<pack::DictationText> texts;
    for (const pack::Pack& pack : app.library.packs())
      texts.insert(texts.end(), pack.dictations.begin(), pack.dictations.end());
    Random random(seed);
    const Service service = isInland(part) ? Service::Inland : Service::Sea;
    task_.emplace(app, dictation::draw(app.library, service, 1, random, std::move(texts)).front(), part);
  }

 private:
  bool drawTask(App& app) override { return task_->draw(app, answer_).submitted; }
  [[nodiscard]] bool isSpoken() const override { return task_->isSpoken(); }

  [[nodiscard]] progress::Attempt mark(const App& app) const override {
    return dictation::mark(app.library, task_->message, task_->part, answer_).attemptFor({});
  }

  void drawReview(App& app, bool /*right*/) override {
    drawDictationReview(app.library, task_->message, task_->part, answer_);
    task_->reader.draw(app);
  }

  void play(App& app) override {
    if (isHeard(task_->part)) task_->reader.play(app);
  }

  std::optional<DictationTaskView> task_;
};

}  // namespace

std::unique_ptr<Screen> drillScreen(App& app, DrillKind kind) {
  std::unique_ptr<DrillScreen> screen;
  if (partOf(kind, app.rulebook().service)) {
    screen = std::make_unique<MessageDrill>(kind);
  } else {
    screen = std::make_unique<ShortDrill>(kind);
  }
  screen->start(app, app.link().seed().value_or(freshSeed()));
  return screen;
}

}  // namespace funkprobe::ui
