// Reading and writing UTF-8, the one encoding inside the product.
#pragma once

#include <string>
#include <string_view>

namespace funkprobe::utf8 {

inline constexpr char32_t kInvalid = 0xFFFFFFFF;

/// Reads the character at `offset` and moves past it. A broken sequence gives kInvalid and skips one byte.
char32_t next(std::string_view text, std::size_t& offset);
void append(std::string& out, char32_t character);
[[nodiscard]] bool isValid(std::string_view text);
/// Counts characters, not bytes.
[[nodiscard]] std::size_t length(std::string_view text);

}  // namespace funkprobe::utf8
