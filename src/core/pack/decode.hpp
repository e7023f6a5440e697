// Turns a file as people save it into UTF-8 with one kind of line end.
#pragma once

#include <string>
#include <string_view>

#include "core/base/result.hpp"

namespace funkprobe::pack {

/// Takes UTF-8 and UTF-16, with or without a byte-order mark. What is neither is read as Windows-1252.
[[nodiscard]] Result<std::string> decode(std::string_view bytes);

}  // namespace funkprobe::pack
