// Chooses an exam, explains it, and starts it.
#pragma once

#include "ui/app/app.hpp"

namespace funkprobe::ui::later {

class ExamStart {
 public:
  explicit ExamStart(const App& app);
  void draw(App& app);

 private:
  void drawChoices(App& app);
  void drawShare(const App& app) const;
  void start(App& app);

  std::string kind_;
  std::string format_;
  std::string pack_;
  std::string unknown_;
  std::uint32_t seed_;
  Localized refusal_;
  bool wanted_ = false;
};

}  // namespace funkprobe::ui::later
