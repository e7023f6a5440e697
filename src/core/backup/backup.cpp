#include "core/backup/backup.hpp"

#include <algorithm>

#include "core/base/messages.hpp"
#include "core/exam/cover.hpp"
#include "core/json/version.hpp"
#include "core/pack/check.hpp"
#include "core/pack/decode.hpp"
#include "core/pack/json_draft.hpp"
#include "core/pack/shelf.hpp"
#include "core/pack/stored.hpp"
#include "core/settings/settings.hpp"
#include "core/storage/set_aside.hpp"

namespace funkprobe::backup {
namespace {

/// Browsers list keys in any order.
std::vector<std::string> sortedKeys(const KeyValueStore& store, std::string_view prefix) {
  std::vector<std::string> keys = store.keys(prefix);
  std::sort(keys.begin(), keys.end());
  return keys;
}

/// An editor may have saved it again in another encoding.
Result<File> readSavedFile(std::string_view bytes) {
  if (bytes.size() > kMaxFileBytes) return tooLarge();
  const auto text = pack::decode(bytes);
  return text ? readFile(*text) : Error{tr("import.foreign")};
}

/// Keeps what a backup holds and the trainer cannot use, with the same notice as for stored data.
void setAsideText(KeyValueStore& store, storage::Content content, std::string_view text) {
  const auto fault = json::versionOf(text) > 1 ? storage::Fault::Newer : storage::Fault::Damaged;
  storage::setAside(store, "backup", text, content, fault);
}

/// A trainer that has been used keeps its settings, and an empty one takes the backup's. Neither loses a
/// course, an exam date or a boat that the other lacks.
bool restoreSettings(KeyValueStore& store, std::string_view text, bool hasBeenUsed) {
  if (text.empty()) return false;
  const Settings own = loadSettings(store);
  Settings chosen = own;
  Settings other = readSettings(text);
  if (!hasBeenUsed) std::swap(chosen, other);
  if (chosen.rulebook.empty()) {
    chosen.rulebook = other.rulebook;
    chosen.course = other.course;
  }
  if (chosen.examDate.empty()) chosen.examDate = other.examDate;
  if (!chosen.hasBoat() && other.hasBoat()) chosen.boat = other.boat;
  if (writeSettings(chosen) == writeSettings(own)) return false;
  saveSettings(store, chosen);
  return true;
}

/// The file may have been edited, so the pack is checked as one that a teacher offers.
bool passesCheck(const Library& library, pack::Pack pack) {
  pack.source.clear();
  auto draft = pack::readJsonDraft(pack::storedText(pack));
  return draft && pack::check(library, std::move(*draft), "backup.json");
}

void restorePacks(KeyValueStore& store, const std::vector<std::string>& texts, Library& library,
                  Restored& restored) {
  pack::Shelf shelf(store);
  for (const std::string& text : texts) {
    const auto pack = pack::readStored(text);
    const auto hasItsId = [&pack](const pack::Pack& other) { return other.id == pack->id; };
    if (pack && std::any_of(library.packs().begin(), library.packs().end(), hasItsId)) continue;
    if (!pack || !passesCheck(library, *pack)) {
      setAsideText(store, storage::Content::Pack, text);
    } else if (auto refusal = shelf.add(library, *pack)) {
      restored.leftOut.push_back({pack->title, std::move(*refusal)});
    } else {
      shelf.loadInto(library);
      ++restored.packs;
    }
  }
}

/// An exam of this trainer's own is never replaced.
bool restoreExam(KeyValueStore& store, std::string_view text) {
  if (text.empty() || store.get(exam::kExamKey)) return false;
  if (!exam::readCover(text)) {
    setAsideText(store, storage::Content::Exam, text);
    return false;
  }
  store.set(exam::kExamKey, text);
  return true;
}

void restoreCopies(KeyValueStore& store, const std::vector<StoredEntry>& copies) {
  for (const StoredEntry& copy : copies) {
    for (const std::string_view prefix : storage::kSetAsideKeys) {
      if (copy.key.starts_with(prefix) && !store.get(copy.key)) store.set(copy.key, copy.value);
    }
  }
}

}  // namespace

std::string exportAll(const KeyValueStore& store, const progress::Journal& journal) {
  Belongings belongings{.settings = writeSettings(readSettings(store.get(kSettingsKey).value_or("{}"))),
                        .exam = store.get(exam::kExamKey).value_or("")};
  for (const std::string& key : sortedKeys(store, pack::kPackKeys))
    belongings.packs.push_back(store.get(key).value_or(""));
  for (const std::string_view prefix : storage::kSetAsideKeys) {
    for (const std::string& key : sortedKeys(store, prefix))
      belongings.setAside.push_back({key, store.get(key).value_or("")});
  }
  return writeFile(journal.attempts(), belongings);
}

Result<Restored> restoreAll(std::string_view bytes, KeyValueStore& store, progress::Journal& journal,
                            Library& library) {
  auto file = readSavedFile(bytes);
  if (!file) return file.error();
  const Belongings& belongings = file->belongings;
  Restored restored;
  restored.settings = restoreSettings(store, belongings.settings, !journal.attempts().empty());
  restored.entries = journal.add(std::move(file->log));
  restoreCopies(store, belongings.setAside);
  restorePacks(store, belongings.packs, library, restored);
  restored.exam = restoreExam(store, belongings.exam);
  return restored;
}

std::string exportLog(const progress::Journal& journal) { return writeFile(journal.attempts(), {}); }

Result<int> restoreLog(std::string_view text, progress::Journal& journal) {
  auto file = readFile(text);
  if (!file) return file.error();
  return journal.add(std::move(file->log));
}

}  // namespace funkprobe::backup
