// What surrounds every screen.
#pragma once

#include "ui/app/app.hpp"

namespace funkprobe::ui {

/// At the top of a wide window, and at the foot of a narrow one. `current` is a tab's path.
void drawNavigation(std::string_view current);
/// Trouble with storage or with the link.
void drawNotices(App& app);
/// In place of a screen whose part has not arrived.
void drawWaiting(App& app);
/// On another site: the button that takes the link and the progress to a tab of their own.
void drawWayOut(App& app);

}  // namespace funkprobe::ui
