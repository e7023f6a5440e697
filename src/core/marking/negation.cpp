// Finds the words that each negating word reaches.
#include "core/marking/statements.hpp"

namespace funkprobe::marking {
namespace {

class Negation {
 public:
  Negation(const std::vector<Mention>& mentions, const std::vector<Statement>& statements,
           const Lexicon& lexicon)
      : mentions_(mentions), lexicon_(lexicon), used_(mentions.size()), negated_(mentions.size()) {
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
    return at >= mentions_.size() || mentions_[at].startsClause || is(at, "subject|but|radio-word|turning");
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
      // A modifier is denied along with what follows: "no [drifting] container".
      if (is(target, "modifier|drift")) negated_[target] = true;
      rests = rests || (negated_[target] && !is(target, "observed"));
      if (is(target, "light-word|article|urgent|need-en|position|modifier|drift|link")) continue;
      if (is(target, "on-board") && is(target + 1, "copula")) continue;
      if (is(target, "on-board|and")) break;
      negated_[target] = true;
      const bool vague = mention.kind == Kind::Unknown || is(target, "vague");
      if (used_[target] && is(target + 1, "or")) continue;
      if (used_[target] || mention.kind > Kind::Unknown ||
          (is(target, "absorbing") && !is(target, "problem")) || (isInability(at) && !rests))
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

  /// Negates what went before: "help is not needed".
  void denySubject(std::size_t at) {
    // German parts the verb from its "nicht", so there the words between need not be understood.
    const bool far = is(at, "late-not");
    for (std::size_t target = at;
         target > 0 && at - target < kContextReach && !mentions_[target].startsClause;) {
      const Mention& mention = mentions_[--target];
      if (is(target, "light-word|need|urgent|on-board") ||
          (is(target, "subject|but|radio-word") && target + 1 == at && !used_[target]))
        continue;
      const bool passing = mention.kind == Kind::Unknown || mention.kind == Kind::Aside ||
                           is(target, "ordinary|us|you|must|inability|question|again|later");
      if (far && passing && !used_[target]) continue;
      if (far && is(target, "subject") && is(target - 1, "need|stating|question|must")) continue;
      negated_[target] = true;
      if (!far || !is(target, "drift")) break;
    }
  }

  const std::vector<Mention>& mentions_;
  const Lexicon& lexicon_;
  std::vector<bool> used_;  ///< It is a term of some statement.
  std::vector<bool> negated_;
};

}  // namespace

std::vector<bool> findNegated(const std::vector<Mention>& mentions, const std::vector<Statement>& statements,
                              const Lexicon& lexicon) {
  return Negation(mentions, statements, lexicon).run();
}

}  // namespace funkprobe::marking
