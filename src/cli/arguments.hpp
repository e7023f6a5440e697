// The command line, and the files that it names.
#pragma once

#include <string>
#include <vector>

#include "core/base/json.hpp"

namespace funkprobe::cli {

struct Arguments {
  std::vector<std::string> words;
  Json options;  ///< By name without the dashes; a switch is true.
};

[[nodiscard]] Result<Arguments> readArguments(const std::vector<std::string>& given);
/// "-" is standard input. Reading stops at `limit` bytes, so an endless input is refused at once.
[[nodiscard]] Result<std::string> readFile(const std::string& path, std::size_t limit, const Error& tooLarge);

}  // namespace funkprobe::cli
