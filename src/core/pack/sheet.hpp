// Reads a spreadsheet, saved as CSV or TSV, into the lists of a pack.
#pragma once

#include "core/base/json.hpp"

namespace funkprobe::pack {

/// Gives `questions`, `cards` and `dictations`, still unchecked and each with its `row`; the
/// `ignored_columns`; and by field, the `headers` as they were written.
[[nodiscard]] Result<Json> readSheet(std::string_view text);

}  // namespace funkprobe::pack
