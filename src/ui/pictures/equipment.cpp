#include "ui/pictures/equipment.hpp"

#include <array>

#include "core/base/strings.hpp"
#include "ui/pictures/sketch.hpp"

namespace funkprobe::ui {

void drawRadioSet(Service service) {
  const bool atSea = service == Service::Sea;
  const Sketch sketch(t("picture.radio-set"), 128);
  const auto key = [&sketch](const Rect& rect, const char* face, Paint paint, Font font) {
    sketch.box(rect, paint.ground, 6);
    sketch.label({rect.x + 4, rect.y, rect.w - 8, rect.h}, face, paint.ink, font, Align::Center);
  };
  const RadioPaints& paints = kRadioPaints;
  sketch.line({{40, 92}, {42, 114}, {56, 120}, {72, 106}}, inkOf(Tone::Muted), 3);
  // The rim sets the case off from a dark page.
  sketch.box({70, 0, 250, 128}, paints.key.ground, 12);
  sketch.box({72, 2, 246, 124}, paints.body.ground, 10);
  key({80, 10, 112, 70}, atSea ? "16" : "10", paints.display, Font::Title);
  key({80, 88, 112, 30}, "DISTRESS", paints.distress, Font::Strong);
  key({200, 88, 44, 30}, "16", paints.calling, Font::Strong);
  key({250, 88, 62, 30}, "HI/LO", paints.key, Font::Small);
  for (const auto& [x, name] : {std::pair{229.0F, "VOL"}, {285.0F, "SQL"}}) {
    sketch.dot({x, 33}, 20, paints.key.ground);
    sketch.line({{x, 33}, {x - 10, 21}}, paints.key.ink, 3);
    sketch.label({x - 25, 57, 50, 20}, name, paints.body.ink, Font::Small, Align::Center);
  }
  sketch.box({2, 26, 14, 38}, palette()[Tone::Routine].solid, 4);
  sketch.box({10, 10, 52, 84}, paints.key.ground, 16);
  for (const float y : {24.0F, 32.0F, 40.0F}) sketch.line({{24, y}, {48, y}}, paints.body.ink, 1.5F);
  sketch.label({12, 52, 48, 24}, "PTT", paints.key.ink, Font::Strong, Align::Center);
}

void drawVhfRange() {
  const Sketch sketch(t("picture.vhf-range"), 156);
  sketch.shape({{0, 111},
                {35, 93},
                {70, 80},
                {105, 73},
                {140, 70},
                {175, 73},
                {210, 80},
                {245, 93},
                {280, 111},
                {320, 137},
                {320, 156},
                {0, 156}},
               waterColor());
  sketch.mast({20, 102}, 46);
  sketch.line({{20, 56}, {318, 86}}, inkOf(Tone::Accent), 1.5F);
  sketch.boat({190, 76}, Tone::Good);
  sketch.boat({294, 122}, Tone::Muted);
  sketch.label({88, 44}, 100, t("picture.line-of-sight"), Tone::Accent);
  sketch.label({196, 30}, 120, t("picture.in-range"), Tone::Good);
  sketch.label({110, 130, 200, 22}, t("picture.out-of-range"), inkOf(Tone::Muted), Font::Small, Align::Right);
}

void drawSeaAreas() {
  constexpr std::array kAreas{"A1", "A2", "A3", "A4"};
  constexpr std::array kTones{Tone::Good, Tone::Routine, Tone::Accent, Tone::Muted};
  const Sketch sketch(t("picture.sea-areas"), 196);
  sketch.box({0, 44, 44, 30}, landColor(), 6);
  sketch.mast({20, 46}, 36);
  sketch.boat({78, 46});
  float x = 46;
  for (std::size_t i = 0; i < kAreas.size(); ++i) {
    const float width = std::array{56.0F, 68.0F, 96.0F, 48.0F}[i];
    const float row = 86 + 28.0F * i;
    sketch.tag({x, 48, width, 26}, kAreas[i], kTones[i]);
    sketch.tag({0, row, 36, 24}, kAreas[i], kTones[i]);
    sketch.label({44, row, 276, 24}, t(concat({"picture.area-", std::to_string(i + 1)})), inkOf(Tone::Plain),
                 Font::Small, Align::Left);
    x += width + 2;
  }
  sketch.box({216, 6, 12, 12}, inkOf(Tone::Plain), 2);
  sketch.line({{200, 12}, {244, 12}}, inkOf(Tone::Accent), 5);
  sketch.waves({222, 18}, 0.5F, inkOf(Tone::Accent));
}

void drawEpirb() {
  const Sketch sketch(t("picture.epirb"), 176);
  sketch.box({0, 130, 170, 46}, waterColor(), 6);
  sketch.box({160, 124, 160, 52}, landColor(), 6);
  sketch.line({{36, 108}, {36, 84}}, inkOf(Tone::Plain));
  sketch.box({26, 106, 20, 36}, palette()[Tone::Urgency].solid, 7);
  sketch.label({38, 160}, 70, "EPIRB", Tone::Plain, Font::Strong);
  sketch.arrow({44, 78}, {112, 30}, inkOf(Tone::Distress));
  sketch.label({38, 42}, 76, "406 MHz", Tone::Distress);
  sketch.line({{108, 16}, {162, 16}}, inkOf(Tone::Accent), 7);
  sketch.box({127, 7, 16, 18}, inkOf(Tone::Plain), 3);
  sketch.label({172, 6, 146, 20}, "Cospas-Sarsat", inkOf(Tone::Plain), Font::Small, Align::Left);
  sketch.arrow({152, 32}, {192, 84}, inkOf(Tone::Distress));
  sketch.arc({200, 92}, 15, 0.2F, 0.62F, inkOf(Tone::Plain), 4);
  sketch.line({{206, 106}, {206, 124}}, inkOf(Tone::Plain), 3);
  sketch.label({218, 140}, 112, t("picture.ground-station"));
  sketch.arrow({224, 108}, {250, 108}, inkOf(Tone::Distress));
  sketch.tag({256, 93, 64, 30}, "MRCC", Tone::Accent);
  sketch.waves({44, 112}, 0.25F, inkOf(Tone::Accent));
  sketch.label({70, 82, 96, 20}, t("picture.homing-frequency"), inkOf(Tone::Accent), Font::Small,
               Align::Left);
  sketch.label({70, 102, 96, 20}, t("picture.homing"), inkOf(Tone::Accent), Font::Small, Align::Left);
}

void drawSart() {
  constexpr Point kCentre{240, 78};
  constexpr Color kScreen = 0x0C2A1B;
  constexpr Color kRings = 0x2F6B4A;
  constexpr Color kEcho = 0x8DF5B4;
  const Sketch sketch(t("picture.sart"), 180);
  sketch.box({0, 124, 146, 30}, waterColor(), 6);
  sketch.shape({{40, 88}, {64, 116}, {16, 116}}, palette()[Tone::Urgency].solid);
  sketch.box({8, 114, 64, 14}, inkOf(Tone::Plain), 7);
  sketch.line({{40, 90}, {40, 62}}, inkOf(Tone::Plain));
  sketch.box({35, 46, 10, 20}, palette()[Tone::Urgency].solid, 4);
  sketch.label({40, 28}, 70, "SART", Tone::Plain, Font::Strong);
  sketch.arrow({150, 50}, {62, 50}, inkOf(Tone::Muted));
  sketch.label({112, 34}, 70, "9 GHz", Tone::Muted);
  sketch.arrow({62, 66}, {150, 66}, inkOf(Tone::Good));
  sketch.label({108, 84}, 84, t("picture.reply"), Tone::Good);
  sketch.dot(kCentre, 76, kScreen);
  for (const float radius : {25.0F, 50.0F}) sketch.arc(kCentre, radius, 0, 1, kRings, 1);
  sketch.dot(kCentre, 3, 0xFFFFFF);
  for (int blip = 0; blip < 12; ++blip) {
    const float distance = 15 + 5.1F * static_cast<float>(blip);
    sketch.dot({kCentre.x - 0.8F * distance, kCentre.y - 0.6F * distance}, 1.8F, kEcho);
  }
  sketch.label({160, 169}, 318, t("picture.twelve-dots"));
}

}  // namespace funkprobe::ui
