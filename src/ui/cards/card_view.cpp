#include "ui/cards/card_view.hpp"

#include <algorithm>

#include "ui/calls/calls.hpp"
#include "ui/cards/question.hpp"

namespace funkprobe::ui {

CardView::CardView(const App& app, const procedure::Rulebook& book, const cards::Item& item,
                   std::uint32_t seed)
    : item_(item.id), superseded_(book.superseded) {
  Random random(seed);
  if (item.kind == cards::Item::Kind::Question) {
    question_ = theory::pose(*item.question, item.id, random);
  } else {
    card_ = cards::makeCard(app.library, book, item, seed, app.boatFor(seed));
  }
}

std::optional<progress::Attempt> CardView::draw(App& app) {
  const bool movesOn = card_ ? drawCard(app) : drawQuestion(app);
  return movesOn ? recorded_ : std::nullopt;
}

bool CardView::drawCard(App& app) {
  if (superseded_) badge(t("reference.superseded"), Tone::Muted);
  space(20);
  heading(t(card_->question));
  if (card_->situation) drawSituation(*card_->situation);
  if (card_->frontCall) drawCall(*card_->frontCall);
  if (!turned_) {
    const Dock dock;
    if (button(t("cards.show"), {.kind = Kind::Primary, .key = "Space Enter"})) turned_ = justTurned_ = true;
    return false;
  }
  if (std::exchange(justTurned_, false)) focusNext();
  {
    const Panel answer({.tone = Tone::Accent, .gap = 8});
    if (card_->priority) badge(t(nameOf(*card_->priority)), toneOf(*card_->priority));
    text(t(card_->answer), {.font = Font::Heading});
    if (!card_->note.empty()) text(t(card_->note));
    if (card_->backCall) drawCall(*card_->backCall);
  }
  return drawRatings(app);
}

bool CardView::drawRatings(App& app) {
  constexpr const char* kRatings[] = {"cards.rating-1", "cards.rating-2", "cards.rating-3", "cards.rating-4"};
  constexpr Tone kTones[] = {Tone::Bad, Tone::Warn, Tone::Good, Tone::Accent};
  const Dock dock;
  float widest = 0;
  for (const char* key : kRatings) widest = std::max(widest, textWidth(t(key), Font::Strong));
  Columns columns(4 * (widest + 2 * kLeastButtonPadding) + 3 * 4 <= availableWidth() ? 4 : 2, 50, 4);
  for (int rating = 1; rating <= 4; ++rating) {
    columns.next();
    const std::string key = std::to_string(rating);
    if (button(t(kRatings[rating - 1]), {.tone = kTones[rating - 1], .key = key}))
      recorded_ = app.record({.rating = static_cast<progress::Rating>(rating), .item = item_});
  }
  return recorded_.has_value();
}

bool CardView::drawQuestion(App& app) {
  space(20);
  if (recorded_) {
    drawAnswers(*question_, true);
    if (std::exchange(justTurned_, false)) focusNext();
    drawExplanation(*question_, Role::Status);
    const Dock dock;
    return button(t("app.continue"), {.kind = Kind::Primary, .key = "Space Enter"});
  }
  if (drawAnswers(*question_, false)) {
    using progress::Rating;
    recorded_ =
        app.record({.rating = question_->isAnsweredRightly() ? Rating::Good : Rating::Again, .item = item_});
    justTurned_ = true;
  }
  return false;
}

bool drawUndo(const Rect& corner) {
  const Within within(corner);
  return button(t("cards.undo"), {.kind = Kind::Quiet, .icon = Icon::Undo, .iconOnly = true, .key = "u"});
}

}  // namespace funkprobe::ui
