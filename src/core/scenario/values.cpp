#include "core/scenario/values.hpp"

#include "core/base/strings.hpp"

namespace funkprobe::scenario {

std::optional<CallSign> CallSign::parse(std::string_view text) {
  CallSign sign;
  for (const char c : upperAscii(text)) {
    if (c != ' ') sign.text_ += c;
  }
  const bool plain =
      sign.text_.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789") == std::string::npos;
  if (!plain || sign.text_.size() < 3 || sign.text_.size() > 8 || isDigits(sign.text_.substr(0, 2)))
    return std::nullopt;
  return sign;
}

std::optional<Mmsi> Mmsi::parse(std::string_view text) {
  Mmsi mmsi;
  mmsi.text_ = join(split(text, ' '), "");
  if (mmsi.text_.size() != 9 || !isDigits(mmsi.text_)) return std::nullopt;
  return mmsi;
}

std::optional<ClockTime> ClockTime::parse(std::string_view text) {
  const auto number = parseWhole(text);
  if (text.size() != 4 || !number || *number / 100 > 23 || *number % 100 > 59) return std::nullopt;
  ClockTime time;
  time.text_ = text;
  return time;
}

std::optional<Coordinate> Coordinate::parse(std::string_view text) {
  text = trim(text);
  if (text.empty() || std::string_view("NSEW").find(text.back()) == std::string_view::npos)
    return std::nullopt;
  const auto halves = split(trim(text.substr(0, text.size() - 1)), '-');
  if (halves.size() != 2) return std::nullopt;
  const auto pieces = split(halves[1], '.');
  const auto degrees = parseWhole(halves[0]);
  const auto minutes = parseWhole(pieces[0]);
  const bool decimals = pieces.size() == 2 && isDigits(pieces[1]) && pieces[1].size() <= 4;
  if (!degrees || !minutes || *minutes > 59 || (pieces.size() > 1 && !decimals)) return std::nullopt;
  Coordinate coordinate;
  coordinate.hemisphere_ = text.back();
  if (*degrees >= (coordinate.isLatitude() ? 90 : 180)) return std::nullopt;
  coordinate.degrees_ = static_cast<int>(*degrees);
  coordinate.minutes_ = static_cast<int>(*minutes);
  if (decimals) coordinate.decimals_ = pieces[1];
  return coordinate;
}

std::string Coordinate::text() const {
  return concat({zeroPadded(degrees_, isLatitude() ? 2 : 3), "-", zeroPadded(minutes_, 2),
                 decimals_.empty() ? "" : ".", decimals_, " ", std::string_view(&hemisphere_, 1)});
}

int compassPoint(std::string_view direction) {
  const auto points = split("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW", ' ');
  for (int i = 0; i < 16; ++i) {
    if (points[i] == direction) return i;
  }
  return -1;
}

}  // namespace funkprobe::scenario
