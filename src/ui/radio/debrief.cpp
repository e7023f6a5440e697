#include "ui/radio/debrief.hpp"

#include "core/radio/coach.hpp"
#include "ui/calls/calls.hpp"
#include "ui/radio/lcd.hpp"
#include "ui/radio/papers.hpp"
#include "ui/voice/microphone.hpp"

namespace funkprobe::ui {
namespace {

std::string toldKeys(const radio::StepReview& step) {
  std::vector<std::string> words;
  for (const Localized& key : step.keys) words.push_back(t(key));
  return words.empty() ? t("debrief.no-keys") : join(words, " › ");
}

void drawKeysOf(const char* label, const radio::StepReview& step) {
  const Panel panel({.gap = 2, .padding = 12});
  note(t(label, {{"count", step.presses}}));
  text(toldKeys(step));
}

void drawStepReview(const radio::StepReview& done, const radio::StepReview& best) {
  std::vector<std::string> said;
  for (const radio::Fault& fault : done.faults) {
    if (contains(said, fault.message.en)) continue;
    said.push_back(fault.message.en);
    const bool fatal = fault.severity == marking::Severity::Fatal;
    text(concat({t(fatal ? "verdict.fatal" : "verdict.minor"), ": ", t(fault.message)}),
         {.tone = fatal ? Tone::Bad : Tone::Warn, .icon = Icon::Warning});
  }
  if (done.presses > 0 && toldKeys(done) == toldKeys(best)) {
    drawKeysOf("debrief.same-keys", done);
  } else if (done.presses + best.presses > 0) {
    Columns columns(2, 280, 8);
    columns.next();
    drawKeysOf("debrief.your-keys", done);
    columns.next();
    drawKeysOf("debrief.best-keys", best);
  }
  for (const radio::MarkedCall* call : done.calls) {
    drawMarkedCall(call->given.words, call->script, call->verdict);
    drawSelfChecked(call->script, call->given);
  }
  if (!done.calls.empty() || best.calls.empty()) return;
  note(t("build.model"));
  drawCall(best.calls.front()->script.modelCall());
}

}  // namespace

void drawDebrief(const radio::Exchange& exchange, const radio::Exchange& model) {
  const std::vector<radio::StepReview> done = radio::review(exchange);
  const std::vector<radio::StepReview> best = radio::review(model);
  for (std::size_t i = 0; i < best.size(); ++i) {
    const Id id(static_cast<int>(i));
    space(20);
    if (best.size() > 1) {
      text(
          t("exchange.step", {{"number", static_cast<int>(i) + 1}, {"total", static_cast<int>(best.size())}}),
          {.font = Font::Strong});
      space(2);
    }
    text(t(best[i].why.empty() ? best[i].card : best[i].why));
    if (const radio::Step& step = *model.steps()[i]; step.deed == radio::Deed::Explain)
      note(t(model.scene().library().data().get<radio::Tasks>().explanations.of(step.key)));
    drawStepReview(i < done.size() ? done[i] : radio::StepReview{}, best[i]);
  }
}

void drawLastWord(const radio::Exchange& exchange) {
  const std::vector<radio::Line>& lines = exchange.lines();
  if (!exchange.set().isAtRest()) {
    const Rect row = place(150);
    drawLcd(exchange.set(), radio::Carrier::None, {row.x, row.y, std::min(row.w, 270.0F), row.h});
  }
  if (!lines.empty() && lines.back().kind != radio::Line::Kind::Own)
    drawLine(lines.back(), exchange.scene().book().language);
}

}  // namespace funkprobe::ui
