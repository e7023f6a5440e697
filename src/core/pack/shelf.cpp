#include "core/pack/shelf.hpp"

#include <set>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"

namespace funkprobe::pack {

Json loadShelf(const KeyValueStore& store) {
  Json packs;
  const std::vector<std::string> keys = store.keys(kPackKeys);
  // Browsers list keys in any order.
  for (const std::string& key : std::set<std::string>(keys.begin(), keys.end())) {
    auto pack = Json::parse(store.get(key).value_or(""));
    if (pack && (*pack)["version"].integer() == 1) packs.set(key.substr(kPackKeys.size()), std::move(*pack));
  }
  return packs;
}

std::optional<Error> shelve(KeyValueStore& store, const Json& pack) {
  const std::string text = pack.dump();
  std::size_t size = text.size();
  const Json shelf = loadShelf(store);
  for (const Json& other : shelf.items()) {
    if (other["id"] == pack["id"]) continue;
    size += other.dump().size();
    if (pack.has("overlay") && other["overlay"]["id"] == pack["overlay"]["id"])
      return Error{tr("pack.overlay-taken", {{"title", other["title"].localized()}})};
  }
  if (size > kMaxShelfBytes) return Error{tr("pack.shelf-full")};
  if (!store.set(concat({kPackKeys, pack["id"].string()}), text)) return Error{tr("pack.no-storage")};
  return std::nullopt;
}

void unshelve(KeyValueStore& store, std::string_view id) { store.remove(concat({kPackKeys, id})); }

}  // namespace funkprobe::pack
