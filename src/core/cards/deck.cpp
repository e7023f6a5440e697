#include "core/cards/deck.hpp"

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"
#include "core/cards/card_rules.hpp"
#include "core/cards/questions.hpp"

namespace funkprobe::cards {
namespace {

using Kind = Item::Kind;

void addProcedure(std::vector<Item>& items, const procedure::Rulebook& book,
                  const procedure::Procedure& procedure, const CardRules& rules) {
  const std::string call = callItem(book, procedure.id);
  const auto add = [&](Kind kind, std::string_view name, const std::string& subject) {
    items.push_back({kind, concat({"card/", book.family, "/", procedure.id, "/", name, subject}),
                     procedure.id, subject, call});
  };
  items.push_back({Kind::Call, call, procedure.id, {}, call});
  add(Kind::Channel, "channel", {});
  for (const procedure::Element& element : procedure.elements) {
    if (element.need != procedure::Need::Fatal) continue;
    if (contains(rules.gaps, element.id)) add(Kind::Element, "element/", element.id);
    if (contains(rules.counts, element.id) && element.least == element.most)
      add(Kind::Repeat, "repeat/", element.id);
  }
  add(Kind::Whole, "whole", {});
}

const std::vector<scenario::Incident>& incidentsOf(const Library& library) {
  return library.data().get<scenario::Material>().incidents;
}

Localized meaningOf(const Library& library, std::string_view word) {
  for (const PhraseMeaning& phrase : library.data().get<CardRules>().phrases) {
    if (phrase.word == word) return phrase.meaning;
  }
  return {};
}

/// Covering "MAYDAY" in "RECEIVED MAYDAY" gives "RECEIVED …".
std::string covered(std::string phrase, const std::string& words) {
  return phrase.replace(phrase.find(words), words.size(), "…");
}

Card priorityCard(const Library& library, const procedure::Rulebook& book, const Item& item) {
  Card card{tr("card.priority")};
  for (const scenario::Incident& incident : incidentsOf(library)) {
    if (incident.key != item.subject || !incident.isIn(book.service)) continue;
    const procedure::Procedure& procedure = *book.find(kPriorities.of(incident.priority));
    card.situation = {incident.story, {}};
    card.priority = procedure.priority;
    card.answer = Localized::same(procedure.elements.front().say);
    card.note = procedure.note;
  }
  return card;
}

}  // namespace

bool Item::isOf(std::string_view wanted) const {
  return wanted.empty() ||
         (topic.starts_with(wanted) && (topic.size() == wanted.size() || topic[wanted.size()] == '/'));
}

std::string wordingOf(const procedure::Rulebook& book, std::string_view word) {
  for (const procedure::Procedure& procedure : book.procedures) {
    for (const procedure::Element& element : procedure.elements) {
      if (element.word == word) return element.say;
    }
  }
  return word == "out" ? book.parts.at("out").say : "";
}

std::vector<Item> syllabus(const Library& library, const procedure::Rulebook& book) {
  const CardRules& rules = library.data().get<CardRules>();
  std::vector<Item> items;
  for (const std::string& id : rules.first) {
    if (const procedure::Procedure* procedure = book.find(id)) addProcedure(items, book, *procedure, rules);
  }
  for (const auto& [word, meaning] : rules.phrases) {
    if (!wordingOf(book, word).empty())
      items.push_back({Kind::Phrase, concat({"card/", book.family, "/phrase/", word}), "phrases", word});
  }
  for (char letter = 'A'; letter <= 'Z'; ++letter) {
    items.push_back(
        {Kind::Letter, concat({"card/spelling/", {&letter, 1}}), "spelling", std::string(1, letter)});
  }
  for (const procedure::Procedure& procedure : book.procedures) {
    if (!contains(rules.first, procedure.id)) addProcedure(items, book, procedure, rules);
  }
  // The priorities take turns, so that a few cards show them all.
  std::map<Priority, int> counts;
  std::multimap<int, Item> byTurn;
  for (const scenario::Incident& incident : incidentsOf(library)) {
    if (!incident.isIn(book.service)) continue;
    byTurn.emplace(
        counts[incident.priority]++,
        Item{Kind::Priority, concat({"card/", kServices.of(book.service), "/priority/", incident.key}),
             "priority", incident.key});
  }
  for (auto& [turn, item] : byTurn) items.push_back(std::move(item));
  for (Item& item : theoryItems(library, book.service)) items.push_back(std::move(item));
  return items;
}

Localized topicTitle(const Library& library, const procedure::Rulebook& book, std::string_view topic) {
  if (topic.starts_with("pack/")) {
    const pack::Pack* pack = library.findPack(topic.substr(5));
    return pack != nullptr ? pack->title : Localized();
  }
  const procedure::Procedure* procedure = book.find(topic);
  return procedure != nullptr ? procedure->title : tr(concat({"topic.", topic}));
}

Card makeCard(const Library& library, const procedure::Rulebook& book, const Item& item, std::uint32_t seed,
              const std::optional<scenario::Station>& ownBoat) {
  if (item.kind == Kind::Term) {
    const bool toEnglish = seed % 2 == 0;
    const Localized& words = item.term->words;
    return {.question = tr(toEnglish ? "card.to-english" : "card.to-german",
                           {{"term", toEnglish ? words.de : words.en}}),
            .answer = Localized::same(toEnglish ? words.en : words.de)};
  }
  if (item.question != nullptr)
    return {.question = item.question->question,
            .answer = item.question->correct,
            .note = item.question->explanation};
  if (item.kind == Kind::Priority) return priorityCard(library, book, item);
  if (item.kind == Kind::Letter) {
    return {.question = tr("card.letter", {{"letter", item.subject}}),
            .answer = Localized::same(library.alphabet().spell(item.subject, book.language))};
  }
  if (item.kind == Kind::Phrase) {
    return {.question = tr("card.phrase", {{"phrase", wordingOf(book, item.subject)}}),
            .answer = meaningOf(library, item.subject)};
  }
  const procedure::Procedure& procedure = *book.find(item.topic);
  if (item.kind == Kind::Channel && book.service == Service::Inland)
    return {.question = tr("card.channel-inland", {{"title", procedure.title}}), .answer = procedure.channel};
  if (item.kind == Kind::Channel) {
    return {.question = tr("card.channel", {{"title", procedure.title}}),
            .answer = procedure.channel,
            .note = procedure.dsc};
  }
  const auto script = library.task(book.id, procedure.id, seed, ownBoat);
  if (!script) return {script.error().message};
  if (item.kind == Kind::Whole) {
    return {.question = tr("card.whole"),
            .situation = library.situation(*script),
            .answer = procedure.title,
            .priority = procedure.priority,
            .backCall = script->modelCall()};
  }
  Card card;
  procedure::Script gapped = *script;
  std::string asked;
  for (const procedure::Step& step : gapped.steps) {
    if (step.element.id != item.subject) continue;
    card.note = step.element.reason();
    if (item.kind == Kind::Repeat) {
      card.question = tr("card.repeat", {{"title", procedure.title}, {"label", step.element.label()}});
      card.answer = tr("card.times", {{"count", step.element.repeat}});
      card.backCall = script->modelCall();
      return card;
    }
    card.answer = Localized::same(step.words());
    asked = step.written;
  }
  // The same words elsewhere in the call would give the answer away, so they are covered too.
  for (procedure::Step& step : gapped.steps) {
    if (!step.element.isFixed() || step.written.find(asked) == std::string::npos) continue;
    step.written = step.element.id == item.subject ? "[ ? ]" : covered(step.written, asked);
    if (step.element.id == item.subject) step.element.repeat = 1;
  }
  card.question = tr("card.gap", {{"title", procedure.title}});
  card.frontCall = gapped.modelCall(procedure::Echoes::Without);
  return card;
}

}  // namespace funkprobe::cards
