#include "core/library.hpp"

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"

namespace funkprobe {

Library::Library(const DataFiles& data) : data_(&data), alphabet_(data.file("phrases/alphabet.json")) {}

Result<Library> Library::load(const DataFiles& data) {
  Library library(data);
  const Json& common = data.file("rulebooks/common.json");
  for (const std::string& id : common["order"].strings()) {
    auto book =
        procedure::readRulebook(data.file(concat({"rulebooks/", id, ".json"})), common, library.rulebooks_);
    if (!book) return book.error();
    library.rulebooks_.push_back(std::move(*book));
  }
  return library;
}

void Library::setPacks(Json packs) {
  const Json& common = data_->file("rulebooks/common.json");
  rulebooks_.resize(common["order"].size());
  packs_ = std::move(packs);
  for (const Json& pack : packs_.items()) {
    if (!pack.has("overlay")) continue;
    auto book = procedure::readRulebook(pack["overlay"], common, rulebooks_);
    if (book) rulebooks_.push_back(std::move(*book));
  }
}

const Json& Library::packFrom(std::string_view source) const {
  static const Json kNone;
  const Json* found = &kNone;
  for (const Json& pack : packs_.items()) {
    if (!source.empty() && pack["source"].string() == source) found = &pack;
  }
  return *found;
}

const marking::Lexicon& Library::lexicon() const {
  if (!lexicon_) lexicon_ = std::make_unique<marking::Lexicon>(*data_);
  return *lexicon_;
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
  const Json& wording = data_->file("phrases/wording.json");
  auto script = procedure::makeScript(book, **found, scenario, wording, alphabet_);
  if (script) return script;
  // A school's wording may ask for a fact that this situation lacks.
  const auto original = procedure(book.base, scenario.procedure);
  return original ? procedure::makeScript(*rulebook(book.base), **original, scenario, wording, alphabet_)
                  : script;
}

Result<procedure::Script> Library::task(std::string_view rulebook, std::string_view procedure,
                                        std::uint32_t seed,
                                        const std::optional<scenario::Station>& ownBoat) const {
  const auto found = this->procedure(rulebook, procedure);
  if (!found) return found.error();
  const Json& wanted = data_->file("scenarios/tasks.json")["tasks"][procedure];
  const auto scenario =
      scenario::generate(*data_, wanted, order(*this->rulebook(rulebook), procedure, seed, ownBoat));
  if (!scenario) return scenario.error();
  return script(*scenario);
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
  return scenario::describe(*data_, script.scenario, script.atSea);
}

Result<marking::Verdict> Library::mark(const procedure::Script& script, std::string_view text,
                                       const std::vector<std::string>& accepted) const {
  return marking::mark(text, script, lexicon(), alphabet_, accepted);
}

std::string callItem(const procedure::Rulebook& book, std::string_view procedure) {
  return concat({"call/", book.family, "/", procedure});
}

}  // namespace funkprobe
