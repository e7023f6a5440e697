#include "core/storage/set_aside.hpp"

#include "core/base/ids.hpp"
#include "core/base/messages.hpp"
#include "core/base/random.hpp"
#include "core/base/strings.hpp"

namespace funkprobe::storage {
namespace {

constexpr std::string_view kNoticesKey = "notices";
constexpr auto kContents = idsOf<Content>("progress", "settings", "pack", "exam");
constexpr auto kFaults = idsOf<Fault>("damaged", "newer");

/// As it is stored, such as "damaged-pack".
std::string noticeId(Content content, Fault fault) {
  return concat({kFaults.of(fault), "-", kContents.of(content)});
}

std::vector<std::string> storedNotices(const KeyValueStore& store) {
  const auto stored = store.get(kNoticesKey);
  return stored ? split(*stored, '\n') : std::vector<std::string>();
}

}  // namespace

void setAside(KeyValueStore& store, std::string_view key, Content content, Fault fault) {
  if (const auto value = store.get(key)) setAside(store, key, *value, content, fault);
}

void setAside(KeyValueStore& store, std::string_view source, std::string_view value, Content content,
              Fault fault) {
  const std::string copy = concat({kSetAsideKeys[0], std::to_string(stableHash(value)), "/", source});
  if (store.get(copy)) return;
  std::vector<std::string> ids = storedNotices(store);
  if (!contains(ids, noticeId(content, fault))) {
    ids.push_back(noticeId(content, fault));
    store.set(kNoticesKey, join(ids, "\n"));
  }
  store.set(copy, value);
}

std::vector<Localized> notices(const KeyValueStore& store) {
  std::vector<Localized> sentences;
  for (const std::string& id : storedNotices(store)) {
    const std::string key = concat({"set-aside.", id});
    if (hasMessage(key)) sentences.push_back(tr(key));
  }
  return sentences;
}

void dismissNotices(KeyValueStore& store) { store.remove(kNoticesKey); }

}  // namespace funkprobe::storage
