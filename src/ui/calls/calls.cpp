#include "ui/calls/calls.hpp"

#include <algorithm>

#include "core/base/strings.hpp"
#include "ui/kit/options.hpp"
#include "ui/pictures/chart.hpp"

namespace funkprobe::ui {
namespace {

Tone toneOfSeverity(const marking::Finding& finding) {
  return finding.severity == marking::Severity::Fatal ? Tone::Bad : Tone::Warn;
}

std::vector<Run> markedRuns(std::string_view call, const marking::Verdict& verdict) {
  std::vector<Run> runs;
  std::size_t at = 0;
  int number = 0;
  for (const marking::Finding& finding : verdict.findings) {
    const std::size_t begin = std::max(at, finding.span.begin);
    const std::size_t end = std::max(begin, finding.span.end);
    runs.push_back({std::string(call.substr(at, begin - at))});
    runs.push_back(
        {std::string(call.substr(begin, end - begin)), Font::Strong, toneOfSeverity(finding), true});
    runs.push_back({concat({" (", std::to_string(++number), ") "}), Font::Strong, toneOfSeverity(finding)});
    at = end;
  }
  runs.push_back({std::string(call.substr(at))});
  return runs;
}

}  // namespace

Tone toneOf(procedure::Priority priority) {
  return static_cast<Tone>(static_cast<int>(Tone::Distress) + static_cast<int>(priority));
}

void drawBadges(const procedure::Procedure& procedure) {
  const Flow flow;
  badge(t(nameOf(procedure.priority)), toneOf(procedure.priority));
  if (procedure.superseded) badge(t("reference.superseded"), Tone::Muted);
}

void drawSituation(const scenario::Situation& situation) {
  if (situation.story.empty() && situation.facts.empty()) return;
  const Panel panel({.gap = 2});
  // The chart comes first, so that the facts stay next to the answer. Above a keyboard they need its room.
  if (situation.place && !view().cramped()) {
    drawChart(*situation.place);
    space(10);
  }
  if (!situation.story.empty()) {
    text(t(situation.story));
    space(10);
  }
  for (const scenario::Fact& entry : situation.facts) fact(t(entry.label), t(entry.value));
}

std::string drawFindings(std::string_view call, const marking::Verdict& verdict, Language language,
                         bool disputable, std::string_view caption) {
  if (!trim(call).empty()) {
    const Panel panel({.gap = 6});
    note(caption.empty() ? t("build.you-sent") : caption);
    richText(markedRuns(call, verdict), language);
    std::vector<std::string> words;
    for (const marking::Span& span : verdict.notUnderstood)
      words.emplace_back(call.substr(span.begin, span.end - span.begin));
    if (!words.empty()) note(t("verdict.not-understood", {{"words", join(words, ", ")}}));
  }
  std::string disputed;
  int number = 0;
  for (const marking::Finding& finding : verdict.findings) {
    const Panel panel({.stripe = toneOfSeverity(finding), .gap = 4, .padding = 14});
    const std::string severity = t(toneOfSeverity(finding) == Tone::Bad ? "verdict.fatal" : "verdict.minor");
    text(concat({"(", std::to_string(++number), ") ", severity}),
         {.font = Font::Small, .tone = toneOfSeverity(finding)});
    text(t(finding.message), {.font = Font::Strong});
    if (!finding.expected.empty()) text(t("verdict.expected", {{"words", finding.expected}}));
    if (!finding.reason.empty()) note(t(finding.reason));
    if (disputable && finding.disputable && button(t("build.meant"))) disputed = finding.element;
  }
  return disputed;
}

void drawVerdict(std::string_view words, bool passed, Role role) {
  const Tone tone = passed ? Tone::Good : Tone::Bad;
  const Panel panel({.tone = tone, .role = role});
  text(words, {.font = Font::Heading, .tone = tone, .icon = passed ? Icon::Check : Icon::Cross});
}

void drawMarkedCall(std::string_view call, const procedure::Script& script, const marking::Verdict& verdict) {
  text(t(verdict.passed ? "verdict.passed" : "verdict.failed", {{"score", verdict.score}}),
       {.font = Font::Strong,
        .tone = verdict.passed ? Tone::Good : Tone::Bad,
        .icon = verdict.passed ? Icon::Check : Icon::Cross});
  drawFindings(call, verdict, script.language, false);
  if (verdict.findings.empty()) return;
  note(t("build.model"));
  drawCall(script.modelCall());
}

bool chooseRulebook(const Library& library, std::string& id) {
  Options<> titles;
  for (const procedure::Rulebook& book : library.rulebooks()) titles.add(book.id, t(book.title));
  return dropDown(t("settings.rulebook"), titles, id);
}

void drawProcedure(const procedure::Procedure& procedure, const procedure::Script& example,
                   procedure::Form form) {
  drawBadges(procedure);
  text(t(procedure.note));
  drawCall(example.modelCall(), form);
  note(t("reference.legend"));
  const Panel panel({.gap = 6});
  fact(t("element.channel"), t(procedure.channel));
  if (example.atSea) fact("DSC", t(procedure.dsc));
  fact(t("reference.rule"), procedure.rule.empty() ? t("reference.by-sheet") : procedure.rule);
}

void drawProcedureMenu(const procedure::Rulebook& book, Link target) {
  for (int index = 0; index < 4; ++index) {
    const auto priority = static_cast<procedure::Priority>(index);
    space(20);
    heading(t(nameOf(priority)), toneOf(priority));
    Columns columns(2, 300, 8);
    for (const procedure::Procedure& procedure : book.procedures) {
      if (procedure.priority != priority) continue;
      columns.next();
      link(t(procedure.title), target.set("procedure", procedure.id).text(),
           {.kind = Kind::Card, .detail = procedure.superseded ? t("reference.superseded") : ""});
    }
  }
}

}  // namespace funkprobe::ui
