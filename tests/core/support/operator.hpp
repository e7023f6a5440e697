// A faultless radio operator.
#pragma once

#include "core/base/strings.hpp"
#include "core/radio/exchange.hpp"

namespace funkprobe::testing {

class Operator {
 public:
  Operator(const Library& library, radio::Exchange& exchange) : library_(library), exchange_(exchange) {}

  void press(const std::string& key, const std::string& text = {}, int milliseconds = 100) {
    now_ += milliseconds;
    const radio::Action action{key, text, now_};
    radio::logAction(actions, action);
    exchange_.act(action);
  }

  void tune(int channel) {
    if (exchange_.radio.channel == channel) return;
    press("open", "channel");
    for (const char digit : zeroPadded(channel, 2)) press("digit", std::string(1, digit));
  }

  void openMenu(const std::string& page) {
    press("open", "menu");
    press("open", page);
  }

  void holdDistress(int milliseconds = radio::kHoldMilliseconds) {
    if (!exchange_.radio.coverOpen) press("distress");
    press("distress");
    press("release", {}, milliseconds);
  }

  [[nodiscard]] std::string dueWords() const { return textOf(exchange_.dueCall()->modelCall()); }

  void doStep() {
    const Json step = exchange_.step();
    const int channel = exchange_.dueChannels().front();
    if (step["enter"].boolean()) enterPosition();
    if (step["adjust"].boolean()) adjust(channel);
    if (step["report"].boolean()) press("done");
    if (step["read"].boolean()) openMenu("log");
    if (step.has("explain")) press("answer", step["explain"].string());
    if (step.has("send")) sendDsc(step, channel);
    if (!step.has("procedure")) return;
    tune(channel);
    press("say", dueWords());
  }

  void finish() {
    for (std::size_t step = exchange_.stepNumber(); step < exchange_.stepCount(); ++step) doStep();
  }

  Json actions = Json::array();

 private:
  void enterPosition() {
    const auto words = split(exchange_.cast.position(), ' ');
    openMenu("position");
    press("field lat", words[0] + " " + words[1]);
    press("field lon", words[2] + " " + words[3]);
    press("field time", exchange_.cast.facts().time->text());
    press("store");
  }

  void adjust(int channel) {
    if (!exchange_.cast.atSea()) {
      press("open", "menu");
      press("mode", "mode");
    }
    tune(channel);
    press("volume", "up");
    while (exchange_.radio.hisses()) press("squelch", "up");
  }

  void sendDsc(const Json& step, int channel) {
    const std::string& kind = step["send"].string();
    if (kind == "stop") {
      press("open", "menu");
      return press("stop", "stop");
    }
    openMenu(kind);
    if (kind == "distress") {
      press("open", "natures");
      press("nature", radio::setRules(library_)["natures"][exchange_.cast.facts().incident].at(0).string());
      return holdDistress();
    }
    if (kind == "routine") press("field mmsi", exchange_.cast.station(step["to"].string()).mmsi->text());
    if (step["to"].string() != "coast") press("field channel", std::to_string(channel));
    press("send", "send");
  }

  const Library& library_;
  radio::Exchange& exchange_;
  std::int64_t now_ = 1'800'000'000'000;
};

}  // namespace funkprobe::testing
