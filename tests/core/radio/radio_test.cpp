#include "core/radio/radio.hpp"

#include <catch2/catch_test_macros.hpp>

#include "support/library.hpp"

using namespace funkprobe;

namespace {

radio::Radio setOn(int channel, bool atis = false) {
  return {testing::library().data().file("library/radio.json"),
          Json().set("channel", channel).set("atis", atis)};
}

}  // namespace

TEST_CASE("an alert needs the cover lifted and the key held for five seconds", "[radio]") {
  radio::Radio set = setOn(72);
  set.act({"distress", {}, 0});
  CHECK_FALSE(set.act({"release", {}, 9000}));
  set.act({"distress", {}, 10000});
  CHECK_FALSE(set.act({"release", {}, 14999}));
  set.act({"distress", {}, 20000});
  CHECK(set.nextDue() == 25000);
  CHECK(set.act({"tick", {}, 25000})->kind == "distress");
  CHECK((set.channel == 16 && set.sendsHighPower() && !set.coverOpen));
}

TEST_CASE("an alert repeats every 3.5 to 4.5 minutes until it is stopped or acknowledged", "[radio]") {
  radio::Radio set = setOn(16);
  set.alert(0);
  for (std::int64_t last = 0; last < 3'000'000;) {
    const std::int64_t due = *set.nextDue();
    CHECK((due - last >= 210'000 && due - last <= 270'000));
    CHECK_FALSE(set.act({"tick", {}, due - 1}));
    CHECK(set.act({"tick", {}, due})->kind == "repeat");
    last = due;
  }
  radio::Radio answered = set;
  answered.receive({.kind = "acknowledgement", .channel = 16});
  set.act({"stop"});
  CHECK((!set.nextDue() && !answered.nextDue()));
}

TEST_CASE("nobody speaks on channel 70, and four channels keep to 1 watt", "[radio]") {
  CHECK_FALSE(setOn(70).transmit());
  for (const int channel : {15, 17, 75, 76}) {
    radio::Radio set = setOn(channel);
    set.act({"power"});
    CHECK((!set.sendsHighPower() && !set.refusal.empty()));
  }
  radio::Radio set = setOn(28);
  set.act({"tune", "up"});
  CHECK(set.channel == 60);
}

TEST_CASE("ATIS mode has no DSC, scan or dual watch, and 25 watts only on NIF channels", "[radio]") {
  for (const radio::Action& action : {radio::Action{"scan"}, {"dual"}, {"open", "urgency"}, {"distress"}}) {
    radio::Radio set = setOn(10, true);
    set.act(action);
    set.act(action);
    CHECK((!set.refusal.empty() && set.watch == radio::Radio::Watch::Off && set.page.empty() &&
           !set.nextDue()));
  }
  CHECK(
      (!setOn(10, true).sendsHighPower() && setOn(22, true).sendsHighPower() && setOn(10).sendsHighPower()));
}

TEST_CASE("dual watch also hears 16, and a closed squelch hears nothing", "[radio]") {
  radio::Radio set = setOn(72);
  CHECK_FALSE(set.hears(16));
  set.act({"dual"});
  CHECK((set.hears(16) && !set.hears(6)));
  for (int i = 0; i < radio::kMaxLevel; ++i) set.act({"squelch", "up"});
  CHECK_FALSE(set.hears(72));
}

TEST_CASE("a position is entered with any signs, and a bad one is refused", "[radio]") {
  radio::Radio set = setOn(16);
  for (const radio::Action& action :
       {radio::Action{"field lat", "54°5,5'n"}, {"field lon", "7 53 O"}, {"field time", "16:30"}, {"store"}})
    set.act(action);
  CHECK(set.position + " " + set.positionTime == "54-05.5 N 007-53.0 E 1630");
  set.act({"field lat", "94-05.5 N"});
  set.act({"store"});
  CHECK((set.refusal.en.starts_with("The latitude") && set.position.starts_with("54")));
}
