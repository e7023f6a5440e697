// What a lesson's page takes from the rulebook and from the cards, so that it holds no copy of either.
#pragma once

#include <span>

#include "core/cards/deck.hpp"
#include "core/course/lesson.hpp"

namespace funkprobe::course {

/// Short pages share a screen, which saves taps. A page's cards count by its points, so list them first.
[[nodiscard]] std::vector<std::span<const Page>> screensOf(const Lesson& lesson);

/// The cards of the letters, phrases and terms that a page lists. A rulebook may lack some of the phrases.
[[nodiscard]] std::vector<cards::Item> cardsOn(const Page& page, const std::vector<cards::Item>& all);
/// The lesson with a point for each of those cards, after each page's own points.
[[nodiscard]] Lesson withCardsListed(Lesson lesson, const Library& library, const procedure::Rulebook& book);

/// A model call that is revealed in stretches, each of which ends with a line that has a note.
struct Walkthrough {
  struct Stretch {
    procedure::ModelCall lines;
    Localized note;
  };

  procedure::Script script;
  std::vector<Stretch> stretches;
};

/// Chooses a task to which the notes apply. It is the same for everyone, but for the learner's own boat.
[[nodiscard]] Result<Walkthrough> walkthroughOf(const ShownCall& shown, const Library& library,
                                                const procedure::Rulebook& book,
                                                const std::optional<scenario::Station>& ownBoat);

}  // namespace funkprobe::course
