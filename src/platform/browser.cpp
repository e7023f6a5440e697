// The bridge to web/js/runtime.js, which provides Module.shell.
#include <emscripten.h>

#include <cstdlib>

#include "core/base/strings.hpp"
#include "platform/platform.hpp"

// clang-format off
EM_JS(double, shellNow, (), { return Date.now(); })
EM_JS(int, shellUtcOffset, (), { return -new Date().getTimezoneOffset(); })
EM_JS(double, shellRandom, (), { return crypto.getRandomValues(new Uint32Array(1))[0]; })
// Calls a function of the shell with three texts. Returns the length of the text it gives, or -1 for none.
EM_JS(int, shellCall, (const char* name, const char* a, int aSize, const char* b, int bSize, const char* c, int cSize), {
  return Module["shell"].call(UTF8ToString(name), HEAPU8.subarray(a, a + aSize), HEAPU8.subarray(b, b + bSize),
                              HEAPU8.subarray(c, c + cSize));
})
EM_JS(void, shellTakeResult, (char* out), { HEAPU8.set(Module["shell"].takeResult(), out); })
// clang-format on

namespace funkprobe::platform {
namespace {

std::optional<std::string> call(const char* name, std::string_view a, std::string_view b = {},
                                std::string_view c = {}) {
  const int size = shellCall(name, a.data(), a.size(), b.data(), b.size(), c.data(), c.size());
  if (size < 0) return std::nullopt;
  std::string result(size, '\0');
  shellTakeResult(result.data());
  return result;
}

class BrowserStore : public KeyValueStore {
 public:
  std::optional<std::string> get(std::string_view key) const override { return call("get", key); }
  bool set(std::string_view key, std::string_view value) override {
    return call("set", key, value).has_value();
  }
  void remove(std::string_view key) override { call("remove", key); }
  std::vector<std::string> keys(std::string_view prefix) const override {
    const auto lines = call("keys", prefix);
    return lines ? split(*lines, '\n') : std::vector<std::string>();
  }
};

}  // namespace

std::int64_t now() { return static_cast<std::int64_t>(shellNow()); }
int utcOffsetMinutes() { return shellUtcOffset(); }
std::uint32_t randomNumber() { return static_cast<std::uint32_t>(shellRandom()); }

KeyValueStore& storage() {
  static BrowserStore store;
  return store;
}

void send(std::string_view request, std::string_view text) { call("send", request, text); }

void download(std::string_view name, std::string_view mediaType, std::string_view bytes) {
  call("download", name, mediaType, bytes);
}

void present(std::string_view scene) { call("present", scene); }

}  // namespace funkprobe::platform

/// Takes over `memory`, from malloc: the event as JSON, then the bytes that go with it.
extern "C" EMSCRIPTEN_KEEPALIVE void funkprobe_event(char* memory, int eventSize, int bytesSize) {
  const auto event = funkprobe::Json::parse(std::string_view(memory, eventSize));
  if (event) funkprobe::platform::onEvent(*event, std::string_view(memory + eventSize, bytesSize));
  std::free(memory);
}
