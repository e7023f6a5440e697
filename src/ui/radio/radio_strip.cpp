// The words around the set: the strip under it on a phone, the advice, and the sheet that the task line
// opens.
#include "ui/calls/brief_facts.hpp"
#include "ui/calls/calls.hpp"
#include "ui/kit/options.hpp"
#include "ui/radio/papers.hpp"
#include "ui/radio/radio_view.hpp"

namespace funkprobe::ui {
namespace {

constexpr float kStripPadding = 6;
constexpr float kStripGap = 4;
constexpr float kLeastTarget = 44;

float stripLine() { return face(Font::Small).lineHeight; }
int linesIn(float height) {
  return std::max(1, static_cast<int>((height - 2 * kStripPadding) / stripLine()));
}
float keyBesideWidth() { return scaled(106); }
float shareBesideKey() { return 1 - (keyBesideWidth() - 8) / availableWidth(); }

/// A tinted box with at most so many lines. A screen reader gets all the words.
Rect drawStripBox(std::string_view name, const std::string& words, Tone tone, int lines,
                  float leastHeight = 0) {
  const float width = availableWidth() - 20;
  const Paragraph shown(clipped(words, Font::Small, width, lines), Font::Small, width);
  const Rect rect = place(std::max(leastHeight, shown.height() + 2 * kStripPadding));
  const Paint paint{palette()[tone].soft, palette()[tone == Tone::Bad ? tone : Tone::Plain].ink};
  fillRect(rect, paint.ground, 10);
  if (tone == Tone::Plain) strokeRect(rect, palette().line, 10);
  shown.draw({rect.x + 10, rect.y + (rect.h - shown.height()) / 2, width, 0}, Align::Left, paint.ink);
  describeArea(name, words, rect, tone == Tone::Bad ? Role::Alert : Role::Log, paint);
  return rect;
}

/// Where the next widget will begin.
float nextTop() {
  const float top = place(0).y;
  space(0);
  return top;
}

std::string onOneLine(std::string words) {
  std::replace(words.begin(), words.end(), '\n', ' ');
  return words;
}

}  // namespace

/// Until something is heard, the story has the strip.
bool RadioView::stripTellsStory() const { return exchange_.lines().empty(); }

bool RadioView::hasBegunStep() const {
  return !exchange_.keys().empty() && exchange_.keys().back().step == exchange_.stepNumber();
}

/// A large screen has room for the reason too.
std::string RadioView::adviceText() {
  const std::string& next = t(advice().text);
  if (!view().wide() || view().cramped() || exchange_.step()->why.empty()) return next;
  return concat({t(exchange_.told(exchange_.step()->why)), "\n", next});
}

float RadioView::adviceHeight(int mostLines) {
  if (!isHelping()) return 0;
  const bool offersCall = advice().kind == radio::Advice::Kind::Speak;
  const Paragraph words(adviceText(), Font::Small,
                        availableWidth() - 20 - (offersCall ? keyBesideWidth() : 0));
  const float height =
      std::min(words.height(), stripLine() * static_cast<float>(mostLines)) + 2 * kStripPadding;
  return std::max(height, offersCall ? controlHeight() : 0);
}

bool RadioView::offersHint() const {
  return exchange_.step() != nullptr && terms_.help == radio::Help::OnRequest && !isHelping();
}

void RadioView::drawAdvice(int mostLines) {
  if (offersHint() && button(t("build.hint"))) {
    hintedStep_ = exchange_.stepNumber();
    wasHinted = changed_ = true;
  } else if (isHelping() && advice().kind != radio::Advice::Kind::Speak) {
    drawStripBox(t("radio.advice"), adviceText(), Tone::Good, mostLines);
  } else if (isHelping()) {
    const ButtonRow row(shareBesideKey());
    drawStripBox(t("radio.advice"), adviceText(), Tone::Good, mostLines, controlHeight());
    row.next();
    if (button(t("radio.model-call"), {.tone = Tone::Good})) showModelCall();
  }
}

/// The last thing heard. A tap opens the whole log.
void RadioView::drawHeard(float height) {
  const std::vector<radio::Line>& lines = exchange_.lines();
  const radio::Line& line = lines.back();
  const bool isNote = line.kind == radio::Line::Kind::Note;
  const std::string words = isNote ? t(line.text) : concat({captionOf(line), ": ", onOneLine(line.text.en)});
  const Rect rect = drawStripBox(t("exchange.traffic"), words,
                                 line.kind == radio::Line::Kind::Other ? Tone::Accent : Tone::Muted,
                                 linesIn(height), std::min(height, kLeastTarget));
  if (rect.h >= kLeastTarget && buttonArea(t("exchange.all-traffic"), rect, {.sign = " "}) == Touch::Click)
    sheet_ = Sheet::Traffic;
}

/// The story, or what is needed more just now: the values to enter, or the reason for the lit keys.
void RadioView::drawStory(float height, float leastHeight) {
  if (const std::vector<scenario::Fact> values = exchange_.factsToEnter(); !values.empty()) {
    const Panel panel({.padding = kStripPadding});
    return richText(briefFacts(values));
  }
  const bool reasons =
      isHelping() && hasBegunStep() && !exchange_.step()->why.empty() && !advice().keys.empty();
  const std::string noise = exchange_.set().setup().hisses() ? concat({t("radio.noise"), " "}) : "";
  const std::string story = reasons ? t(exchange_.told(exchange_.step()->why)) : t(card_.story);
  drawStripBox(t("radio.story"), concat({noise, story}), Tone::Plain, linesIn(height), leastHeight);
}

/// From the top: what has gone wrong, the last thing heard, the story, and the advice. What has no room is
/// left out.
void RadioView::drawStrip(float height) {
  const float forAdvice = adviceHeight(2);
  const float bottom = nextTop() + height - (forAdvice > 0 ? forAdvice + kStripGap : 0);
  const auto room = [bottom] { return bottom - nextTop(); };
  const float twoLines = 2 * stripLine() + 2 * kStripPadding;
  const bool offersTasks = exchange_.task().isFree() && exchange_.step() == nullptr;
  const bool entering = !exchange_.factsToEnter().empty();
  if (const std::string wrong = trouble(); !wrong.empty()) {
    const Rect rect =
        drawStripBox(t("radio.trouble"), wrong, Tone::Bad, std::min(3, linesIn(room())), kLeastTarget);
    if (callIsNews_ && buttonArea(t("radio.see-marking"), rect, {.sign = " "}) == Touch::Click)
      sheet_ = Sheet::Traffic;
  }
  const float withStory = room() - twoLines - kStripGap;
  // A note from the set, such as "alert sent", must not hide a story that has yet to be read.
  const bool storyFirst = stripTellsStory() || (withStory < kLeastTarget && exchange_.keys().empty() &&
                                                exchange_.lines().back().kind == radio::Line::Kind::Note);
  if (!storyFirst && !entering && room() >= kLeastTarget) {
    drawHeard(withStory >= kLeastTarget ? withStory : room());
  }
  if ((offersHint() || offersTasks) && room() >= controlHeight()) {
    const float left = room();
    const ButtonRow row(shareBesideKey());
    drawStory(left, controlHeight());
    row.next();
    return offersTasks ? link(t("radio.to-tasks"), terms_.backLink) : drawAdvice(2);
  }
  if (room() >= stripLine() + 2 * kStripPadding) drawStory(room(), 0);
  if (isHelping()) drawAdvice(2);
}

void RadioView::drawChoices() {
  heading(t(card_.story));
  if (!view().wide() && !trouble().empty()) notice(trouble(), Tone::Bad);
  const scenario::Glossary& meanings = exchange_.scene().library().data().get<radio::Tasks>().explanations;
  for (const std::string& key : exchange_.choices()) {
    const bool lit = isHelping() && key == exchange_.step()->key;
    const Paint paint{palette()[Tone::Good].soft, palette()[Tone::Plain].ink};
    if (button(t(meanings.of(key)), {.kind = Kind::Card,
                                     .tone = Tone::Good,
                                     .icon = lit ? Icon::Check : Icon::None,
                                     .paint = lit ? std::optional(paint) : std::nullopt}))
      pending_ = {now(), radio::Answer{key}};
  }
  if (!view().wide() && offersHint()) drawAdvice(2);
}

void RadioView::drawCard() {
  drawSituation(card_);
  if (!isHelping()) return;
  if (!view().wide() && !exchange_.step()->why.empty())
    notice(t(exchange_.told(exchange_.step()->why)), Tone::Good);
  if (dueCall_ && gaveAway(exchange_.stepNumber())) drawCall(dueCall_->modelCall());
}

void RadioView::drawLatestCall() const {
  if (terms_.exam || exchange_.calls().empty()) return;
  const radio::MarkedCall& call = exchange_.calls().back();
  if (call.verdict.findings.empty() && !exchange_.task().isFree()) return;
  const procedure::Procedure* marked = exchange_.scene().book().find(call.script.scenario.procedure);
  if (marked != nullptr) text(t("exchange.last-call", {{"title", marked->title}}), {.font = Font::Strong});
  // In a task, the model call would give the answer away.
  if (exchange_.task().isFree()) return drawMarkedCall(call.given.words, call.script, call.verdict);
  drawFindings(call.given.words, call.verdict, call.script.language, false);
}

void RadioView::drawOptions(App& app) {
  const bool free = exchange_.task().isFree();
  if (free) link(t("radio.tasks"), terms_.backLink, {.icon = Icon::Target});
  if (button(t("radio.options"), {.kind = Kind::Quiet, .icon = Icon::Settings, .pressed = showsOptions_}))
    showsOptions_ = !showsOptions_;
  if (!showsOptions_) return;
  if (toggle(t("radio.hold-next"), face_.holdsNextKey, t("radio.hold-next-detail"))) sheet_ = Sheet::Closed;
  if (!terms_.exam) {
    Options<radio::Help> helps;
    for (const radio::Help help : radio::kHelps.values())
      helps.add(help, t(concat({"radio.help-", radio::kHelps.of(help)})));
    chips(t("radio.help"), helps, terms_.help);
    const RadioSet other = chosenSet(app) == RadioSet::Softkey ? RadioSet::Menu : RadioSet::Softkey;
    link(t("radio.other-set"), Link(app.link()).set("set", kRadioSets.of(other)).text(),
         {.icon = Icon::Radio});
    if (!free && button(t("radio.give-up"), {.icon = Icon::Stop})) gaveUp_ = changed_ = true;
  }
  note(t("radio.simulation"));
}

void RadioView::drawSheet(App& app) {
  const Panel sheet({.bare = true, .gap = 10});
  if (sheet_ == Sheet::Handbook) {
    // Looking up needs the position.
    for (const scenario::Fact& entry : card_.facts) {
      if (entry.label.en == tr("fact.position").en) fact(t(entry.label), t(entry.value));
    }
    drawHandbook(exchange_.scene(), handbookPage_);
  } else if (sheet_ == Sheet::Traffic) {
    drawLatestCall();
    drawTraffic(exchange_, 30);
  } else {
    drawCard();
  }
  if (button(t("radio.to-set"), {.kind = Kind::Secondary, .icon = Icon::Radio})) {
    sheet_ = Sheet::Closed;
    scrollToTop();
  }
  if (sheet_ == Sheet::Task) drawOptions(app);
}

}  // namespace funkprobe::ui
