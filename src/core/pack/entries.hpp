// Checks the entries of a pack's lists, whether they come from a spreadsheet or from JSON.
#pragma once

#include "core/library.hpp"

namespace funkprobe::pack {

inline constexpr std::size_t kMaxIdBytes = 100;

struct List {
  const char* name;
  const char* needed;
  const char* optional;
};
inline constexpr List kLists[] = {{"questions", "question correct wrong", "id topic explanation"},
                                  {"cards", "question correct", "id topic explanation"},
                                  {"dictations", "de en", "id title topic"},
                                  {"vessels", "type name", "call_sign mmsi"},
                                  {"scenarios", "scenario", "title story"}};

/// Sets each of kLists in `pack`, from what was `given`.
[[nodiscard]] std::optional<Error> readLists(const Library& library, const Json& given, Json& pack);
/// Refuses a string that is too long or cannot be drawn, however deep it lies.
[[nodiscard]] std::optional<Error> checkCharacters(const Json& json);
/// A string that is not blank, or one for each language.
[[nodiscard]] bool isText(const Json& json);
[[nodiscard]] bool isId(const Json& json);
/// Puts the place before the cause.
[[nodiscard]] Error at(const Localized& place, const Error& cause);

}  // namespace funkprobe::pack
