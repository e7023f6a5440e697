#include "core/cards/theory.hpp"

#include "core/base/strings.hpp"

namespace funkprobe::cards {
namespace {

void addFromPack(std::vector<Item>& items, const Json& pack, Item::Kind kind, std::string_view service) {
  if (pack.has("service") && pack["service"].string() != service) return;
  const std::string topic = concat({"pack/", pack["id"].string()});
  for (const Json& entry : pack[kind == Item::Kind::Question ? "questions" : "cards"].items()) {
    const std::string certificate = certificateOf(entry);
    if (!certificate.empty() && (certificate == "UBI") != (service == "inland")) continue;
    items.push_back(
        {.kind = kind, .id = concat({topic, "/", entry["id"].string()}), .topic = topic, .content = &entry});
  }
}

}  // namespace

std::string certificateOf(const Json& question) {
  for (const char* field : {"topic", "id"}) {
    const std::string start = upperAscii(question[field].string().substr(0, 4));
    const bool wordEnds = start.size() < 4 || start[3] < 'A' || start[3] > 'Z';
    for (const char* name : kCertificates) {
      if (wordEnds && start.starts_with(name)) return name;
    }
  }
  return {};
}

int countFor(const Json& pack, std::string_view certificate) {
  int count = 0;
  for (const Json& question : pack["questions"].items())
    count += certificateOf(question) == certificate ? 1 : 0;
  return count;
}

std::vector<Item> questionsOf(const Library& library, std::string_view service, std::string_view pack) {
  std::vector<Item> items;
  if (!pack.empty()) {
    addFromPack(items, library.packs()[pack], Item::Kind::Question, service);
    return items;
  }
  for (const Json& entry :
       library.data().file(concat({"library/theory-", service, ".json"}))["questions"].items()) {
    items.push_back({.kind = Item::Kind::Question,
                     .id = concat({"question/", entry["id"].string()}),
                     .topic = concat({"theory/", entry["topic"].string()}),
                     .content = &entry});
  }
  return items;
}

void addTheory(std::vector<Item>& items, const Library& library, std::string_view service) {
  for (const Json& pack : library.packs().items()) {
    for (const Item::Kind kind : {Item::Kind::PackCard, Item::Kind::Question})
      addFromPack(items, pack, kind, service);
  }
  for (Item& question : questionsOf(library, service, {})) items.push_back(std::move(question));
  if (service != "sea") return;
  for (const Json& term : library.data().file("library/terms.json")["terms"].items())
    items.push_back({.kind = Item::Kind::Term,
                     .id = concat({"term/", term["id"].string()}),
                     .topic = "terms",
                     .content = &term});
}

Json pose(const Item& question, Random& random) {
  const Json& content = *question.content;
  std::vector<std::size_t> order(content["wrong"].size() + 1);
  for (std::size_t i = 0; i < order.size(); ++i) order[i] = i;
  random.shuffle(order);
  Json posed = Json()
                   .set("item", question.id)
                   .set("question", content["question"])
                   .set("explanation", content["explanation"]);
  Json answers;
  for (const std::size_t index : order) {
    if (index == 0) posed.set("right", static_cast<int>(answers.size()));
    answers.push(index == 0 ? content["correct"] : content["wrong"].at(index - 1));
  }
  return posed.set("answers", answers);
}

}  // namespace funkprobe::cards
