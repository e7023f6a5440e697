// A procedure applied to one scenario: the elements that are due or accepted, each with its words.
// The model call, the blanks and the marker all start from here.
#pragma once

#include "core/procedure/model_call.hpp"
#include "core/procedure/rulebook.hpp"
#include "core/scenario/scenario.hpp"
#include "core/text/alphabet.hpp"

namespace funkprobe::procedure {

struct Step {
  Element element;
  std::string word;  ///< The phrase's class, or the id of the meaning that is due.
  std::string written;
  std::string spoken;

  /// The written words, as often as the model call says them.
  [[nodiscard]] std::string words() const {
    return textOf(CallPart{.repeat = element.repeat, .written = written});
  }
};

struct Script {
  scenario::Scenario scenario;
  Language language = Language::English;
  bool atSea = true;
  std::vector<Step> steps;

  /// Null if the scenario has no such station.
  [[nodiscard]] const scenario::Station* station(Party party) const;
  [[nodiscard]] ModelCall modelCall() const;
};

/// Fails if the scenario lacks a fact that the procedure needs, or names an id that `wording` lacks.
[[nodiscard]] Result<Script> makeScript(const Rulebook& book, const Procedure& procedure,
                                        const scenario::Scenario& scenario, const Json& wording,
                                        const text::Alphabet& alphabet);

}  // namespace funkprobe::procedure
