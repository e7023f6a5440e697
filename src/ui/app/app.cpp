#include "ui/app/app.hpp"

#include "core/pack/shelf.hpp"
#include "platform/platform.hpp"
#include "ui/frame/frame.hpp"
#include "ui/later/later.hpp"

namespace funkprobe::ui {

App::App(Library rules, Shell& browser)
    : library(std::move(rules)),
      shell(browser),
      settings(loadSettings(platform::storage())),
      journal(platform::storage(), std::uint64_t{platform::randomNumber()} << 12 ^ platform::randomNumber()),
      exam(exam::Sitting::load(platform::storage())) {
  loadPacks();
}

void App::loadPacks() {
  library.setPacks(pack::loadShelf(platform::storage()));
  syllabusOf_.clear();
}

const procedure::Rulebook& App::rulebook() const {
  const procedure::Rulebook* book = library.rulebook(link.get("rulebook"));
  if (book == nullptr) book = library.rulebook(settings.rulebook);
  return book != nullptr ? *book : library.rulebooks().front();
}

std::vector<std::string> App::boatTypes() const {
  return library.data().file("phrases/wording.json")["type"].keys();
}

std::optional<scenario::Station> App::ownBoat() const {
  const auto boat = scenario::checkBoat(settings.boat, boatTypes());
  return boat ? std::optional(*boat) : std::nullopt;
}

std::optional<scenario::Station> App::boatFor(std::uint32_t seed) const {
  if (auto own = ownBoat()) return own;
  for (const Json& pack : library.packs().items()) {
    if (pack["vessels"].size() == 0) continue;
    const auto boat = scenario::checkBoat(pack["vessels"].at(seed % pack["vessels"].size()), boatTypes());
    if (boat) return *boat;
  }
  return std::nullopt;
}

study::Plan App::plan() {
  const std::string of = rulebook().id + (shell.has(kTheory) ? " with theory" : "");
  if (syllabusOf_ != of) syllabus_ = cards::syllabus(library, rulebook());
  syllabusOf_ = of;
  const int offset = platform::utcOffsetMinutes();
  knowledge_.update(journal, offset);
  return {syllabus_, knowledge_, study::dayOf(platform::now(), offset), study::dayOfDate(settings.examDate)};
}

progress::Attempt App::record(progress::Attempt attempt) {
  attempt.time = platform::now();
  attempt.nonce = platform::randomNumber() % 1000000;
  journal.record(attempt);
  if (!std::exchange(askedToPersist_, true)) platform::send("persist", {});
  return attempt;
}

void App::forget(const progress::Attempt& attempt) {
  journal.erase([&attempt](const progress::Attempt& other) {
    return other.time == attempt.time && other.nonce == attempt.nonce;
  });
}

void App::exportProgress() const {
  platform::download("funkprobe-progress.json", "application/json", journal.exportText());
}
void App::storeSettings() const { saveSettings(platform::storage(), settings); }

void App::storeExam() {
  exam->save(platform::storage());
  holdUpdates();
}

void App::holdUpdates() {
  if (holdsUpdates_ != examIsRunning()) platform::send("hold-updates", examIsRunning() ? "yes" : "");
  holdsUpdates_ = examIsRunning();
}

void App::watchExam() {
  if (!examIsRunning()) return holdUpdates();
  const std::int64_t left = exam->timeLeft(platform::now());
  if (left > 0) return wakeIn(left);
  // A direct call would draw all the exams' code into the first download.
  static void (*volatile const handIn)(App&) = later::handIn;
  if (shell.load(kScreens)) handIn(*this);
}

void App::reload() {
  const std::string before = rulebook().id;
  settings = loadSettings(platform::storage());
  // The screen's tasks belong to the rulebook that it was opened with.
  reopen = rulebook().id != before;
  journal.reload();
  if (auto stored = exam::Sitting::load(platform::storage())) exam = std::move(stored);
}

std::string App::carry(std::string_view target) const {
  Link next(target);
  if (next.get("lang").empty()) next.set("lang", link.get("lang"));
  if (next.get("rulebook").empty() && !link.get("rulebook").empty() && rulebook().id != settings.rulebook)
    next.set("rulebook", rulebook().id);
  return next.text();
}

void App::go(std::string_view target) const { platform::send("go", carry(target)); }

void App::replaceLink(const Link& next) {
  link = next;
  platform::send("replace", link.text());
}

std::uint32_t freshSeed() { return platform::randomNumber() % 100000; }

}  // namespace funkprobe::ui
