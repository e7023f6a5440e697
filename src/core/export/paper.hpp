// What goes on paper: the card for the chart table, and a rulebook's table of procedures.
#pragma once

#include "core/library.hpp"

namespace funkprobe {

struct PrintedCall {
  const procedure::Procedure* procedure;
  /// With the boat's own facts as far as they are known, and a named blank for any other. Never an invented
  /// one.
  procedure::ModelCall call;
};

/// Distress, urgency and safety for the `card`, or else every procedure.
[[nodiscard]] std::vector<PrintedCall> printedCalls(const Library& library, const procedure::Rulebook& book,
                                                    bool card, Language language,
                                                    const std::optional<scenario::Station>& ownBoat);
/// The page in the form of web/js/scene.d.ts.
[[nodiscard]] Json printedPage(const Library& library, const procedure::Rulebook& book, bool card,
                               Language language, const std::optional<scenario::Station>& ownBoat);

}  // namespace funkprobe
