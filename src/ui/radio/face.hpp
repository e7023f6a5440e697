// A set's front, with a real button over each of its keys.
#pragma once

#include "core/radio/action.hpp"
#include "core/radio/set/display.hpp"
#include "ui/kit/areas.hpp"

namespace funkprobe::ui {

class SetFace {
 public:
  struct Look {
    radio::Arrangement arrangement = radio::Arrangement::Upright;
    radio::Carrier carrier = radio::Carrier::None;
    std::optional<radio::Key> lit;
  };

  /// Its size when it is fitted into `room`, to no more than a little over life size.
  [[nodiscard]] static Rect fit(const radio::Model& model, radio::Arrangement arrangement, const Rect& room);

  /// Returns what has been done to it, at the time `now`.
  [[nodiscard]] std::optional<radio::Action> draw(const radio::Set& set, const Rect& rect, const Look& look,
                                                  radio::Time now);
  /// For a face that has gone out of sight, and so hears of no finger leaving it.
  void letGo() { finger_.reset(); }

  /// The next tap counts as holding the key. A screen reader has no other way to hold one.
  bool holdsNextKey = false;

 private:
  /// A finger on a holdable key.
  struct Finger {
    const radio::Part* part = nullptr;
    bool spent = false;  ///< Lifting it does nothing more.
    /// When the key repeats, or counts as held. The wait begins once the press has been dealt with, or a slow
    /// phone would take a tap for a hold.
    std::optional<std::int64_t> due;
    bool waitedAgain = false;
  };

  [[nodiscard]] Touch addButton(const radio::Part& part, const radio::Set& set, const Rect& rect,
                                bool lit) const;
  [[nodiscard]] std::optional<radio::Action> onTouch(const radio::Part& part, Touch touch,
                                                     const radio::Set& set, radio::Time now);
  [[nodiscard]] std::optional<radio::Action> onDistress(Touch touch, const radio::Set& set, radio::Time now);
  [[nodiscard]] std::optional<radio::Action> whileDown(radio::Time now);
  [[nodiscard]] float turnOf(const radio::Part& knob, const radio::Set& set) const;

  std::optional<Finger> finger_;
  int dialNotches_ = 0;
};

}  // namespace funkprobe::ui
