#include "core/scenario/generator.hpp"

#include "core/base/drawable.hpp"
#include "core/base/messages.hpp"
#include "core/base/random.hpp"
#include "core/base/strings.hpp"
#include "core/base/utf8.hpp"

namespace funkprobe::scenario {
namespace {

constexpr std::size_t kMaxBoatName = 30;

/// Tenths of a minute of arc.
int tenthsOf(const Json& text) {
  const auto value = Coordinate::parse(text.string());
  return value ? (value->degrees() * 60 + value->minutes()) * 10 + (value->decimals()[0] - '0') : 0;
}

/// Builds the scenario as JSON, so that it passes through the same checks as one from a file.
class Generator {
 public:
  Generator(const DataFiles& data, const Order& order, const Json& task)
      : data_(data),
        order_(order),
        task_(task),
        atSea_(order.service == "sea"),
        random_(order.seed, concat({order.service, order.procedure})) {}

  Json run() {
    out_.set("rulebook", order_.rulebook).set("procedure", order_.procedure);
    if (atSea_ && random_.chance(task_["dsc"].integer())) out_.set("dsc", true);
    Json own = vessel(true);
    if (order_.ownBoat) {
      own = own.overlaid(toJson(*order_.ownBoat));
      names_.push_back(order_.ownBoat->name);
    }
    out_.set("own", forService(own));
    if (task_.has("casualty")) {
      const bool self = task_["casualty"].string() == "either" && random_.chance(40);
      out_.set("casualty", self ? out_["own"] : forService(vessel(true)));
    }
    if (task_.has("incident")) chooseIncident();
    const Json& water = chooseWater();
    if (task_["position"].boolean())
      out_.set("position", atSea_ ? seaPosition(water) : riverPosition(water, nullptr));
    if (task_.has("called")) chooseCalled(water);
    if (task_["persons"].boolean()) out_.set("persons", random_.between(2, 7));
    const int hour = (*incident_)["night"].boolean() ? 22 : random_.between(6, 20);
    const int minute = random_.between(0, 59);
    // Inland, an observed emergency is reported without a time.
    if (task_.has("time") && (atSea_ || task_["time"].string() != "seen"))
      out_.set("time", zeroPadded(hour * 100 + minute, 4));
    const std::string use =
        out_["request"].string() == "working-channel" ? "move" : task_["channel"].string();
    if (!use.empty())
      out_.set("channel", pick(data_.file("scenarios/tasks.json")["channels"][order_.service][use]));
    return out_;
  }

 private:
  const Json& pick(const Json& list) { return list.at(random_.below(list.size())); }
  [[nodiscard]] bool inService(const Json& entry) const {
    return !entry.has("only") || entry["only"].string() == order_.service;
  }

  Json vessel(bool small) {
    const auto smallTypes = data_.file("scenarios/tasks.json")["learner_types"].strings();
    std::vector<const Json*> fitting;
    for (const Json& entry : data_.file("scenarios/vessels.json").items()) {
      const std::string& type = entry["type"].string();
      const bool fits =
          inService(entry) && (!small || contains(smallTypes, type)) && (atSea_ || type != "sailing-yacht");
      if (fits && !contains(names_, entry["name"].string())) fitting.push_back(&entry);
    }
    const Json& chosen = *random_.pick(fitting);
    names_.push_back(chosen["name"].string());
    return chosen;
  }

  [[nodiscard]] Json forService(const Json& station) const {
    Json kept = Json().set("type", station["type"]).set("name", station["name"]);
    if (order_.callSigns) kept.set("call_sign", station["call_sign"]);
    if (atSea_) kept.set("mmsi", station["mmsi"]);
    return kept;
  }

  void chooseIncident() {
    const std::string& type = out_[task_["aboard"].boolean() ? "own" : "casualty"]["type"].string();
    std::vector<const Json*> fitting;
    for (const Json& entry : data_.file("scenarios/incidents.json")["incidents"].items()) {
      if (entry["priority"] != task_["incident"] || !inService(entry)) continue;
      if (task_["visible"].boolean() ? !entry["visible"].boolean() : entry["silent"].boolean()) continue;
      if (entry.has("types") && !contains(entry["types"].strings(), type)) continue;
      if (task_["offshore"].boolean() && entry["inshore"].boolean()) continue;
      // A yacht that has lost only its engine can still sail.
      if (!entry["no_sails"].boolean() || type != "sailing-yacht") fitting.push_back(&entry);
    }
    incident_ = random_.pick(fitting);
    out_.set("incident", (*incident_)["id"]);
    if (task_["assistance"].boolean()) out_.set("assistance", pick((*incident_)["assistance"]));
  }

  const Json& chooseWater() {
    const Json& waters = data_.file("scenarios/waters.json")[order_.service];
    std::vector<const Json*> fitting;
    for (const Json& water : waters.items()) {
      if (water.has("only_for") && water["only_for"] == out_["incident"]) return water;
      if (task_["called"].size() == 1 && task_["called"].at(0).string() == "lock" &&
          water["locks"].size() == 0)
        continue;
      if (!water.has("only_for")) fitting.push_back(&water);
    }
    return *random_.pick(fitting);
  }

  std::string coordinate(const Json& range, int width) {
    const int tenths = random_.between(tenthsOf(range.at(0)), tenthsOf(range.at(1)));
    return concat({zeroPadded(tenths / 600, width), "-", zeroPadded(tenths % 600 / 10, 2), ".",
                   std::to_string(tenths % 10), std::string_view(range.at(0).string()).substr(width + 5)});
  }

  Json seaPosition(const Json& area) {
    Json position;
    const bool inshore = (*incident_)["inshore"].boolean();
    if (!task_["offshore"].boolean() && area["marks"].size() > 0 && (random_.chance(35) || inshore)) {
      const Json& mark = pick(area["marks"]);
      position.set("distance_nm", inshore ? random_.between(3, 4) / 2.0 : random_.between(3, 8));
      position.set("direction", pick(mark["directions"]));
      return position.set("from", mark["name"]);
    }
    position.set("lat", coordinate(area["lat"], 2));
    return position.set("lon", coordinate(area["lon"], 3));
  }

  /// Anywhere on the river, or just before a lock.
  Json riverPosition(const Json& river, const Json* lock) {
    const bool upstream = random_.chance(50);
    int km = random_.between(river["km"].at(0).integer(), river["km"].at(1).integer());
    const bool countsUpstream = river["counts_upstream"].boolean();
    if (lock != nullptr) km = (*lock)["km"].integer() + (upstream == countsUpstream ? -2 : 2);
    return Json()
        .set("waterway", river["waterway"])
        .set("km", km)
        .set("heading", upstream ? "upstream" : "downstream");
  }

  void chooseCalled(const Json& water) {
    std::string kind = pick(task_["called"]).string();
    if (kind == "lock" && water["locks"].size() == 0) kind = "routine";
    // Inland, priority calls go to the traffic centre first.
    if (kind == "all" && !atSea_ && task_.has("incident") && random_.chance(60)) kind = "rescue";
    if (kind == "ship") {
      out_.set("called", forService(vessel(task_["requests"]["ship"].at(0).string() == "proceeding")));
    } else if (kind == "lock") {
      const Json& lock = pick(water["locks"]);
      out_.set("called", Json().set("type", "lock").set("name", lock["name"]))
          .set("position", riverPosition(water, &lock));
    } else if (kind != "all" && !atSea_) {
      out_.set("called", Json().set("type", "traffic-centre").set("name", water["centre"]));
    } else if (kind != "all") {
      out_.set("called", Json().set("type", "coast-station").set("name", water[kind]));
    }
    if (task_.has("requests")) out_.set("request", pick(task_["requests"][kind]));
  }

  const DataFiles& data_;
  const Order& order_;
  const Json& task_;
  const bool atSea_;
  Random random_;
  Json out_;
  const Json* incident_ = &task_["none"];
  std::vector<std::string> names_;
};

}  // namespace

Result<Scenario> generate(const DataFiles& data, const Json& task, const Order& order) {
  if (task.isNull()) return Error{tr("library.no-task", {{"id", order.procedure}})};
  return readScenario(Generator(data, order, task).run());
}

Result<Station> checkBoat(const Json& boat, const std::vector<std::string>& types) {
  const std::string name(trim(boat["name"].string()));
  if (const std::string_view odd = firstUndrawable(name); !odd.empty())
    return Error{tr("boat.undrawable", {{"character", odd}})};
  auto station = readStation(Json().set("type", boat["type"].string()).set("name", name), "own");
  if (!station || utf8::length(name) > kMaxBoatName) return Error{tr("boat.bad-name")};
  if (!contains(types, station->type)) return Error{tr("boat.bad-type")};
  station->callSign = CallSign::parse(boat["call_sign"].string());
  station->mmsi = Mmsi::parse(boat["mmsi"].string());
  if (!station->callSign && !trim(boat["call_sign"].string()).empty()) return Error{tr("boat.bad-call-sign")};
  const bool ofAShip = station->mmsi && station->mmsi->text()[0] >= '2' && station->mmsi->text()[0] <= '7';
  if (!ofAShip && !trim(boat["mmsi"].string()).empty()) return Error{tr("boat.bad-mmsi")};
  return station;
}

}  // namespace funkprobe::scenario
