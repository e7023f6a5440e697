#include "core/procedure/script.hpp"

#include <algorithm>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"

namespace funkprobe::procedure {
namespace {

/// Puts one element of one scenario into words, written or spoken. No words means that the fact is unknown.
class Speaker {
 public:
  Speaker(const Script& script, const Json& wording, const text::Alphabet& alphabet, Form form)
      : script_(script), wording_(wording), alphabet_(alphabet), spoken_(form == Form::Spoken) {}

  [[nodiscard]] std::string say(const Element& element) const {
    if (element.slot == Slot::Phrase || element.slot == Slot::Meaning) return element.rule["say"].string();
    std::string value = valueOf(element);
    if (value.empty() || !element.rule.has("say")) return value;
    const bool one = element.slot == Slot::Persons && script_.scenario.persons == 1;
    return filled(element.rule[one ? "say_one" : "say"], {{"value", value}});
  }

 private:
  [[nodiscard]] std::string filled(const Json& pattern, Args args = {}) const {
    return fill(pattern.localized(), args).in(script_.language);
  }
  [[nodiscard]] std::string figures(const std::string& text) const {
    return spoken_ ? alphabet_.spell(text, script_.language) : text;
  }

  [[nodiscard]] std::string coordinate(const scenario::Coordinate& value) const {
    if (!spoken_) return value.text();
    const auto halves = split(split(value.text(), ' ')[0], '-');
    return filled(wording_["coordinate"],
                  {{"degrees", figures(halves[0])},
                   {"minutes", figures(halves[1])},
                   {"side", filled(wording_["compass"][std::string(1, value.hemisphere())])}});
  }

  [[nodiscard]] std::string position(const scenario::Position& value, bool repeated) const {
    if (const auto* point = std::get_if<scenario::LatLon>(&value)) {
      return filled(wording_["lat-lon"], {{"lat", coordinate(point->lat)}, {"lon", coordinate(point->lon)}});
    }
    if (const auto* bearing = std::get_if<scenario::Bearing>(&value)) {
      std::vector<std::string> points;
      for (const char letter : bearing->direction)
        points.push_back(filled(wording_["compass"][std::string(1, letter)]));
      return filled(wording_[bearing->distanceNm == 1 ? "bearing-one" : "bearing"],
                    {{"distance", figures(decimalText(bearing->distanceNm, script_.language))},
                     {"direction", join(points, "-")},
                     {"from", bearing->from}});
    }
    const auto& river = *std::get_if<scenario::RiverKm>(&value);
    std::string km = figures(decimalText(river.km, script_.language));
    if (repeated) km = filled(wording_["repeat"], {{"value", km}});
    return filled(wording_["river"].at(static_cast<int>(river.heading)),
                  {{"waterway", river.waterway}, {"km", km}});
  }

  [[nodiscard]] std::string valueOf(const Element& element) const {
    const scenario::Scenario& facts = script_.scenario;
    const scenario::Station* station = script_.station(element.party);
    if (element.namesAStation() && station == nullptr) return {};
    switch (element.slot) {
      case Slot::Type:
        return filled(wording_["type"][station->type]);
      case Slot::Name:
        return station->name;
      case Slot::CallSign:
        return station->callSign ? figures(station->callSign->text()) : "";
      case Slot::Mmsi:
        return station->mmsi ? figures(station->mmsi->text()) : "";
      case Slot::Position:
        return facts.position ? position(*facts.position, element.rule["repeated"].boolean()) : "";
      case Slot::Time:
        return facts.time ? figures(facts.time->text()) : "";
      case Slot::Channel:
        return facts.channel ? figures(zeroPadded(*facts.channel, 2)) : "";
      case Slot::Persons:
        return facts.persons ? figures(std::to_string(*facts.persons)) : "";
      case Slot::Incident:
        return filled(wording_["incident"][facts.incident]);
      case Slot::Assistance:
        return filled(wording_["assistance"][facts.assistance]);
      default:
        return filled(wording_["request"][facts.request]);
    }
  }

  const Script& script_;
  const Json& wording_;
  const text::Alphabet& alphabet_;
  bool spoken_;
};

const std::string& meaningOf(const Element& element, const scenario::Scenario& facts) {
  if (element.slot == Slot::Incident) return facts.incident;
  if (element.slot == Slot::Assistance) return facts.assistance;
  return element.slot == Slot::Request ? facts.request : element.rule["word"].string();
}

/// Applies an element's conditions. It may become another: no called station means all stations.
Element inScenario(Element element, const Rulebook& book, const Script& script) {
  const scenario::Scenario& facts = script.scenario;
  const Json rule = element.rule;
  const bool toAll = rule.has("or") && element.slot == Slot::Name && !facts.called;
  const bool lastWord =
      rule.has("or") && element.slot == Slot::Phrase && facts.request == rule["if_request"].string();
  if (toAll || lastWord) {
    element.rule = book.parts[rule["or"].string()];
    element.slot = Slot::Phrase;
  }
  const scenario::Station* station = script.station(element.party);
  const bool onlyMmsi = station != nullptr && station->name.empty() && !station->callSign;
  if (element.slot == Slot::Mmsi && onlyMmsi) {
    element.need = Need::Fatal;
    element.said = true;
  } else if (rule["when"].string() == "dsc" && !facts.dsc) {
    element.need = Need::Free;
    element.said = false;
  }
  // Naming the channel is the whole of this request.
  if (element.slot == Slot::Request && facts.channel && rule["said_by_channel"].string() == facts.request)
    element.need = Need::Free;
  return element;
}

}  // namespace

const scenario::Station* Script::station(Party party) const {
  if (party == Party::Own) return &scenario.own;
  const auto& other = party == Party::Called ? scenario.called : scenario.casualty;
  return other ? &*other : nullptr;
}

ModelCall Script::modelCall() const {
  ModelCall call{language, {}};
  int line = -1;
  for (const Step& step : steps) {
    if (!step.element.said) continue;
    if (step.element.line != line) call.lines.emplace_back();
    line = step.element.line;
    call.lines.back().push_back({step.element.id, step.element.slot <= Slot::Meaning, step.element.repeat,
                                 step.written, step.spoken});
  }
  return call;
}

Result<Script> makeScript(const Rulebook& book, const Procedure& procedure,
                          const scenario::Scenario& scenario, const Json& wording,
                          const text::Alphabet& alphabet) {
  Script script{scenario, book.language, book.service == "sea", {}};
  const Speaker writer(script, wording, alphabet, Form::Written);
  const Speaker speaker(script, wording, alphabet, Form::Spoken);
  for (const Element& general : procedure.elements) {
    const Element element = inScenario(general, book, script);
    Step step{element, meaningOf(element, scenario), writer.say(element), speaker.say(element)};
    if (!step.written.empty()) {
      script.steps.push_back(std::move(step));
      continue;
    }
    const std::string& field = element.rule[element.namesAStation() ? "of" : "slot"].string();
    if (!step.word.empty()) {
      return Error{tr("scenario.unknown-id",
                      {{"field", field}, {"id", step.word}, {"known", join(wording[field].keys(), ", ")}})};
    }
    const scenario::Station* station = script.station(element.party);
    const bool otherwiseKnown =
        element.namesAStation() && station != nullptr &&
        (element.slot != Slot::Name || (element.party != Party::Own && (station->callSign || station->mmsi)));
    if (element.need != Need::Fatal || otherwiseKnown || element.rule["when"].string() == "known") continue;
    if (element.namesAStation() && element.slot != Slot::Name) continue;
    return Error{tr("scenario.needs", {{"procedure", procedure.id},
                                       {"field", concat({field, element.namesAStation() ? ".name" : ""})}})};
  }
  return script;
}

}  // namespace funkprobe::procedure
