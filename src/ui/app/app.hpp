// What all screens share: the rules, the learner's settings and progress, and the link on show.
#pragma once

#include <memory>

#include "core/exam/calls_exam.hpp"
#include "core/link/link.hpp"
#include "core/settings/settings.hpp"
#include "core/study/plan.hpp"

namespace funkprobe::ui {

class App {
 public:
  explicit App(Library rules);

  const Library library;
  Settings settings;
  progress::Journal journal;
  std::optional<exam::CallsExam> exam;  ///< The one that is running, or else the latest.
  Link link;
  bool hideNavigation = false;  ///< A screen sets this in each pass in which a task needs the room.

  /// The link's, or else the learner's own.
  [[nodiscard]] const procedure::Rulebook& rulebook() const;
  [[nodiscard]] std::optional<scenario::Station> ownBoat() const;
  [[nodiscard]] std::vector<std::string> boatTypes() const;
  [[nodiscard]] study::Plan plan();
  [[nodiscard]] bool examIsRunning() const { return exam && !exam->handedIn; }

  /// Saves an answer at once, stamped with the time, and returns it as stamped.
  progress::Attempt record(progress::Attempt attempt);
  void forget(const progress::Attempt& attempt);
  void exportProgress() const;
  void storeSettings() const;
  void startExam(std::uint32_t seed);
  void handIn();
  /// Hands a running exam in if its time is up.
  void watchExam();
  /// After another tab has written.
  void reload();

  /// Adds the visit's language and rulebook to a link that has none.
  [[nodiscard]] std::string carry(std::string_view target) const;
  void go(std::string_view target) const;
  /// Changes the address without leaving the screen.
  void replaceLink(const Link& next);

 private:
  study::Knowledge knowledge_;
  std::vector<cards::Item> syllabus_;
  std::string syllabusOf_;
  bool askedToPersist_ = false;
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
