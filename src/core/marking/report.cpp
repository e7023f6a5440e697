#include "core/marking/report.hpp"

#include <algorithm>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"

namespace funkprobe::marking {
namespace {

constexpr int kFatalCost = 30;
constexpr int kMinorCost = 5;
constexpr int kFailureCost = 10;
constexpr int kLowestPass = 70;

}  // namespace

Report::Report(const Reading& reading)
    : reading(reading),
      mentions(reading.mentions),
      script(reading.expected.script),
      lexicon(reading.text.lexicon),
      spans_(script.steps.size()) {}

void Report::keep(Finding finding) {
  for (Finding& earlier : findings_) {
    if (earlier.element != finding.element) continue;
    if (finding.severity > earlier.severity) earlier = std::move(finding);
    return;
  }
  findings_.push_back(std::move(finding));
}

void Report::add(const procedure::Step& step, Rule rule, Severity severity, Span span, int count) {
  const procedure::Element& element = step.element;
  const Localized message = tr(concat({"finding.", kRules.of(rule)}), {{"label", element.label()},
                                                                       {"said", span.in(reading.call)},
                                                                       {"count", count},
                                                                       {"due", element.repeat}});
  keep({element.id, severity, message, step.words(), element.reason(), span, rule == Rule::NotUnderstood,
        rule});
}

void Report::addExtra(std::string_view element, Rule rule, Severity severity, Span span) {
  const Localized message = tr(concat({"finding.", kRules.of(rule)}), {{"said", span.in(reading.call)}});
  keep({std::string(element),
        severity,
        message,
        {},
        tr(concat({"reason.", kRules.of(rule)})),
        span,
        false,
        rule});
}

void Report::addMissing(const procedure::Step& step) {
  if (step.element.need != procedure::Need::Free) absent_.push_back(&step);
}

void Report::addSlip(const Mention& mention) {
  for (std::size_t at = mention.first; at < mention.next; ++at) {
    const Piece& piece = reading.text[at];
    // Another last letter is more likely another form of the word than a slip.
    const std::size_t stem = std::min(piece.word.size(), piece.typed.size()) - 1;
    const bool inflected =
        piece.word.size() > 5 && !mention.isFrame() && piece.word.compare(0, stem, piece.typed, 0, stem) == 0;
    if (piece.slip != Slip::None && !inflected)
      addExtra("spelling", Rule::Slip, Severity::Minor, piece.span());
  }
}

bool Report::lacksAnything() const {
  return std::any_of(absent_.begin(), absent_.end(), [](const procedure::Step* step) {
    return step->element.need == procedure::Need::Fatal;
  });
}

void Report::locate(const procedure::Step& step, Span span) {
  spans_[&step - script.steps.data()].push_back(span);
}

std::optional<Span> Report::firstSpanOf(const procedure::Step& step) const {
  const std::vector<Span>& spans = spans_[&step - script.steps.data()];
  return spans.empty() ? std::nullopt : std::optional(spans.front());
}

std::optional<Span> Report::lastSpanOf(const procedure::Step& step) const {
  const std::vector<Span>& spans = spans_[&step - script.steps.data()];
  return spans.empty() ? std::nullopt : std::optional(spans.back());
}

const procedure::Step* Report::stepWith(std::string_view element) const {
  for (const procedure::Step& step : script.steps) {
    if (step.element.id == element) return &step;
  }
  return nullptr;
}

Span Report::callerSpan() const {
  const procedure::Step* name = stepWith("own-name");
  return name != nullptr ? firstSpanOf(*name).value_or(Span()) : Span();
}

std::size_t Report::placeOf(const procedure::Step& step) const {
  std::size_t place = 0;
  for (const procedure::Step* before = script.steps.data(); before != &step; ++before) {
    if (const auto span = lastSpanOf(*before)) place = span->end;
  }
  return place;
}

Span Report::strangeWordsAt(std::size_t place) const {
  std::size_t at = 0;
  while (at < mentions.size() && mentions[at].span.begin < place) ++at;
  std::optional<Span> span;
  for (at = mentions.skip(at, kAny<Word::VesselType, Word::The>);
       mentions[at].isText() && !mentions[at].isFrame(); ++at) {
    if (mentions[at].kind == Kind::Word && !mentions[at].words.empty() && mentions[at].slip == Slip::None &&
        !mentions[at].is(kAny<Word::Lock, Word::Centre>))
      break;
    span = span.value_or(mentions[at].span) + mentions[at].span;
  }
  return span.value_or(Span());
}

Verdict Report::finish(const std::vector<std::string>& accepted) {
  std::vector<Span> unknown;
  for (const Mention& mention : mentions.all) {
    if (mention.kind == Kind::Unknown && mention.span.begin >= callerSpan().end)
      unknown.push_back(mention.span);
  }
  Verdict verdict;
  for (const procedure::Step* step : absent_) {
    const procedure::Element& element = step->element;
    const std::size_t place = placeOf(*step);
    const bool disputable = procedure::Slot::Incident <= element.slot && !unknown.empty();
    if (disputable && contains(accepted, element.id)) continue;
    if (disputable) verdict.notUnderstood = unknown;
    const Span instead = element.slot == procedure::Slot::Name ? strangeWordsAt(place) : Span();
    if (instead.end != 0) add(*step, Rule::WrongIdentity, costOf(element.need), instead);
    add(*step, disputable ? Rule::NotUnderstood : Rule::Missing, costOf(element.need), {place, place});
  }
  verdict.passed = verdict.ofThisProcedure = true;
  verdict.score = 100;
  for (Finding& finding : findings_) {
    const bool fatal = finding.severity == Severity::Fatal;
    const bool defining =
        finding.element == "signal" || finding.element == "phrase" || finding.element == "cancel";
    if (fatal && defining && finding.rule != Rule::TooFew) verdict.ofThisProcedure = false;
    verdict.passed = verdict.passed && !fatal;
    verdict.score -= fatal ? kFatalCost : kMinorCost;
    const auto later =
        std::find_if(verdict.findings.begin(), verdict.findings.end(), [&finding](const Finding& other) {
          // Of all that is missing at the end, the closing word comes last.
          return other.span.begin > finding.span.begin ||
                 (other.span.begin == finding.span.begin && other.element == "closing");
        });
    verdict.findings.insert(later, std::move(finding));
  }
  verdict.score =
      verdict.passed ? std::max(verdict.score, kLowestPass) : std::max(verdict.score - kFailureCost, 0);
  for (const Clause& clause : reading.clauses.all) {
    const Meaning& meaning = *clause.meaning;
    const bool fact = meaning.group != Group::Ending && meaning.group != Group::Wording;
    if (fact && clause.counts() && !contains(verdict.stated, meaning.id))
      verdict.stated.push_back(meaning.id);
  }
  return verdict;
}

}  // namespace funkprobe::marking
