// The packs that a learner has added, in browser storage. Their progress is in the log, and stays there.
#pragma once

#include "core/base/json.hpp"
#include "core/base/key_value_store.hpp"

namespace funkprobe::pack {

inline constexpr std::string_view kPackKeys = "pack/";
/// Of all packs together, so that they leave room for progress.
inline constexpr int kMaxShelfBytes = 2'500'000;

/// By id.
[[nodiscard]] Json loadShelf(const KeyValueStore& store);
/// Adds a checked pack, or replaces the one with its id. On failure nothing has changed.
[[nodiscard]] std::optional<Error> shelve(KeyValueStore& store, const Json& pack);
void unshelve(KeyValueStore& store, std::string_view id);

}  // namespace funkprobe::pack
