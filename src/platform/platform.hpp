// All that the interface knows of the browser.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/base/json.hpp"
#include "core/base/key_value_store.hpp"

struct ImDrawList;
struct ImFontAtlas;

namespace funkprobe::platform {

/// The wall clock, in milliseconds since 1970.
[[nodiscard]] std::int64_t now();
/// Local time minus UTC, now.
[[nodiscard]] int utcOffsetMinutes();
[[nodiscard]] std::uint32_t randomNumber();
[[nodiscard]] KeyValueStore& storage();

/// Asks the shell for one of the things that web/js/requests.js lists, once the current event is dealt with.
void send(std::string_view request, std::string_view text);
/// Lets the learner save a file.
void download(std::string_view name, std::string_view mediaType, std::string_view bytes);

/// Replaces the picture of a layer, or the font texture. The shell paints them when they are in view.
void setPicture(int layer, const ImDrawList& list);
void setFonts(ImFontAtlas& atlas);
/// Tells the shell which real controls to keep over the picture; web/js/scene.d.ts has the form.
void present(std::string_view scene);

/// The one call in the other direction, defined by the interface: something happened in the browser.
void onEvent(const Json& event, std::string_view bytes);

}  // namespace funkprobe::platform
