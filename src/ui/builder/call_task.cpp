#include "ui/builder/call_task.hpp"

#include <algorithm>

#include "core/base/random.hpp"
#include "core/base/strings.hpp"
#include "core/speech/self_check.hpp"
#include "platform/platform.hpp"
#include "ui/calls/brief_facts.hpp"
#include "ui/calls/calls.hpp"
#include "ui/voice/microphone.hpp"

namespace funkprobe::ui {
namespace {

constexpr std::string_view kDraftKey = "draft";
/// The field's padding, and that of the page and the dock.
constexpr float kAroundCrampedField = 64;
/// Of the window above a keyboard. The story is cut to fit, but never a fact.
constexpr float kShareOfFacts = 0.4F;
/// Of the window. More facts than that stay on the page.
constexpr float kShareOfDockedFacts = 0.3F;

float widthOf(const builder::Gap& gap) {
  return std::max(textWidth(gap.answer, Font::Body), textWidth(t(gap.label), Font::Body)) + 36;
}

/// The call's lines, broken to the width, so that only a row with a gap needs a field's height.
std::vector<procedure::CallLine> rowsOf(builder::Exercise& exercise) {
  std::vector<procedure::CallLine> rows;
  for (const procedure::CallLine& line : exercise.model.lines) {
    float used = availableWidth();
    for (const procedure::CallPart& part : line) {
      const builder::Gap* gap = exercise.gapFor(part.element);
      const float width =
          8 +
          (gap != nullptr ? widthOf(*gap) : textWidth(textOf(part), part.fixed ? Font::Strong : Font::Body));
      if (used + width > availableWidth()) {
        rows.emplace_back();
        used = 0;
      }
      rows.back().push_back(part);
      used += width;
    }
  }
  return rows;
}

}  // namespace

CallTask::CallTask(App& app, procedure::Script script, progress::Level level, std::uint32_t seed,
                   std::string_view focus)
    : situation(app.library.situation(script)),
      item_(callItem(app.rulebook(), script.scenario.procedure)),
      exercise_(app.library, std::move(script), level, seed, app.knowledge().of(item_).skill, focus),
      input_(app) {
  const std::string draft = platform::storage().get(kDraftKey).value_or("");
  if (level == progress::Level::Free && draft.starts_with(draftMark()))
    input_.typed = draft.substr(draftMark().size());
}

std::string CallTask::draftMark() const {
  return concat({std::to_string(stableHash(textOf(exercise_.model))), "\n"});
}

bool CallTask::isCramped() const {
  return view().cramped() && exercise_.level == progress::Level::Free && !verdict_ && !input_.isSpoken();
}

/// The lines or the gaps fill a phone's window, so the facts go where they do not scroll away.
bool CallTask::docksFacts() const {
  if (exercise_.level == progress::Level::Free || verdict_) return false;
  return Paragraph(briefFacts(situation.facts), availableWidth()).height() <=
         view().height * kShareOfDockedFacts;
}

bool CallTask::draw(App& app, std::string_view onward) {
  Columns columns(2, 340, 24);
  columns.next();
  // On a phone, the self-check takes the situation's place.
  const bool hidden = columns.count() == 1 && input_.phase() == CallInput::Phase::SelfCheck;
  if (columns.count() == 1 && docksFacts()) {
    // The word bank makes the dock higher still, and the first gap must show above it.
    const bool charted = exercise_.level == progress::Level::Order;
    drawSituation({.story = situation.story, .place = charted ? situation.place : std::nullopt});
    const Dock dock;
    richText(briefFacts(situation.facts));
  } else if (!hidden) {
    isCramped() ? drawFactsBriefly(situation, view().height * kShareOfFacts) : drawSituation(situation);
  }
  columns.next();
  if (verdict_) return drawResult(app, onward);
  exercise_.level == progress::Level::Free ? drawFreeCall(app) : drawWork(app);
  return false;
}

void CallTask::drawOrder() {
  auto& chosen = exercise_.chosen;
  std::optional<std::size_t> tapped;
  const auto line = [&](std::size_t index, bool taken) {
    const Id id(static_cast<int>(index) * 2 + (taken ? 1 : 0));
    const ButtonStyle style{
        .kind = Kind::Card, .icon = taken ? Icon::Cross : Icon::Plus, .language = exercise_.model.language};
    if (button(exercise_.choices[index], style)) tapped = index;
  };
  {
    const std::string label = t("build.your-call");
    const Panel panel({.tone = Tone::Accent, .role = Role::Group, .label = label, .gap = 6, .padding = 10});
    text(chosen.empty() ? t("build.order-help") : label, {.font = Font::Small, .tone = Tone::Accent});
    for (const std::size_t index : chosen) line(index, true);
  }
  const std::string label = t("build.lines");
  const Panel panel({.bare = true, .role = Role::Group, .label = label, .gap = 6});
  note(label);
  for (std::size_t index = 0; index < exercise_.choices.size(); ++index) {
    if (std::find(chosen.begin(), chosen.end(), index) == chosen.end()) line(index, false);
  }
  if (tapped && std::erase(chosen, *tapped) == 0) chosen.push_back(*tapped);
}

bool CallTask::drawBlanks() {
  bool submitted = false;
  auto& gaps = exercise_.gaps;
  note(t("build.bank-help"));
  {
    const Panel panel({.gap = 6, .padding = 12});
    for (const procedure::CallLine& line : rowsOf(exercise_)) {
      const bool hasGap = std::any_of(line.begin(), line.end(), [this](const auto& part) {
        return exercise_.gapFor(part.element) != nullptr;
      });
      const Flow flow(6, hasGap ? controlHeight() : 0);
      for (const procedure::CallPart& part : line) {
        builder::Gap* gap = exercise_.gapFor(part.element);
        if (gap == nullptr) {
          text(textOf(part), {.font = part.fixed ? Font::Strong : Font::Body,
                              .tone = part.fixed ? Tone::Plain : Tone::Routine,
                              .language = exercise_.model.language});
          continue;
        }
        const std::size_t index = gap - gaps.data();
        const FieldEvent event =
            field(t(gap->label), gap->typed,
                  {.hideLabel = true,
                   .width = widthOf(*gap),
                   .placeholder = t(gap->label),
                   .id = gap->element,
                   .tone = index == activeGap_ ? std::optional(Tone::Accent) : std::nullopt,
                   .language = exercise_.model.language});
        if (event.focused) activeGap_ = index;
        submitted = submitted || event.submitted;
      }
    }
  }
  drawBank();
  return submitted;
}

/// On a phone it stands above the keyboard, however far the page is scrolled.
void CallTask::drawBank() {
  auto& gaps = exercise_.gaps;
  std::optional<Dock> dock;
  if (!view().wide()) dock.emplace();
  const auto tapped = suggestions(t("build.bank"), exercise_.choices, {.language = exercise_.model.language});
  if (!tapped) return;
  gaps[activeGap_].typed = exercise_.choices[*tapped];
  const auto empty =
      std::find_if(gaps.begin(), gaps.end(), [](const builder::Gap& gap) { return gap.typed.empty(); });
  if (empty != gaps.end()) activeGap_ = empty - gaps.begin();
}

void CallTask::drawHints() {
  if (exercise_.hints == 0) return;
  if (std::exchange(reveal_, false)) focusNext();
  const Panel panel({.tone = Tone::Warn, .gap = 4, .padding = 12});
  note(t("build.hint-title"));
  for (int line = 0; line < exercise_.hints; ++line)
    text(textOf(exercise_.model.lines[line]), {.language = exercise_.model.language});
}

void CallTask::drawRefusal() {
  if (refusal_.empty()) return;
  if (std::exchange(reveal_, false)) focusNext();
  notice(t(refusal_), Tone::Bad);
}

void CallTask::drawHintButton() {
  if (!button(t("build.hint"),
              {.disabled = exercise_.hints == static_cast<int>(exercise_.model.lines.size())}))
    return;
  ++exercise_.hints;
  helped_ = reveal_ = true;
}

void CallTask::drawWork(App& app) {
  if (exercise_.level == progress::Level::Order) drawOrder();
  const bool submitted = exercise_.level == progress::Level::Blanks && drawBlanks();
  drawRefusal();
  drawHints();
  const Dock dock;
  const ButtonRow row(0.32F);
  drawHintButton();
  row.next();
  if (button(t("build.transmit"), {.kind = Kind::Primary}) || submitted)
    transmit(app, {exercise_.isUntouched() ? "" : exercise_.text()});
}

void CallTask::drawFreeCall(App& app) {
  CallInput::Due due{
      .script = &exercise_.script, .language = exercise_.model.language, .rows = view().wide() ? 6 : 4};
  if (isCramped()) {
    // The field takes the height that is left and scrolls inside, so that the facts stay in view.
    const float left = view().height - place(0).y - kAroundCrampedField - 2 * controlHeight() - kGap;
    due.rows = due.mostRows = std::max(static_cast<int>(left / face(Font::Body).lineHeight), 2);
    due.labelled = false;
    space(0);
  }
  const CallInput::Event typing = input_.drawPanel(app, due);
  bool edited = (view().wide() && input_.drawPhrases(app, due, 2).edited) || typing.edited;
  drawRefusal();
  drawHints();

  const Dock dock;
  // On a phone the words to tap stand above the keyboard, however far the page is scrolled.
  if (!view().wide()) edited = input_.drawPhrases(app, due, isCramped() ? 1 : 2).edited || edited;
  if (edited && input_.typed.size() <= 4 * marking::kMaxCallLength)
    platform::storage().set(kDraftKey, draftMark() + input_.typed);
  CallInput::Event key;
  if (input_.phase() == CallInput::Phase::SelfCheck) {
    key = input_.drawKey(app, due);
  } else {
    const ButtonRow switchAndRest((controlHeight() + 8) / availableWidth());
    input_.drawSwitch(app, true);
    switchAndRest.next();
    std::optional<ButtonRow> hintAndKey;
    if (input_.phase() != CallInput::Phase::Offer) {
      hintAndKey.emplace(0.3F);
      drawHintButton();
      hintAndKey->next();
    }
    key = input_.drawKey(app, due);
  }
  if (typing.call || key.call) transmit(app, typing.call ? *typing.call : *key.call);
}

void CallTask::transmit(App& app, speech::GivenCall call) {
  reveal_ = true;
  given_ = std::move(call);
  const auto verdict = trim(given_.words).empty() && given_.check == speech::Check::Typed
                           ? Error{tr("build.empty")}
                           : speech::mark(app.library, exercise_.script, given_, accepted_);
  refusal_ = verdict.error().message;
  if (!verdict) return;
  verdict_ = *verdict;
  progress::Attempt attempt = builder::attemptFor(item_, exercise_.level, *verdict_, helped_);
  attempt.selfChecked = given_.check == speech::Check::SelfChecked;
  recorded_ = app.record(std::move(attempt));
  platform::storage().remove(kDraftKey);
}

/// After a spoken call, the recording stands beside the model call as it is spoken.
void CallTask::drawModel(App& app) {
  const bool spoken = given_.check != speech::Check::Typed;
  if (spoken) input_.drawReview(app);
  if (!spoken && verdict_->findings.empty()) return;
  heading(t("build.model"));
  drawCall(exercise_.model, spoken ? procedure::Form::Spoken : procedure::Form::Written);
}

bool CallTask::drawResult(App& app, std::string_view onward) {
  const bool passed = verdict_->passed;
  if (std::exchange(reveal_, false)) focusNext();
  drawVerdict(t(passed ? "verdict.passed" : "verdict.failed", {{"score", verdict_->score}}), passed,
              Role::Status);
  drawSelfChecked(exercise_.script, given_);
  // A spoken call without a finding has no words to show but the model's.
  const bool shown = given_.check == speech::Check::Typed || !verdict_->findings.empty();
  const std::string disputed =
      shown ? drawFindings(given_.words, *verdict_, exercise_.model.language, true) : "";
  if (!disputed.empty()) {
    accepted_.push_back(disputed);
    app.forget(*recorded_);
    transmit(app, given_);
  }
  drawModel(app);
  const Dock dock;
  const ButtonRow row(0.5F);
  if (button(t("build.retry"), {.kind = passed ? Kind::Secondary : Kind::Primary})) {
    // The model call has been on show, so the retry counts as helped.
    helped_ = true;
    verdict_.reset();
    accepted_.clear();
    input_.reset();
    scrollToTop();
  }
  row.next();
  return button(onward, {.kind = passed ? Kind::Primary : Kind::Secondary});
}

}  // namespace funkprobe::ui
