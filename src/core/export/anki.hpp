// The cards as a text file that Anki imports.
#pragma once

#include "core/cards/deck.hpp"

namespace funkprobe {

/// Each note has its item's id as its GUID, so a second import updates the first.
[[nodiscard]] std::string ankiFile(const Library& library, const procedure::Rulebook& book, Language language,
                                   const std::optional<scenario::Station>& ownBoat);

}  // namespace funkprobe
