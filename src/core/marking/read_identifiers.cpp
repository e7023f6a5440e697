// Call signs and MMSIs.
#include "core/base/strings.hpp"
#include "core/marking/source.hpp"

namespace funkprobe::marking {
namespace {

using procedure::Party;
constexpr Party kParties[] = {Party::Own, Party::Called, Party::Casualty};

std::size_t endOfCallSign(const Source& source, std::size_t at, std::string_view sign) {
  for (; at < source.size(); ++at) {
    // "Double Delta" gives the first D, and Delta itself the second.
    const char letter = source.alphabet.letterOf(source[source.skip(at, "double")]);
    const std::string piece = source[at].isNumber() ? source[at].digits
                              : letter != 0         ? std::string(1, letter)
                                                    : source[at].letters;
    if (!sign.starts_with(piece)) return 0;
    sign.remove_prefix(piece.size());
    // "DA1490X" is another call sign.
    if (sign.empty()) return source[at + 1].joint == 0 && source[at + 1].letters.size() < 3 ? 0 : at + 1;
  }
  return 0;
}

/// The parties whose call sign, or MMSI, stands at `at`.
Mention readKnown(const Source& source, std::size_t at, Kind kind) {
  Mention mention{kind};
  for (const Party party : kParties) {
    const scenario::Station* station = source.script.station(party);
    std::size_t end = 0;
    if (station == nullptr) continue;
    if (kind == Kind::Mmsi && station->mmsi) end = source.endOfDigits(at, station->mmsi->text());
    if (kind == Kind::CallSign && station->callSign)
      end = endOfCallSign(source, at, lowerAscii(station->callSign->text()));
    if (end == 0 || end < mention.next) continue;
    mention.parties = (end == mention.next ? mention.parties : 0) | bitOf(party);
    mention.next = end;
  }
  return mention;
}

/// Where a wrong identifier's digits end: before the next value that is right, so that one slip stays one.
std::size_t endOfWrongDigits(const Source& source, std::size_t at, std::size_t due, std::size_t& count) {
  for (const std::size_t first = at; source[at].isNumber() && count < due + 2; ++at) {
    if (at > first) {
      if (readKnown(source, at, Kind::Mmsi).next != 0 || (count >= due && source[at].digits.size() > 1))
        break;
      bool startsValue = count >= due && source[at].startsClause;
      for (const auto read : {readCoordinate, readDistance, readTime}) {
        const Mention value = read(source, at);
        startsValue = startsValue || (value.next != 0 && value.right && value.kind != Kind::Aside);
      }
      if (startsValue) break;
    }
    count += source[at].digits.size();
  }
  return at;
}

}  // namespace

Mention readCallSign(const Source& source, std::size_t at) {
  // Spelled out, the word MMSI looks like one.
  if (source.is(at, "mmsi")) return {};
  const Mention known = readKnown(source, at, Kind::CallSign);
  if (known.next != 0 || source[at].isNumber()) return known;
  std::size_t end = at;
  std::size_t letters = 0;
  for (; letters < 4 && source.alphabet.letterOf(source[end]) != 0; ++end) ++letters;
  const bool spelled = letters >= 2;
  const bool announced = source.after(at, "call-sign");
  if (!spelled) {
    const text::Token& token = source[at];
    const bool known = source.word(at).length != 0;
    const bool attached = source[at + 1].joint == 0 && !source.is(at, "value-word|north|south|east|west");
    if (token.letters.size() > 4 || (known && !attached && !announced)) return {};
    end = at + 1;
  }
  std::size_t digits = 0;
  if (!source[end].startsClause) end = endOfWrongDigits(source, end, 4, digits);
  if (digits < 3 && !(announced && source.word(at).length == 0) && !(spelled && digits > 0)) return {};
  if (source[end].joint == 0 && source[end].letters.size() < 3) ++end;
  return {.kind = Kind::CallSign, .next = end, .right = false};
}

Mention readMmsi(const Source& source, std::size_t at) {
  const Mention known = readKnown(source, at, Kind::Mmsi);
  if (known.next != 0 || !source[at].isNumber()) return known;
  std::size_t digits = 0;
  const std::size_t end = endOfWrongDigits(source, at, 9, digits);
  if (digits < 7 && !source.after(at, "mmsi")) return {};
  return {.kind = Kind::Mmsi, .next = end, .right = false};
}

}  // namespace funkprobe::marking
