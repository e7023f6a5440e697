// Reads the mood of a clause from the small words around its terms.
#include <algorithm>

#include "core/marking/clause_reader.hpp"

namespace funkprobe::marking {
namespace {

constexpr WordSet kWishWords =
    kAny<Word::Need, Word::Needed, Word::Want, Word::Send, Word::Please, Word::Must, Word::Would>;
/// What may stand between a word of doubt and what it doubts: "might [have to] abandon".
constexpr WordSet kBeforeTerm =
    kAny<Word::Be, Word::Have, Word::Do, Word::Must, Word::Need, Word::Article, Word::The, Word::Our,
         Word::Preposition, Word::Adverb, Word::Modifier, Word::Urgent, Word::We, Word::Us, Word::There,
         Word::Will, Word::OtherDay>;

class MoodReader : public ClauseReader {
 public:
  MoodReader(const Clause& clause, const Clauses& clauses)
      : ClauseReader(clause, clauses), own_(ownStretch()) {}

  [[nodiscard]] Mood mood() const {
    const bool question = isQuestion();
    if (!meaning_.reported && isOffer(question)) return Mood::Offer;
    if (meaning_.group == Group::Wording && question && inPart(Word::You)) return Mood::Wish;
    // "If you could tow us" is polite, not doubtful.
    const bool polite =
        !meaning_.reported && (question || inPart(kAny<Word::You, Word::Anyone, Word::Us, Word::Would>));
    if (!polite) {
      if (isSupposed()) return Mood::Supposition;
      if (!question && isGovernedBy(Word::Might)) return Mood::Guess;
    }
    if (question) return Mood::Question;
    const bool impending = mentions_[last_ + 1].is(Word::Danger) &&
                           (mentions_[last_ + 1].inCompound || mentions_[last_ + 1].is(Word::Threat));
    // "Wir haben Angst, | dass es brennt."
    const std::size_t that = mentions_[part_.begin].is(Word::Belief)    ? part_.begin
                             : mentions_[part_.begin - 1].is(Word::The) ? part_.begin - 1
                                                                        : 0;
    const bool feared = mentions_[that - 1].is(Word::Threat);
    if (meaning_.reported && (impending || feared || isGovernedBy(kAny<Word::Threat, Word::Will>)))
      return Mood::Forecast;
    if (isWish()) return Mood::Wish;
    return isStatement() ? Mood::Statement : Mood::Fragment;
  }

 private:
  [[nodiscard]] bool isForeignTerm(std::size_t at) const {
    bool foreign = false;
    clauses_.forEachAt(
        at, [&](const Clause& other) { foreign = foreign || other.meaning->group != Group::Wording; });
    clauses_.forEachAt(at, [&](const Clause& other) { foreign = foreign && other.meaning != &meaning_; });
    return foreign &&
           !mentions_[at].is(kSmallWords | kWishWords | kAny<Word::Urgent, Word::Modifier, Word::Notice>);
  }

  /// The words of the part that belong to this clause, and not to a neighbour.
  [[nodiscard]] Stretch ownStretch() const {
    constexpr WordSet kLeadIn =
        (kBeforeTerm | kAuxiliaries |
         kAny<Word::Not, Word::Threat, Word::Nearly, Word::And, Word::Cause, Word::Attempt>)
            .without(Word::Us);
    Stretch own = part_;
    for (std::size_t at = part_.begin; at < first_; ++at) {
      if (isForeignTerm(at)) own.begin = std::max(at + 1, mentions_.before(first_, kLeadIn) + 1);
    }
    for (std::size_t at = part_.end; --at > last_;) {
      if (isForeignTerm(at))
        own.end = std::max(
            last_ + 1,
            mentions_.before(at, kAny<Word::Article, Word::The, Word::Our, Word::Not, Word::Urgent>) + 1);
    }
    return own;
  }

  [[nodiscard]] bool holds(Stretch stretch, const WordSet& words) const {
    for (std::size_t at = stretch.begin; at < stretch.end; ++at) {
      const bool found = mentions_[at].is(words) || (mentions_[at].holdsUs && words.has(Word::Us));
      if (found && (!clause_.has(at) || !meaning_.reported)) return true;
    }
    return false;
  }
  [[nodiscard]] bool inPart(const WordSet& words) const { return holds(part_, words); }
  [[nodiscard]] bool inOwn(const WordSet& words) const { return holds(own_, words); }

  /// Whether such a word leads up to the terms, or stands among them: "in danger of sinking", "engine may
  /// fail".
  [[nodiscard]] bool isGovernedBy(const WordSet& words) const {
    if (mentions_.hold(first_, last_ + 1, Word::Not)) return false;
    for (std::size_t at = last_; at > part_.begin;) {
      const Mention& mention = mentions_[--at];
      // What one "could not avoid" has happened.
      if (mention.is(words) && !clause_.has(at))
        return !mentions_[at - 1].is(Word::Not) || !mentions_[at - 2].is(Word::Can);
      // One verb need not be known: "could spring a leak".
      const bool verb = words.has(Word::Might) && mentions_[at - 1].is(Word::Might) &&
                        !mention.is(kAny<Word::Sight, Word::Notice, Word::Coping, Word::Not>);
      if (at < first_ && ((!mention.is(kBeforeTerm) && !verb) || isForeignTerm(at))) break;
    }
    return false;
  }

  [[nodiscard]] bool isSupposed() const {
    if (mentions_[part_.begin].is(Word::If) || isGovernedBy(Word::Nearly)) return true;
    if (meaning_.group == Group::Ending)
      return holds({part_.begin, last_}, kAny<Word::Attempt, Word::Nearly>);
    // A warning may be for tomorrow, and an illness or a wreck from yesterday.
    const bool timeless = clause_.isLoose() || (meaning_.moods & bitOf(Mood::Guess)) != 0 ||
                          (meaning_.whose == Whose::Any && (meaning_.moods & bitOf(Mood::Forecast)) != 0);
    return meaning_.reported && meaning_.group != Group::Wording && !timeless && inOwn(Word::OtherDay);
  }

  [[nodiscard]] bool isQuestion() const {
    const std::size_t verb = mentions_.skip(part_.begin, kAny<Word::And, Word::But, Word::Please>);
    const Mention& next = mentions_[verb + 1];
    const bool verbFirst = mentions_[verb].is(kAuxiliaries) && !mentions_[verb].is(Word::There);
    const bool inverted =
        verbFirst && (next.is(kAny<Word::You, Word::There, Word::Anyone>) ||
                      (meaning_.group != Group::Ending && next.is(kAny<Word::We, Word::Us>) &&
                       mentions_[verb].is(kAny<Word::Can, Word::Do, Word::Must>) &&
                       (!mentions_[verb].is(Word::Must) || next.is(Word::We))));
    const bool asked = inverted || mentions_[part_.end - 1].asks;
    // In "can you tow us because of engine failure?", the failure is not what is asked.
    if (meaning_.reported)
      return asked && own_.begin == part_.begin && !clauses_.isTermOf(verb, Group::Assistance);
    const bool open =
        mentions_[verb].is(kAuxiliaries) && next.is(kAny<Word::Third, Word::We, Word::Article, Word::The>);
    return asked ||
           (meaning_.group == Group::Request ? open || inPart(Word::Wh)
                                             : open && mentions_[verb].is(kAny<Word::Can, Word::Will>));
  }

  [[nodiscard]] bool isOffer(bool question) const {
    for (std::size_t at = part_.begin; at < part_.end; ++at) {
      if (!mentions_[at].is(kAny<Word::Need, Word::Want>) || inPart(Word::We) ||
          (inPart(Word::Us) && mentions_[at].is(Word::Want)))
        continue;
      // "Do you need", "who needs", "brauchen Sie …?"
      const Mention& before = mentions_[mentions_.before(at, Word::Adverb)];
      if (at > part_.begin && before.is(kAny<Word::You, Word::Anyone>) && !before.is(Word::Third))
        return true;
      const bool object = mentions_[at + 2].is(Word::Preposition) || inPart(Word::Us);
      if (mentions_[at + 1].is(kAny<Word::You, Word::Anyone>) &&
          (question || (mentions_[at + 1].is(Word::You) && !object)))
        return true;
    }
    if (inPart(Word::Offer))
      return inPart(Word::We) || (!question && !inPart(kAny<Word::Anyone, Word::Us, Word::Please>));
    if (meaning_.group == Group::Assistance && isOwnDoing()) return true;
    if (inPart(kAny<Word::Us, Word::Anyone, Word::Need, Word::Needed, Word::Not>)) return false;
    // "Shall we tow you?"
    const bool proposed = question && mentions_[part_.begin + 1].is(Word::We) && inPart(Word::You) &&
                          !inPart(kAny<Word::Be, Word::Have>);
    if (meaning_.group != Group::Assistance)
      return proposed && mentions_[part_.begin].is(Word::Must) &&
             (meaning_.moods & bitOf(Mood::Statement)) == 0;
    if (question) return proposed;
    if (!inPart(Word::We))
      return inPart(Word::Give) && inPart(kAny<Word::Can, Word::Will>) &&
             !inPart(kAny<Word::Please, Word::Vessel>);
    if (inPart(Word::Send)) return false;
    const bool toDo = clause_.terms.size() == 1 && mentions_[first_ - 1].is(Word::Towards) &&
                      mentions_[first_ - 2].is(Word::Want);
    return toDo || inPart(kAny<Word::Give, Word::You>) ||
           (inPart(kAny<Word::Can, Word::Will>) && !inPart(Word::Must));
  }

  /// The caller is the one who helps: "we can bring pumps", "can we help?", "happy to assist".
  [[nodiscard]] bool isOwnDoing() const {
    if (inPart(kAny<Word::Us, Word::Need, Word::Must, Word::Not, Word::If>)) return false;
    if (inOwn(Word::Willing) && !inPart(Word::Would) && !mentions_[part_.end - 1].asks) return true;
    for (std::size_t at = part_.begin; at <= last_; ++at) {
      const std::size_t before = mentions_.before(at, kAny<Word::Can, Word::Will, Word::Adverb>);
      const bool afterWe = before >= part_.begin && before < at && mentions_[before].is(Word::We);
      const bool modal = mentions_.hold(part_.begin, at, kAny<Word::Can, Word::Will>);
      if (afterWe && ((mentions_[at].is(Word::Send) && !mentions_[at].holdsUs) ||
                      (at == first_ && at == last_ && modal)))
        return true;
    }
    const bool ours = inPart(Word::We) || (inOwn(Word::Want) && mentions_[part_.begin].is(Word::And));
    return mentions_.hold(first_, last_ + 1, Word::Helping) && ours &&
           !inPart(kAny<Word::Anyone, Word::Send, Word::Please>) &&
           !mentions_[first_ - 1].is(Word::Preposition) && clause_.terms.size() == 1;
  }

  /// Whether the word at `at` asks for something. "Has been arranged" and "would not help" do not.
  [[nodiscard]] bool asksAt(std::size_t at) const {
    const Mention& mention = mentions_[at];
    if (mention.is(Word::Available))
      return meaning_.group == Group::Request || !inPart(kAny<Word::We, Word::Be, Word::Have>) ||
             inPart(kAny<Word::Anyone, Word::There>);
    if (mention.is(Word::Send) && mentions_[at - 1].is(kAny<Word::Be, Word::Have>)) return false;
    return mention.is(kWishWords) && !(mention.is(Word::Would) && mentions_[at + 1].is(Word::Not));
  }

  [[nodiscard]] bool isWish() const {
    if (meaning_.reported) return inOwn(kWishWords);
    if (meaning_.group == Group::Assistance && mentions_[first_ - 1].is(Word::Our)) return false;
    for (std::size_t at = part_.begin; at < part_.end; ++at) {
      if (asksAt(at)) return true;
    }
    // "We cannot get off without a tow."
    if (isGovernedBy(Word::Without) && holds({part_.begin, first_ - 1}, Word::Not) && inPart(Word::Can))
      return true;
    if (inOwn(kAny<Word::Us, Word::Anyone, Word::Urgent>) &&
        !inOwn(kAny<Word::Be, Word::Have, Word::Already, Word::Thanks>))
      return true;
    // "Wir bitten darum, | abgeschleppt zu werden."
    if (part_.begin == 0 || mentions_[part_.begin].is(Word::We)) return false;
    const Stretch before = clauses_.partOf(part_.begin - 1);
    for (std::size_t at = before.begin; at < before.end; ++at) {
      if (isForeignTerm(at)) return false;
    }
    return holds(before, kAny<Word::Need, Word::Want, Word::Would>) && !holds(before, Word::Not);
  }

  [[nodiscard]] bool isStatement() const {
    if (inOwn(kAuxiliaries | kAny<Word::We, Word::Thanks, Word::Already>) && (meaning_.reported || !isCry()))
      return true;
    if (meaning_.group != Group::Assistance) return !meaning_.reported && mentions_[first_ - 1].is(Word::Our);
    // "Pump broken" and "Schlepper unterwegs" tell something about the help.
    const std::size_t next = mentions_.skip(last_ + 1, Word::Adverb);
    const bool told =
        next < part_.end && mentions_[next].isText() &&
        !mentions_[next].is(kSmallWords | kAny<Word::Urgent, Word::And, Word::Or, Word::Cause>) &&
        (!clauses_.isTermOf(next, Group::Incident) || mentions_[next].is(Word::Broken)) &&
        !clauses_.isTermOf(next, Group::Assistance);
    return told || mentions_[first_ - 1].is(Word::Our);
  }

  /// The "help" of "we are in trouble help".
  [[nodiscard]] bool isCry() const {
    return meaning_.group == Group::Assistance && first_ > part_.begin && last_ + 1 == part_.end &&
           clause_.terms.size() == 1 && mentions_[first_ - 1].is(Word::Broken);
  }

  const Stretch own_;
};

}  // namespace

Mood moodOf(const Clause& clause, const Clauses& clauses) { return MoodReader(clause, clauses).mood(); }

}  // namespace funkprobe::marking
