// One call at any level, from its situation to its verdict.
#pragma once

#include "core/builder/exercise.hpp"
#include "ui/voice/call_input.hpp"

namespace funkprobe::ui {

class CallTask {
 public:
  CallTask(App& app, procedure::Script script, progress::Level level, std::uint32_t seed,
           std::string_view focus);

  /// True when the learner goes on, by the button that is labelled `onward`.
  bool draw(App& app, std::string_view onward);

  /// A free call is being typed with little room, as above a phone's keyboard. It then needs the whole
  /// window.
  [[nodiscard]] bool isCramped() const;

  scenario::Situation situation;

 private:
  [[nodiscard]] bool docksFacts() const;
  void drawOrder();
  bool drawBlanks();
  void drawBank();
  void drawHints();
  void drawWork(App& app);
  void drawFreeCall(App& app);
  void drawRefusal();
  void drawHintButton();
  void drawModel(App& app);
  bool drawResult(App& app, std::string_view onward);
  void transmit(App& app, speech::GivenCall call);
  [[nodiscard]] std::string draftMark() const;

  std::string item_;
  builder::Exercise exercise_;
  CallInput input_;
  speech::GivenCall given_;
  std::size_t activeGap_ = 0;
  std::optional<marking::Verdict> verdict_;
  std::optional<progress::Attempt> recorded_;
  std::vector<std::string> accepted_;
  Localized refusal_;
  bool helped_ = false;
  bool reveal_ = false;
};

}  // namespace funkprobe::ui
