// A generic class D VHF set, as a state machine. data/library/radio.json has its channels and menus.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/json.hpp"

namespace funkprobe::radio {

inline constexpr int kCallingChannel = 16;
inline constexpr int kHoldMilliseconds = 5000;
inline constexpr int kMaxLevel = 9;

/// One thing that the learner does. A list of them replays a whole exchange.
struct Action {
  std::string key;   ///< A key of the set, such as "16" or "tune", or an Entry's.
  std::string text;  ///< What is entered or said.
  std::int64_t time = 0;
};

struct DscCall {
  std::string kind;   ///< "distress", "urgency", "safety", "routine", "stop", "repeat" or "acknowledgement".
  std::string party;  ///< The MMSI that is called, or who has sent it.
  std::string nature;
  std::string position;
  std::string time;
  int channel = 0;
  bool received = false;

  [[nodiscard]] Localized describe() const;
};

/// A line of the menu: something to choose, or a field.
struct Entry {
  std::string key;
  std::string text;
  Localized label;
  bool isField = false;
};

class Radio {
 public:
  enum class Watch { Off, Dual, Scan };

  /// `start` sets `atis`, `channel`, `volume`, `squelch`, and the receiver's `position` and `time`.
  Radio(const Json& rules, const Json& start);

  /// Returns the DSC call that has gone out, if any.
  std::optional<DscCall> act(const Action& action);
  /// Sends a distress alert as if its key had been held.
  DscCall alert(std::int64_t now);
  void receive(DscCall call);
  /// Presses PTT. False if the set does not transmit.
  bool transmit();

  /// When it next does something by itself, for which it needs a "tick".
  [[nodiscard]] std::optional<std::int64_t> nextDue() const;
  [[nodiscard]] bool hears(int onChannel) const;
  [[nodiscard]] bool hisses() const;
  /// The squelch is closed no further than the noise needs.
  [[nodiscard]] bool isAdjusted() const;
  [[nodiscard]] bool sendsHighPower() const;
  [[nodiscard]] std::vector<Entry> entries() const;

  // For the display to read; only actions change them.
  bool atis;
  int channel;
  int volume;
  int squelch;
  Watch watch = Watch::Off;
  bool coverOpen = false;
  std::optional<std::int64_t> heldSince;
  std::optional<std::int64_t> repeatAt;  ///< While an alert is unanswered.
  std::string page;                      ///< The menu on show; empty for the channel.
  std::string digits;                    ///< Of a channel that is being keyed in.
  std::string nature = "undesignated";
  std::string position;
  std::string positionTime;
  std::vector<DscCall> log;
  bool unread = false;
  Localized refusal;  ///< Why the latest action did nothing.

 private:
  [[nodiscard]] bool isIn(const char* list, int number) const;
  bool tune(int number);
  bool atSea();
  void open(const std::string& name);
  void store();
  void pressKey(const Action& action);
  std::optional<DscCall> send();

  Json rules_;
  Json fields_;
  bool highPower_ = true;
};

}  // namespace funkprobe::radio
