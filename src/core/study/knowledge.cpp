#include "core/study/knowledge.hpp"

#include <algorithm>

#include "core/base/strings.hpp"

namespace funkprobe::study {
namespace {

constexpr int kRecentCalls = 30;

int nextSkill(int skill, const progress::Attempt& attempt) {
  constexpr int kFirstSkill[] = {0, 0, 1, 3};
  constexpr int kBestSkill[] = {0, 1, 3, 4};
  const int level = static_cast<int>(attempt.level);
  if (!attempt.passed()) return skill > 1 ? skill - 1 : skill;
  return std::max(skill, std::min(std::max(skill, kFirstSkill[level]) + 1, kBestSkill[level]));
}

}  // namespace

int dayOf(std::int64_t time, int utcOffsetMinutes) {
  return static_cast<int>((time / 60000 + utcOffsetMinutes) / 1440);
}

std::optional<int> dayOfDate(std::string_view date) {
  const auto pieces = split(date, '-');
  if (pieces.size() != 3) return std::nullopt;
  std::int64_t year = parseWhole(pieces[0]).value_or(0);
  const std::int64_t month = parseWhole(pieces[1]).value_or(0);
  const std::int64_t day = parseWhole(pieces[2]).value_or(0);
  if (year < 2000 || year > 2999 || month < 1 || month > 12 || day < 1 || day > 31) return std::nullopt;
  // Counting from March puts the leap day at the end of the year.
  year -= month <= 2 ? 1 : 0;
  return static_cast<int>(year * 365 + year / 4 - year / 100 + year / 400 +
                          (153 * ((month + 9) % 12) + 2) / 5 + day - 719469);
}

progress::Level ItemState::level() const {
  return skill == 0 ? progress::Level::Order : skill < 3 ? progress::Level::Blanks : progress::Level::Free;
}

void Knowledge::update(const progress::Journal& journal, int utcOffsetMinutes) {
  if (generation_ != journal.generation() || offset_ != utcOffsetMinutes) *this = {};
  generation_ = journal.generation();
  offset_ = utcOffsetMinutes;
  for (; taken_ < journal.attempts().size(); ++taken_) {
    const progress::Attempt& attempt = journal.attempts()[taken_];
    if (attempt.isExamResult()) continue;
    const int day = dayOf(attempt.time, offset_);
    ++answers_[day];
    ItemState& state = items_[attempt.item];
    if (!state.seen()) state.firstDay = day;
    state.memory = afterReview(state.memory, std::max(0, day - state.lastDay), attempt.rating);
    state.lastDay = day;
    state.lastPassed = attempt.passed();
    state.skill = nextSkill(state.skill, attempt);
    state.mistakes = attempt.mistakes;
  }
}

const ItemState& Knowledge::of(std::string_view item) const {
  static const ItemState kUnseen;
  const auto found = items_.find(item);
  return found == items_.end() ? kUnseen : found->second;
}

int Knowledge::answersOn(int day) const {
  const auto found = answers_.find(day);
  return found == answers_.end() ? 0 : found->second;
}

std::vector<Mistake> commonMistakes(const progress::Journal& journal, std::string_view family) {
  const std::string prefix = concat({"call/", family, "/"});
  std::vector<Mistake> mistakes;
  int calls = 0;
  for (auto attempt = journal.attempts().rbegin();
       attempt != journal.attempts().rend() && calls < kRecentCalls; ++attempt) {
    if (!attempt->item.starts_with(prefix)) continue;
    ++calls;
    for (const std::string& element : split(attempt->mistakes, ',')) {
      if (element.empty()) continue;
      std::size_t at = 0;
      while (at < mistakes.size() && mistakes[at].element != element) ++at;
      if (at == mistakes.size()) mistakes.push_back({element, attempt->item});
      for (++mistakes[at].count; at > 0 && mistakes[at].count > mistakes[at - 1].count; --at)
        std::swap(mistakes[at], mistakes[at - 1]);
    }
  }
  return mistakes;
}

}  // namespace funkprobe::study
