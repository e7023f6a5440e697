#include "core/procedure/rulebook.hpp"

#include <algorithm>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"

namespace funkprobe::procedure {
namespace {

constexpr std::string_view kSlots =
    "phrase meaning type name call-sign mmsi position time channel persons incident assistance request";
constexpr std::string_view kPriorities = "distress urgency safety routine";

/// The place of `name` among the words, or -1. No name gives `fallback`.
int indexIn(std::string_view words, const Json& name, int fallback) {
  if (name.isNull()) return fallback;
  const auto list = split(words, ' ');
  const auto found = std::find(list.begin(), list.end(), name.string());
  return found == list.end() ? -1 : static_cast<int>(found - list.begin());
}

/// Lays each member of `changes` over the member of the same name, field by field.
Json overlaidEach(Json base, const Json& changes) {
  for (std::size_t i = 0; i < changes.keys().size(); ++i) {
    base.set(changes.keys()[i], base[changes.keys()[i]].overlaid(changes.at(i)));
  }
  return base;
}

/// Reads a word of a call's line, such as "own-name*3", "called*3<" or "own-mmsi?".
Result<Element> readElement(std::string_view word, const Json& parts) {
  const std::string_view name = word.substr(0, word.find_first_of("*<?~"));
  const std::string_view marks = word.substr(name.size());
  const Json& rule = parts[name];
  const int slot = indexIn(kSlots, rule["slot"], 0);
  const int party = indexIn("own called casualty", rule["of"], 0);
  const int need = indexIn("free minor fatal", rule["need"], 2);
  if (!rule.isObject() || slot < 0 || party < 0 || need < 0)
    return Error{tr("rulebook.bad-part", {{"part", word}})};
  const auto marked = [marks](std::string_view mark) { return marks.find(mark) != std::string_view::npos; };
  Element element{.id = rule.has("element") ? rule["element"].string() : std::string(name),
                  .slot = static_cast<Slot>(slot),
                  .party = static_cast<Party>(party),
                  .need = marked("?") || marked("~") ? Need::Free : static_cast<Need>(need),
                  .repeat = marked("*3") ? 3 : 1,
                  .said = !marked("?"),
                  .rule = rule};
  element.least = marked("<") ? 1 : element.repeat;
  element.most = marked("<") ? 3 : element.repeat;
  return element;
}

Result<Procedure> readProcedure(const std::string& id, const Json& json, const Rulebook& book) {
  const int priority = indexIn(kPriorities, json["priority"], -1);
  if (priority < 0 || json["call"].strings().empty() || json["title"].localized().empty()) {
    return Error{tr("rulebook.bad-procedure", {{"procedure", id}})};
  }
  const auto text = [&json](const char* field) {
    return hasMessage(json[field].string()) ? tr(json[field].string()) : json[field].localized();
  };
  Procedure procedure{id,
                      static_cast<Priority>(priority),
                      text("title"),
                      text("channel"),
                      text("dsc"),
                      text("note"),
                      json["rule"].string(),
                      json["channels"].strings(),
                      book.superseded || json["superseded"].boolean()};
  int line = 0;
  for (const std::string& words : json["call"].strings()) {
    for (const std::string& word : split(words, ' ')) {
      auto element = readElement(word, book.parts);
      if (!element) return element.error();
      element->line = line;
      procedure.elements.push_back(std::move(*element));
    }
    ++line;
  }
  return procedure;
}

bool keeps(const Procedure& overlay, const Element& needed) {
  for (const Element& element : overlay.elements) {
    const bool same = element.id == needed.id && element.slot == needed.slot &&
                      element.party == needed.party && element.rule["word"] == needed.rule["word"] &&
                      element.rule["when"] == needed.rule["when"];
    if (same && element.need == Need::Fatal && element.least >= needed.least) return true;
  }
  return false;
}

}  // namespace

Localized Element::label() const {
  return rule.has("label") ? rule["label"].localized() : tr(concat({"element.", id}));
}

Localized Element::reason() const {
  if (rule.has("reason")) return rule["reason"].localized();
  const std::string own = concat({"reason.", id});
  return tr(hasMessage(own) ? own : concat({"reason.", rule["slot"].string()}));
}

Localized nameOf(Priority priority) {
  return tr(concat({"priority.", split(kPriorities, ' ')[static_cast<int>(priority)]}));
}

const Procedure* Rulebook::find(std::string_view procedure) const {
  for (const Procedure& candidate : procedures) {
    if (candidate.id == procedure) return &candidate;
  }
  return nullptr;
}

Result<Rulebook> readRulebook(const Json& json, const Json& common, const std::vector<Rulebook>& known) {
  const Rulebook* base = nullptr;
  for (const Rulebook& candidate : known) {
    if (candidate.id == json["base"].string()) base = &candidate;
  }
  if (json.has("base") && base == nullptr)
    return Error{tr("library.no-rulebook", {{"id", json["base"].string()}})};
  Rulebook book{.id = json["id"].string(),
                .family = json["id"].string(),
                .service = json["service"].string(),
                .language = json["language"].string() == "de" ? Language::German : Language::English,
                .parts = common["parts"],
                .sources = Json::object()};
  // A procedure of its own that only borrows from its base is no overlay.
  const bool ownItems = json["own_items"].boolean();
  if (base != nullptr) {
    book = *base;
    book.id = json["id"].string();
    book.base = ownItems ? "" : base->id;
    if (ownItems) book.family = book.id;
    book.notes.clear();
    book.procedures.clear();
  }
  book.title = json["title"].localized();
  book.superseded = json["superseded"].boolean(book.superseded);
  for (const Json& note : json["notes"].items()) book.notes.push_back(note.localized());
  book.parts = overlaidEach(book.parts, json["parts"]);
  book.sources = overlaidEach(book.sources, json["procedures"]);
  for (std::size_t i = 0; i < book.sources.size(); ++i) {
    const std::string& id = book.sources.keys()[i];
    auto procedure = readProcedure(id, common["procedures"][id].overlaid(book.sources.at(i)), book);
    if (!procedure) return procedure.error();
    if (const Procedure* original = base == nullptr || ownItems ? nullptr : base->find(id)) {
      for (const Element& element : original->elements) {
        if (element.need != Need::Fatal || keeps(*procedure, element)) continue;
        return Error{tr("rulebook.drops", {{"procedure", id}, {"element", element.id}})};
      }
    }
    book.procedures.push_back(std::move(*procedure));
  }
  return book;
}

}  // namespace funkprobe::procedure
