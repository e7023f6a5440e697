#include "ui/shared/app.hpp"

#include "core/backup/backup.hpp"
#include "core/base/strings.hpp"
#include "core/course/choice.hpp"
#include "platform/platform.hpp"
#include "ui/kit/pass.hpp"

namespace funkprobe::ui {

App::App(Library rules, Shell& browser)
    : library(std::move(rules)),
      shell(browser),
      settings(loadSettings(platform::storage())),
      journal(platform::storage(), std::uint64_t{bridge::randomNumber()} << 12 ^ bridge::randomNumber()),
      shelf(platform::storage()),
      exam(platform::storage()) {
  loadPacks();
}

bool App::loadPacks() {
  if (!shelf.loadInto(library)) return false;
  syllabusOf_.clear();
  return true;
}

const procedure::Rulebook& App::rulebook() const {
  const procedure::Rulebook* book = library.rulebook(link_.get("rulebook"));
  if (book == nullptr) book = library.rulebook(settings.rulebook);
  return book != nullptr ? *book : library.rulebooks().front();
}

std::optional<scenario::Station> App::ownBoat() const {
  const auto boat = scenario::checkBoat(library.data(), settings.boat);
  return boat ? std::optional(*boat) : std::nullopt;
}

std::optional<scenario::Station> App::boatFor(std::uint32_t seed) const {
  if (auto own = ownBoat()) return own;
  for (const pack::Pack& pack : library.packs()) {
    if (!pack.vessels.empty()) return pack.vessels[seed % pack.vessels.size()];
  }
  return std::nullopt;
}

App::Draw App::drawTask(std::optional<std::uint32_t> seed) const {
  Draw draw{seed.value_or(freshSeed())};
  // A seed in a link gives everyone the same task; "boat=own" marks the learner's own links.
  if (!seed || link_.get("boat") == "own") draw.boat = boatFor(draw.seed);
  // A bad seed stays in the link, where its notice can name it.
  if (!seed && (link_.get("seed").empty() || link_.seed()))
    draw.link = Link(link_).set("seed", std::to_string(draw.seed)).set("boat", draw.boat ? "own" : "");
  return draw;
}

bool App::showsExam() const {
  if (!exam.cover()) return false;
  return exam.isRunning() || exam.cover()->unsettled ||
         link_.get("sat") == std::to_string(exam.cover()->started);
}

CourseId App::courseId() const {
  const auto linked = kCourseIds.find(link_.get("course"));
  return course::courseFor(linked ? linked : settings.course, rulebook().service);
}

study::Calendar App::calendar() const {
  return {study::dayOf(bridge::now(), bridge::utcOffsetMinutes()), study::dayOfDate(settings.examDate)};
}

const study::Knowledge& App::knowledge() {
  knowledge_.update(journal, bridge::utcOffsetMinutes());
  return knowledge_;
}

study::Deck App::deck() {
  const std::string of =
      concat({rulebook().id, " ", kCourseIds.of(courseId()), shell.has(Part::Theory) ? " with theory" : ""});
  if (std::exchange(syllabusOf_, of) != of) syllabus_ = course::cardsOf(library, courseId(), rulebook());
  return {syllabus_, knowledge(), calendar()};
}

progress::Attempt App::record(progress::Attempt attempt) {
  attempt.time = bridge::now();
  attempt.nonce = bridge::randomNumber() % 1000000;
  journal.record(attempt);
  if (!std::exchange(askedToPersist_, true)) bridge::persistStorage();
  return attempt;
}

void App::forget(const progress::Attempt& attempt) {
  journal.erase([&attempt](const progress::Attempt& other) {
    return other.time == attempt.time && other.nonce == attempt.nonce;
  });
}

void App::exportProgress() const {
  bridge::saveFile("funkprobe-progress.json", "application/json",
                   backup::exportAll(platform::storage(), journal));
}

void App::storeSettings() const { saveSettings(platform::storage(), settings); }

void App::watchExam() {
  if (const std::optional<exam::Cover> sat = exam.takeReport()) {
    const exam::Score& score = *sat->score;
    bridge::reportResult(sat->started, {std::string(exam::kKinds.of(sat->kind)), sat->format, sat->rulebook,
                                        sat->seed, score.passed, score.right, score.total, score.percent()});
  }
  if (std::exchange(holdsUpdates_, exam.isRunning()) != exam.isRunning())
    bridge::holdUpdates(exam.isRunning());
  if (const std::int64_t left = exam.isRunning() ? exam.timeLeft(bridge::now()) : 0; left > 0) wakeIn(left);
}

bool App::reload(std::string_view key) {
  const std::string before = rulebook().id;
  const bool otherPacks = (key.empty() || key.starts_with(pack::kPackKeys)) && loadPacks();
  settings = loadSettings(platform::storage());
  journal.reload();
  exam.sync();
  // A screen's tasks belong to the rulebook and the packs that it was opened with.
  return otherPacks || rulebook().id != before;
}

Link App::inVisit(Link target) const {
  if (target.get("lang").empty()) target.set("lang", link_.get("lang"));
  if (target.path() == "session" && inSession()) target.set("course", link_.get("course"));
  if (target.get("rulebook").empty() && !link_.get("rulebook").empty() && rulebook().id != settings.rulebook)
    target.set("rulebook", rulebook().id);
  return target;
}

void App::replaceLink(const Link& next) {
  link_ = next;
  bridge::replaceLink(link_.text());
}

std::uint32_t freshSeed() { return bridge::randomNumber() % 100000; }

}  // namespace funkprobe::ui
