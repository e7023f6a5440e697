#include "cli/arguments.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"

namespace funkprobe::cli {

Result<Arguments> readArguments(const std::vector<std::string>& given) {
  Arguments arguments;
  for (std::size_t i = 0; i < given.size(); ++i) {
    const std::string word = given[i] == "-h" ? "--help" : given[i];
    if (!word.starts_with("--")) {
      arguments.words.push_back(word);
      continue;
    }
    const std::size_t equals = word.find('=');
    const std::string name = word.substr(2, equals == std::string::npos ? equals : equals - 2);
    if (contains({"json", "spoken", "help", "version"}, name) && equals == std::string::npos) {
      arguments.options.set(name, true);
    } else if (!contains({"rulebook", "procedure", "seed", "scenario", "lang"}, name)) {
      return Error{tr("cli.unknown-option", {{"option", word}})};
    } else if (equals != std::string::npos || i + 1 < given.size()) {
      arguments.options.set(name, equals != std::string::npos ? word.substr(equals + 1) : given[++i]);
    } else {
      return Error{tr("cli.needs-option", {{"option", name}})};
    }
  }
  return arguments;
}

Result<std::string> readFile(const std::string& path, std::size_t limit, const Error& tooLarge) {
  std::FILE* file = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
  if (file == nullptr) return Error{tr("cli.unreadable", {{"path", path}, {"cause", std::strerror(errno)}})};
  std::string bytes(limit + 1, '\0');
  bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file));
  const int problem = std::ferror(file) != 0 ? errno : 0;
  if (file != stdin) std::fclose(file);
  if (problem != 0) return Error{tr("cli.unreadable", {{"path", path}, {"cause", std::strerror(problem)}})};
  if (bytes.size() > limit) return tooLarge;
  return bytes;
}

}  // namespace funkprobe::cli
