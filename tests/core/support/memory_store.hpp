#pragma once

#include <map>

#include "core/base/key_value_store.hpp"

namespace funkprobe::testing {

struct MemoryStore : KeyValueStore {
  std::map<std::string, std::string> entries;

  std::optional<std::string> get(std::string_view key) const override {
    const auto found = entries.find(std::string(key));
    return found == entries.end() ? std::nullopt : std::optional(found->second);
  }
  void set(std::string_view key, std::string_view value) override { entries[std::string(key)] = value; }
  void remove(std::string_view key) override { entries.erase(std::string(key)); }
  std::vector<std::string> keys(std::string_view prefix) const override {
    std::vector<std::string> found;
    for (const auto& [key, value] : entries) {
      if (key.starts_with(prefix)) found.push_back(key);
    }
    return found;
  }
};

}  // namespace funkprobe::testing
