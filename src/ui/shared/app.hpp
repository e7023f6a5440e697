// What all screens share: the rules, the learner's settings and progress, and the link on show.
#pragma once

#include <memory>

#include "core/exam/sitting.hpp"
#include "core/link/link.hpp"
#include "core/pack/shelf.hpp"
#include "core/settings/settings.hpp"
#include "core/study/deck.hpp"
#include "ui/shared/screen.hpp"
#include "ui/shared/shell.hpp"

namespace funkprobe::ui {

class App {
 public:
  App(Library rules, Shell& browser);

  Library library;
  Shell& shell;
  Settings settings;
  progress::Journal journal;
  pack::Shelf shelf;
  exam::Sitting exam;

  [[nodiscard]] const Link& link() const { return link_; }
  /// For the frame, when a link is opened.
  void setLink(Link link) { link_ = std::move(link); }
  /// Changes the address without leaving the screen.
  void replaceLink(const Link& next);
  /// Adds the visit's language and rulebook to a link that has none.
  [[nodiscard]] Link inVisit(Link target) const;
  /// The screen is a step of the daily session, and ends with drawContinue().
  [[nodiscard]] bool inSession() const { return link_.get("in") == "session"; }
  /// Where a screen's back arrow leads: from a step of the session to the home screen, and else to `menu`.
  [[nodiscard]] std::string backLink(std::string_view menu) const {
    return std::string(inSession() ? "#/" : menu);
  }

  /// The link brings a pack that has been neither added nor declined.
  [[nodiscard]] bool offersPack() const {
    return !link_.get("pack").empty() && link_.get("pack") != settledPack_;
  }
  void settlePack() { settledPack_ = link_.get("pack"); }

  /// The link's, or else the learner's own.
  [[nodiscard]] const procedure::Rulebook& rulebook() const;
  [[nodiscard]] std::optional<scenario::Station> ownBoat() const;
  /// The boat for a task that need not be the same for everyone: the learner's, or else one of a pack's.
  [[nodiscard]] std::optional<scenario::Station> boatFor(std::uint32_t seed) const;
  /// A task's seed and boat. Without a `seed` it draws one, and `link` is the address that brings it back.
  struct Draw {
    std::uint32_t seed;
    std::optional<scenario::Station> boat;
    std::optional<Link> link;
  };
  [[nodiscard]] Draw drawTask(std::optional<std::uint32_t> seed) const;
  /// The link's or the learner's, as far as it suits the rulebook.
  [[nodiscard]] CourseId courseId() const;
  [[nodiscard]] study::Calendar calendar() const;
  /// What the log says of each item, up to the latest answer.
  [[nodiscard]] const study::Knowledge& knowledge();
  /// The rulebook's cards, with the theory once that has been downloaded.
  [[nodiscard]] study::Deck deck();
  /// An exam is running, or the link names the one that was sat, so that a reload shows its result.
  [[nodiscard]] bool showsExam() const;

  /// Saves an answer at once, stamped with the time, and returns it as stamped.
  progress::Attempt record(progress::Attempt attempt);
  void forget(const progress::Attempt& attempt);
  void exportProgress() const;
  void storeSettings() const;
  /// After the packs in storage may have changed. True if they have.
  bool loadPacks();
  /// Tells the host of a result, keeps updates away while an exam runs, and asks for a pass at its deadline.
  void watchExam();
  /// After another tab has written that key, or any if it is empty. True if the screen must be opened anew.
  [[nodiscard]] bool reload(std::string_view key);

 private:
  Link link_;
  std::string settledPack_;
  study::Knowledge knowledge_;
  std::vector<cards::Item> syllabus_;
  std::string syllabusOf_;
  bool askedToPersist_ = false;
  std::optional<bool> holdsUpdates_;
};

/// A seed short enough to read out.
[[nodiscard]] std::uint32_t freshSeed();

}  // namespace funkprobe::ui
