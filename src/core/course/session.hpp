// One sitting of at most twelve minutes: its steps, and how far the learner has come.
#pragma once

#include "core/base/key_value_store.hpp"
#include "core/course/step_kind.hpp"
#include "core/study/knowledge.hpp"

namespace funkprobe::course {

inline constexpr int kMaxSessionSeconds = 12 * 60;

struct Step {
  enum class State { Waiting, Opened, Passed, Failed, Skipped };

  StepKind kind = StepKind::Lesson;
  std::string item;
  int seconds = 0;
  bool again = false;  ///< It is here because it was failed earlier in this session.
  State state = State::Waiting;
  // Set when it is opened. The counts are those that its item had then.
  std::uint32_t seed = 0;
  int passesBefore = 0;
  int failuresBefore = 0;
};

struct Session {
  int day = 0;
  std::vector<Step> steps;
  std::size_t at = 0;                  ///< The index of the current step.
  std::vector<std::string> postponed;  ///< The items that were skipped on this day, in any session.

  [[nodiscard]] bool isOver() const { return at >= steps.size(); }
  [[nodiscard]] const Step& current() const { return steps[at]; }
  [[nodiscard]] int seconds() const;
  [[nodiscard]] int minutes() const { return (seconds() + 59) / 60; }

  /// Starts the current step.
  void open(const study::Knowledge& knowledge, std::uint32_t seed);
  /// Moves on if the log holds an answer to the step that is open, and says whether it did. A failed call,
  /// card or question comes back once; steps for which that leaves no time are dropped, and stay due.
  bool settle(const study::Knowledge& knowledge);
  /// Moves on, and leaves the current step's item for tomorrow.
  void skip();

 private:
  void bringBack(const Step& failed);
  void moveOn();
};

/// The session that was stored last; an empty one if there is none or it cannot be read.
[[nodiscard]] Session loadSession(const KeyValueStore& store);
void saveSession(KeyValueStore& store, const Session& session);

}  // namespace funkprobe::course
