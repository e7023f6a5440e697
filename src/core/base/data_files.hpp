// The files of data/, parsed, by their path below it ("rulebooks/sea.json").
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/json.hpp"

namespace funkprobe {

class DataFiles {
 public:
  /// A file in text/ goes to the message catalogue instead.
  void add(std::string_view path, Json content);
  /// Null if there is no such file.
  [[nodiscard]] const Json& file(std::string_view path) const { return files_[path]; }
  /// The files in a folder ("rulebooks"), in the order in which they were added: by name.
  [[nodiscard]] std::vector<const Json*> folder(std::string_view name) const;

 private:
  Json files_;
};

/// All of data/, compiled into the command and the tests. The site downloads its data instead.
[[nodiscard]] const DataFiles& embeddedData();

}  // namespace funkprobe
