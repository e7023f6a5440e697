#include "ui/pictures/pictures.hpp"

#include <array>
#include <span>

#include "core/base/strings.hpp"
#include "core/base/via_pointer.hpp"
#include "ui/pictures/equipment.hpp"
#include "ui/pictures/sketch.hpp"

namespace funkprobe::ui {
namespace {

void drawPriorities() {
  constexpr std::array kSignals{"MAYDAY", "PAN PAN", "SÉCURITÉ", ""};
  constexpr std::array kTones{Tone::Distress, Tone::Urgency, Tone::Safety, Tone::Routine};
  const Sketch sketch(t("picture.priorities"), 148);
  sketch.arrow({8, 144}, {8, 4}, inkOf(Tone::Muted));
  for (const Priority priority : kPriorities.values()) {
    const auto rank = static_cast<std::size_t>(priority);
    const Swatch& swatch = palette()[kTones[rank]];
    const Rect step{26, 38.0F * rank, 294 - 22.0F * rank, 34};
    const Rect words{step.x + 10, step.y, step.w - 20, step.h};
    sketch.box(step, swatch.solid, 7);
    sketch.label(words, t(nameOf(priority)), swatch.onSolid, Font::Small, Align::Left);
    sketch.label(words, kSignals[rank], swatch.onSolid, Font::Strong, Align::Right);
  }
}

void drawDistressCase(Service service) {
  struct Stage {
    const char* words;
    const char* who;
    const char* ifNeedBe;  ///< What may follow it.
  };
  constexpr std::array<Stage, 4> kStages{{{"DSC", "picture.case-alert", nullptr},
                                          {"MAYDAY", "picture.case-call", "MAYDAY RELAY"},
                                          {"RECEIVED MAYDAY", "picture.case-answer", "SILENCE MAYDAY"},
                                          {"SILENCE FINI", "picture.case-end", nullptr}}};
  const bool atSea = service == Service::Sea;
  const Sketch sketch(t(atSea ? "picture.distress-case" : "picture.distress-case-inland"), atSea ? 212 : 170);
  float y = 0;
  for (const Stage& stage : std::span(kStages).subspan(atSea ? 0 : 1)) {
    const bool last = &stage == &kStages.back();
    const float height = stage.ifNeedBe != nullptr ? 70 : 42;
    sketch.tag({0, y, 162, 30}, stage.words, last ? Tone::Good : Tone::Distress);
    sketch.label({170, y, 150, 30}, t(stage.who), inkOf(Tone::Plain), Font::Small, Align::Left);
    if (!last) sketch.arrow({12, y + 32}, {12, y + height - 2}, inkOf(Tone::Muted));
    if (stage.ifNeedBe != nullptr) {
      sketch.box({28, y + 37, 134, 26}, palette()[Tone::Distress].soft, 7);
      sketch.label({95, y + 50}, 126, stage.ifNeedBe, Tone::Distress);
      sketch.label({170, y + 37, 150, 26}, t(concat({stage.who, "-then"})), inkOf(Tone::Muted), Font::Small,
                   Align::Left);
    }
    y += height;
  }
}

void drawLatitudeAndLongitude() {
  const Sketch sketch(t("picture.position"), 150);
  sketch.box({0, 0, 320, 150}, waterColor(), 8);
  for (const float x : {30.0F, 290.0F}) sketch.line({{x, 2}, {x, 148}}, palette().outline, 0.5F);
  for (const float y : {10.0F, 140.0F}) sketch.line({{2, y}, {318, y}}, palette().outline, 0.5F);
  sketch.line({{2, 75}, {318, 75}}, inkOf(Tone::Accent));
  sketch.line({{160, 2}, {160, 148}}, inkOf(Tone::Urgency));
  sketch.dot({160, 75}, 10, palette().surface);
  sketch.dot({160, 75}, 6, inkOf(Tone::Plain));
  sketch.label({92, 36}, 116, t("picture.latitude"), Tone::Accent);
  sketch.label({92, 58}, 116, "54-12 N", Tone::Accent, Font::Strong);
  sketch.label({226, 100}, 116, t("picture.longitude"), Tone::Urgency);
  sketch.label({226, 122}, 116, "007-53 E", Tone::Urgency, Font::Strong);
}

void drawRiverDirections() {
  const Sketch sketch(t("picture.river"), 150);
  sketch.box({0, 0, 320, 150}, landColor(), 8);
  sketch.box({0, 36, 320, 82}, waterColor());
  sketch.box({122, 6, 76, 24}, palette().surface, 4);
  sketch.label({160, 18}, 70, "km 688");
  sketch.label({10, 7, 100, 22}, t("picture.source"), inkOf(Tone::Plain), Font::Small, Align::Left);
  sketch.label({210, 7, 100, 22}, t("picture.mouth"), inkOf(Tone::Plain), Font::Small, Align::Right);
  sketch.arrow({66, 58}, {30, 58}, inkOf(Tone::Accent));
  sketch.hull({90, 58}, -1, Tone::Accent);
  sketch.label({156, 58}, 84, "zu Berg", Tone::Accent, Font::Strong);
  sketch.label({170, 96}, 70, "zu Tal", Tone::Urgency, Font::Strong);
  sketch.hull({230, 96}, 1, Tone::Urgency);
  sketch.arrow({254, 96}, {290, 96}, inkOf(Tone::Urgency));
  sketch.label({130, 134}, 90, t("chart.current"), Tone::Muted);
  sketch.arrow({180, 134}, {230, 134}, inkOf(Tone::Muted));
}

void drawTrafficCircles() {
  struct Circle {
    const char* name;
    const char* channels;
    Point corner;
  };
  constexpr std::array<Circle, 4> kCircles{{{"picture.circle-ships", "10", {0, 0}},
                                            {"picture.circle-nif", "18, 20, 22, 78–82", {165, 0}},
                                            {"picture.circle-harbour", "11, 12, 14, 71, 74", {0, 116}},
                                            {"picture.circle-aboard", "15, 17", {165, 116}}}};
  const Sketch sketch(t("picture.traffic-circles"), 168);
  for (const auto& [name, channels, corner] : kCircles) {
    const bool above = corner.y == 0;
    const bool left = corner.x == 0;
    sketch.box({corner.x, corner.y, 155, 52}, palette()[Tone::Accent].soft, 8);
    sketch.label({corner.x + 77, corner.y + 15}, 145, t(name));
    sketch.label({corner.x + 77, corner.y + 37}, 145, channels, Tone::Accent, Font::Strong);
    sketch.arrow({left ? 128.0F : 192.0F, above ? 76.0F : 94.0F},
                 {left ? 92.0F : 228.0F, above ? 58.0F : 110.0F}, inkOf(Tone::Muted));
  }
  sketch.boat({160, 98});
}

void drawAlertThenVoice() {
  const Sketch sketch(t("picture.dsc"), 146);
  sketch.box({0, 122, 270, 24}, waterColor(), 6);
  sketch.box({258, 114, 62, 32}, landColor(), 6);
  sketch.boat({28, 124});
  sketch.mast({292, 116}, 70);
  sketch.tag({62, 4, 194, 30}, t("picture.dsc-first"), Tone::Distress);
  sketch.arrow({62, 45}, {262, 45}, inkOf(Tone::Distress));
  sketch.tag({62, 62, 194, 30}, t("picture.dsc-then"), Tone::Accent);
  sketch.arrow({160, 103}, {262, 103}, inkOf(Tone::Accent));
  sketch.arrow({160, 103}, {62, 103}, inkOf(Tone::Accent));
}

void drawSimplexAndDuplex() {
  const Sketch sketch(t("picture.simplex-duplex"), 166);
  sketch.label({160, 12}, 310, t("picture.simplex"), Tone::Plain, Font::Strong);
  sketch.boat({26, 64});
  sketch.boat({292, 64});
  sketch.arrow({160, 50}, {258, 50}, inkOf(Tone::Accent));
  sketch.arrow({160, 50}, {62, 50}, inkOf(Tone::Accent));
  sketch.label({160, 98}, 310, t("picture.duplex"), Tone::Plain, Font::Strong);
  sketch.boat({26, 158});
  sketch.mast({294, 162}, 40);
  sketch.arrow({62, 128}, {258, 128}, inkOf(Tone::Accent));
  sketch.arrow({258, 150}, {62, 150}, inkOf(Tone::Urgency));
}

}  // namespace

void drawAnyPicture(Picture picture, Service service) {
  switch (picture) {
    case Picture::RadioSet:
      return drawRadioSet(service);
    case Picture::Priorities:
      return drawPriorities();
    case Picture::DistressCase:
      return drawDistressCase(service);
    case Picture::Position:
      return drawLatitudeAndLongitude();
    case Picture::River:
      return drawRiverDirections();
    case Picture::TrafficCircles:
      return drawTrafficCircles();
    case Picture::Dsc:
      return drawAlertThenVoice();
    case Picture::SeaAreas:
      return drawSeaAreas();
    case Picture::Epirb:
      return drawEpirb();
    case Picture::Sart:
      return drawSart();
    case Picture::VhfRange:
      return drawVhfRange();
    case Picture::SimplexDuplex:
      return drawSimplexAndDuplex();
  }
}

void drawPicture(Picture picture, Service service) {
  const Panel panel({.padding = 12});
  // A first visit waits for the picture of its first lesson only.
  if (picture == Picture::RadioSet) return drawRadioSet(service);
  viaPointer<drawAnyPicture>()(picture, service);
}

}  // namespace funkprobe::ui
