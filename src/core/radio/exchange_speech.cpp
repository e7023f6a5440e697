// What the other stations make of the learner's words.
#include <algorithm>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"
#include "core/radio/exchange.hpp"

namespace funkprobe::radio {

procedure::Script Exchange::scriptOf(const Json& step) const {
  scenario::Scenario facts = cast.scenarioOf(step);
  facts.dsc = facts.dsc && dscFirst_;
  return *library_.script(facts);
}

std::optional<procedure::Script> Exchange::dueCall() const {
  if (asked_ || isFree() || !step().has("procedure")) return asked_;
  return scriptOf(step());
}

/// Whether the stations that the call is meant for can hear it.
bool Exchange::isHeard(const Json& step, bool passed) {
  if (radio.atis == cast.atSea()) fault(false, tr("fault.mode"));
  const std::vector<int> due = channelsOf(step);
  if (std::find(due.begin(), due.end(), radio.channel) != due.end()) {
    if (step["far"].boolean() && !radio.atis && !radio.sendsHighPower())
      fault(false, tr("fault.power"), marking::Severity::Minor);
    return true;
  }
  if (passed && step["first_on"].integer() == radio.channel) {
    note(tr("exchange.ships-only"));
    return false;
  }
  note(tr(step.has("by") ? "exchange.no-answer" : "exchange.unheard"));
  fault(true, tr("fault.channel",
                 {{"channel", zeroPadded(radio.channel, 2)}, {"due", zeroPadded(due.front(), 2)}}));
  return false;
}

void Exchange::askAgain(const MarkedCall& call, const Json& step) {
  const Json& questions = setRules(library_)["ask"];
  if (!step.has("by")) return note(tr("exchange.again"));
  std::vector<std::string> asked;
  std::vector<std::string> words;
  // A station that does not know who is calling, or about whom, cannot ask for one fact alone.
  bool identified = !step.has("about") && !isFree();
  for (const marking::Finding& finding : call.verdict.findings) {
    if (finding.severity != marking::Severity::Fatal || contains(asked, finding.element)) continue;
    identified = identified && questions.has(finding.element);
    asked.push_back(finding.element);
    words.push_back(questions[finding.element].localized().in(call.script.language));
  }
  if (!identified && !asked_) {
    const std::string text =
        fill(questions["all"].localized(), {{"station", cast.station(step["by"].string()).name}})
            .in(call.script.language);
    unheard_.push_back({Line::Kind::Other, Localized::same(text), text, radio.channel});
    return;
  }
  if (identified) asked_ = cast.answer(scriptOf(step), step["by"].string(), asked);
  Json line = Json()
                  .set("from", step["by"])
                  .set("to", "own")
                  .set("procedure", cast.followUp(step["procedure"].string()));
  line.set("words", identified ? Json(join(words, " ")) : questions["again"]);
  play(Json().push(line), radio.channel);
}

bool Exchange::cancelsFalseAlert(const std::string& text) {
  const Json& cancellation = exchanges(library_, "steps")["false-alert"];
  if (!falseAlert_ || radio.channel != kCallingChannel || !cast.atSea() ||
      !library_.mark(*library_.script(cast.scenarioOf(cancellation)), text)->passed)
    return false;
  falseAlert_ = false;
  play(cancellation["reply"], kCallingChannel);
  return true;
}

void Exchange::answerFreely(const std::string& text) {
  std::optional<MarkedCall> best;
  const Json* bestStep = nullptr;
  const auto consider = [&](const Json& step, const scenario::Scenario& facts) {
    const auto script = library_.script(facts);
    const auto verdict = library_.mark(*script, text);
    if (best && verdict->passed * 100 + verdict->score <= best->verdict.passed * 100 + best->verdict.score)
      return;
    best = {text, *script, *verdict};
    bestStep = &step;
  };
  for (const Json& step : steps_.items()) {
    if (!step.has("procedure")) continue;
    scenario::Scenario facts = scriptOf(step).scenario;
    if (step.has("to") && !step.has("request")) facts.position = cast.facts().position;
    if (facts.incident.empty()) consider(step, facts);
    const auto others = setRules(library_)["made_up"][facts.procedure].strings();
    // The learner invents the incident, so any of that priority will do.
    for (const Json& incident : library_.data().file("scenarios/incidents.json")["incidents"].items()) {
      if (incident["priority"] != step["procedure"] && !contains(others, incident["id"].string())) continue;
      facts.incident = incident["id"].string();
      if (!incident.has("assistance")) consider(step, facts);
      auto wishes = incident["assistance"].strings();
      if (facts.procedure == "distress" && !contains(wishes, "immediate")) wishes.emplace_back("immediate");
      for (const std::string& assistance : wishes) {
        facts.assistance = assistance;
        consider(step, facts);
      }
    }
  }
  for (marking::Finding& finding : best->verdict.findings) {
    if (finding.element != "nature" && finding.element != "assistance") continue;
    finding.message = tr("exchange.unknown-incident", {{"label", tr(concat({"element.", finding.element}))}});
    finding.expected.clear();
  }
  calls.assign(1, *best);
  if (!isHeard(*bestStep, best->verdict.passed)) return;
  if (!best->verdict.passed) return askAgain(*best, *bestStep);
  play((*bestStep)["reply"], radio.channel);
  dscFirst_ = false;
}

void Exchange::onSpeech(const std::string& text) {
  if (!radio.transmit()) return fault(true, radio.refusal);
  if (const auto error = marking::checkText(text)) return note(error->message);
  if (trim(text).empty()) return note(tr("exchange.empty"));
  lines.push_back({Line::Kind::Own, Localized::same(text), {}, radio.channel});
  if (isFree()) return answerFreely(text);
  if (cancelsFalseAlert(text)) return;
  // Speaking too early leaves out the steps before the call.
  while (!step().has("procedure") && steps_.at(at_ + 1).has("procedure")) {
    const Json skipped = step()["send"];
    advance();
    fault(false, tr(skipped.isNull()             ? "fault.not-read"
                    : skipped.string() == "stop" ? "fault.not-stopped"
                                                 : "fault.no-dsc"));
    if (skipped.isString() && skipped.string() != "stop") dscFirst_ = false;
  }
  if (!step().has("procedure")) return fault(false, tr("fault.no-call"));
  MarkedCall call{text, scriptOf(step())};
  call.verdict = *library_.mark(call.script, text);
  if (asked_ && !call.verdict.passed) call = {text, *asked_, *library_.mark(*asked_, text)};
  calls.push_back(call);
  if (!isHeard(step(), call.verdict.passed)) return;
  if (!call.verdict.passed) return askAgain(call, step());
  play(step()["reply"], radio.channel);
  if (!radio.hears(radio.channel) && step().has("reply")) {
    note(tr("exchange.deaf"));
    fault(false, tr("fault.squelch"), marking::Severity::Minor);
  }
  announced_ = radio.channel;
  advance();
}

}  // namespace funkprobe::radio
