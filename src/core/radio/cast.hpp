// The stations and facts of one exchange, and the calls that they make of them.
#pragma once

#include "core/library.hpp"

namespace funkprobe::radio {

/// What the set can do, and what goes for every exchange: data/library/radio.json.
[[nodiscard]] const Json& setRules(const Library& library);

class Cast {
 public:
  /// `wanted` says which facts to draw, in the form of an entry of data/scenarios/tasks.json.
  Cast(const Library& library, const procedure::Rulebook& book, const Json& wanted, std::uint32_t seed,
       const std::optional<scenario::Station>& ownBoat);

  [[nodiscard]] const scenario::Scenario& facts() const { return facts_; }
  /// "own", "other" (a vessel), "station" (the rescue centre, traffic centre or lock) or "coast".
  [[nodiscard]] const scenario::Station& station(std::string_view role) const;
  /// A number, or "working", or "station" or "coast" for the handbook's channel.
  [[nodiscard]] int channel(std::string_view name) const;
  [[nodiscard]] bool atSea() const { return atSea_; }
  /// The incident's position as a set shows it; empty inland.
  [[nodiscard]] std::string position() const;
  /// The same, or a little way off if the incident is another vessel's.
  [[nodiscard]] std::string ownPosition() const;
  /// A practice excerpt, whose channels change with the seed so that they have to be looked up.
  [[nodiscard]] const std::vector<scenario::Fact>& handbook() const { return handbook_; }

  /// The facts of a call that `line` describes by `procedure`, `from`, `to`, `about`, `request` and `later`.
  [[nodiscard]] scenario::Scenario scenarioOf(const Json& line) const;
  /// Another station's call, with `words` in place of its request.
  [[nodiscard]] procedure::ModelCall callOf(const Json& line) const;
  /// A call to `role` that gives the `asked` elements of an earlier one, and may give its other facts.
  [[nodiscard]] procedure::Script answer(const procedure::Script& earlier, const std::string& role,
                                         const std::vector<std::string>& asked) const;
  /// The procedure in which the traffic after that one goes on.
  [[nodiscard]] std::string followUp(std::string_view procedure) const;

 private:
  void writeHandbook(std::uint32_t seed, bool locks);

  const Library* library_;
  Json rules_;
  bool atSea_;
  bool aboard_ = true;
  scenario::Scenario facts_;
  scenario::Station coast_;
  int stationChannel_ = 0;
  std::vector<scenario::Fact> handbook_;
};

}  // namespace funkprobe::radio
