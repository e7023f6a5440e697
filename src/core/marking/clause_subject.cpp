// Reads whom a clause is about. Most clauses of a call name no subject, and are then about the call's vessel.
#include <algorithm>

#include "core/marking/clause_reader.hpp"

namespace funkprobe::marking {
namespace {

class SubjectReader : public ClauseReader {
 public:
  using ClauseReader::ClauseReader;

  [[nodiscard]] Subject subject() const {
    const std::size_t before = mentions_.before(
        first_, kAuxiliaries | kAny<Word::Adverb, Word::Article, Word::Preposition, Word::Modifier>);
    if (isAhead(before) && mentions_[before].is(Word::We) && !inPart(kAny<Word::Notice, Word::Sight>))
      return Subject::Caller;
    if (before == part_.begin && mentions_[before].is(Word::You) && mentions_[before + 1].is(kAuxiliaries))
      return Subject::Addressee;
    const std::size_t noun = mentions_.before(first_, kAuxiliaries | Word::Adverb);
    if (meaning_.group == Group::Request)
      return isNamed(noun) && (noun + 1 < first_ || mentions_[noun - 2].is(Word::Have)) ? Subject::OtherVessel
                                                                                        : Subject::Unstated;
    if (meaning_.group != Group::Incident || meaning_.whose == Whose::Any) return Subject::Unstated;
    if (isAshore()) return Subject::SomethingElse;
    if (isOtherVessel(noun)) return Subject::OtherVessel;
    // "My phone sank."
    const bool thing = mentions_[noun].kind == Kind::Unknown ||
                       (mentions_[noun].is(Word::Thing) && !mentions_[noun].is(Word::Part));
    const bool owned = isAhead(noun - 1) && mentions_[noun - 1].is(Word::Our) &&
                       !mentions_[noun - 2].is(kAny<Word::Preposition, Word::Broken>);
    return meaning_.whose == Whose::Hull && thing && owned ? Subject::SomethingElse : Subject::Unstated;
  }

 private:
  [[nodiscard]] bool inPart(const WordSet& words) const {
    return mentions_.hold(part_.begin, part_.end, words);
  }
  [[nodiscard]] bool isAhead(std::size_t at) const { return at >= part_.begin && at < first_; }

  /// "[The helicopter] has arrived."
  [[nodiscard]] bool isNamed(std::size_t noun) const {
    return isAhead(noun - 1) && mentions_[noun - 1].is(kAny<Word::The, Word::Article, Word::Another>) &&
           !mentions_[noun - 2].is(Word::Preposition) && !inPart(Word::We);
  }

  [[nodiscard]] bool isAshore() const {
    if (inPart(kAny<Word::Drift, Word::InWater>)) return false;
    for (std::size_t at = part_.begin; at < part_.end; ++at) {
      const Mention& lead = mentions_[mentions_.before(at, kAny<Word::Article, Word::The, Word::Modifier>)];
      const bool whole = !mentions_[at].inCompound && !mentions_[at + 1].inCompound;
      // A warehouse can be a landmark, a candle a cause, and a car an obstacle.
      const bool beside =
          lead.is(kAny<Word::Preposition, Word::Cause, Word::And>) &&
          (inPart(kAny<Word::We, Word::Our, Word::Us, Word::Vessel, Word::OnBoard>) || at > last_);
      const bool acts = at < first_ ? mentions_.skip(at + 1, kSmallWords) < first_ &&
                                          inPart(kAny<Word::Our, Word::Vessel, Word::Part>)
                                    : meaning_.whose == Whose::NearLand;
      if (mentions_[at].is(Word::LandThing) && whole && !beside && !acts && !reachesUs()) return true;
      const bool ours = inPart(Word::Our) && inPart(kAny<Word::Vessel, Word::Part>);
      if (mentions_[at].is(Word::LandPlace) && meaning_.whose != Whose::NearLand && !ours &&
          !inPart(Word::OnBoard))
        return true;
    }
    return false;
  }

  /// The caller is its object: "a ferry has rammed us", "ein Frachter hat uns gerammt".
  [[nodiscard]] bool reachesUs() const {
    for (std::size_t at = part_.begin; at < part_.end; ++at) {
      const bool us =
          mentions_[at].is(kAny<Word::Us, Word::Our>) || (mentions_[at].holdsUs && clause_.has(at));
      if (us && (clause_.has(at) || mentions_[at - 1].is(kAuxiliaries) ||
                 (at > clause_.head && meaning_.whose == Whose::NearLand) || clause_.has(at - 1)))
        return true;
    }
    return false;
  }

  /// "A yacht nearby is sinking", "es brennt auf einem anderen Boot", "vor uns sinkt ein Kanu".
  [[nodiscard]] bool isOtherVessel(std::size_t noun) const {
    if (reachesUs()) return false;
    // "We hit a yacht and she is sinking", "we witnessed a collision".
    const bool aboutIt = noun == part_.begin + 1 && mentions_[noun].is(Word::Third) &&
                         mentions_[noun - 1].is(Word::And) && mentions_[noun - 2].is(Word::Vessel) &&
                         mentions_[noun - 3].is(Word::Article);
    const bool watched = meaning_.whose == Whose::NearLand && mentions_[first_ - 1].is(Word::Article) &&
                         mentions_[first_ - 2].is(Word::Notice) && mentions_[first_ - 3].is(Word::We);
    if (aboutIt || watched) return true;
    for (std::size_t at = part_.begin; at < part_.end; ++at) {
      if (mentions_[at].is(Word::Vessel) && isSubjectAt(at)) return true;
    }
    return false;
  }

  [[nodiscard]] bool isSubjectAt(std::size_t vessel) const {
    for (std::size_t at = std::min(vessel, last_) + 1; at < std::max(vessel, first_); ++at) {
      bool otherMatter = false;
      clauses_.forEachAt(at, [&](const Clause& other) {
        otherMatter = otherMatter || (other.meaning->group == Group::Incident && other.meaning != &meaning_);
      });
      if (otherMatter || mentions_[at].is(kAny<Word::And, Word::We>)) return false;
    }
    // One word may describe it: "a white yacht".
    std::size_t lead = vessel - 1;
    if (vessel > part_.begin + 1 && mentions_[lead].isText() &&
        !mentions_[lead].is(kSmallWords | Word::Another) && !clauses_.isTerm(lead))
      --lead;
    const bool inside = lead >= part_.begin && lead < vessel;
    const bool another = mentions_.hold(inside ? lead : vessel, vessel + 2, Word::Another);
    const bool some = inside && (mentions_[lead].is(Word::Article) || mentions_[lead].kind == Kind::Aside);
    const std::size_t before = mentions_.before(inside ? lead + 1 : vessel,
                                                kAny<Word::Article, Word::The, Word::Another, Word::Our>);
    const bool governed =
        before >= part_.begin && before < vessel &&
        mentions_[before].is(
            kAny<Word::Preposition, Word::Be, Word::Cause, Word::Need, Word::Want, Word::Send>);
    // "A skiff with armed men".
    if (mentions_[vessel + 1].is(Word::Preposition) && vessel + 2 == first_ &&
        mentions_[first_ + 1].is(Word::Person))
      return false;
    if (vessel <= first_ && !governed && !clauses_.isTermOf(before, Group::Incident)) return another || some;
    if (meaning_.whose == Whose::NearLand || inPart(kAny<Word::We, Word::Our, Word::Need, Word::Needed>))
      return false;
    if (vessel < first_)
      return another && mentions_[before].is(Word::Preposition) && !clauses_.isTerm(before - 1);
    const bool ends = vessel + 1 == part_.end;
    return ends && (before == last_ ? another || some
                                    : before == last_ + 1 && another && !mentions_[vessel].is(Word::Another));
  }
};

}  // namespace

Subject subjectOf(const Clause& clause, const Clauses& clauses) {
  return SubjectReader(clause, clauses).subject();
}

}  // namespace funkprobe::marking
