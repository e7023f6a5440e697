#include "core/marking/statements.hpp"

#include <algorithm>

namespace funkprobe::marking {
namespace {

/// How many mentions may lie between one term of a pattern and the next.
constexpr std::size_t kReach = 4;
constexpr std::size_t kWideReach = 12;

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

/// "No engine" states a failure, but in "no engine failure" the same word denies one.
bool misreadsNegation(const Statement& statement, const Statement& other,
                      const std::vector<Mention>& mentions, const Grammar& grammar) {
  const auto negates = [&](std::size_t at) { return mentions[at].is(grammar.negator); };
  const auto negator = std::find_if(statement.mentions.begin(), statement.mentions.end(), negates);
  return statement.mentions.size() == 2 && negator != statement.mentions.end() &&
         other.meaning == statement.meaning && *negator < other.mentions.back() &&
         std::none_of(other.mentions.begin(), other.mentions.end(), negates);
}

}  // namespace

std::vector<bool> findNegated(const std::vector<Mention>& mentions, const std::vector<Statement>& statements,
                              const Lexicon& lexicon) {
  const Grammar grammar(lexicon);
  std::vector<bool> used(mentions.size());
  for (const Statement& statement : statements) {
    for (const std::size_t at : statement.mentions) used[at] = true;
  }
  std::vector<bool> negated(mentions.size());
  for (std::size_t at = 0; at < mentions.size(); ++at) {
    if (used[at] || !mentions[at].is(grammar.negator)) continue;
    const auto ends = [&](std::size_t i) {
      return i >= mentions.size() || mentions[i].startsClause || mentions[i].is(grammar.boundary);
    };
    std::size_t target = at + 1;
    bool modified = false;
    for (; !ends(target) && target < at + 6 && mentions[target].is(grammar.forward | grammar.modifier);
         ++target) {
      if (mentions[target].is(grammar.modifier)) negated[target] = modified = true;
    }
    // An unknown word after "no" may be an adjective: "no visible fire".
    if (mentions[at].is(grammar.determiner) && !ends(target) && !ends(target + 1) &&
        mentions[target].kind == Kind::Unknown && mentions[target + 1].kind == Kind::Word &&
        !mentions[target + 1].is(grammar.need))
      ++target;
    const bool hasObject =
        !ends(target) && !mentions[target].is(grammar.backward) && mentions[target].kind != Kind::Persons;
    if (hasObject) negated[target] = true;
    if (hasObject || modified) continue;
    for (target = at; target > 0 && at - target < 5 && !mentions[target].startsClause;) {
      if (mentions[--target].is(grammar.backward) ||
          (mentions[target].is(grammar.boundary) && target + 1 == at))
        continue;
      negated[target] = true;
      break;
    }
  }
  return negated;
}

std::vector<Statement> findStatements(const std::vector<Mention>& mentions, const Lexicon& lexicon) {
  const Grammar grammar(lexicon);
  Classes present;
  for (const Mention& mention : mentions) present |= mention.classes;
  std::vector<Statement> found;
  for (const Meaning& meaning : lexicon.meanings()) {
    for (const auto* patterns : {&meaning.patterns, &meaning.denials}) {
      for (const std::vector<Classes>& terms : *patterns) {
        if ((terms[0] & present).none()) continue;
        for (std::size_t at = 0; at < mentions.size(); ++at) {
          if (!mentions[at].is(terms[0])) continue;
          auto matched = matchPattern(mentions, terms, at, meaning, grammar);
          if (!matched.empty()) found.push_back({&meaning, std::move(matched), patterns == &meaning.denials});
        }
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
    if (!covered) kept.push_back(statement);
  }
  const std::vector<bool> negated = findNegated(mentions, kept, lexicon);
  for (Statement& statement : kept) {
    bool reached = false;
    for (const std::size_t at : statement.mentions) reached = reached || negated[at];
    // A negated denial confirms: "the fire is not under control".
    statement.negated = statement.negated != reached;
  }
  return kept;
}

}  // namespace funkprobe::marking
