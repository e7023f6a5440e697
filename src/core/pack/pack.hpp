// A teacher's own material. docs/teachers.md has the formats, and data/schemas/pack.schema.json the JSON.
#pragma once

#include "core/library.hpp"

namespace funkprobe::pack {

inline constexpr int kMaxFileBytes = 8 << 20;
inline constexpr int kMaxEntries = 20000;
inline constexpr int kMaxTextLength = 4000;

/// Reads a spreadsheet or JSON into a checked pack, in which every list is there and every entry has an id.
/// `fileName` gives it an id and a title if it has none. An error names the place and the cause.
[[nodiscard]] Result<Json> read(const Library& library, std::string_view fileName, std::string_view bytes);
[[nodiscard]] Error tooLarge();
/// "12 questions", "3 cards": a line for each part that it has.
[[nodiscard]] std::vector<Localized> summary(const Json& pack);

}  // namespace funkprobe::pack
