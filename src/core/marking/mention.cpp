#include "core/marking/mention.hpp"

#include "core/base/strings.hpp"
#include "core/marking/source.hpp"

namespace funkprobe::marking {
namespace {

/// Goes through the tokens once. Where several readings start at a token, a right one beats a wrong one and
/// a longer one a shorter.
class MentionReader {
 public:
  explicit MentionReader(const Source& source) : source_(source) {
    for (int party = 0; party < 3; ++party) {
      const scenario::Station* station = source.script.station(static_cast<procedure::Party>(party));
      names_.emplace_back(source, station == nullptr ? "" : station->name);
    }
    const auto& position = source.script.scenario.position;
    const auto* bearing = position ? std::get_if<scenario::Bearing>(&*position) : nullptr;
    const auto* river = position ? std::get_if<scenario::RiverKm>(&*position) : nullptr;
    names_.emplace_back(source, bearing != nullptr ? bearing->from : river != nullptr ? river->waterway : "");
    placeKind_ = bearing != nullptr ? Kind::Landmark : Kind::Waterway;
    onRiver_ = river != nullptr;
    for (const procedure::Step& step : source.script.steps)
      relaying_ = relaying_ || step.word == "mayday-relay";
  }

  std::vector<Mention> read() {
    for (std::size_t at = 0; at < source_.size(); at = mentions_.back().next) {
      const Mention best = bestAt(at);
      if (best.next != 0) {
        add(best, at);
      } else if (source_[at].isNumber()) {
        addNumber(at);
      } else {
        addUnknown(at);
      }
    }
    return std::move(mentions_);
  }

 private:
  void add(Mention mention, std::size_t at) {
    mention.span = {source_[at].begin, source_[mention.next - 1].end};
    mention.startsClause = source_[at].startsClause;
    mention.repeated = source_.after(at, "repeat|spell");
    mentions_.push_back(mention);
  }

  [[nodiscard]] Mention nameAt(std::size_t at) const {
    Mention best;
    for (unsigned party = 0; party < 3; ++party) {
      const Mention name = names_[party].read(source_, at, Kind::Name);
      if (name.next == 0) continue;
      const bool better = best.next == 0 || (name.slip != best.slip ? best.slip : name.next > best.next);
      if (better) best = name;
      if (name.next == best.next && name.slip == best.slip) best.parties |= 1U << party;
    }
    return best;
  }

  /// For a boat called Mayday or Over: is it the name that is meant here?
  [[nodiscard]] bool nameIsDue(const Mention& name) const {
    if (readCallSign(source_, source_.skip(name.next, "call-sign")).parties != 0) return true;
    std::size_t back = mentions_.size();
    while (back > 0 && mentions_.size() - back < 3 && mentions_[back - 1].kind == Kind::Name) --back;
    return back > 0 && mentions_.size() - back < 3 &&
           mentions_[back - 1].is(source_.classes("this-is|vessel-type"));
  }

  [[nodiscard]] Mention wordAt(std::size_t at) const {
    WordMatch word = source_.word(at);
    if (word.length == 0 || (source_[at].isNumber() && word.length == 1)) return {};
    if (word.length > 1) {
      const WordMatch alone = source_.lexicon.match({&source_[at], 1});
      const WordMatch& later = source_.word(at + 1);
      // Of two phrases that share a word, the later wins over a weak start: "is over|board", "kommen,
      // bitte|kommen".
      const bool yields = later.length >= word.length &&
                          !overlap(later.classes, word.classes & ~source_.classes("over")) &&
                          overlap(alone.classes, source_.classes("copula|ourselves|come|entering"));
      // In a relay, "received" is followed by the MAYDAY of the message that is quoted.
      if (yields || (relaying_ && source_.is(at, "received-mayday"))) word = alone;
    }
    return {.kind = Kind::Word, .next = at + word.length, .classes = word.classes};
  }

  /// A run of spelling words, which must spell the name if it follows one.
  [[nodiscard]] Mention spellingAt(std::size_t at) const {
    std::string letters;
    std::size_t next = at;
    Mention known;
    for (; source_.alphabet.letterOf(source_[next]) != 0 && letters.size() < 40; ++next) {
      if (next > at && readCallSign(source_, next).parties != 0) break;
      letters += source_.alphabet.letterOf(source_[next]);
      for (const NamePattern& name : names_) {
        if (letters.size() > 1 && text::fold(letters) == name.letters()) known = {Kind::Aside, next + 1};
      }
    }
    if (known.next != 0 || letters.size() < 3 || source_[next].isNumber()) return known;
    const std::size_t count = mentions_.size();
    const bool ofName = source_.after(at, "spell") && count >= 2 && mentions_[count - 2].kind == Kind::Name;
    if (ofName)
      return {.kind = Kind::Name, .next = next, .right = false, .parties = mentions_[count - 2].parties};
    if (source_.after(at, "call-sign")) return {Kind::CallSign, next, false};
    return {Kind::Aside, next};
  }

  [[nodiscard]] Mention placeAt(std::size_t at) const {
    const Mention place = names_[3].read(source_, at, placeKind_);
    const bool beforeKilometre = source_.is(at + 1, "kilometre");
    // "Main" is also an English word.
    if (place.next != 0 && (!place.slip || !onRiver_ || beforeKilometre)) return place;
    const bool compound = beforeKilometre && (source_.is(at, "river-before-km") ||
                                              (source_[at + 1].joint != ' ' && source_.word(at).length == 0));
    if (!onRiver_ || !(source_.is(at, "waterway") || compound)) return {};
    const bool translated = source_.is(at, "rhine") && names_[3].letters() == "rhein";
    const std::size_t next = at + std::max<std::size_t>(source_.word(at).length, 1);
    // A river whose name is also an ordinary word is known with its article: "dem Main".
    return {Kind::Waterway, next, translated || source_[next - 1].word == names_[3].letters()};
  }

  [[nodiscard]] Mention bestAt(std::size_t at) const {
    Mention best;
    const auto consider = [&best](const Mention& other) {
      const auto rank = [](const Mention& mention) {
        return mention.next == 0 ? 0 : mention.right && mention.kind > Kind::Stray && !mention.slip ? 2 : 1;
      };
      if (rank(other) != rank(best) ? rank(other) > rank(best) : other.next > best.next) best = other;
    };
    const Mention name = nameAt(at);
    const Mention word = wordAt(at);
    const bool radioWord = word.is(source_.classes("radio-word"));
    if (const Mention place = placeAt(at); place.next >= word.next) consider(place);
    for (const auto read : {readCoordinate, readDistance, readDirection, readKilometre, readChannel,
                            readPersons, readDate, readTime, readMmsi, readCallSign}) {
      consider(read(source_, at));
    }
    if (word.next < name.next ||
        (word.next == name.next && name.next != 0 && (!radioWord || nameIsDue(name))))
      consider(name);
    consider(spellingAt(at));
    consider(word);
    return best;
  }

  /// The digits that the latest value should have had, for a repeat of it.
  [[nodiscard]] std::optional<double> numberOf(Kind kind) const {
    const scenario::Scenario& facts = source_.script.scenario;
    if (kind == Kind::Persons && facts.persons) return *facts.persons;
    if (kind == Kind::Channel && facts.channel) return *facts.channel;
    const auto* bearing = facts.position ? std::get_if<scenario::Bearing>(&*facts.position) : nullptr;
    if (kind == Kind::Distance && bearing != nullptr) return bearing->distanceNm;
    return std::nullopt;
  }

  /// A number that no reader has taken: a repeat, the tail of a value, a harmless count, or a stray.
  void addNumber(std::size_t at) {
    const std::vector<Figure> figures = source_.figures(at);
    std::size_t next = at + 1;
    for (const Figure& figure : figures) {
      if (!source_[next].startsClause) next = std::max(next, figure.next);
    }
    if (source_.after(at, "repeat")) {
      for (std::size_t back = mentions_.size(); back > 0 && mentions_.size() - back < 6; --back) {
        const Kind kind = mentions_[back - 1].kind;
        if (kind < Kind::CallSign || kind == Kind::Waterway || kind == Kind::Landmark ||
            kind == Kind::Direction)
          continue;
        for (const Figure& figure : figures) {
          if (figure.equals(numberOf(kind).value_or(-1))) return add({kind, figure.next}, at);
        }
        return add({kind, next, false}, at);
      }
    }
    const bool digitsBefore = at > 0 && source_[at - 1].isNumber() && mentions_.back().kind >= Kind::Name;
    const bool glued = digitsBefore && source_[at].joint != ' ';
    const bool measured =
        source_.is(next, "unit|minutes|hours|degrees|person|injured|ill|kilometre|craft|container|barrel") ||
        source_.after(at, "measure");
    const bool shortCount = next == at + 1 && source_[at].digits.size() <= 2 && next < source_.size() &&
                            !source_.is(next, "radio-word|upstream|downstream|miles|or") &&
                            !source_.after(at, "or") && !digitsBefore &&
                            (at == 0 || mentions_.back().kind != Kind::Name);
    if (!glued && (measured || shortCount)) return add({Kind::Aside, next}, at);
    if (!digitsBefore) return add({Kind::Stray, next, false}, at);
    spoilLatest(next);
  }

  /// The latest value runs on to `next`, so it is longer than the right one.
  void spoilLatest(std::size_t next) {
    Mention& value = mentions_.back();
    value.right = false;
    value.next = next;
    value.span.end = source_[next - 1].end;
  }

  void addUnknown(std::size_t at) {
    const std::string& word = source_[at].word;
    const bool afterSign = at > 0 && mentions_.back().kind == Kind::CallSign && !source_[at].startsClause;
    if (afterSign && word.size() > 1 && source_.alphabet.letterOf(source_[at]) != 0)
      return spoilLatest(at + 1);
    const std::vector<Classes> parts = source_.lexicon.splitCompound(word);
    for (const Classes& part : parts) {
      add({.kind = Kind::Word, .next = at + 1, .classes = part & ~source_.classes("radio-word")}, at);
      if (&part != parts.data()) mentions_.back().startsClause = false;
    }
    if (!parts.empty()) return;
    // The slip may be in the first word of a phrase, so the text is matched again as it was meant.
    text::Token mended[] = {{.word = source_.lexicon.correct(word)}, source_[at + 1], source_[at + 2]};
    const WordMatch match = mended[0].word.empty() ? WordMatch() : source_.lexicon.match(mended);
    if (match.length == 0) return add({Kind::Unknown, at + 1}, at);
    // A guess must not take a fact back: "neatly" is one letter from "nearly".
    const Classes classes = match.classes & ~source_.classes("hedge|threat");
    add({.kind = Kind::Word, .next = at + match.length, .classes = classes, .slip = true}, at);
  }

  const Source& source_;
  std::vector<NamePattern> names_;  ///< Of the three parties, then of the landmark or waterway.
  Kind placeKind_;
  bool onRiver_;
  bool relaying_ = false;
  std::vector<Mention> mentions_;
};

}  // namespace

std::vector<Mention> readMentions(std::string_view text, const procedure::Script& script,
                                  const Lexicon& lexicon, const text::Alphabet& alphabet) {
  const Source source(text, script, lexicon, alphabet);
  return MentionReader(source).read();
}

}  // namespace funkprobe::marking
