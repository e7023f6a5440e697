// The facts of one task. A scenario holds only the fields that its procedure needs.
#pragma once

#include <optional>
#include <string>

#include "core/base/json.hpp"
#include "core/scenario/values.hpp"

namespace funkprobe::scenario {

/// A vessel or a land station, as far as it is known.
struct Station {
  std::string type;
  std::string name;
  std::optional<CallSign> callSign;
  std::optional<Mmsi> mmsi;
};

struct Scenario {
  std::string rulebook;
  std::string procedure;
  bool dsc = false;  ///< A DSC alert or announcement went first.
  Station own;
  std::optional<Station> called;  ///< None means all stations.
  std::optional<Station> casualty;
  std::optional<Position> position;
  std::string incident;
  std::string assistance;
  std::string request;
  std::optional<int> persons;
  std::optional<ClockTime> time;
  std::optional<int> channel;
};

/// Checks every field's form; the error names the field.
[[nodiscard]] Result<Scenario> readScenario(const Json& json);
[[nodiscard]] Result<Station> readStation(const Json& json, std::string_view field);
[[nodiscard]] Json toJson(const Scenario& scenario);
[[nodiscard]] Json toJson(const Station& station);

}  // namespace funkprobe::scenario
