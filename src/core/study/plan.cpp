#include "core/study/plan.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/strings.hpp"

namespace funkprobe::study {
namespace {

constexpr int kSessionSeconds = 600;
constexpr int kCallSeconds = 70;
constexpr int kLessonSeconds = 40;
constexpr int kCardSeconds = 15;
/// New items come in three lanes, so that theory need not wait for the last card.
enum Lane { kCalls, kCards, kTheory, kLanes };
constexpr int kNewInADay[kLanes] = {3, 10, 5};
/// The last days before the exam bring nothing new, so that every call can still reach `free`.
constexpr int kReviewDays = 5;
constexpr int kMastered = 4;

Lane laneOf(const cards::Item& item) {
  return item.isCall() ? kCalls : item.kind >= cards::Item::Kind::PackCard ? kTheory : kCards;
}

void add(Session& session, Task::Kind kind, const cards::Item& item, std::string focus = {}) {
  session.tasks.push_back({kind, item, std::move(focus)});
  session.seconds += kind == Task::Kind::Call   ? kCallSeconds
                     : kind == Task::Kind::Card ? kCardSeconds
                                                : kLessonSeconds;
}

/// Spreads the cards between the calls. A lesson stays right before its call, and before its cards.
std::vector<Task> mixed(const std::vector<Task>& tasks) {
  std::vector<Task> calls;
  std::vector<Task> cards;
  for (const Task& task : tasks) (task.kind == Task::Kind::Card ? cards : calls).push_back(task);
  std::vector<Task> out;
  std::size_t next = 0;
  for (std::size_t i = 0; i < calls.size(); ++i) {
    out.push_back(calls[i]);
    if (calls[i].kind == Task::Kind::Lesson) continue;
    for (; next < cards.size() * (i + 1) / calls.size(); ++next) {
      const auto teaches = [&](const Task& later) {
        return later.kind == Task::Kind::Lesson && later.item.topic == cards[next].item.topic;
      };
      if (std::any_of(calls.begin() + static_cast<std::ptrdiff_t>(i), calls.end(), teaches)) break;
      out.push_back(cards[next]);
    }
  }
  for (; next < cards.size(); ++next) out.push_back(cards[next]);
  return out;
}

}  // namespace

int Plan::dueDay(const cards::Item& item) const {
  const ItemState& state = knowledge.of(item.id);
  // An answer from the future means that the clock was wrong, then or now.
  if (state.lastDay > today + 1) return today;
  const bool learning = !state.lastPassed || (item.isCall() && state.skill < kMastered);
  const int due =
      state.lastDay + (learning ? 1 : std::max(1, static_cast<int>(std::lround(state.memory.stability))));
  const bool lastChance = examDay && due == *examDay && state.lastDay < *examDay - 1;
  return lastChance ? due - 1 : due;
}

Session Plan::session(const std::vector<Mistake>& mistakes, bool extra) const {
  const bool dated = examDay && *examDay > today;
  Session session;
  std::vector<std::string> taken;
  for (const Mistake& mistake : mistakes) {
    for (const cards::Item& item : syllabus) {
      if (item.id != mistake.item || mistake.count < 2 || taken.size() >= 2 || contains(taken, item.id))
        continue;
      const ItemState& state = knowledge.of(item.id);
      if (state.lastDay == today && !contains(split(state.mistakes, ','), mistake.element)) continue;
      add(session, Task::Kind::Call, item, mistake.element);
      taken.push_back(item.id);
    }
  }
  std::multimap<int, const cards::Item*> due;
  int unseen[kLanes] = {};
  int newToday[kLanes] = {};
  int room = kSessionSeconds;
  for (const cards::Item& item : syllabus) {
    const ItemState& state = knowledge.of(item.id);
    if (state.seen() && state.lastDay == today && !extra) room -= item.isCall() ? kCallSeconds : kCardSeconds;
    if (state.seen() && state.firstDay == today && item.isCall() && !extra) room -= kLessonSeconds;
    if (!state.seen()) ++unseen[laneOf(item)];
    if (state.seen() && state.firstDay == today) ++newToday[laneOf(item)];
    if (state.seen() && dueDay(item) <= today && !contains(taken, item.id)) due.emplace(dueDay(item), &item);
  }
  // Without an exam date the session keeps to its ten minutes, and the longest overdue go first.
  for (const auto& [day, item] : due) {
    if (dated || session.seconds < kSessionSeconds - kCallSeconds)
      add(session, item->isCall() ? Task::Kind::Call : Task::Kind::Card, *item);
  }
  std::vector<std::string> taught;
  for (const Lane kind : {kCalls, kCards, kTheory}) {
    const bool call = kind == kCalls;
    const int days = dated ? std::max(1, *examDay - today - kReviewDays) : 0;
    int needed = dated ? (unseen[kind] + newToday[kind] + days - 1) / days - newToday[kind] : 0;
    int wanted = kNewInADay[kind] - (extra ? 0 : newToday[kind]);
    for (const cards::Item& item : syllabus) {
      if (laneOf(item) != kind || knowledge.of(item.id).seen()) continue;
      if (needed <= 0 && (wanted <= 0 || session.seconds > room - (call ? 3 * kCallSeconds : kCardSeconds)))
        break;
      if (!call && !item.call.empty() && !knowledge.of(item.call).seen() && !contains(taught, item.call))
        continue;
      if (call) add(session, Task::Kind::Lesson, item);
      if (call) taught.push_back(item.id);
      add(session, call ? Task::Kind::Call : Task::Kind::Card, item);
      ++session.fresh;
      --needed;
      --wanted;
    }
  }
  session.tasks = mixed(session.tasks);
  return session;
}

std::vector<cards::Item> Plan::cardQueue(std::string_view topic) const {
  std::multimap<int, const cards::Item*> ordered;
  for (const cards::Item& item : syllabus) {
    if (item.isCall() || !item.isOf(topic)) continue;
    ordered.emplace(knowledge.of(item.id).seen() ? 2 * dueDay(item) : 2 * today + 1, &item);
  }
  std::vector<cards::Item> queue;
  for (const auto& [rank, item] : ordered) queue.push_back(*item);
  return queue;
}

double Plan::mastery(std::string_view topic) const {
  constexpr double kCallWeight = 5;
  const int on = examDay && *examDay > today ? *examDay : today + 7;
  double sum = 0;
  double weights = 0;
  for (const cards::Item& item : syllabus) {
    if (!item.isOf(topic)) continue;
    const ItemState& state = knowledge.of(item.id);
    const double recall =
        state.lastPassed ? retrievability(state.memory, std::max(0, on - state.lastDay)) : 0;
    sum += item.isCall() ? kCallWeight * recall * state.skill / kMastered : recall;
    weights += item.isCall() ? kCallWeight : 1;
  }
  return weights > 0 ? sum / weights : 0;
}

std::vector<int> Plan::reviewsAhead(int days) const {
  std::vector<int> counts(days);
  for (const cards::Item& item : syllabus) {
    const int in = knowledge.of(item.id).seen() ? std::max(0, dueDay(item) - today) : days;
    if (in < days) ++counts[in];
  }
  return counts;
}

}  // namespace funkprobe::study
