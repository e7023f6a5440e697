// What becomes of stored data that this release cannot read: a copy is kept, and the learner is told once.
#pragma once

#include <string_view>
#include <vector>

#include "core/base/key_value_store.hpp"
#include "core/base/localized.hpp"

namespace funkprobe::storage {

enum class Content { Progress, Settings, Pack, Exam };
enum class Fault { Damaged, Newer };

/// Where the copies are. Release 1.0 kept those of the log under the second prefix.
inline constexpr std::string_view kSetAsideKeys[] = {"aside/", "damaged/"};

/// Copies the value of `key`, and leaves a notice. The value itself stays, and may then be overwritten.
/// Call it whenever a read fails: a value that has been copied before is not reported again.
void setAside(KeyValueStore& store, std::string_view key, Content content, Fault fault);
/// The same for a value that is not stored. `source` says where it comes from.
void setAside(KeyValueStore& store, std::string_view source, std::string_view value, Content content,
              Fault fault);

/// What has been set aside since the learner last dismissed the notices, a sentence for each kind.
[[nodiscard]] std::vector<Localized> notices(const KeyValueStore& store);
void dismissNotices(KeyValueStore& store);

}  // namespace funkprobe::storage
