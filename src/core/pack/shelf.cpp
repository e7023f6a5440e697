#include "core/pack/shelf.hpp"

#include <set>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"
#include "core/json/version.hpp"
#include "core/pack/stored.hpp"
#include "core/storage/set_aside.hpp"

namespace funkprobe::pack {
namespace {

std::string keyOf(std::string_view id) { return concat({kPackKeys, id}); }

}  // namespace

bool Shelf::loadInto(Library& library) {
  // Browsers list keys in any order.
  const std::vector<std::string> listed = store_.keys(kPackKeys);
  const std::set<std::string> keys(listed.begin(), listed.end());
  std::vector<std::uint64_t> hashes;
  hashes.reserve(keys.size());
  for (const std::string& key : keys) hashes.push_back(stableHash(store_.get(key).value_or("")));
  if (hashes == loaded_) return false;
  loaded_ = std::move(hashes);
  std::vector<Pack> packs;
  for (const std::string& key : keys) {
    const std::string text = store_.get(key).value_or("");
    if (auto pack = readStored(text)) {
      pack->id = key.substr(kPackKeys.size());
      packs.push_back(std::move(*pack));
      continue;
    }
    storage::setAside(store_, key, storage::Content::Pack,
                      json::versionOf(text) > 1 ? storage::Fault::Newer : storage::Fault::Damaged);
  }
  library.setPacks(std::move(packs));
  for (const Pack& pack : library.packs()) {
    if (pack.overlay && library.rulebook(pack.overlay->id) == nullptr)
      storage::setAside(store_, keyOf(pack.id), storage::Content::Pack, storage::Fault::Damaged);
  }
  return true;
}

std::optional<Error> Shelf::add(const Library& library, const Pack& pack) {
  const std::string text = storedText(pack);
  std::size_t size = text.size();
  for (const Pack& other : library.packs()) {
    if (other.id == pack.id) continue;
    size += store_.get(keyOf(other.id)).value_or("").size();
    if (pack.overlay && other.overlay && other.overlay->id == pack.overlay->id)
      return Error{tr("pack.overlay-taken", {{"title", other.title}})};
  }
  if (size > kMaxShelfBytes) return Error{tr("pack.shelf-full")};
  store_.set(keyOf(pack.id), text);
  return std::nullopt;
}

void Shelf::remove(std::string_view id) { store_.remove(keyOf(id)); }

bool Shelf::holds(const Pack& pack) const {
  // An earlier release may have written the same pack with its fields in another order.
  const auto stored = readStored(store_.get(keyOf(pack.id)).value_or(""));
  return stored && storedText(*stored) == storedText(pack);
}

}  // namespace funkprobe::pack
