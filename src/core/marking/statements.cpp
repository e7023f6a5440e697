#include "core/marking/statements.hpp"

#include <algorithm>

#include "core/base/strings.hpp"

namespace funkprobe::marking {
namespace {

/// How many mentions may lie between one term of a pattern and the next.
constexpr std::size_t kReach = 4;
constexpr std::size_t kWideReach = 12;
/// How far the words that qualify a statement may stand from it. The bound keeps marking linear.
constexpr std::size_t kContextReach = 6;
constexpr std::size_t kEndingReach = 20;

struct Grammar {
  Classes negator;
  Classes forward;   ///< "do not [need any] help"
  Classes backward;  ///< "help [is] not [needed]"
  Classes need;      ///< Starts the request, so no pattern reaches across it.
  Classes conjunction;
  Classes determiner;  ///< "No" and "kein" belong to what follows them, never to what went before.
  Classes modifier;    ///< Negated along with what follows: "no [drifting] container".
  Classes boundary;    ///< Starts a new clause even without a comma.

  explicit Grammar(const Lexicon& lexicon)
      : negator(lexicon.classes("not")),
        forward(lexicon.classes("light-word|article|urgent|need-en|position")),
        backward(lexicon.classes("light-word|need|urgent|on-board")),
        need(lexicon.classes("need")),
        conjunction(lexicon.classes("and")),
        determiner(lexicon.classes("determiner")),
        modifier(lexicon.classes("modifier|drift")),
        boundary(lexicon.classes("subject|but|radio-word")) {}
};

bool holds(const std::vector<std::size_t>& list, std::size_t index) {
  return std::find(list.begin(), list.end(), index) != list.end();
}

/// Completes a pattern from its first term at `anchor`, taking the nearest mention for each further term.
std::vector<std::size_t> matchPattern(const std::vector<Mention>& mentions, const std::vector<Classes>& terms,
                                      std::size_t anchor, const Meaning& meaning, const Grammar& grammar) {
  const bool wide = meaning.wide;
  std::vector<std::size_t> found{anchor};
  const auto parts = [&](std::size_t second) {
    return !wide && (mentions[second].startsClause || mentions[second].is(grammar.boundary));
  };
  for (std::size_t term = 1; term < terms.size(); ++term) {
    // A negating word counts only beside the word that it negates, which is the term before it.
    const bool negation = (terms[term] & grammar.negator).any();
    const std::size_t from = found.back();
    bool left = true;
    bool right = true;
    for (std::size_t step = 1; found.size() == term && step <= (wide ? kWideReach : kReach) + 1; ++step) {
      right = right && from + step < mentions.size() && !parts(from + step);
      left = left && step <= from && !parts(from - step + 1);
      for (const bool forwards : {!negation, negation}) {
        bool& open = forwards ? right : left;
        const std::size_t at = forwards ? from + step : from - step;
        if (!open || found.size() > term || holds(found, at)) continue;
        const bool looksAway = negation && forwards && mentions[at].is(grammar.determiner);
        if (mentions[at].is(terms[term]) && !looksAway) found.push_back(at);
        // "Help and pumps" are two things, but both are needed.
        const bool listed = meaning.group == "assistance" && mentions[at].is(grammar.conjunction) &&
                            (terms[term] & grammar.need).none();
        if (!wide && (listed || mentions[at].is(grammar.need))) open = false;
        if (negation && !mentions[at].is(grammar.forward) && (forwards || step > 2)) open = false;
      }
    }
    if (found.size() == term) return {};
  }
  std::sort(found.begin(), found.end());
  return found;
}

bool isPartOf(const Statement& small, const Statement& large) {
  if (small.meaning->group != large.meaning->group || small.mentions.size() >= large.mentions.size())
    return false;
  return std::includes(large.mentions.begin(), large.mentions.end(), small.mentions.begin(),
                       small.mentions.end());
}

/// "No engine" states a failure, but in "no engine failure" and "the engine is not on fire" the same word
/// denies the `other` statement.
bool misreadsNegation(const Statement& statement, const Statement& other,
                      const std::vector<Mention>& mentions, const Grammar& grammar) {
  const auto negates = [&](std::size_t at) { return mentions[at].is(grammar.negator); };
  const auto negator = std::find_if(statement.mentions.begin(), statement.mentions.end(), negates);
  if (negator == statement.mentions.end() || other.meaning->group != statement.meaning->group ||
      std::any_of(other.mentions.begin(), other.mentions.end(), negates))
    return false;
  const bool pair = statement.mentions.size() == 2;
  return std::any_of(other.mentions.begin(), other.mentions.end(), [&](std::size_t at) {
    if (at < *negator || holds(statement.mentions, at)) return false;
    const bool next = at == *negator + 1 && !mentions[at].startsClause;
    return other.meaning == statement.meaning ? pair || next : pair && next;
  });
}

/// Reads the words around a statement, which can take it back without any "not".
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
      if (mentions_[at].is(classes)) return true;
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
      if (inReach && mentions_[at].is(meaning->endedBy) && !mentions_[at].slip && owners_[at] != meaning &&
          !isLedBy(at, voiding, meaning))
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
    bool stated = isLedBy(first, lexicon_.literal("stating"), statement.meaning);
    for (; at < mentions_.size() && at <= last + kContextReach; ++at) {
      if (at > last && (mentions_[at].startsClause || is(at, "radio-word"))) break;
      if (is(at, "asking")) return false;
      stated = stated || (at > last && at <= last + 2 && !is(at - 1, "subject") && is(at, "stating") &&
                          !is(at, "subject"));
    }
    return stated;
  }

 private:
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

/// Finds the words that each negating word reaches.
class Negation {
 public:
  Negation(const std::vector<Mention>& mentions, const std::vector<Statement>& statements,
           const Lexicon& lexicon)
      : mentions_(mentions),
        lexicon_(lexicon),
        grammar_(lexicon),
        used_(mentions.size()),
        negated_(mentions.size()) {
    for (const Statement& statement : statements) {
      for (const std::size_t at : statement.mentions) used_[at] = true;
    }
  }

  std::vector<bool> run() {
    for (std::size_t at = 0; at < mentions_.size(); ++at) {
      if (!used_[at] && is(at, "not") && !denyReport(at) && !denyObject(at)) denySubject(at);
    }
    return std::move(negated_);
  }

 private:
  [[nodiscard]] bool is(std::size_t at, const char* names) const {
    return at < mentions_.size() && mentions_[at].is(lexicon_.literal(names));
  }
  [[nodiscard]] bool ends(std::size_t at) const {
    return at >= mentions_.size() || mentions_[at].startsClause || mentions_[at].is(grammar_.boundary);
  }
  /// What one cannot do confirms the trouble, whatever the verb: "we cannot douse the fire".
  [[nodiscard]] bool isInability(std::size_t at) const {
    return is(at, "inability") || is(at - 1, "inability");
  }

  /// "I do not think that …" denies the whole of the next clause.
  bool denyReport(std::size_t at) {
    if (!is(at, "belief") && is(++at, "need")) ++at;
    if (!is(at, "belief") || is(at + 1, "inability") || is(at + 2, "inability")) return false;
    for (const std::size_t from = at++; at < mentions_.size() && at <= from + kContextReach; ++at) {
      if (mentions_[at].startsClause && !is(at, "belief") && !is(at - 1, "not")) break;
      negated_[at] = mentions_[at].kind == Kind::Word;
    }
    return true;
  }

  /// Negates what follows, as far as a statement's term. False if the denial finds nothing to rest on.
  /// It fails safe: only a word known to take the denial upon itself ("no flares", "cannot stop") ends it
  /// early.
  bool denyObject(std::size_t at) {
    // In "der Anker hält nicht", the denial is complete.
    if (is(at, "late-not") && !is(at, "determiner") && is(at - 1, "coping|working")) return false;
    bool rests = false;
    int passed = 0;
    for (std::size_t target = at + 1; !ends(target) && target <= at + kContextReach + 2; ++target) {
      const Mention& mention = mentions_[target];
      if (mention.kind == Kind::Persons || (mention.isFact() && passed > 0)) break;
      if (is(target, "need") && (passed > 0 || !is(target, "need-en"))) break;
      if (mention.is(grammar_.modifier)) negated_[target] = rests = true;
      if (mention.is(grammar_.forward | grammar_.modifier) || is(target, "link")) continue;
      if (is(target, "on-board")) break;
      negated_[target] = true;
      const bool vague = mention.kind == Kind::Unknown || is(target, "vague");
      if (used_[target] && is(target + 1, "or")) continue;
      if (used_[target] || mention.kind > Kind::Unknown || is(target, "absorbing") ||
          (isInability(at) && !rests))
        return true;
      rests = rests || !vague || is(at, "determiner");
      // "No [sign] of fire" goes on after its link, and "no [water] ingress" after its first noun.
      const bool linked =
          is(target + 1, "link|article") || (is(at, "determiner") && is(target + 1, "copula"));
      if (!linked && passed > 1) break;
      passed += linked ? 0 : 1;
    }
    return rests;
  }

  void denySubject(std::size_t at) {
    // German parts the verb from its "nicht", so there the words between need not be understood.
    const bool far = is(at, "late-not");
    for (std::size_t target = at;
         target > 0 && at - target < kContextReach && !mentions_[target].startsClause;) {
      const Mention& mention = mentions_[--target];
      if (mention.is(grammar_.backward) || (mention.is(grammar_.boundary) && target + 1 == at)) continue;
      if (far && (mention.kind == Kind::Unknown || is(target, "ordinary|us|you|must|inability"))) continue;
      if (far && is(target, "subject") && is(target - 1, "need|stating")) continue;
      negated_[target] = true;
      break;
    }
  }

  const std::vector<Mention>& mentions_;
  const Lexicon& lexicon_;
  const Grammar grammar_;
  std::vector<bool> used_;  ///< It is a term of some statement.
  std::vector<bool> negated_;
};

}  // namespace

std::vector<bool> findNegated(const std::vector<Mention>& mentions, const std::vector<Statement>& statements,
                              const Lexicon& lexicon) {
  return Negation(mentions, statements, lexicon).run();
}

std::vector<Statement> findStatements(const std::vector<Mention>& mentions, const procedure::Script& script,
                                      const Lexicon& lexicon) {
  const Grammar grammar(lexicon);
  Classes present;
  for (const Mention& mention : mentions) present |= mention.classes;
  std::vector<Statement> found;
  std::vector<std::string> groups;
  for (const procedure::Step& step : script.steps) groups.push_back(step.element.rule["slot"].string());
  for (const Meaning& meaning : lexicon.meanings()) {
    if (!contains(groups, meaning.group)) continue;
    for (const std::vector<Classes>& terms : meaning.patterns) {
      if (!overlap(terms[0], present)) continue;
      for (std::size_t at = 0; at < mentions.size(); ++at) {
        if (!mentions[at].is(terms[0])) continue;
        auto matched = matchPattern(mentions, terms, at, meaning, grammar);
        if (!matched.empty()) found.push_back({&meaning, std::move(matched)});
      }
    }
  }
  // The fuller reading wins: "medical help" is not also "help", nor "drifting container" also "adrift".
  std::vector<std::vector<std::size_t>> byMention(mentions.size());
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const std::size_t at : found[i].mentions) byMention[at].push_back(i);
  }
  std::vector<Statement> kept;
  for (const Statement& statement : found) {
    bool covered = false;
    for (const std::size_t at : statement.mentions) {
      for (const std::size_t other : byMention[at]) {
        covered = covered || isPartOf(statement, found[other]) ||
                  misreadsNegation(statement, found[other], mentions, grammar);
      }
    }
    if (const std::size_t next = statement.mentions.back() + 1; next < mentions.size()) {
      for (const std::size_t other : byMention[next])
        covered = covered || misreadsNegation(statement, found[other], mentions, grammar);
    }
    if (!covered) kept.push_back(statement);
  }
  const std::vector<bool> negated = findNegated(mentions, kept, lexicon);
  const Context context(mentions, kept, lexicon);
  for (Statement& statement : kept) {
    const Meaning* meaning = statement.meaning;
    const std::size_t first = statement.mentions.front();
    statement.negated = context.isEnded(statement);
    for (const std::size_t at : statement.mentions) statement.negated = statement.negated || negated[at];
    statement.unsaid = context.isLedBy(first, lexicon.literal("hedge") | meaning->unless, meaning) ||
                       (meaning->asked && !statement.negated && context.isMerelyStated(statement));
    statement.aside = context.isLedBy(first, lexicon.literal("cause|threat"), meaning);
    // A guess at a misspelt word may earn a meaning, but is too weak to contradict one.
    for (const std::size_t at : statement.mentions) statement.aside = statement.aside || mentions[at].slip;
  }
  return kept;
}

}  // namespace funkprobe::marking
