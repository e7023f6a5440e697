#include "platform/platform.hpp"

namespace funkprobe::platform {
namespace {

class BrowserStore : public KeyValueStore {
 public:
  std::optional<std::string> get(std::string_view key) const override { return bridge::storedValue(key); }
  void set(std::string_view key, std::string_view value) override { bridge::store(key, value); }
  void remove(std::string_view key) override { bridge::store(key, std::nullopt); }
  std::vector<std::string> keys(std::string_view prefix) const override { return bridge::storedKeys(prefix); }
};

}  // namespace

KeyValueStore& storage() {
  static BrowserStore store;
  return store;
}

}  // namespace funkprobe::platform
