#include "core/scenario/scenario.hpp"

#include <cmath>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"

namespace funkprobe::scenario {
namespace {

constexpr std::size_t kMaxNameBytes = 80;

Error badField(std::string_view field, std::string_view form) {
  return {tr("scenario.bad-field", {{"field", field}, {"form", tr(concat({"form.", form}))}})};
}

bool isName(const Json& json) {
  bool sayable = false;
  for (const char c : lowerAscii(json.string())) {
    if (c >= 0 && c < ' ') return false;
    sayable = sayable || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c & 0xFC) == 0xC0;
  }
  return sayable && json.string().size() <= kMaxNameBytes;
}

bool isMeasure(const Json& json) {
  const double value = json.number(-1);
  return value >= 0 && value < 10000 && std::fabs(value * 1000 - std::round(value * 1000)) < 1e-6;
}

Result<Position> readPosition(const Json& json) {
  if (json.has("lat") || json.has("lon")) {
    const auto lat = Coordinate::parse(json["lat"].string());
    const auto lon = Coordinate::parse(json["lon"].string());
    if (!lat || !lat->isLatitude()) return badField("position.lat", "lat");
    if (!lon || lon->isLatitude()) return badField("position.lon", "lon");
    return Position(LatLon{*lat, *lon});
  }
  if (json.has("distance_nm")) {
    if (!isMeasure(json["distance_nm"])) return badField("position.distance_nm", "measure");
    const std::string direction = upperAscii(json["direction"].string());
    if (compassPoint(direction) < 0) return badField("position.direction", "direction");
    if (!isName(json["from"])) return badField("position.from", "name");
    return Position(Bearing{json["distance_nm"].number(), direction, json["from"].string()});
  }
  if (!json.has("km")) return badField("position", "position");
  if (!isMeasure(json["km"])) return badField("position.km", "measure");
  if (!isName(json["waterway"])) return badField("position.waterway", "name");
  const std::string& text = json["heading"].string();
  const Heading heading = text == "upstream"     ? Heading::Upstream
                          : text == "downstream" ? Heading::Downstream
                                                 : Heading::Unstated;
  if (json.has("heading") && heading == Heading::Unstated) return badField("position.heading", "heading");
  return Position(RiverKm{json["waterway"].string(), json["km"].number(), heading});
}

Json toJson(const Position& position) {
  Json json;
  if (const auto* point = std::get_if<LatLon>(&position))
    json.set("lat", point->lat.text()).set("lon", point->lon.text());
  if (const auto* bearing = std::get_if<Bearing>(&position)) {
    json.set("distance_nm", bearing->distanceNm)
        .set("direction", bearing->direction)
        .set("from", bearing->from);
  }
  if (const auto* river = std::get_if<RiverKm>(&position)) {
    json.set("waterway", river->waterway).set("km", river->km);
    if (river->heading != Heading::Unstated)
      json.set("heading", river->heading == Heading::Upstream ? "upstream" : "downstream");
  }
  return json;
}

}  // namespace

Result<Station> readStation(const Json& json, std::string_view field) {
  if (!json.isObject()) return badField(field, "object");
  const Station station{json["type"].string(), std::string(trim(json["name"].string())),
                        CallSign::parse(json["call_sign"].string()), Mmsi::parse(json["mmsi"].string())};
  if (json.has("type") && !json["type"].isString()) return badField(concat({field, ".type"}), "text");
  if (json.has("name") && !isName(json["name"])) return badField(concat({field, ".name"}), "name");
  if (json.has("call_sign") && !station.callSign) return badField(concat({field, ".call_sign"}), "call-sign");
  if (json.has("mmsi") && !station.mmsi) return badField(concat({field, ".mmsi"}), "mmsi");
  return station;
}

Result<Scenario> readScenario(const Json& json) {
  if (!json.isObject()) return badField("scenario", "object");
  for (const std::string_view field : {"rulebook", "procedure", "incident", "assistance", "request"}) {
    const bool needed = field == "rulebook" || field == "procedure";
    if ((needed || json.has(field)) && !json[field].isString()) return badField(field, "text");
  }
  if (json.has("dsc") && !json["dsc"].isBool()) return badField("dsc", "bool");
  Scenario scenario{.rulebook = json["rulebook"].string(),
                    .procedure = json["procedure"].string(),
                    .dsc = json["dsc"].boolean(),
                    .incident = json["incident"].string(),
                    .assistance = json["assistance"].string(),
                    .request = json["request"].string(),
                    .time = ClockTime::parse(json["time"].string())};
  for (const std::string_view field : {"own", "called", "casualty"}) {
    if (!json.has(field)) continue;
    const auto station = readStation(json[field], field);
    if (!station) return station.error();
    if (field == "own") scenario.own = *station;
    if (field == "called") scenario.called = *station;
    if (field == "casualty") scenario.casualty = *station;
  }
  if (json.has("position")) {
    const auto position = readPosition(json["position"]);
    if (!position) return position.error();
    scenario.position = *position;
  }
  if (json.has("time") && !scenario.time) return badField("time", "time");
  if (json.has("persons")) scenario.persons = json["persons"].integer();
  if (scenario.persons.value_or(1) < 1 || scenario.persons.value_or(1) > 9999)
    return badField("persons", "count");
  if (json.has("channel")) scenario.channel = json["channel"].integer();
  const int channel = scenario.channel.value_or(16);
  if (channel < 1 || channel > 88 || channel == kDscChannel) return badField("channel", "channel");
  return scenario;
}

Json toJson(const Station& station) {
  Json json = Json::object();
  if (!station.type.empty()) json.set("type", station.type);
  if (!station.name.empty()) json.set("name", station.name);
  if (station.callSign) json.set("call_sign", station.callSign->text());
  if (station.mmsi) json.set("mmsi", station.mmsi->text());
  return json;
}

Json toJson(const Scenario& scenario) {
  Json json;
  json.set("rulebook", scenario.rulebook).set("procedure", scenario.procedure);
  if (scenario.dsc) json.set("dsc", true);
  json.set("own", toJson(scenario.own));
  if (scenario.called) json.set("called", toJson(*scenario.called));
  if (scenario.casualty) json.set("casualty", toJson(*scenario.casualty));
  if (scenario.position) json.set("position", toJson(*scenario.position));
  if (!scenario.incident.empty()) json.set("incident", scenario.incident);
  if (!scenario.assistance.empty()) json.set("assistance", scenario.assistance);
  if (!scenario.request.empty()) json.set("request", scenario.request);
  if (scenario.persons) json.set("persons", *scenario.persons);
  if (scenario.time) json.set("time", scenario.time->text());
  if (scenario.channel) json.set("channel", *scenario.channel);
  return json;
}

}  // namespace funkprobe::scenario
