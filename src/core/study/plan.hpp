// What to study today, and how far the learner has come. docs/progress.md has the method.
#pragma once

#include "core/cards/deck.hpp"
#include "core/study/knowledge.hpp"

namespace funkprobe::study {

struct Task {
  enum class Kind { Lesson, Call, Card } kind;
  cards::Item item;
  std::string focus;  ///< For a call: an element that keeps going wrong.
};

struct Session {
  std::vector<Task> tasks;
  int fresh = 0;  ///< Items that it introduces.
  int seconds = 0;

  [[nodiscard]] int minutes() const { return (seconds + 59) / 60; }
};

struct Plan {
  const std::vector<cards::Item>& syllabus;
  const Knowledge& knowledge;
  int today;
  std::optional<int> examDay;

  /// For an item that has been seen.
  [[nodiscard]] int dueDay(const cards::Item& item) const;
  /// `extra` brings new items although today's share has been learnt.
  [[nodiscard]] Session session(const std::vector<Mistake>& mistakes, bool extra = false) const;
  /// A topic's cards, or all: those due first, then new ones, then the rest.
  [[nodiscard]] std::vector<cards::Item> cardQueue(std::string_view topic) const;
  /// From 0 to 1, of one topic or of all.
  [[nodiscard]] double mastery(std::string_view topic = {}) const;
  /// How many reviews fall on each of the next days; the first includes all that are overdue.
  [[nodiscard]] std::vector<int> reviewsAhead(int days) const;
};

}  // namespace funkprobe::study
