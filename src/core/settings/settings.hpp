// The learner's choices. An empty or zero value means "as the system says" or "not set".
#pragma once

#include <string>

#include "core/base/json.hpp"
#include "core/base/key_value_store.hpp"

namespace funkprobe {

struct Settings {
  std::string rulebook;     ///< Empty until the first visit's question is answered.
  std::string language;     ///< "de" or "en".
  std::string theme;        ///< "light" or "dark".
  std::string motion;       ///< "reduced" or "full".
  int textPercent = 0;      ///< 100 to 200.
  std::string examDate;     ///< "2027-03-20".
  int speechPercent = 90;   ///< The voice's speed.
  bool muted = false;       ///< The radio's replies are not read aloud.
  bool microphone = false;  ///< The learner has agreed to the browser's speech recognition.
  Json boat;                ///< "My boat", in the form of a scenario's `own`.
};

/// A value that is missing or out of range reads as its default.
[[nodiscard]] Settings loadSettings(const KeyValueStore& store);
/// Keeps stored fields that this release does not know.
/// False if storage has refused them.
bool saveSettings(KeyValueStore& store, const Settings& settings);

}  // namespace funkprobe
