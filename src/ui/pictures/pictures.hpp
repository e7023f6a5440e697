// The drawings of the lessons and the reference.
#pragma once

#include "core/scenario/picture.hpp"
#include "core/scenario/service.hpp"

namespace funkprobe::ui {

/// On a card of its own. Inland, the set is on channel 10, and a distress case has no DSC. Any picture but
/// the set needs the part "pictures".
void drawPicture(Picture picture, Service service = Service::Sea);

}  // namespace funkprobe::ui
