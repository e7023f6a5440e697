// Browser storage as the core sees it. Keys are private to this copy of the trainer.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace funkprobe {

class KeyValueStore {
 public:
  virtual ~KeyValueStore() = default;

  [[nodiscard]] virtual std::optional<std::string> get(std::string_view key) const = 0;
  /// Never fails: the shell keeps in memory what the disk refuses, and tries again.
  virtual void set(std::string_view key, std::string_view value) = 0;
  virtual void remove(std::string_view key) = 0;
  [[nodiscard]] virtual std::vector<std::string> keys(std::string_view prefix) const = 0;
};

}  // namespace funkprobe
