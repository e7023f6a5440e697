#include "ui/kit/buttons.hpp"

#include <algorithm>
#include <cmath>

#include "ui/kit/text.hpp"

namespace funkprobe::ui {
namespace {

/// What stands beside a button's label.
enum class Trailer { None, Chevron, Switch };

LinkRewriter rewriteLink = nullptr;

struct Look {
  std::optional<Color> ground;
  std::optional<Color> edge;
  Color ink;
  Color detailInk;
};

Look buttonLook(const ButtonStyle& style, bool on) {
  const Palette& colors = palette();
  const Swatch& swatch = colors[style.disabled && !on ? Tone::Muted : style.tone];
  const Color muted = colors[Tone::Muted].ink;
  if (style.paint) return {style.paint->ground, {}, style.paint->ink, style.paint->ink};
  if (style.kind == Kind::Card) {
    const Color ink = style.disabled && !on ? muted : colors[Tone::Plain].ink;
    return {on ? swatch.soft : colors.surface, on ? swatch.ink : colors.line, ink, muted};
  }
  if (on || (style.kind == Kind::Primary && !style.disabled))
    return {swatch.solid, {}, swatch.onSolid, swatch.onSolid};
  if (style.kind == Kind::Quiet) return {{}, {}, swatch.ink, muted};
  return {swatch.soft, {}, swatch.ink, swatch.ink};
}

void drawTrailer(Trailer trailer, const Rect& rect, bool on, Tone tone) {
  const Point centre{rect.x + rect.w / 2, rect.y + rect.h / 2};
  const Swatch& swatch = palette()[tone];
  if (trailer == Trailer::Chevron) drawIcon(Icon::Forward, rect, palette().outline, 18);
  if (trailer == Trailer::Switch) {
    fillRect({centre.x - 22, centre.y - 13, 44, 26}, on ? swatch.solid : palette().outline, 13);
    fillCircle({centre.x + (on ? 9.0F : -9.0F), centre.y}, 10, palette().surface);
  }
}

Node& addControl(Role role, std::string_view label, const Rect& rect, const ButtonStyle& style) {
  Node& node = addNode(role, label, rect);
  node.label = label;
  node.detail = style.detail;
  node.keys = style.key;
  node.disabled = style.disabled;
  node.pressed = style.pressed;
  setLanguage(node, style.language);
  return node;
}

/// Draws any of the buttons and reports it under `role`.
Node& drawButton(Role role, std::string_view label, const ButtonStyle& style, Trailer trailer = Trailer::None,
                 bool on = false) {
  const bool card = style.kind == Kind::Card;
  const Look look = buttonLook(style, on && trailer != Trailer::Switch);
  const bool hasIcon = style.icon != Icon::None;
  const bool tile = card && (trailer == Trailer::Chevron || !style.detail.empty());
  const float iconSize = std::min(scaled(22), 32.0F);
  const float lead = hasIcon ? (tile ? 52 : iconSize + 8) : 0;
  const float trail = trailer == Trailer::Switch ? 54 : trailer == Trailer::Chevron ? 22 : 0;
  const float pad = card ? 14 : !inFlow() ? kLeastButtonPadding : view().wide() ? 14 : 8;
  const Font font = card && !tile ? Font::Body : Font::Strong;
  const float room = availableWidth() - 2 * pad - lead - trail;
  const Paragraph title(style.iconOnly       ? std::string_view()
                        : style.face.empty() ? label
                                             : style.face,
                        font, room);
  const Paragraph detail(style.detail, Font::Small, room);
  const float textHeight = title.height() + (style.detail.empty() ? 0 : detail.height());
  const float textSpan = std::ceil(std::max(title.width(), detail.width())) + 1;
  const float least = controlHeight();
  const float height = std::max(least, textHeight + (card ? 22 : 10));
  const Rect rect =
      place(height, style.iconOnly ? height : std::max(48.0F, textSpan + lead + trail + 2 * pad));

  if (look.ground) fillRect(rect, *look.ground, kRadius);
  if (look.edge) strokeRect(rect, *look.edge, kRadius, on && trailer != Trailer::Switch ? 2 : 1);
  const float left = card ? rect.x + pad : rect.x + std::floor((rect.w - lead - textSpan) / 2);
  const Swatch& swatch = palette()[style.disabled && !on ? Tone::Muted : style.tone];
  if (style.iconOnly) {
    drawIcon(style.icon, rect, look.ink, iconSize + 2);
  } else if (tile && hasIcon) {
    const Rect plate{left, rect.y + (rect.h - 40) / 2, 40, 40};
    fillRect(plate, swatch.soft, 10);
    drawIcon(style.icon, plate, swatch.ink);
  } else if (hasIcon) {
    drawIcon(style.icon, {left, rect.y, iconSize, rect.h}, card ? swatch.ink : look.ink, iconSize);
  }
  if (trail > 0)
    drawTrailer(trailer, {rect.right() - trail - pad + 6, rect.y, trail, rect.h}, on, style.tone);
  Rect words{left + lead, rect.y + std::floor((rect.h - textHeight) / 2), textSpan, 0};
  const Align align = card ? Align::Left : Align::Center;
  title.draw(words, align, look.ink);
  words.y += title.height();
  detail.draw(words, align, look.detailInk);
  if (style.meter) {
    const Rect bar{words.x + scaled(48), words.y + detail.height() / 2 - 3, room - scaled(48), 6};
    fillRect(bar, palette().line, 3);
    fillRect({bar.x, bar.y, bar.w * *style.meter, bar.h}, palette()[Tone::Good].solid, 3);
  }

  Node& node = addControl(role, label, rect, style);
  node.look = lookOf(font, look.ink);
  node.align = align;
  node.sign = style.iconOnly ? signFor(style.icon) : style.face;
  node.checked = on;
  node.fill = look.ground;
  node.edge = look.edge;
  return node;
}

bool clicked(const Node& node) { return eventFor(node, ControlAction::Click) != nullptr; }

}  // namespace

bool button(std::string_view label, const ButtonStyle& style) {
  return clicked(drawButton(Role::Button, label, style)) && !style.disabled;
}

void setLinkRewriter(LinkRewriter rewriter) { rewriteLink = rewriter; }

void link(std::string_view label, std::string_view target, const ButtonStyle& style) {
  const Trailer trailer = style.kind == Kind::Card ? Trailer::Chevron : Trailer::None;
  drawButton(Role::Link, label, style, trailer).href = rewriteLink(target);
}

void linkArea(std::string_view label, std::string_view target, const Rect& rect, bool current) {
  Node& node = addControl(Role::Link, label, rect, {});
  node.href = rewriteLink(target);
  node.current = current;
  node.align = Align::Center;
  node.look = lookOf(Font::Small, palette()[current ? Tone::Accent : Tone::Muted].ink);
}

bool toggle(std::string_view label, bool& on, std::string_view detail) {
  const ButtonStyle style{.kind = Kind::Card, .detail = detail};
  const bool changed = clicked(drawButton(Role::Switch, label, style, Trailer::Switch, on));
  on = on != changed;
  return changed;
}

bool chips(std::string_view label, const std::vector<std::string>& options, int& chosen) {
  const Id id(label);
  const Panel group({.bare = true, .role = Role::Radiogroup, .label = label, .gap = 6});
  note(label);
  const Flow flow(6);
  const int before = chosen;
  for (int i = 0; i < static_cast<int>(options.size()); ++i) {
    const bool on = i == before;
    if (choice(options[i], on, {})) chosen = i;
  }
  return chosen != before;
}

bool choice(std::string_view label, bool on, const ButtonStyle& style) {
  return clicked(drawButton(Role::Radio, label, style, Trailer::None, on)) && !style.disabled;
}

Hold holdButton(std::string_view label, bool held, const ButtonStyle& style) {
  const Node& node = drawButton(Role::Hold, label, style);
  if (eventFor(node, ControlAction::Press) != nullptr || (clicked(node) && !held)) return Hold::Press;
  return eventFor(node, ControlAction::Release) != nullptr || clicked(node) ? Hold::Release : Hold::None;
}

std::optional<PickedFile> fileButton(std::string_view label, std::string_view accept, int maxBytes,
                                     const ButtonStyle& style) {
  Node& node = drawButton(Role::File, label, style);
  node.accept = accept;
  node.maxBytes = maxBytes;
  const bridge::Control* event = eventFor(node, ControlAction::Pick);
  if (event == nullptr || !event->file) return std::nullopt;
  return PickedFile{event->file->name, event->file->content, event->file->tooLarge};
}

}  // namespace funkprobe::ui
