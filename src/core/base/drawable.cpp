#include "core/base/drawable.hpp"

#include "core/base/utf8.hpp"

namespace funkprobe {

std::string_view firstUndrawable(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t begin = offset;
    const char32_t c = utf8::next(text, offset);
    const bool umlaut =
        c == 0x308 && begin > 0 && std::string_view("aouAOU").find(text[begin - 1]) != std::string_view::npos;
    const bool space = c == '\n' || c == '\t' || c == 0xAD || (c >= 0x2000 && c <= 0x200A) || c == 0x202F;
    if (!isDrawable(c) && !umlaut && !space && c != 0x2032) return text.substr(begin, offset - begin);
  }
  return {};
}

}  // namespace funkprobe
