// What all screens share: the rules, the learner's settings and progress, and the link on show.
#pragma once

#include <memory>

#include "core/exam/sitting.hpp"
#include "core/link/link.hpp"
#include "core/settings/settings.hpp"
#include "core/study/plan.hpp"
#include "ui/app/shell.hpp"

namespace funkprobe::ui {

class App {
 public:
  App(Library rules, Shell& browser);

  Library library;
  Shell& shell;
  Settings settings;
  progress::Journal journal;
  std::optional<exam::Sitting> exam;  ///< The one that is running, or else the latest.
  /// The start of the exam that this page has shown. Its host hears the result, whoever hands it in.
  std::optional<std::int64_t> awaitedResult;
  Link link;
  std::string settledPack;      ///< The link's `pack`, once it has been added or declined.
  bool reopen = false;          ///< Set this to have the link opened anew.
  bool hideNavigation = false;  ///< A screen sets this in each pass in which a task needs the room.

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
  [[nodiscard]] std::vector<std::string> boatTypes() const;
  [[nodiscard]] study::Plan plan();
  [[nodiscard]] bool examIsRunning() const { return exam && !exam->handedIn; }
  /// One is running, or the link names the one that was sat, so that a reload shows its result.
  [[nodiscard]] bool showsExam() const;
  /// Storage is blocked or full, and something would be lost with this page.
  [[nodiscard]] bool hasUnsaved() const;

  /// Saves an answer at once, stamped with the time, and returns it as stamped.
  progress::Attempt record(progress::Attempt attempt);
  void forget(const progress::Attempt& attempt);
  void exportProgress() const;
  void storeSettings();
  /// Saves the exam, and keeps updates away for as long as it runs.
  void storeExam();
  /// Tries again what storage has refused.
  void storeUnsaved();
  /// After the packs in storage may have changed. True if they have.
  bool loadPacks();
  /// Hands a running exam in if its time is up, and tells the host of a result.
  void watchExam();
  /// After another tab has written that key, or any if it is empty. True if the screen must be opened anew.
  [[nodiscard]] bool reload(std::string_view key);

  /// Adds the visit's language and rulebook to a link that has none.
  [[nodiscard]] std::string carry(std::string_view target) const;
  void go(std::string_view target) const;
  /// Changes the address without leaving the screen.
  void replaceLink(const Link& next);

 private:
  void holdUpdates();

  study::Knowledge knowledge_;
  std::vector<cards::Item> syllabus_;
  std::string syllabusOf_;
  bool askedToPersist_ = false;
  bool examUnsaved_ = false;
  bool settingsUnsaved_ = false;
  std::optional<bool> holdsUpdates_;
};

/// One for each link. It lives as long as its link is on show, and draws itself anew in every pass.
class Screen {
 public:
  virtual ~Screen() = default;
  virtual void draw(App& app) = 0;
};

/// A seed short enough to read out.
[[nodiscard]] std::uint32_t freshSeed();

}  // namespace funkprobe::ui
