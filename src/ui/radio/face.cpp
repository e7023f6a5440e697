#include "ui/radio/face.hpp"

#include <cmath>

#include "ui/radio/face_parts.hpp"
#include "ui/radio/lcd.hpp"

namespace funkprobe::ui {
namespace {

using radio::Key;

constexpr radio::Time kRepeatAfter = 500;
constexpr radio::Time kRepeatEvery = 110;
/// A timer that is so many milliseconds late shows that the page has stalled.
constexpr int kStall = 150;
constexpr float kLargestScale = 1.12F;

/// A key that goes on acting while it is held.
bool repeats(const radio::Part& part) {
  return part.shape == radio::Shape::Turn || part.key == Key::Up || part.key == Key::Down;
}

/// On a narrow phone the face shrinks, but what a finger can hit does not.
Rect fingerSized(const Rect& rect) {
  constexpr float kFinger = 44;
  const float width = std::max(rect.w, kFinger);
  const float height = std::max(rect.h, kFinger);
  return {rect.x - (width - rect.w) / 2, rect.y - (height - rect.h) / 2, width, height};
}

const char* shortcutOf(Key key, const radio::Model& model) {
  const bool hasArrows = std::any_of(model.parts.begin(), model.parts.end(),
                                     [](const radio::Part& part) { return part.key == Key::Up; });
  switch (key) {
    case Key::Up:
      return "ArrowUp";
    case Key::Down:
      return "ArrowDown";
    case Key::Left:
      return "ArrowLeft";
    case Key::Right:
      return "ArrowRight";
    case Key::Enter:
      return "Enter";
    case Key::Clear:
      return "Backspace";
    case Key::Dial:
      return hasArrows ? "" : "Enter";
    case Key::DialLeft:
      return hasArrows ? "" : "ArrowLeft ArrowUp";
    case Key::DialRight:
      return hasArrows ? "" : "ArrowRight ArrowDown";
    default:
      return "";
  }
}

}  // namespace

Rect SetFace::fit(const radio::Model& model, radio::Arrangement arrangement, const Rect& room) {
  const radio::Box& size = model.sizes[static_cast<std::size_t>(arrangement)];
  const float scale = std::min({room.w / size.w, room.h / size.h, kLargestScale});
  return {std::round(room.x + (room.w - size.w * scale) / 2), room.y, size.w * scale,
          std::round(size.h * scale)};
}

float SetFace::turnOf(const radio::Part& knob, const radio::Set& set) const {
  if (knob.key) return static_cast<float>(dialNotches_) / 18;
  const int level =
      knob.turns && (*knob.turns)[0] == Key::VolumeLeft ? set.setup().volume : set.setup().squelch;
  return -0.375F + 0.75F * static_cast<float>(level) / radio::kMaxLevel;
}

Touch SetFace::addButton(const radio::Part& part, const radio::Set& set, const Rect& rect, bool lit) const {
  // A knob that cannot be pressed is named by its label, and turned up by a click.
  const Key key = part.key.value_or(Key::VolumeRight);
  const std::string_view id = part.key ? radio::kKeys.of(key) : part.label;
  std::string label = part.key ? set.labelOf(key) : part.label;
  // Two keys must not have one name.
  if (radio::isSoft(key) && !label.empty() && label == set.labelOf(Key::Enter))
    label = t("key.soft", {{"label", label}});
  std::string detail = lit ? t("radio.next-key") : "";
  if (part.shape == radio::Shape::Distress) {
    detail = concat(
        {t(set.isCoverOpen() ? "radio.hold" : "radio.cover", {{"seconds", set.model().distressSeconds}}),
         lit ? ". " : "", detail});
  }
  const bool knob = part.shape == radio::Shape::Knob;
  const char* sign = part.shape == radio::Shape::Turn ? (turnsLeft(key) ? "↺" : "↻") : "";
  return buttonArea(label.empty() ? t(concat({"key.", id})) : label, rect,
                    {.id = id,
                     .detail = detail,
                     .key = shortcutOf(key, set.model()),
                     .holdable = knob || key == Key::Distress || repeats(part) || set.model().hasHold(key),
                     .turns = knob,
                     .paint = lit ? kRadioPaints.lit : paintOf(part, set),
                     .sign = label.empty() && radio::isSoft(key) ? "–" : sign});
}

std::optional<radio::Action> SetFace::onDistress(Touch touch, const radio::Set& set, radio::Time now) {
  // A screen reader's clicks press and release in turn.
  if (touch == Touch::Up || (touch == Touch::Click && set.alertAt()))
    return {{now, radio::ReleaseDistress{}}};
  return {{now, radio::Press{set.isCoverOpen() ? Key::Distress : Key::Cover}}};
}

std::optional<radio::Action> SetFace::onTouch(const radio::Part& part, Touch touch, const radio::Set& set,
                                              radio::Time now) {
  const auto press = [&](Key key, bool held) {
    if (key == Key::DialLeft || key == Key::DialRight) dialNotches_ += key == Key::DialRight ? 1 : -1;
    return radio::Action{now, radio::Press{key, held}};
  };
  if (part.shape == radio::Shape::Distress) return onDistress(touch, set, now);
  if (part.turns && (touch == Touch::TurnLeft || touch == Touch::TurnRight)) {
    if (finger_) finger_->spent = true;
    return press((*part.turns)[touch == Touch::TurnRight ? 1 : 0], false);
  }
  if (touch == Touch::Down) {
    finger_ = {&part, repeats(part)};
    return repeats(part) && part.key ? std::optional(press(*part.key, false)) : std::nullopt;
  }
  const bool tapped = touch == Touch::Click || (finger_ && !finger_->spent);
  finger_.reset();
  if (!tapped) return std::nullopt;
  if (!part.key) return part.turns ? std::optional(press((*part.turns)[1], false)) : std::nullopt;
  return press(*part.key, std::exchange(holdsNextKey, false));
}

std::optional<radio::Action> SetFace::whileDown(radio::Time now) {
  if (!finger_ || !finger_->part->key || (finger_->spent && !repeats(*finger_->part))) return std::nullopt;
  const Key key = *finger_->part->key;
  const std::int64_t clock = bridge::now();
  if (!finger_->due)
    finger_->due = clock + (repeats(*finger_->part) ? kRepeatAfter : radio::kHoldMilliseconds);
  // After a stall, the finger may have been lifted already, and that news is still on its way.
  if (clock > *finger_->due + kStall && !std::exchange(finger_->waitedAgain, true))
    finger_->due = clock + kStall;
  if (clock < *finger_->due) {
    wakeIn(*finger_->due - clock);
    return std::nullopt;
  }
  finger_->spent = true;
  finger_->due = clock + kRepeatEvery;
  if (key == Key::DialLeft || key == Key::DialRight) dialNotches_ += key == Key::DialRight ? 1 : -1;
  return {{now, radio::Press{key, !repeats(*finger_->part)}}};
}

std::optional<radio::Action> SetFace::draw(const radio::Set& set, const Rect& rect, const Look& look,
                                           radio::Time now) {
  const auto arrangement = static_cast<std::size_t>(look.arrangement);
  const float scale = rect.w / set.model().sizes[arrangement].w;
  std::optional<radio::Action> action;
  drawCase(rect, scale);
  const std::string name = t("radio.set");
  const Within within(rect);
  const Panel group({.bare = true, .role = Role::Group, .label = name});
  place(rect.h);
  for (const radio::Part& part : set.model().parts) {
    const radio::Box& box = part.boxes[arrangement];
    const Rect area{rect.x + box.x * scale, rect.y + box.y * scale, box.w * scale, box.h * scale};
    if (part.shape == radio::Shape::Display) {
      drawLcd(set, look.carrier, area);
      continue;
    }
    const bool red = part.shape == radio::Shape::Distress;
    const bool lit = part.key && look.lit && (look.lit == part.key || (red && look.lit == Key::Cover));
    const bool down = red ? set.alertAt().has_value() : finger_ && finger_->part == &part;
    drawPart(part, set, area, {down, lit, part.turns ? turnOf(part, set) : 0, scale});
    if (!part.key && !part.turns) continue;
    const Touch touch = addButton(part, set, fingerSized(area), lit);
    if (touch != Touch::None) action = onTouch(part, touch, set, now);
  }
  return action ? action : whileDown(now);
}

}  // namespace funkprobe::ui
