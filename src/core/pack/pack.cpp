#include "core/pack/pack.hpp"

#include "core/base/drawable.hpp"
#include "core/base/messages.hpp"
#include "core/base/strings.hpp"
#include "core/pack/decode.hpp"
#include "core/pack/entries.hpp"
#include "core/pack/overlay.hpp"
#include "core/pack/sheet.hpp"

namespace funkprobe::pack {
namespace {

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
  if (auto error = fromSheet ? std::nullopt : checkHead(*given)) return *error;
  Json pack = Json().set("format", "funkprobe-pack").set("version", 1);
  pack.set("id", slugOf(given->has("id") ? (*given)["id"].string() : titleOf(fileName)));
  pack.set("title", given->has("title") ? (*given)["title"] : Json(titleOf(fileName)));
  if (given->has("service")) pack.set("service", (*given)["service"]);
  if ((*given)["ignored_columns"].size() > 0)
    pack.set("ignored_columns", (*given)["ignored_columns"].strings());
  if (auto error = readLists(library, *given, pack)) return *error;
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
