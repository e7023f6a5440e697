// A whole exchange on the radio: the other stations answer what the learner really did.
// data/library/exchanges.json has the steps, and docs/exams.md their format.
#pragma once

#include "core/progress/attempt.hpp"
#include "core/radio/cast.hpp"
#include "core/radio/radio.hpp"

namespace funkprobe::radio {

/// Something heard, said or shown, in the order in which it happened.
struct Line {
  enum class Kind { Own, Other, Note } kind = Kind::Note;
  Localized text;
  std::string spoken;
  int channel = 0;
};

struct Fault {
  bool ofChannel = false;  ///< Or else of handling.
  marking::Severity severity = marking::Severity::Fatal;
  Localized message;
  std::size_t step = 0;
};

struct MarkedCall {
  std::string text;
  procedure::Script script;
  marking::Verdict verdict;
};

/// The definitions by id.
[[nodiscard]] const Json& exchanges(const Library& library, std::string_view service);
/// Appends an action to a stored list, in which a field keeps only its latest text.
void logAction(Json& actions, const Action& action);

class Exchange {
 public:
  /// Replays `actions`. `id` must be one of exchanges().
  Exchange(const Library& library, const procedure::Rulebook& book, std::string_view id, std::uint32_t seed,
           const std::optional<scenario::Station>& ownBoat, const Json& actions);

  /// Takes the set's keys, and "say" (PTT), "answer" (to the examiner) and "done".
  void act(const Action& action);

  /// In free play, the steps are what the stations will answer, in any order.
  [[nodiscard]] bool isFree() const { return definition_["free"].boolean(); }
  [[nodiscard]] bool isFinished() const { return at_ >= steps_.size(); }
  [[nodiscard]] bool hasFailed() const;
  /// A station has asked for a fact that was missing or wrong.
  [[nodiscard]] bool isAsking() const { return asked_.has_value(); }
  [[nodiscard]] Localized title() const { return definition_["title"].localized(); }
  [[nodiscard]] const Json& step() const { return steps_.at(at_); }
  [[nodiscard]] std::size_t stepNumber() const { return at_; }
  [[nodiscard]] std::size_t stepCount() const { return steps_.size(); }
  /// What the learner is asked to do now, and the facts for it.
  [[nodiscard]] scenario::Situation task() const;
  /// The call that is due now, if a call is.
  [[nodiscard]] std::optional<procedure::Script> dueCall() const;
  /// The channels on which this step is right.
  [[nodiscard]] std::vector<int> dueChannels() const { return channelsOf(step()); }
  /// For a step in which a key is to be explained: the answers to choose from, by id.
  [[nodiscard]] const Json& explanations() const { return explanations_; }
  /// What the progress log keeps of a call.
  [[nodiscard]] progress::Attempt attemptFor(const MarkedCall& call, bool helped) const;

  const Cast cast;
  Radio radio;
  std::vector<Line> lines;
  std::vector<Fault> faults;
  std::vector<MarkedCall> calls;

 private:
  [[nodiscard]] std::vector<int> channelsOf(const Json& step) const;
  [[nodiscard]] procedure::Script scriptOf(const Json& step) const;
  void fault(bool ofChannel, Localized message, marking::Severity severity = marking::Severity::Fatal);
  void note(const Localized& text) { lines.push_back({Line::Kind::Note, text}); }
  void play(const Json& heard, int channel);
  void deliver();
  void begin();
  void advance();
  void onDsc(const DscCall& call);
  bool checkDsc(const DscCall& call, const Json& step);
  void checkSettings();
  void onSpeech(const std::string& text);
  bool isHeard(const Json& step, bool passed);
  void askAgain(const MarkedCall& call, const Json& step);
  bool cancelsFalseAlert(const std::string& text);
  void answerFreely(const std::string& text);

  const Library& library_;
  Json definition_;
  Json steps_;
  Json explanations_;
  std::size_t at_ = 0;
  std::vector<Line> unheard_;  ///< They wait until the set can receive them.
  std::optional<procedure::Script> asked_;
  int announced_ = kCallingChannel;
  bool dscFirst_ = true;
  bool begun_ = false;
  bool falseAlert_ = false;  ///< One that no step asked for, and that has not been cancelled.
};

}  // namespace funkprobe::radio
