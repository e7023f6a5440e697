#include "core/scenario/situation.hpp"

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"

namespace funkprobe::scenario {
namespace {

Localized decimal(double value) {
  return {decimalText(value, Language::German), decimalText(value, Language::English)};
}

Localized placeOf(const Position& position) {
  if (const auto* point = std::get_if<LatLon>(&position))
    return Localized::same(concat({point->lat.text(), "  ", point->lon.text()}));
  if (const auto* bearing = std::get_if<Bearing>(&position)) {
    return tr("fact.bearing", {{"distance", decimal(bearing->distanceNm)},
                               {"direction", bearing->direction},
                               {"from", bearing->from}});
  }
  const auto& river = *std::get_if<RiverKm>(&position);
  return tr(concat({"fact.river-", std::to_string(static_cast<int>(river.heading))}),
            {{"waterway", river.waterway}, {"km", decimal(river.km)}});
}

void addStation(std::vector<Fact>& facts, const DataFiles& data, std::string_view role,
                const Station& station) {
  const Localized type = data.file("phrases/wording.json")["type"][station.type].localized();
  const Localized pattern = Localized::same(type.empty() ? "{name}" : "{type} {name}");
  facts.push_back({tr(concat({"fact.", role})), fill(pattern, {{"type", type}, {"name", station.name}})});
  const bool own = role == "own";
  if (station.callSign)
    facts.push_back(
        {tr(own ? "fact.call-sign" : "fact.their-call-sign"), Localized::same(station.callSign->text())});
  if (station.mmsi)
    facts.push_back({tr(own ? "fact.mmsi" : "fact.their-mmsi"), Localized::same(station.mmsi->text())});
}

}  // namespace

Localized incidentStory(const DataFiles& data, std::string_view id, const Json& priority) {
  Localized story;
  for (const Json& entry : data.file("scenarios/incidents.json")["incidents"].items()) {
    if (entry["id"].string() == id && (story.empty() || entry["priority"] == priority))
      story = entry["story"].localized();
  }
  return story;
}

Situation describe(const DataFiles& data, const Scenario& scenario, bool atSea) {
  const Json& task = data.file("scenarios/tasks.json")["tasks"][scenario.procedure];
  const Json& material = data.file("scenarios/incidents.json");
  const Localized incident = incidentStory(data, scenario.incident, task["incident"]);
  Situation situation;
  situation.story = fill(task["story"].localized(),
                         {{"incident", incident},
                          {"assistance", material["assistance"][scenario.assistance].localized()},
                          {"request", material["requests"][scenario.request].localized()},
                          {"called", scenario.called ? scenario.called->name : ""},
                          {"casualty", scenario.casualty ? scenario.casualty->name : ""}});
  auto& facts = situation.facts;
  addStation(facts, data, "own", scenario.own);
  if (scenario.called) addStation(facts, data, "called", *scenario.called);
  if (!scenario.called && task.has("called")) facts.push_back({tr("fact.called"), tr("fact.everyone")});
  if (scenario.casualty && scenario.casualty->name != scenario.own.name)
    addStation(facts, data, "casualty", *scenario.casualty);
  if (scenario.position) facts.push_back({tr("fact.position"), placeOf(*scenario.position)});
  if (scenario.persons)
    facts.push_back({tr("fact.persons"), Localized::same(std::to_string(*scenario.persons))});
  if (scenario.time) {
    const std::string& digits = scenario.time->text();
    facts.push_back(
        {tr(concat({"fact.time-", task.has("time") ? task["time"].string() : "now"})),
         Localized::same(concat({digits.substr(0, 2), ":", digits.substr(2), atSea ? " UTC" : ""}))});
  }
  if (scenario.channel) {
    facts.push_back({tr(task["channel"].string() == "heard" ? "fact.channel-heard" : "fact.channel-move"),
                     Localized::same(zeroPadded(*scenario.channel, 2))});
  }
  if (scenario.dsc) facts.push_back({tr("fact.dsc"), tr("fact.dsc-sent")});
  return situation;
}

}  // namespace funkprobe::scenario
