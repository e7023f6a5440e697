// The three forms of a position: latitude and longitude, distance and direction, and a river's kilometre.
#include "core/base/strings.hpp"
#include "core/marking/source.hpp"

namespace funkprobe::marking {
namespace {

constexpr std::size_t kUnmarked = std::string::npos;

/// The digits of a coordinate, and where the speaker has parted them.
struct Angle {
  std::string digits;
  std::size_t degreesEnd = kUnmarked;
  std::size_t minutesEnd = kUnmarked;
  std::size_t firstGroup = 0;
  bool seconds = false;
  std::size_t next = 0;
};

template <typename Form>
const Form* expected(const Source& source) {
  const auto& position = source.script.scenario.position;
  return position ? std::get_if<Form>(&*position) : nullptr;
}

char sideAt(const Source& source, std::size_t at) {
  if (source.word(at).length != 1) return 0;
  return source.is(at, "north")   ? 'N'
         : source.is(at, "south") ? 'S'
         : source.is(at, "east")  ? 'E'
         : source.is(at, "west")  ? 'W'
                                  : '\0';
}

Angle readAngle(const Source& source, std::size_t at) {
  Angle angle{.firstGroup = source[at].digits.size()};
  std::vector<std::size_t> dashes;
  std::vector<std::size_t> points;
  for (; angle.digits.size() <= 9; ++at) {
    const text::Token& token = source[at];
    const std::size_t here = angle.digits.size();
    if (token.isNumber()) {
      if (token.startsClause && points.size() == 1 && points[0] < here) break;
      if (here > 0 && (token.joint == '-' || token.joint == ':')) dashes.push_back(here);
      if (here > 0 && (token.joint == '.' || token.joint == ',')) points.push_back(here);
      angle.digits += token.digits;
    } else if (here > 0 && source.is(at, "degrees") && angle.degreesEnd == kUnmarked) {
      angle.degreesEnd = here;
    } else if (here > 0 && source.is(at, "decimal")) {
      points.push_back(here);
    } else if (here > 0 && source.is(at, "minutes")) {
      if (points.empty()) angle.minutesEnd = here;
    } else if (here > 0 && source.is(at, "seconds")) {
      angle.seconds = true;
    } else if (here == 0 || !source.is(at, "angle-word")) {
      break;
    }
  }
  // A dash or a point between every two digits parts nothing.
  if (angle.degreesEnd == kUnmarked && dashes.size() == 1 && dashes[0] > 1) angle.degreesEnd = dashes[0];
  if (points.size() == 1 || points.size() == 2) angle.minutesEnd = points.back();
  angle.next = at;
  return angle;
}

bool matches(const Angle& angle, const scenario::Coordinate& wanted) {
  const Figure minutes{std::to_string(wanted.minutes()), wanted.decimals()};
  for (std::size_t degrees = 1; degrees <= 3 && degrees < angle.digits.size(); ++degrees) {
    if (angle.degreesEnd != kUnmarked && angle.degreesEnd != degrees) continue;
    const bool parted = angle.degreesEnd == degrees || (angle.firstGroup == degrees && degrees > 1);
    const std::size_t end =
        angle.minutesEnd != kUnmarked ? angle.minutesEnd : std::min(degrees + 2, angle.digits.size());
    if (end <= degrees || (end != degrees + 2 && !(parted && end == degrees + 1))) continue;
    if (parseWhole(angle.digits.substr(0, degrees)) != wanted.degrees()) continue;
    const auto whole =
        static_cast<double>(parseWhole(angle.digits.substr(degrees, end - degrees)).value_or(0));
    const std::string rest = angle.digits.substr(end);
    double fraction = static_cast<double>(parseWhole(rest).value_or(0));
    for (std::size_t i = 0; i < rest.size() && !angle.seconds; ++i) fraction /= 10;
    if (minutes.equals(whole + (angle.seconds ? fraction / 60 : fraction))) return true;
  }
  return false;
}

/// The letters of a compass point, from "SW", "south-west" or "südwestlich".
std::string compassLetters(const Source& source, std::size_t& at) {
  std::string letters;
  for (const std::size_t first = at; letters.size() < 3 && (at == first || !source[at].startsClause); ++at) {
    std::string_view word = source[at].word;
    std::string more;
    const bool short_ = word.size() <= 3 && word.find_first_not_of("nsewo") == std::string_view::npos;
    if (short_ && (source.word(at).length == 0 || sideAt(source, at) != 0 || source.after(at, "miles"))) {
      for (const char c : upperAscii(word)) more += c == 'O' ? 'E' : c;
      word = {};
    }
    for (std::size_t length = 3; length <= 5 && length <= word.size(); ++length) {
      const text::Token piece{.word = std::string(word.substr(0, length))};
      const Classes classes = source.lexicon.match({&piece, 1}).classes;
      for (const char* side : {"north", "south", "east", "west"}) {
        if ((classes & source.classes(side)).none()) continue;
        more += upperAscii({side, 1});
        word.remove_prefix(length);
        length = 2;
      }
    }
    if (more.empty() || !(word.empty() || word == "lich" || word == "erly" || word == "en" || word == "ward"))
      break;
    letters += more;
  }
  return letters;
}

}  // namespace

Mention readCoordinate(const Source& source, std::size_t at) {
  const char before = sideAt(source, at);
  if (before == 0 && !source[at].isNumber()) return {};
  const Angle angle = readAngle(source, before != 0 ? at + 1 : at);
  const char side = before != 0 ? before : sideAt(source, angle.next);
  if (side == 0 || angle.digits.size() > 9 || (angle.digits.size() < 3 && angle.degreesEnd == kUnmarked))
    return {};
  const bool latitude = side == 'N' || side == 'S';
  const auto* point = expected<scenario::LatLon>(source);
  const scenario::Coordinate* wanted = point == nullptr ? nullptr : latitude ? &point->lat : &point->lon;
  const std::size_t next = before != 0 ? angle.next : angle.next + 1;
  // "East or west" gives a second side without a second number.
  const std::size_t again = source.skip(next, "or|repeat");
  const bool twoSides =
      again > next && sideAt(source, again) != 0 && sideAt(source, again) != side && before == 0;
  const bool right =
      wanted != nullptr && wanted->hemisphere() == side && matches(angle, *wanted) && !twoSides;
  if (!source.script.scenario.position) return {Kind::Aside, next};
  return {latitude ? Kind::Latitude : Kind::Longitude, next, right};
}

Mention readDistance(const Source& source, std::size_t at) {
  for (const Figure& figure : source.figures(at)) {
    const std::size_t unit = source.skip(figure.next, "article");
    if (!source.is(unit, "miles")) continue;
    const std::size_t next = source.skip(unit, "miles");
    const auto* bearing = expected<scenario::Bearing>(source);
    const bool right = bearing != nullptr && figure.equals(bearing->distanceNm);
    // "Visibility two miles" is no position.
    const bool placed =
        readDirection(source, source.skip(next, "towards")).next != 0 ||
        (source.is(next, "of") && !source[next + 1].startsClause && !source.is(next + 1, "closing"));
    if (!source.script.scenario.position || (!right && !placed)) return {Kind::Aside, next};
    return {Kind::Distance, next, right};
  }
  return {};
}

Mention readDirection(const Source& source, std::size_t at) {
  const auto* bearing = expected<scenario::Bearing>(source);
  if (bearing != nullptr && source.after(at, "bearing|miles")) {
    for (const Figure& figure : source.figures(at)) {
      if (!source.is(figure.next, "degrees")) continue;
      return {Kind::Direction, figure.next + 1,
              figure.equals(scenario::compassPoint(bearing->direction) * 22.5)};
    }
  }
  if (source[at].isNumber()) return {};
  std::size_t next = at;
  const std::string letters = compassLetters(source, next);
  if (letters.empty() || scenario::compassPoint(letters) < 0) return {};
  // "Drifting north" is no position, and "north of us" is the opposite of one.
  const bool placed =
      source.after(at, "miles|towards") || source.is(next, "of") || source[at].word.ends_with("lich");
  if (!placed || !source.script.scenario.position || (bearing == nullptr && !source.is(next, "of")))
    return {};
  const bool reversed =
      source.is(next, "of-us") || (source.is(next, "of") && source.is(source.skip(next, "of"), "us"));
  return {Kind::Direction, next, bearing != nullptr && letters == bearing->direction && !reversed};
}

Mention readKilometre(const Source& source, std::size_t at) {
  const auto* river = expected<scenario::RiverKm>(source);
  const bool unitFirst = source.is(at, "kilometre");
  const bool afterRiver = source.after(at, "waterway") || source.after(at, "repeat");
  Mention mention{Kind::Kilometre, 0, false};
  for (const Figure& figure : source.figures(source.skip(at, "kilometre"))) {
    const bool unitLast = source.is(figure.next, "kilometre") && !source[figure.next + 1].isNumber();
    const bool right = river != nullptr && figure.equals(river->km) && !source.is(at, "article");
    if (right && (unitFirst || unitLast || afterRiver))
      mention = {Kind::Kilometre, figure.next + (unitLast ? 1 : 0)};
    if (mention.right) continue;
    if (unitFirst && (mention.next == 0 || !source[mention.next].startsClause)) mention.next = figure.next;
    if (!unitFirst && unitLast && figure.whole.size() >= 2) mention.next = figure.next + 1;
  }
  if (!source.script.scenario.position) return {Kind::Aside, mention.next};
  return mention;
}

}  // namespace funkprobe::marking
