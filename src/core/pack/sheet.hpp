// Reads a spreadsheet, saved as CSV or TSV, into the lists of a pack.
#pragma once

#include "core/base/json.hpp"

namespace funkprobe::pack {

/// Gives `questions`, `cards` and `dictations`, still unchecked, each with its `row`, and the
/// `ignored_columns`.
[[nodiscard]] Result<Json> readSheet(std::string_view text);

}  // namespace funkprobe::pack
