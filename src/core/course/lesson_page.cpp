#include "core/course/lesson_page.hpp"

#include <algorithm>

#include "core/base/strings.hpp"

namespace funkprobe::course {
namespace {

/// On a small phone.
constexpr int kLinesOnAScreen = 20;
constexpr std::size_t kLettersInALine = 38;

/// Roughly, in the longer of the two languages. A call and a list of terms have a screen to themselves.
int linesOf(const Page& page) {
  if (page.call || page.terms) return kLinesOnAScreen;
  const auto linesFor = [](std::size_t letters) { return static_cast<int>(letters / kLettersInALine) + 1; };
  int lines = 2 + (page.picture ? 8 : 0) + (page.text.empty() ? 0 : linesFor(page.text.de.size()));
  if (page.points.empty()) return lines;
  // Letters stand in two columns.
  if (!page.letters.empty()) return lines + static_cast<int>(2 * page.letters.size() / 3);
  for (const Point& point : page.points) lines += linesFor(point.term.de.size() + point.text.de.size());
  return lines + static_cast<int>(page.points.size() / 2) + 1;
}

Point pointFor(const cards::Item& card, const Library& library, const procedure::Rulebook& book) {
  if (card.term != nullptr)
    return {Localized::same(card.term->words.en), Localized::same(card.term->words.de)};
  const bool letter = card.kind == cards::Item::Kind::Letter;
  return {Localized::same(letter ? card.subject : cards::wordingOf(book, card.subject)),
          cards::makeCard(library, book, card, 0, {}).answer};
}

const Localized* noteFor(const procedure::CallLine& line, const ShownCall& shown) {
  for (const procedure::CallPart& part : line) {
    if (const auto note = shown.notes.find(part.element); note != shown.notes.end()) return &note->second;
  }
  return nullptr;
}

/// Lines without a note join the next line that has one, or else the last.
std::vector<Walkthrough::Stretch> stretchesOf(const procedure::ModelCall& call, const ShownCall& shown) {
  std::vector<Walkthrough::Stretch> stretches;
  procedure::ModelCall open{call.language};
  for (const procedure::CallLine& line : call.lines) {
    open.lines.push_back(line);
    if (const Localized* note = noteFor(line, shown)) {
      stretches.push_back({open, *note});
      open.lines.clear();
    }
  }
  if (stretches.empty()) stretches.push_back({{call.language}});
  for (procedure::CallLine& line : open.lines) stretches.back().lines.lines.push_back(std::move(line));
  return stretches;
}

/// A beginner's routine call has no DSC call before it, and a vessel that it calls has a name of one word.
bool isPlainRequest(const scenario::Scenario& facts, std::string_view request) {
  if (facts.request != request || facts.dsc || !facts.called) return false;
  return facts.called->callSign ? facts.called->name.find(' ') == std::string::npos
                                : request != "radio-check";
}

}  // namespace

std::vector<std::span<const Page>> screensOf(const Lesson& lesson) {
  std::vector<std::span<const Page>> screens;
  int used = kLinesOnAScreen;
  for (const Page& page : lesson.pages) {
    const int lines = linesOf(page);
    if (used + lines > kLinesOnAScreen) {
      screens.emplace_back(&page, 1);
      used = lines;
    } else {
      screens.back() = {screens.back().data(), screens.back().size() + 1};
      used += lines;
    }
  }
  return screens;
}

std::vector<cards::Item> cardsOn(const Page& page, const std::vector<cards::Item>& all) {
  using Kind = cards::Item::Kind;
  std::vector<cards::Item> listed;
  bool inRange = false;
  for (const cards::Item& card : all) {
    const bool isTerm = card.kind == Kind::Term && page.terms;
    if (isTerm && card.term->id == page.terms->first) inRange = true;
    if ((isTerm && inRange) || (card.kind == Kind::Phrase && contains(page.phrases, card.subject)) ||
        (card.kind == Kind::Letter && page.letters.find(card.subject) != std::string::npos))
      listed.push_back(card);
    if (isTerm && card.term->id == page.terms->last) inRange = false;
  }
  return listed;
}

Lesson withCardsListed(Lesson lesson, const Library& library, const procedure::Rulebook& book) {
  const std::vector<cards::Item> all = cards::syllabus(library, book);
  for (Page& page : lesson.pages) {
    for (const cards::Item& card : cardsOn(page, all)) page.points.push_back(pointFor(card, library, book));
  }
  return lesson;
}

Result<Walkthrough> walkthroughOf(const ShownCall& shown, const Library& library,
                                  const procedure::Rulebook& book,
                                  const std::optional<scenario::Station>& ownBoat) {
  constexpr std::uint32_t kSeedsToTry = 200;
  std::optional<Walkthrough> best;
  for (std::uint32_t seed = 1; seed <= kSeedsToTry; ++seed) {
    auto script = library.task(book.id, shown.procedure, seed, ownBoat);
    if (!script) return script.error();
    const bool suits = shown.request.empty() || isPlainRequest(script->scenario, shown.request);
    if (!suits && (best || seed < kSeedsToTry)) continue;
    auto stretches = stretchesOf(script->modelCall(procedure::Echoes::Without), shown);
    if (!best || stretches.size() > best->stretches.size()) best = {std::move(*script), std::move(stretches)};
    if (best->stretches.size() >= shown.notes.size()) break;
  }
  return std::move(*best);
}

}  // namespace funkprobe::course
