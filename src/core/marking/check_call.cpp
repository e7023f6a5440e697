// Gathers the mentions into blocks (one phrase, or one station), aligns those with the procedure's own, and
// compares each pair.
#include <algorithm>

#include "core/base/strings.hpp"
#include "core/marking/report.hpp"

namespace funkprobe::marking {
namespace {

using procedure::Need;
using procedure::Slot;
using procedure::Step;

constexpr unsigned kAnyParty = 7;

/// What was said: one phrase so many times, or the type, names and identifiers of one station.
struct Block {
  Classes phrase;  ///< None for a station.
  unsigned parties = kAnyParty;
  std::vector<const Mention*> mentions;
  const Mention* type = nullptr;
  int types = 0;

  [[nodiscard]] Span span() const { return {mentions.front()->span.begin, mentions.back()->span.end}; }
  [[nodiscard]] int count(Kind kind) const {
    int found = 0;
    for (const Mention* mention : mentions) found += mention->kind == kind && !mention->repeated ? 1 : 0;
    return found;
  }
};

/// What is due: one phrase, or the steps that name one station.
struct Stage {
  std::vector<const Step*> steps;
  Classes phrase;
  Classes also;
  Need need = Need::Free;
  const Block* block = nullptr;

  [[nodiscard]] const Step& first() const { return *steps.front(); }
  [[nodiscard]] unsigned party() const { return bitOf(first().element.party); }
  /// The step that a finding on the whole stage names.
  [[nodiscard]] const Step& main() const {
    for (const Step* step : steps) {
      if (step->element.need == Need::Fatal) return *step;
    }
    return *steps.back();
  }
};

/// `later` holds the mentions after this one, and `typed` says that a vessel type stands before it.
bool continuesStation(const Block& block, const Mention& mention, std::span<const Mention> later,
                      bool typed) {
  const bool same = (block.parties & mention.parties) != 0;
  if (mention.kind == Kind::Name) {
    // After three names, a call sign or a second type starts the next naming.
    const bool closed =
        block.count(Kind::CallSign) + block.count(Kind::Mmsi) > 0 || (typed && block.types < 2);
    return same && (mention.repeated || !closed || block.count(Kind::Name) < 3);
  }
  if (same || mention.parties == 0) return true;
  // Another station's identifier is this station's wrong one, unless it leads that station's name or signs
  // off.
  const bool leads =
      !later.empty() && later[0].kind == Kind::Name && (later[0].parties & mention.parties) != 0;
  const bool signsOff = later.empty() && mention.parties == bitOf(procedure::Party::Own);
  return !leads && !signsOff && block.count(Kind::Name) > 0 && block.count(mention.kind) == 0;
}

class CallCheck {
 public:
  explicit CallCheck(Report& report)
      : report_(report),
        phrases_(classes("radio-word")),
        closings_(classes("closing")),
        signals_(classes("signal")),
        allStations_(classes("all-stations")),
        thisIs_(classes("this-is")) {}

  void run() {
    gatherBlocks();
    gatherStages();
    align();
    if (reportSwap()) return;
    for (const Stage& stage : stages_) {
      if (stage.block == nullptr) {
        report_.addMissing(stage.main());
      } else if (stage.phrase.any() || stage.block->phrase.any()) {
        checkPhrase(stage);
      } else {
        checkStation(stage);
      }
    }
    for (const Block& block : blocks_) {
      const auto isIts = [&block](const Stage& stage) { return stage.block == &block; };
      if (std::none_of(stages_.begin(), stages_.end(), isIts)) checkExtra(block);
    }
  }

 private:
  [[nodiscard]] Classes classes(std::string_view names) const { return report_.lexicon.classes(names); }

  void gatherBlocks() {
    const Classes types = classes("vessel-type");
    const Mention* type = nullptr;
    bool open = false;
    for (const Mention& mention : report_.mentions) {
      const Classes phrase = mention.classes & phrases_;
      if (mention.is(types)) type = &mention;
      if (mention.isFact()) open = false;
      if (phrase.none() && !mention.isIdentity()) continue;
      const bool continues =
          open && blocks_.back().phrase == phrase &&
          (phrase.any() ||
           continuesStation(blocks_.back(), mention,
                            std::span(report_.mentions).subspan(&mention - report_.mentions.data() + 1),
                            type != nullptr));
      if (!continues) blocks_.push_back({phrase});
      Block& block = blocks_.back();
      if ((block.parties & mention.parties) != 0) block.parties &= mention.parties;
      if (phrase.none() && block.type == nullptr) block.type = type;
      block.types += type != nullptr ? 1 : 0;
      block.mentions.push_back(&mention);
      type = nullptr;
      open = true;
    }
  }

  void gatherStages() {
    for (const Step& step : report_.script.steps) {
      const procedure::Element& element = step.element;
      if (element.slot != Slot::Phrase && !element.namesAStation()) continue;
      const bool continues = !stages_.empty() && element.namesAStation() &&
                             stages_.back().steps.back() == &step - 1 && stages_.back().phrase.none() &&
                             stages_.back().party() == bitOf(element.party) &&
                             stages_.back().first().element.line == element.line;
      if (!continues) stages_.push_back({{}, classes(step.word)});
      Stage& stage = stages_.back();
      stage.steps.push_back(&step);
      stage.also |= classes(element.rule["also"].string());
      stage.need = std::max(stage.need, element.need);
    }
  }

  [[nodiscard]] bool fits(const Stage& stage, const Block& block) const {
    if (block.phrase.any()) return (block.phrase & (stage.phrase | stage.also)).any();
    return stage.phrase.none() && (block.parties & stage.party()) != 0;
  }

  /// How bad it is to read `block` as `stage`: nothing if it fits, little if it is the wrong one of its kind.
  [[nodiscard]] int cost(const Stage& stage, const Block& block) const {
    if (fits(stage, block)) {
      const int said = block.count(block.phrase.any() ? Kind::Word : Kind::Name);
      return said < stage.main().element.least ? 2 : 0;
    }
    const auto kindOf = [this](const Classes& phrase) {
      return phrase.none() || phrase == allStations_ ? 0
             : (phrase & closings_).any()            ? 1
             : phrase == thisIs_                     ? 2
             : (phrase & signals_).any()             ? 3
                                                     : 4;
    };
    const bool alike = kindOf(stage.phrase) == kindOf(block.phrase);
    return alike && (stage.need != Need::Free || kindOf(block.phrase) == 1) ? 5 : 1000;
  }

  void align() {
    const std::size_t width = blocks_.size() + 1;
    std::vector<int> rest((stages_.size() + 1) * width);
    const auto skipStage = [&](std::size_t s, std::size_t b) {
      return rest[(s + 1) * width + b] + (stages_[s].need != Need::Free     ? 4
                                          : stages_[s].first().element.said ? 3
                                                                            : 0);
    };
    const auto pair = [&](std::size_t s, std::size_t b) {
      return rest[(s + 1) * width + b + 1] + cost(stages_[s], blocks_[b]);
    };
    for (std::size_t s = stages_.size() + 1; s-- > 0;) {
      for (std::size_t b = width; b-- > 0;) {
        int best = s == stages_.size() && b == blocks_.size() ? 0 : 1 << 30;
        if (b < blocks_.size()) best = rest[s * width + b + 1] + 3;
        if (s < stages_.size()) best = std::min(best, skipStage(s, b));
        if (s < stages_.size() && b < blocks_.size()) best = std::min(best, pair(s, b));
        rest[s * width + b] = best;
      }
    }
    for (std::size_t s = 0, b = 0; s < stages_.size() && b < blocks_.size();) {
      const int best = rest[s * width + b];
      // An "over" in the message is not the closing word: that is the last one.
      const bool laterClosing = (blocks_[b].phrase & closings_).any() && best == rest[s * width + b + 1] + 3;
      if (best == pair(s, b) && !laterClosing) {
        stages_[s++].block = &blocks_[b++];
      } else if (best == skipStage(s, b) && !laterClosing) {
        ++s;
      } else {
        ++b;
      }
    }
  }

  /// Caller and called swapped is one mistake, however many names it moves.
  bool reportSwap() {
    const unsigned own = bitOf(procedure::Party::Own);
    for (std::size_t b = 1; b + 1 < blocks_.size(); ++b) {
      if (blocks_[b].phrase != thisIs_) continue;
      const Block& before = blocks_[b - 1];
      const Block& after = blocks_[b + 1];
      const Step* name = report_.stepWith("own-name");
      if (name == nullptr || before.phrase.any() || after.phrase.any() || before.parties != own ||
          (after.parties & own) != 0)
        break;
      report_.add(*name, Severity::Fatal, "swapped", {before.span().begin, after.span().end});
      return true;
    }
    return false;
  }

  void checkCount(const Step& step, int said, Span span) {
    const procedure::Element& element = step.element;
    if (said < element.least)
      report_.add(step, element.need == Need::Fatal ? Severity::Fatal : Severity::Minor, "too-few", span,
                  said);
    // Three MAYDAYs where one is due announce a distress of one's own.
    const bool newDistress = step.word == "mayday" && element.most == 1 && said >= 3;
    if (said > element.most)
      report_.add(step, newDistress ? Severity::Fatal : Severity::Minor, "too-many", span, said);
  }

  void checkPhrase(const Stage& stage) {
    const Block& block = *stage.block;
    const Step& step = stage.main();
    report_.locate(step, block.span());
    if (!fits(stage, block)) {
      const bool closing = (block.phrase & closings_).any();
      const char* problem = (block.phrase & classes("over-and-out")).any() ? "over-and-out" : "wrong";
      report_.add(step, closing ? Severity::Minor : Severity::Fatal, problem, block.span());
      return;
    }
    const Classes fragments = classes("fragment");
    const Classes outdated = classes(step.element.rule["outdated"].string());
    int said = 0;
    for (const Mention* mention : block.mentions) {
      // Half a phrase, such as a lone PAN, belongs to the block but does not count.
      said += mention->is(fragments) ? 0 : 1;
      if (mention->is(outdated)) report_.add(step, Severity::Minor, "outdated", mention->span);
    }
    if ((block.phrase & closings_).none()) checkCount(step, said, block.span());
  }

  /// A call sign or MMSI that the scenario does not give cannot be judged.
  [[nodiscard]] bool isWrong(const Mention& mention, procedure::Party party) const {
    const scenario::Station* station = report_.script.station(party);
    const bool known =
        station != nullptr &&
        (mention.kind == Kind::Name ||
         (mention.kind == Kind::Mmsi ? station->mmsi.has_value() : station->callSign.has_value()));
    return (known || mention.parties != 0) && (!mention.right || (mention.parties & bitOf(party)) == 0);
  }

  void checkStation(const Stage& stage) {
    const Block& block = *stage.block;
    if (!fits(stage, block)) {
      report_.add(stage.main(), Severity::Fatal, "wrong", block.span());
      return;
    }
    bool mmsiSuffices = false;
    for (const Step* step : stage.steps)
      mmsiSuffices =
          mmsiSuffices || (step->element.rule["suffices"].boolean() && block.count(Kind::Mmsi) > 0);
    const procedure::Party party = stage.first().element.party;
    std::vector<const Mention*> judged;
    for (const Step* step : stage.steps) {
      const Slot slot = step->element.slot;
      if (slot == Slot::Type) {
        checkType(*step, block);
        continue;
      }
      const Kind kind = slot == Slot::Name       ? Kind::Name
                        : slot == Slot::CallSign ? Kind::CallSign
                                                 : Kind::Mmsi;
      std::optional<Span> span;
      for (const Mention* mention : block.mentions) {
        if (mention->kind != kind) continue;
        span = Span{span ? span->begin : mention->span.begin, mention->span.end};
        judged.push_back(mention);
        if (isWrong(*mention, party)) report_.add(*step, Severity::Fatal, "wrong", mention->span);
        if (mention->slip) report_.add(*step, Severity::Minor, "slip-in-name", mention->span);
      }
      if (span) report_.locate(*step, *span);
      if (span && kind == Kind::Name) checkCount(*step, block.count(kind), *span);
      if (!span && !mmsiSuffices) report_.addMissing(*step);
    }
    if (judged.size() == block.mentions.size()) return;
    for (const Mention* mention : block.mentions) {
      const auto hasStep = [mention](const Mention* other) { return other->kind == mention->kind; };
      if (isWrong(*mention, party) && std::none_of(judged.begin(), judged.end(), hasStep)) {
        report_.addExtra("identity", Severity::Fatal, "foreign-identity", mention->span);
      }
    }
  }

  void checkType(const Step& step, const Block& block) {
    const Classes wanted = classes(concat({"type-", report_.script.station(step.element.party)->type}));
    if (block.type == nullptr) return report_.addMissing(step);
    report_.locate(step, block.type->span);
    if (wanted.any() && !block.type->is(wanted))
      report_.add(step, Severity::Minor, "wrong", block.type->span);
  }

  void checkExtra(const Block& block) {
    if (block.phrase.none()) {
      const auto party = static_cast<procedure::Party>((block.parties & 1) != 0   ? 0
                                                       : (block.parties & 2) != 0 ? 1
                                                                                  : 2);
      for (const Mention* mention : block.mentions) {
        if (isWrong(*mention, party))
          report_.addExtra("identity", Severity::Fatal, "foreign-identity", mention->span);
      }
      const bool posesAsCaller =
          &block != blocks_.data() && (&block - 1)->phrase == thisIs_ && party != procedure::Party::Own;
      if (posesAsCaller) report_.addExtra("own-name", Severity::Fatal, "foreign-identity", block.span());
      return;
    }
    if ((block.phrase & classes("over-and-out")).any())
      report_.addExtra("closing", Severity::Minor, "over-and-out", block.span());
    if ((block.phrase & (closings_ | thisIs_)).any()) return;
    bool ofThisCall = false;
    for (const Stage& stage : stages_)
      ofThisCall = ofThisCall || (stage.block != nullptr && fits(stage, block));
    if (block.phrase == allStations_) {
      // "All ships keep clear" in the message is fine; in the call it changes the addressee.
      const Step* own = report_.stepWith("own-name");
      const bool inCall =
          own != nullptr && report_.spanOf(*own) && block.span().begin < report_.spanOf(*own)->begin;
      if (inCall)
        report_.addExtra("called", report_.script.scenario.called ? Severity::Fatal : Severity::Minor,
                         "needless", block.span());
      return;
    }
    const bool signal = (block.phrase & signals_).any();
    const bool harmless = ofThisCall && (block.mentions.size() < 3 || block.phrase == stages_.front().phrase);
    report_.addExtra(signal ? "signal" : "phrase", harmless ? Severity::Minor : Severity::Fatal,
                     harmless ? "needless" : "foreign-phrase", block.span());
  }

  Report& report_;
  const Classes phrases_;
  const Classes closings_;
  const Classes signals_;
  const Classes allStations_;
  const Classes thisIs_;
  std::vector<Block> blocks_;
  std::vector<Stage> stages_;
};

}  // namespace

void checkCall(Report& report) { CallCheck(report).run(); }

}  // namespace funkprobe::marking
