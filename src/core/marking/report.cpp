#include "core/marking/report.hpp"

#include <algorithm>

#include "core/base/strings.hpp"

namespace funkprobe::marking {
namespace {

constexpr int kFatalCost = 30;
constexpr int kMinorCost = 5;
constexpr int kLowestPass = 70;

}  // namespace

Report::Report(std::string_view text, const procedure::Script& script, const Lexicon& lexicon,
               std::vector<Mention> mentions)
    : text(text),
      script(script),
      lexicon(lexicon),
      mentions(std::move(mentions)),
      spans_(script.steps.size()) {}

Finding& Report::keep(Finding finding) {
  for (Finding& earlier : findings_) {
    if (earlier.element != finding.element) continue;
    return (finding.severity > earlier.severity ? earlier : dropped_) = std::move(finding);
  }
  return findings_.emplace_back(std::move(finding));
}

Finding& Report::add(const procedure::Step& step, Severity severity, std::string_view problem, Span span,
                     int count) {
  const procedure::Element& element = step.element;
  const Localized message =
      tr(concat({"finding.", problem}), {{"label", element.label()},
                                         {"said", text.substr(span.begin, span.end - span.begin)},
                                         {"count", count},
                                         {"due", element.repeat}});
  return keep({element.id, severity, message, step.words(), element.reason(), span});
}

void Report::addExtra(std::string_view element, Severity severity, std::string_view problem, Span span) {
  const Localized message =
      tr(concat({"finding.", problem}), {{"said", text.substr(span.begin, span.end - span.begin)}});
  keep({std::string(element), severity, message, {}, tr(concat({"reason.", problem})), span});
}

void Report::addMissing(const procedure::Step& step, std::string_view problem) {
  if (step.element.need != procedure::Need::Free) absences_.push_back({&step, problem});
}

bool Report::lacksAnything() const {
  return std::any_of(absences_.begin(), absences_.end(), [](const Absence& absence) {
    return absence.step->element.need == procedure::Need::Fatal;
  });
}

void Report::locate(const procedure::Step& step, Span span) { spans_[&step - script.steps.data()] = span; }
std::optional<Span> Report::spanOf(const procedure::Step& step) const {
  return spans_[&step - script.steps.data()];
}

const procedure::Step* Report::stepWith(std::string_view element) const {
  for (const procedure::Step& step : script.steps) {
    if (step.element.id == element) return &step;
  }
  return nullptr;
}

Verdict Report::finish(const std::vector<std::string>& accepted) {
  Verdict verdict;
  for (const Mention& mention : mentions) {
    if (mention.kind == Kind::Unknown) verdict.notUnderstood.push_back(mention.span);
  }
  for (const Absence& absence : absences_) {
    const procedure::Element& element = absence.step->element;
    std::size_t place = 0;
    for (const procedure::Step* step = script.steps.data(); step != absence.step; ++step) {
      if (spanOf(*step)) place = spanOf(*step)->end;
    }
    const bool disputable = element.slot >= procedure::Slot::Incident && !verdict.notUnderstood.empty();
    if (disputable && contains(accepted, element.id)) continue;
    const Severity severity = element.need == procedure::Need::Fatal ? Severity::Fatal : Severity::Minor;
    add(*absence.step, severity, disputable ? "not-understood" : absence.problem, {place, place}).disputable =
        disputable;
  }
  for (Finding& finding : findings_) {
    const auto later =
        std::find_if(verdict.findings.begin(), verdict.findings.end(),
                     [&finding](const Finding& other) { return other.span.begin > finding.span.begin; });
    verdict.findings.insert(later, std::move(finding));
  }
  verdict.passed = true;
  verdict.score = 100;
  for (const Finding& finding : verdict.findings) {
    verdict.passed = verdict.passed && finding.severity == Severity::Minor;
    verdict.score -= finding.severity == Severity::Fatal ? kFatalCost : kMinorCost;
  }
  verdict.score = verdict.passed ? std::max(verdict.score, kLowestPass) : std::max(verdict.score - 10, 0);
  return verdict;
}

}  // namespace funkprobe::marking
