#include "core/radio/set/dsc.hpp"

#include "core/base/messages.hpp"
#include "core/radio/set/channels.hpp"

namespace funkprobe::radio {
namespace {

std::string shownCoordinate(const scenario::Coordinate& value) {
  const char tenth = value.decimals().empty() ? '0' : value.decimals().front();
  return concat({zeroPadded(value.degrees(), value.isLatitude() ? 2 : 3), "°", zeroPadded(value.minutes(), 2),
                 std::string{'.', tenth, value.hemisphere()}});
}

}  // namespace

Fix Fix::of(const scenario::LatLon& position, const scenario::ClockTime& time) {
  return {concat({shownCoordinate(position.lat), " ", shownCoordinate(position.lon)}), time.text()};
}

std::string Fix::clock() const { return concat({time.substr(0, 2), ":", time.substr(2)}); }

Localized nameOf(Nature nature) { return tr(concat({"nature.", kNatures.of(nature)})); }

Localized describe(const DscCall& call, Direction direction) {
  const bool refused = call.kind == DscKind::IndividualAck && call.compliance == Compliance::Unable;
  const Localized position =
      call.fix ? Localized::same(concat({call.fix->position, ", ", call.fix->clock(), " UTC"}))
               : tr("dsc.no-position");
  return tr(concat({direction == Direction::Sent ? "dsc.sent-" : "dsc.got-",
                    refused ? "unable" : kDscKinds.of(call.kind)}),
            {{"party", call.party.label()},
             {"category", tr(concat({"dsc.category-", kCategories.of(call.category)}))},
             {"nature", nameOf(call.nature)},
             {"position", position},
             {"channel", channelText(call.channel)}});
}

}  // namespace funkprobe::radio
