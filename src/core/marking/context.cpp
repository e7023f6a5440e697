// Reads the words around a statement, which can take it back without any "not".
#include <algorithm>

#include "core/marking/statements.hpp"

namespace funkprobe::marking {
namespace {

constexpr std::size_t kEndingReach = 20;

class Context {
 public:
  Context(const std::vector<Mention>& mentions, const std::vector<Statement>& statements,
          const Lexicon& lexicon)
      : mentions_(mentions), lexicon_(lexicon), owners_(mentions.size()) {
    for (const Statement& statement : statements) {
      for (const std::size_t at : statement.mentions) owners_[at] = statement.meaning;
    }
  }

  /// Whether a word of these classes leads up to `at` within its clause, with no other matter in between.
  [[nodiscard]] bool isLedBy(std::size_t at, const Classes& classes, const Meaning* meaning) const {
    for (const std::size_t from = at; at > 0 && from - at < kContextReach && !mentions_[at].startsClause;) {
      if (isOtherMatter(--at, meaning) || mentions_[at].isFact()) break;
      // What one "could not avoid" has happened.
      if (mentions_[at].is(classes)) return !is(at, "averting") || at == 0 || !is(at - 1, "not");
      if (is(at, "need")) return at > 0 && mentions_[at - 1].is(classes & lexicon_.literal("hedge"));
      if (is(at, "subject|but|and|radio-word")) break;
    }
    return false;
  }

  /// An ending may follow in a later clause, since a pronoun can stand for the matter: "he is back on board".
  [[nodiscard]] bool isEnded(const Statement& statement) const {
    const Meaning* meaning = statement.meaning;
    const std::size_t first = statement.mentions.front();
    // "Cannot be repaired" ends nothing, and "the pump has stopped" ends something else.
    Classes voiding = lexicon_.literal("not|need|must|attempt|hedge|gear");
    for (const std::size_t at : statement.mentions)
      voiding &= ~(mentions_[at].classes & lexicon_.literal("gear"));
    bool elsewhere = false;
    for (std::size_t at = first - std::min<std::size_t>(first, 2);
         at < mentions_.size() && at < first + kEndingReach; ++at) {
      const bool inReach = at >= first ? !elsewhere : isLedBy(first, mentions_[at].classes, meaning);
      const bool isFree =
          owners_[at] == nullptr ||
          (owners_[at] != meaning && (owners_[at]->group == meaning->group || is(at, "recovered")));
      // "But" ends only what is told in the past: "we were aground, but …".
      const bool goesOn = is(at, "but") && !(at > first && at <= statement.mentions.back() + 2 &&
                                             isLedBy(first, lexicon_.literal("bygone"), meaning));
      const bool ends =
          mentions_[at].is(meaning->endedBy) ||
          (at > first && overlap(meaning->endedBy, lexicon_.literal("mended")) &&
           worksAgain(at, voiding, meaning)) ||
          (at > first && overlap(meaning->endedBy, lexicon_.literal("recovered")) && isBackOnBoard(at)) ||
          (at > first && is(at, "averting") && wasPossible(first, at));
      if (inReach && !goesOn && ends && !mentions_[at].slip && isFree && !isLedBy(at, voiding, meaning))
        return true;
      elsewhere = elsewhere || (at > statement.mentions.back() && isOtherMatter(at, meaning) &&
                                owners_[at]->group == meaning->group);
    }
    return false;
  }

  /// "A doctor is on board" has a verb of its own and no word that asks.
  [[nodiscard]] bool isMerelyStated(const Statement& statement) const {
    const std::size_t first = statement.mentions.front();
    const std::size_t last = statement.mentions.back();
    std::size_t at = first;
    while (at > 0 && first - at < kContextReach && !mentions_[at].startsClause) --at;
    // A question puts its verb first.
    if (statement.meaning->group == "request" && at < first && mentions_[at].startsClause && is(at, "copula"))
      return false;
    bool stated = isLedBy(first, lexicon_.literal("stating"), statement.meaning);
    for (; at < mentions_.size() && at <= last + kContextReach; ++at) {
      if (at > last && (mentions_[at].startsClause || is(at, "radio-word"))) break;
      if (is(at, "asking")) return false;
      stated = stated || (at > last && at <= last + 2 && !is(at - 1, "subject") && is(at, "stating") &&
                          !is(at, "subject"));
    }
    return stated;
  }

  /// "Another boat is on fire" is no trouble of one's own.
  [[nodiscard]] bool isOfAnotherVessel(const Statement& statement) const {
    const std::size_t first = statement.mentions.front();
    for (std::size_t at = first;
         at > 1 && first - at < 3 && !mentions_[at].startsClause && !is(at - 1, "subject|and|us"); --at) {
      if (is(at - 1, "copula") && is(at - 2, "other-vessel")) return statement.meaning->id != "collision";
    }
    return false;
  }

 private:
  /// A verb of working with "again" or the like soon after it, and nothing between them that denies it.
  [[nodiscard]] bool worksAgain(std::size_t at, const Classes& voiding, const Meaning* meaning) const {
    const bool stoppedWorking = is(at - 1, "broken") && !mentions_[at].startsClause;
    if (!is(at, "working") || stoppedWorking || isLedBy(at, voiding, meaning)) return false;
    bool again = false;
    for (std::size_t next = at + 1;
         next < mentions_.size() && next <= at + 4 && !mentions_[next].startsClause; ++next) {
      if (is(next, "not|attempt|broken")) return false;
      again = again || is(next, "again");
    }
    return again;
  }

  /// "Wieder sicher an Bord", "back safely on board".
  [[nodiscard]] bool isBackOnBoard(std::size_t at) const {
    for (std::size_t next = at + 1; is(at, "again|back") && next < mentions_.size() && next <= at + 3;
         ++next) {
      if (mentions_[next].startsClause || mentions_[next].kind == Kind::Persons || is(next, "not")) break;
      if (is(next, "on-board")) return true;
    }
    return false;
  }

  /// German puts the verb last: "einen Zusammenstoß konnten wir vermeiden".
  [[nodiscard]] bool wasPossible(std::size_t first, std::size_t verb) const {
    bool able = false;
    for (std::size_t at = verb; at + 4 > first; --at) {
      if (is(at, "not|need")) return false;
      able = able || is(at, "inability");
      if (at == 0 || mentions_[at].startsClause) return able && at <= first;
    }
    return able;
  }

  [[nodiscard]] bool is(std::size_t at, const char* names) const {
    return mentions_[at].is(lexicon_.literal(names));
  }
  [[nodiscard]] bool isOtherMatter(std::size_t at, const Meaning* meaning) const {
    return owners_[at] != nullptr && owners_[at] != meaning;
  }

  const std::vector<Mention>& mentions_;
  const Lexicon& lexicon_;
  std::vector<const Meaning*> owners_;  ///< For each mention, the meaning that has it as a term.
};

}  // namespace

void readContext(std::vector<Statement>& statements, const std::vector<Mention>& mentions,
                 const procedure::Script& script, const Lexicon& lexicon) {
  const std::vector<bool> negated = findNegated(mentions, statements, lexicon);
  const bool witness = script.steps.front().word == "mayday-relay" && !script.scenario.casualty;
  const bool ownTrouble = script.steps.front().word == "mayday" || script.steps.front().word == "pan-pan";
  const Context context(mentions, statements, lexicon);
  for (Statement& statement : statements) {
    const Meaning* meaning = statement.meaning;
    const std::size_t first = statement.mentions.front();
    statement.negated = context.isEnded(statement);
    statement.unsaid = context.isLedBy(first, lexicon.literal("hedge") | meaning->unless, meaning) ||
                       (meaning->asked && !statement.negated && context.isMerelyStated(statement));
    for (const std::size_t at : statement.mentions) statement.negated = statement.negated || negated[at];
    statement.aside = context.isLedBy(first, lexicon.literal("cause|threat"), meaning);
    // A misspelt or ambiguous word may earn a meaning, but is too weak to contradict one.
    for (const std::size_t at : statement.mentions)
      statement.aside = statement.aside || mentions[at].slip || mentions[at].is(lexicon.literal("ambiguous"));
    // So is the last part of another compound: the damage in "Ruderschaden" is not the engine's.
    statement.aside = statement.aside || (first > 0 && statement.mentions.size() > 1 &&
                                          mentions[first - 1].span.end > mentions[first].span.begin);
    const std::size_t next = statement.mentions.back() + 1;
    const auto isFollowedBy = [&](const char* names) {
      return next < mentions.size() && !mentions[next].startsClause &&
             mentions[next].is(lexicon.literal(names));
    };
    // "No doctor on board" says what is lacking, and refuses nothing.
    if (meaning->asked && statement.negated && isFollowedBy("on-board")) statement.unsaid = true;
    // Unpunctuated, "rudder broken engine fine" also holds a broken engine.
    const bool runs = isFollowedBy("working") && next + 1 < mentions.size() &&
                      !mentions[next + 1].is(lexicon.literal("not"));
    if (isFollowedBy("sound") || runs) statement.aside = true;
    if (ownTrouble && meaning->group == "incident" && context.isOfAnotherVessel(statement))
      statement.unsaid = true;
    // "Not unconscious" denies one symptom, and not the injury.
    if (statement.negated && mentions[first].is(lexicon.literal("symptom"))) statement.unsaid = true;
    // Whoever relays what they saw is not the one in trouble.
    if (witness && first > 0 && mentions[first - 1].is(lexicon.literal("ourselves"))) statement.unsaid = true;
  }
}

}  // namespace funkprobe::marking
