// The learner's choices. To add one, give it a default here and a line in forEachField() of
// settings_json.cpp.
#pragma once

#include <optional>
#include <string>

#include "core/base/key_value_store.hpp"
#include "core/scenario/boat.hpp"
#include "core/settings/course_id.hpp"
#include "core/settings/radio_set.hpp"

namespace funkprobe {

enum class Theme { System, Light, Dark };
enum class Motion { System, Reduced, Full };

struct Settings {
  std::string rulebook;              ///< Empty until the first visit's question is answered.
  std::optional<CourseId> course;    ///< None follows the rulebook.
  std::string examDate;              ///< "2027-03-20", or empty.
  std::optional<Language> language;  ///< None follows the system.
  Theme theme = Theme::System;
  Motion motion = Motion::System;
  int textPercent = 0;                   ///< 100 to 200; 0 follows the system.
  int speechPercent = 90;                ///< The voice's speed.
  bool muted = false;                    ///< The radio makes no sound, and its replies are not read aloud.
  bool microphone = false;               ///< The learner has agreed to the browser's speech recognition.
  std::optional<bool> speaksCalls;       ///< Calls are spoken, not typed. None until the learner has chosen.
  std::optional<bool> deviceRecogniser;  ///< Speech is recognised on the device. None until it is offered.
  bool radioSound = false;               ///< The learner's own recording is played back as over a radio.
  RadioSet radioSet = RadioSet::Softkey;
  scenario::BoatForm boat;  ///< "My boat".

  [[nodiscard]] bool hasBoat() const {
    return !(boat.name.empty() && boat.callSign.empty() && boat.mmsi.empty());
  }
};

inline constexpr std::string_view kSettingsKey = "settings";

/// A field that is missing or cannot be read has its default.
[[nodiscard]] Settings readSettings(std::string_view text);
[[nodiscard]] std::string writeSettings(const Settings& settings);

/// As readSettings(). Settings that are damaged or from a newer release are set aside first.
[[nodiscard]] Settings loadSettings(KeyValueStore& store);
/// Keeps stored fields that this release does not know.
void saveSettings(KeyValueStore& store, const Settings& settings);

}  // namespace funkprobe
