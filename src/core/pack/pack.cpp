#include "core/pack/pack.hpp"

#include <set>

#include "core/base/drawable.hpp"
#include "core/base/messages.hpp"
#include "core/base/random.hpp"
#include "core/base/strings.hpp"
#include "core/base/utf8.hpp"
#include "core/pack/decode.hpp"
#include "core/pack/overlay.hpp"
#include "core/pack/sheet.hpp"

namespace funkprobe::pack {
namespace {

constexpr std::size_t kMaxIdBytes = 100;
constexpr std::size_t kMostWrongAnswers = 9;

struct List {
  const char* name;
  const char* needed;
  const char* optional;
};
constexpr List kLists[] = {{"questions", "question correct wrong", "id topic explanation"},
                           {"cards", "question correct", "id topic explanation"},
                           {"dictations", "de en", "id title topic"},
                           {"vessels", "type name", "call_sign mmsi"},
                           {"scenarios", "scenario", "title story"}};

Error at(const Localized& place, const Error& cause) {
  return {tr("pack.at", {{"place", place}, {"cause", cause.message}})};
}

/// Looks at every string, however deep it lies.
std::optional<Error> checkCharacters(const Json& json) {
  if (utf8::length(json.string()) > kMaxTextLength)
    return Error{tr("pack.too-long", {{"limit", kMaxTextLength}})};
  if (const std::string_view odd = firstUndrawable(json.string()); !odd.empty()) {
    std::size_t offset = 0;
    const char32_t character = utf8::next(odd, offset);
    std::string code;
    for (int shift = character > 0xFFFF ? 16 : 12; shift >= 0; shift -= 4)
      code += "0123456789ABCDEF"[character >> shift & 0xF];
    const std::string_view before = json.string();
    std::size_t from = std::max<std::size_t>(odd.data() - before.data(), 20) - 20;
    while ((before[from] & 0xC0) == 0x80) ++from;
    return Error{tr("pack.undrawable", {{"character", character < 0xA0 ? "" : odd},
                                        {"code", code},
                                        {"before", before.substr(from, odd.data() - before.data() - from)}})};
  }
  for (const Json& item : json.items()) {
    if (auto error = checkCharacters(item)) return error;
  }
  return std::nullopt;
}

bool isText(const Json& json) {
  const Localized text = json.localized();
  return !trim(text.de).empty() && !trim(text.en).empty() && (json.isString() || json.size() == 2);
}

bool isId(const Json& json) {
  return isText(json) && json.isString() && json.string().size() <= kMaxIdBytes &&
         json.string().find_first_of("\t\n") == std::string::npos;
}

std::optional<Error> checkField(const Library& library, const std::string& field, const Json& value,
                                const Json& entry) {
  const Error bad{tr("pack.bad-field", {{"field", field}})};
  if (field == "scenario") {
    const auto scenario = scenario::readScenario(value);
    if (!scenario) return scenario.error();
    const auto script = library.script(*scenario);
    return script ? std::nullopt : std::optional(script.error());
  }
  if (field == "wrong") {
    if (!value.isArray() || value.size() == 0 || value.size() > kMostWrongAnswers)
      return Error{tr("pack.wrong-count", {{"limit", static_cast<int>(kMostWrongAnswers)}})};
    for (const Json& answer : value.items()) {
      if (!isText(answer)) return bad;
      if (answer == entry["correct"]) return Error{tr("pack.right-and-wrong")};
    }
    return std::nullopt;
  }
  if (field == "id" && !isId(value))
    return Error{tr("pack.bad-id", {{"limit", static_cast<int>(kMaxIdBytes)}})};
  const bool bilingual = contains({"question", "correct", "explanation", "title", "story"}, field);
  return isText(value) && (bilingual || value.isString()) ? std::nullopt : std::optional(bad);
}

Result<Json> readEntry(const Library& library, const List& list, const Json& given, bool fromSheet) {
  if (!given.isObject()) return Error{tr("pack.not-object")};
  if (auto error = checkCharacters(given)) return *error;
  const auto needed = split(list.needed, ' ');
  const auto fields = split(concat({list.optional, " ", list.needed}), ' ');
  for (const std::string& key : given.keys()) {
    if (!fromSheet && !contains(fields, key)) return Error{tr("pack.unknown-field", {{"field", key}})};
  }
  Json entry;
  for (const std::string& field : fields) {
    const Json value = field == "id" && given[field].isInteger() ? Json(given[field].dump()) : given[field];
    if (value.isNull() || value == Json("")) {
      if (contains(needed, field)) return Error{tr("pack.missing-field", {{"field", field}})};
      continue;
    }
    if (auto error = checkField(library, field, value, given)) return *error;
    entry.set(field, value);
  }
  if (entry.has("name")) {
    const auto boat = scenario::checkBoat(entry, library.data().file("phrases/wording.json")["type"].keys());
    if (!boat) return boat.error();
  }
  return entry;
}

/// Without an id, an entry is known by its question and right answer, so other changes keep its progress.
std::string derivedId(const Json& entry, const std::set<std::string>& taken) {
  std::string words = concat({entry["question"].dump(), entry["correct"].dump(), entry["en"].dump()});
  for (int twin = 0;; ++twin) {
    std::string id = concat({"~", std::to_string(stableHash(words) % 1'000'000'000'000)});
    if (!taken.contains(id)) return id;
    words += twin == 0 ? entry["wrong"].dump() : std::to_string(taken.size());
  }
}

std::optional<Error> readLists(const Library& library, const Json& given, bool fromSheet, Json& pack) {
  std::set<std::string> ids;
  std::size_t count = 0;
  for (const List& list : kLists) {
    if (given.has(list.name) && !given[list.name].isArray())
      return Error{tr("pack.not-list", {{"field", list.name}})};
    count += given[list.name].size();
    if (count > kMaxEntries) return Error{tr("pack.too-many", {{"limit", kMaxEntries}})};
    Json entries = Json::array();
    for (const Json& item : given[list.name].items()) {
      auto entry = readEntry(library, list, item, fromSheet);
      const bool twice = entry && entry->has("id") && !ids.insert((*entry)["id"].string()).second;
      if (!entry || twice) {
        return at(fromSheet ? tr("pack.row", {{"row", item["row"].integer()}})
                            : tr("pack.entry",
                                 {{"list", list.name}, {"number", static_cast<int>(entries.size()) + 1}}),
                  twice ? Error{tr("pack.id-twice", {{"id", (*entry)["id"].string()}})} : entry.error());
      }
      if (entry->has("question") && !entry->has("id"))
        entry->set("id", *ids.insert(derivedId(*entry, ids)).first);
      entries.push(std::move(*entry));
    }
    pack.set(list.name, std::move(entries));
  }
  if (count == 0 && !given.has("overlay")) return Error{tr("pack.empty")};
  return std::nullopt;
}

/// "course/Fragen SRC (2).csv" is "Fragen SRC": a second download of a file is still that file.
std::string titleOf(std::string_view fileName) {
  fileName = fileName.substr(fileName.find_last_of("/\\") + 1);
  fileName = fileName.substr(0, fileName.rfind('.'));
  const std::size_t copy = fileName.rfind('(');
  if (fileName.ends_with(')') && copy != std::string_view::npos &&
      isDigits(fileName.substr(copy + 1, fileName.size() - copy - 2)))
    fileName = fileName.substr(0, copy);
  fileName = trim(fileName);
  return fileName.empty() || fileName.size() > kMaxIdBytes || !firstUndrawable(fileName).empty()
             ? "Pack"
             : std::string(fileName);
}

std::string slugOf(std::string_view name) {
  std::string slug;
  for (const text::Token& token : text::tokenize(name))
    slug += concat({slug.empty() || token.joint == 0 ? "" : "-", token.letters});
  return slug.empty() ? "pack" : slug;
}

std::optional<Error> checkHead(const Json& given) {
  if (given["version"].integer(1) > 1) return Error{tr("import.newer")};
  if (!given.isObject() || given.has("attempts") ||
      (given.has("format") && given["format"].string() != "funkprobe-pack") ||
      (given.has("version") && given["version"].integer() != 1))
    return Error{tr("pack.foreign")};
  const auto known = split(
      "$schema format version id title service overlay ignored_columns questions cards dictations vessels "
      "scenarios",
      ' ');
  for (const std::string& key : given.keys()) {
    if (!contains(known, key)) return Error{tr("pack.unknown-field", {{"field", key}})};
  }
  if (given.has("id") && !isId(given["id"]))
    return Error{tr("pack.bad-id", {{"limit", static_cast<int>(kMaxIdBytes)}})};
  if (given.has("title") && !isText(given["title"])) return Error{tr("pack.bad-field", {{"field", "title"}})};
  if (given.has("service") && !contains({"sea", "inland"}, given["service"].string()))
    return Error{tr("pack.bad-service")};
  for (const char* field : {"title", "overlay"}) {
    if (auto error = checkCharacters(given[field])) return at(Localized::same(field), *error);
  }
  return std::nullopt;
}

}  // namespace

Error tooLarge() { return {tr("import.too-large", {{"limit", kMaxFileBytes >> 20}})}; }

Result<Json> read(const Library& library, std::string_view fileName, std::string_view bytes) {
  if (bytes.size() > kMaxFileBytes) return tooLarge();
  const auto text = decode(bytes);
  if (!text) return text.error();
  const std::string_view start = trim(*text).substr(0, 1);
  if (start.empty()) return Error{tr("json.empty")};
  const bool fromSheet = !lowerAscii(fileName).ends_with(".json") && start != "{";
  const auto given = fromSheet ? readSheet(*text) : Json::parse(*text);
  if (!given) return given.error();
  if (auto error = checkHead(*given)) return *error;
  Json pack = Json().set("format", "funkprobe-pack").set("version", 1);
  pack.set("id", slugOf(given->has("id") ? (*given)["id"].string() : titleOf(fileName)));
  pack.set("title", given->has("title") ? (*given)["title"] : Json(titleOf(fileName)));
  if (given->has("service")) pack.set("service", (*given)["service"]);
  if ((*given)["ignored_columns"].size() > 0)
    pack.set("ignored_columns", (*given)["ignored_columns"].strings());
  if (auto error = readLists(library, *given, fromSheet, pack)) return *error;
  if (!given->has("overlay")) return pack;
  if (auto error = checkOverlay(library, (*given)["overlay"])) return at(Localized::same("overlay"), *error);
  pack.set("overlay", (*given)["overlay"]);
  return pack;
}

std::vector<Localized> summary(const Json& pack) {
  std::vector<Localized> lines;
  for (const List& list : kLists) {
    const int count = static_cast<int>(pack[list.name].size());
    if (count > 0) lines.push_back(tr(concat({"pack.count-", list.name}), {{"count", count}}));
  }
  if (pack.has("overlay"))
    lines.push_back(tr("pack.has-overlay", {{"title", pack["overlay"]["title"].localized()}}));
  if (pack.has("ignored_columns"))
    lines.push_back(tr("pack.ignored", {{"columns", join(pack["ignored_columns"].strings(), ", ")}}));
  return lines;
}

}  // namespace funkprobe::pack
