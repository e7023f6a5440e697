// Widgets that are tapped. Each fills the width, or takes its natural width in a Flow.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ui/kit/icons.hpp"
#include "ui/kit/layout.hpp"

namespace funkprobe::ui {

/// Beside the label of a button that fills its column.
inline constexpr float kLeastButtonPadding = 2;

enum class Kind {
  Secondary,  ///< Tinted.
  Primary,    ///< Filled: one to a screen.
  Quiet,      ///< Text alone.
  Card,       ///< A white row, set left: a menu entry, an answer, a line of a call.
};

struct ButtonStyle {
  Kind kind = Kind::Secondary;
  Tone tone = Tone::Accent;
  Icon icon = Icon::None;
  bool iconOnly = false;
  std::string_view detail;  ///< A second, smaller line. It is no part of the accessible name.
  std::string_view key;     ///< A shortcut outside text fields: "1", "Space", "Enter".
  bool disabled = false;
  std::optional<float> meter;  ///< From 0 to 1: a bar beside the detail.
  std::optional<Language> language;
  std::optional<Paint> paint;   ///< In place of the tone's colours.
  std::string_view face;        ///< What stands on a key whose label is too long for it.
  std::optional<bool> pressed;  ///< For a key that stays on.
};

bool button(std::string_view label, const ButtonStyle& style = {});
/// A real link, such as "#/cards". A Card ends in a chevron.
void link(std::string_view label, std::string_view target, const ButtonStyle& style = {});
/// True when changed, as are the next.
bool toggle(std::string_view label, bool& on, std::string_view detail = {});
/// A labelled row of chips, of which `chosen` is one (or -1).
bool chips(std::string_view label, const std::vector<std::string>& options, int& chosen);

/// One answer of a Radiogroup Panel. True when tapped.
bool choice(std::string_view label, bool on, const ButtonStyle& style);

enum class Hold { None, Press, Release };
/// A key that acts for as long as it is held. A screen reader cannot hold, so its clicks press and release in
/// turn.
Hold holdButton(std::string_view label, bool held, const ButtonStyle& style);

struct PickedFile {
  std::string_view name;
  std::string_view bytes;  ///< Holds for this pass only. Empty if the file is too large.
  bool tooLarge = false;
};
/// A button that opens the browser's file dialogue.
std::optional<PickedFile> fileButton(std::string_view label, std::string_view accept, int maxBytes,
                                     const ButtonStyle& style = {});

/// What every link to a screen passes through, so that the visit's language and rulebook go with it.
using LinkRewriter = std::string (*)(std::string_view);
void setLinkRewriter(LinkRewriter rewriter);
/// A link that the caller draws.
void linkArea(std::string_view label, std::string_view target, const Rect& rect, bool current);

}  // namespace funkprobe::ui
