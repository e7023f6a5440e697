#include "core/radio/radio.hpp"

#include <algorithm>

#include "core/base/messages.hpp"
#include "core/base/random.hpp"
#include "core/base/strings.hpp"
#include "core/scenario/values.hpp"
#include "core/text/tokens.hpp"

namespace funkprobe::radio {
namespace {

constexpr int kHighestChannel = 88;

/// Takes any signs between the figures: "54 12,5 n" and "54°12.5'N" are "54-12.5 N".
std::optional<scenario::Coordinate> enteredCoordinate(std::string_view entered) {
  std::vector<std::string> parts;
  for (const text::Token& token : text::tokenize(entered)) {
    if (token.word != "deg" && token.word != "min")
      parts.push_back(token.letters == "o" ? "e" : token.letters);
  }
  if (parts.size() == 3) parts.insert(parts.begin() + 2, "0");
  if (parts.size() != 4) return std::nullopt;
  return scenario::Coordinate::parse(concat(
      {parts[0], "-", parts[1].size() == 1 ? "0" : "", parts[1], ".", parts[2], " ", upperAscii(parts[3])}));
}

}  // namespace

Localized DscCall::describe() const {
  return tr(concat({received ? "radio.got-" : "radio.sent-", kind}),
            {{"party", party},
             {"nature", tr(concat({"nature.", nature}))},
             {"position", position.empty() ? tr("radio.no-position")
                                           : Localized::same(concat({position, ", ", time, " UTC"}))},
             {"channel", zeroPadded(channel, 2)}});
}

Radio::Radio(const Json& rules, const Json& start)
    : atis(start["atis"].boolean()),
      channel(start["channel"].integer(kCallingChannel)),
      volume(start["volume"].integer(5)),
      squelch(start["squelch"].integer(rules["squelch"]["quiet"].integer())),
      position(start["position"].string()),
      positionTime(start["time"].string()),
      rules_(rules) {}

bool Radio::isIn(const char* list, int number) const {
  return contains(split(rules_["channels"][list].string(), ' '), std::to_string(number));
}

bool Radio::sendsHighPower() const {
  return highPower_ && (atis ? isIn("nif", channel) : !isIn("low_power", channel));
}

bool Radio::hisses() const { return volume > 0 && squelch < rules_["squelch"]["quiet"].integer(); }

bool Radio::isAdjusted() const {
  return volume > 0 && !hisses() && squelch <= rules_["squelch"]["quiet"].integer() + 1;
}

bool Radio::hears(int onChannel) const {
  const bool tuned =
      onChannel == channel || watch == Watch::Scan || (watch == Watch::Dual && onChannel == kCallingChannel);
  return tuned && volume > 0 && squelch < rules_["squelch"]["deaf"].integer();
}

std::optional<std::int64_t> Radio::nextDue() const {
  return heldSince ? std::optional(*heldSince + kHoldMilliseconds) : repeatAt;
}

bool Radio::tune(int number) {
  if (!isIn("all", number)) return false;
  channel = number;
  if (watch == Watch::Scan) watch = Watch::Off;
  return true;
}

/// Refuses what an inland set must not do.
bool Radio::atSea() {
  if (atis) refusal = tr("radio.not-inland");
  return !atis;
}

bool Radio::transmit() {
  refusal = channel == scenario::kDscChannel ? tr("radio.dsc-only") : Localized();
  if (watch == Watch::Scan) watch = Watch::Off;
  return refusal.empty();
}

DscCall Radio::alert(std::int64_t now) {
  heldSince.reset();
  coverOpen = false;
  pressKey({"16"});
  const Json& range = rules_["repeat_seconds"];
  repeatAt = now + std::int64_t{1000} * Random(now).between(range.at(0).integer(), range.at(1).integer());
  return {"distress", {}, nature, position, positionTime, kCallingChannel};
}

void Radio::receive(DscCall call) {
  if (atis) return;
  call.received = true;
  if (call.kind == "distress") {
    unread = true;
  } else {
    tune(call.channel);
    if (call.kind == "acknowledgement") repeatAt.reset();
  }
  log.push_back(std::move(call));
}

std::vector<Entry> Radio::entries() const {
  std::vector<Entry> list;
  for (const std::string& line : rules_["menus"][page].strings()) {
    const auto words = split(line, ' ');
    const std::string& key = words.front();
    const std::string& name = words.back();
    // A coast station names the channel itself.
    if (name == "channel" && page == "routine" && fields_["mmsi"].string().starts_with("00")) continue;
    if (key == "field") {
      list.push_back({name, fields_[name].string(), tr(concat({"radio.field-", name})), true});
    } else if (key != "stop" || repeatAt) {
      list.push_back({key, name,
                      tr(concat({key == "nature" ? "nature." : "radio.menu-", name}),
                         {{"nature", tr(concat({"nature.", nature}))}, {"mode", atis ? "SEA" : "ATIS"}})});
    }
  }
  return list;
}

void Radio::open(const std::string& name) {
  if (!name.empty() && name != "menu" && name != "channel" && !atSea()) return;
  page = name;
  digits.clear();
  fields_ = Json().set("channel", name == "routine" ? "" : "16");
  if (name != "log" || !unread) return;
  unread = false;
  tune(kCallingChannel);
}

void Radio::store() {
  const auto lat = enteredCoordinate(fields_["lat"].string());
  const auto lon = enteredCoordinate(fields_["lon"].string());
  const auto time = scenario::ClockTime::parse(join(split(text::fold(fields_["time"].string()), ' '), ""));
  if (!lat || !lat->isLatitude() || !lon || lon->isLatitude() || !time) {
    refusal = tr(!lat || !lat->isLatitude()  ? "radio.bad-lat"
                 : !lon || lon->isLatitude() ? "radio.bad-lon"
                                             : "radio.bad-time");
    return;
  }
  position = concat({lat->text(), " ", lon->text()});
  positionTime = time->text();
  page.clear();
}

std::optional<DscCall> Radio::send() {
  if (page != "urgency" && page != "safety" && page != "routine") return std::nullopt;
  DscCall call{page};
  if (page == "routine") {
    const auto mmsi = scenario::Mmsi::parse(fields_["mmsi"].string());
    if (!mmsi) {
      refusal = tr("radio.bad-mmsi");
      return std::nullopt;
    }
    call.party = mmsi->text();
  }
  if (!call.party.starts_with("00")) {
    call.channel = static_cast<int>(parseWhole(trim(fields_["channel"].string()).substr(0, 4)).value_or(0));
    if (!isIn("all", call.channel) || call.channel == scenario::kDscChannel) {
      refusal = tr("radio.bad-channel");
      return std::nullopt;
    }
  }
  // An individual call waits for its answer before the set changes channel.
  if (call.party.empty()) tune(call.channel);
  page.clear();
  return call;
}

void Radio::pressKey(const Action& action) {
  const std::string& key = action.key;
  const int step = action.text == "down" ? -1 : 1;
  if (key == "16") {
    tune(kCallingChannel);
    highPower_ = true;
    watch = Watch::Off;
    page.clear();
  } else if (key == "tune") {
    int next = channel + step;
    while (!tune(next)) next = (next + step + kHighestChannel + 1) % (kHighestChannel + 1);
  } else if (key == "digit") {
    digits += action.text;
    if (digits.size() < 2) return;
    if (!tune(static_cast<int>(parseWhole(digits).value_or(0))))
      refusal = tr("radio.no-channel", {{"channel", digits}});
    open({});
  } else if (key == "power") {
    const bool before = sendsHighPower();
    highPower_ = !before;
    if (!before && !sendsHighPower()) refusal = tr("radio.low-only");
  } else if (key == "volume" || key == "squelch") {
    int& level = key == "volume" ? volume : squelch;
    level = std::clamp(level + step, 0, kMaxLevel);
  } else if ((key == "dual" || key == "scan") && atSea()) {
    const Watch wanted = key == "dual" ? Watch::Dual : Watch::Scan;
    watch = watch == wanted ? Watch::Off : wanted;
  } else if (key == "mode" && repeatAt) {
    refusal = tr("radio.alert-first");
  } else if (key == "mode") {
    atis = !atis;
    watch = Watch::Off;
    page.clear();
  }
}

std::optional<DscCall> Radio::act(const Action& action) {
  const std::string& key = action.key;
  if (heldSince && action.time >= *heldSince + kHoldMilliseconds) return alert(action.time);
  if (key == "tick") {
    if (!repeatAt || action.time < *repeatAt) return std::nullopt;
    DscCall call = alert(action.time);
    call.kind = "repeat";
    return call;
  }
  if (key == "release") {
    if (heldSince) refusal = tr("radio.too-short");
    heldSince.reset();
    return std::nullopt;
  }
  refusal = {};
  heldSince.reset();
  if (key == "send") return send();
  if (key == "stop" && repeatAt) {
    repeatAt.reset();
    page.clear();
    return DscCall{"stop"};
  }
  if (key == "distress" && coverOpen && atSea()) heldSince = action.time;
  if (key == "distress") coverOpen = true;
  if (key == "open") open(action.text);
  if (key == "store") store();
  if (key == "nature") {
    nature = action.text;
    page = "distress";
  }
  if (key.starts_with("field ")) fields_.set(key.substr(6), action.text);
  pressKey(action);
  return std::nullopt;
}

}  // namespace funkprobe::radio
