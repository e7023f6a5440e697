// Times, dates, channels and the number of persons.
#include "core/base/strings.hpp"
#include "core/marking/source.hpp"

namespace funkprobe::marking {
namespace {

constexpr int kCallingChannel = 16;

int wholeOf(std::string_view digits) { return static_cast<int>(parseWhole(digits).value_or(0) % 10000000); }

/// "Two persons injured" is not the number on board.
bool isQualified(const Source& source, std::size_t at) {
  for (std::size_t i = at; i < at + 4 && !source[i].startsClause && !source[i].isNumber(); ++i) {
    if (source.is(i, "injured|ill|overboard|missing|in-water|fallen|afflicted")) return true;
    if (source.is(i, "on-board|need")) break;
  }
  return false;
}

}  // namespace

Mention readTime(const Source& source, std::size_t at) {
  const auto& wanted = source.script.scenario.time;
  Mention found;
  std::string digits;
  for (std::size_t i = at; source[i].isNumber() && (digits += source[i].digits).size() <= 6;) {
    std::size_t next = ++i;
    std::string clock =
        digits.size() == 6 ? digits.substr(2) : digits;  // A date-time group starts with the day.
    bool marked = digits.size() >= 3 && (source[i - 1].joint == ':' || source.after(at, "at"));
    if (digits.size() <= 2 && source.is(i, "oclock|am|pm")) {
      // "16 Uhr 30", "4 pm".
      std::string minutes;
      for (next = source.skip(i, "oclock"); source[next].isNumber() && !source[next].startsClause &&
                                            minutes.size() + source[next].digits.size() <= 2;
           ++next) {
        minutes += source[next].digits;
      }
      clock += zeroPadded(wholeOf(minutes), 2);
      marked = !source.is(i, "am") || source.script.atSea;
      if (!marked) continue;
    }
    if (clock.size() < 3 || clock.size() > 4) continue;
    int value = wholeOf(clock);
    const bool am = source.is(next, "am") && source.script.atSea;
    if (source.is(next, "pm") || am) value = value % 1200 + (am ? 0 : 1200);
    const std::size_t bare = next;
    next = source.skip(source.skip(next, am ? "am" : "pm"), "oclock|hours");
    const bool wrongZone = source.is(next, source.script.atSea ? "local-time" : "utc");
    next = source.skip(next, "utc|local-time");
    marked = marked || next > bare;
    const bool right = wanted && value == wholeOf(wanted->text()) && !wrongZone;
    if (right && (marked || digits.size() == 4)) return {Kind::Time, next};
    if (marked && (found.next == 0 || next > bare || digits.size() == 4))
      found = {wanted ? Kind::Time : Kind::Aside, next, !wanted};
  }
  return found;
}

Mention readDate(const Source& source, std::size_t at) {
  const auto isDay = [&source](std::size_t i) {
    return source[i].isNumber() && source[i].digits.size() <= 2;
  };
  const auto isYear = [&source](std::size_t i) {
    return source[i].digits.size() == 4 && source[i].digits.starts_with("20") &&
           (readTime(source, i + 1).next != 0 || source.is(i + 1, "at"));
  };
  std::size_t next = 0;
  if (source.is(at, "month") && isDay(at + 1)) {
    next = source.skip(at + 2, "ordinal");
    if (source[at + 1].digits.size() == 1 && source[next].digits.size() == 1 &&
        readTime(source, next + 1).right && readTime(source, next + 1).next != 0) {
      ++next;
    }
  } else if (isDay(at)) {
    const std::size_t afterDay =
        source[at].digits.size() == 1 && source[at + 1].digits.size() == 1 ? at + 2 : at + 1;
    const std::size_t month = source.skip(source.skip(afterDay, "ordinal"), "of");
    if (source.is(at + 1, "ordinal")) next = at + 2;
    if (source.is(month, "month")) next = month + 1;
    const bool timeFollows = isYear(at + 2) || source.is(at + 2, "at") || source[at + 2].digits.size() == 4 ||
                             source[at + 3].joint == ':';
    if (isDay(at + 1) && source[at + 1].joint == '.' && wholeOf(source[at + 1].digits) <= 12 && timeFollows)
      next = at + 2;
  }
  return {Kind::Aside, next != 0 && isYear(next) ? next + 1 : next};
}

Mention readChannel(const Source& source, std::size_t at) {
  const auto& wanted = source.script.scenario.channel;
  const bool named = source.is(at, "channel");
  if (!named && !(wanted && source.after(at, "onto"))) return {};
  Mention found;
  for (const Figure& figure : source.figures(source.skip(at, "channel"))) {
    if (!source[figure.next - 1].isNumber() || !figure.decimals.empty() || figure.whole.size() > 2) break;
    const int channel = wholeOf(figure.whole);
    if (channel == wanted) return {Kind::Channel, figure.next};
    const bool watch = channel == kCallingChannel && source.after(at, "standing-by");
    const bool harmless = channel != scenario::kDscChannel && (!wanted || watch);
    if (named) found = {harmless ? Kind::Aside : Kind::Channel, figure.next, harmless};
  }
  return found;
}

Mention readPersons(const Source& source, std::size_t at) {
  const auto& wanted = source.script.scenario.persons;
  const auto verdict = [&wanted](int count, std::size_t next) {
    return Mention{wanted ? Kind::Persons : Kind::Aside, next, !wanted || count == wanted};
  };
  if (source.is(at, "not") && source.word(at + 1).length > 2 && source.is(at + 1, "head-count"))
    return verdict(0, source.skip(at + 1, "head-count"));
  constexpr const char* kParty[] = {"party-of-1", "party-of-2", "party-of-3",
                                    "party-of-4", "party-of-5", "party-of-6"};
  for (int count = 1; count <= 6; ++count) {
    if (source.is(at, kParty[count - 1])) return verdict(count, at + source.word(at).length);
  }
  // "Persons on board: 4", "a crew of four", "we are four".
  bool announced = false;
  for (std::size_t length = 1; length <= 5 && length <= at; ++length) {
    const std::size_t start = at - length;
    if (source.word(start).length != length || !source.is(start, "head-count")) continue;
    announced = start == 0 || !source[start - 1].isNumber() || source[start].startsClause;
  }
  for (const Figure& figure : source.figures(at)) {
    if (!figure.decimals.empty()) break;
    int count = wholeOf(figure.whole);
    std::size_t next = source.skip(source.skip(figure.next, "further"), "person");
    const bool counted = source.is(source.skip(figure.next, "further"), "person");
    const std::size_t more = source.skip(source.skip(next, "head-count|on-board"), "and");
    const bool family = next > figure.next || source.is(next, "head-count");
    if (family && source.after(more, "and") && source.is(more + 1, "child") &&
        (source[more].isNumber() || source.is(more, "article"))) {
      return verdict(count + (source[more].isNumber() ? wholeOf(source[more].digits) : 1), more + 2);
    }
    const bool aboard = source.is(next, "on-board") || source.is(figure.next, "head-count");
    const bool alone = announced && !source[figure.next].isNumber() && source[at].isNumber() &&
                       !source.is(figure.next, "unit|miles|degrees|minutes|injured|ill");
    if (!counted && !alone && !(aboard && source[at].isNumber())) continue;
    if (!aboard && isQualified(source, next)) return {};
    const bool subset = source.is(figure.next, "child") || (count == 1 && wanted != 1);
    if (subset && !(aboard && source[at].isNumber() && !source.is(figure.next, "child"))) {
      if (!aboard || source.is(figure.next, "child") || isQualified(source, source.skip(next, "on-board")))
        return {};
    }
    return verdict(count, next);
  }
  return {};
}

}  // namespace funkprobe::marking
