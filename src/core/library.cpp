#include "core/library.hpp"

#include <algorithm>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"
#include "core/base/via_pointer.hpp"

namespace funkprobe {
namespace {

/// Whether `original` has elements for this incident alone, and its overlay has none.
bool lacksPartsFor(const std::string& incident, const procedure::Procedure& overlay,
                   const procedure::Procedure& original) {
  const auto has = [&incident](const procedure::Procedure& procedure) {
    return std::any_of(procedure.elements.begin(), procedure.elements.end(),
                       [&](const procedure::Element& element) { return element.ifIncident == incident; });
  };
  return !incident.empty() && has(original) && !has(overlay);
}

}  // namespace

Library::Library(const DataFiles& data) : data_(&data) {}

Result<Library> Library::load(const DataFiles& data) {
  Library library(data);
  auto books = procedure::readRulebooks(data);
  if (!books) return books.error();
  library.rulebooks_ = std::move(*books);
  return library;
}

void Library::setPacks(std::vector<pack::Pack> packs) {
  std::erase_if(rulebooks_, [](const procedure::Rulebook& book) { return !book.builtIn; });
  packs_ = std::move(packs);
  for (const pack::Pack& pack : packs_) {
    if (!pack.overlay) continue;
    auto book = procedure::parseOverlay(pack.overlay->definition, rulebooks_);
    if (book) rulebooks_.push_back(std::move(*book));
  }
}

const pack::Pack* Library::findPack(std::string_view id) const {
  for (const pack::Pack& pack : packs_) {
    if (pack.id == id) return &pack;
  }
  return nullptr;
}

const pack::Pack* Library::packFrom(std::string_view source) const {
  const pack::Pack* found = nullptr;
  for (const pack::Pack& pack : packs_) {
    if (!source.empty() && pack.source == source) found = &pack;
  }
  return found;
}

const procedure::Rulebook* Library::rulebook(std::string_view id) const {
  for (const procedure::Rulebook& book : rulebooks_) {
    if (book.id == id) return &book;
  }
  return nullptr;
}

Result<const procedure::Procedure*> Library::procedure(std::string_view rulebook, std::string_view id) const {
  const procedure::Rulebook* book = this->rulebook(rulebook);
  if (book == nullptr) return Error{tr("library.no-rulebook", {{"id", rulebook}})};
  const procedure::Procedure* found = book->find(id);
  if (found == nullptr) return Error{tr("library.no-procedure", {{"rulebook", rulebook}, {"id", id}})};
  return found;
}

Result<procedure::Script> Library::script(const scenario::Scenario& scenario) const {
  const auto found = procedure(scenario.rulebook, scenario.procedure);
  if (!found) return found.error();
  const procedure::Rulebook& book = *rulebook(scenario.rulebook);
  auto own = script(book, **found, scenario);
  const auto original = procedure(book.base, scenario.procedure);
  if (!original || (own && !lacksPartsFor(scenario.incident, **found, **original))) return own;
  // A school's wording may ask for a fact that this situation lacks, or have no place for one that it has.
  return script(*rulebook(book.base), **original, scenario);
}

Result<procedure::Script> Library::script(const procedure::Rulebook& book,
                                          const procedure::Procedure& procedure,
                                          const scenario::Scenario& scenario) const {
  return procedure::makeScript(book, procedure, scenario, data_->get<scenario::Wording>(), alphabet());
}

Result<procedure::Script> Library::task(std::string_view rulebook, std::string_view procedure,
                                        std::uint32_t seed,
                                        const std::optional<scenario::Station>& ownBoat) const {
  const auto found = this->procedure(rulebook, procedure);
  if (!found) return found.error();
  const scenario::Task* task = data_->get<scenario::Material>().task(procedure);
  if (task == nullptr) return Error{tr("library.no-task", {{"id", procedure}})};
  return script(
      scenario::generate(*data_, task->wanted, order(*this->rulebook(rulebook), procedure, seed, ownBoat)));
}

scenario::Order Library::order(const procedure::Rulebook& book, std::string_view procedure,
                               std::uint32_t seed, const std::optional<scenario::Station>& ownBoat) {
  bool callSigns = false;
  for (const procedure::Element& element : book.procedures.front().elements) {
    callSigns = callSigns || (element.slot == procedure::Slot::CallSign && element.said);
  }
  return {book.id, std::string(procedure), book.service, callSigns, seed, ownBoat};
}

scenario::Situation Library::situation(const procedure::Script& script) const {
  return scenario::describe(*data_, script.scenario, script.service());
}

Result<marking::Verdict> Library::mark(const procedure::Script& script, std::string_view text,
                                       const std::vector<std::string>& accepted) const {
  return viaPointer<marking::mark>()(text, script, *data_, accepted);
}

std::string callItem(const procedure::Rulebook& book, std::string_view procedure) {
  return concat({"call/", book.family, "/", procedure});
}

}  // namespace funkprobe
