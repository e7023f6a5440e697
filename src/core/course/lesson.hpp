// A lesson, as data/lessons defines it. docs/course.md has the format.
#pragma once

#include <map>

#include "core/course/step_kind.hpp"
#include "core/data/data_files.hpp"
#include "core/scenario/picture.hpp"
#include "core/theory/question.hpp"

namespace funkprobe::course {

/// A row of a small table, such as "SQL" and what it does.
struct Point {
  Localized term;
  Localized text;
};

/// A model call from the rulebook, shown line by line.
struct ShownCall {
  std::string procedure;
  std::string request;  ///< What a routine call asks for, such as "radio-check". Empty for any.
  std::map<std::string, Localized, std::less<>> notes;  ///< By the id of an element in the line.
};

/// The ids of the first and the last of a run of terms in data/library/terms.json.
struct TermRange {
  std::string first;
  std::string last;
};

struct Page {
  Localized heading;
  Localized text;
  std::optional<Picture> picture;
  std::vector<Point> points;
  std::optional<ShownCall> call;
  // The page lists these with their meanings, and the course then asks them as cards.
  std::string letters;
  std::vector<std::string> phrases;
  std::optional<TermRange> terms;
};

/// Something to practise once the lesson is over.
struct Exercise {
  StepKind kind = StepKind::Card;
  std::string subject;  ///< A topic of cards, a task at the set, a drill, or the procedure with the fault.
  std::string item;     ///< Its id in the log, where that does not follow from kind and subject.
  int seconds = 0;
  int passes = 1;     ///< It comes back every few days until it has been passed so often.
  int count = 0;      ///< How many of a topic's cards; 0 takes all.
  bool once = false;  ///< It is never repeated.
};

struct Lesson {
  std::string id;
  Localized title;
  std::string procedure;             ///< The procedure that it teaches, if any.
  std::vector<std::string> knownBy;  ///< Whoever has passed one of these items does not need the lesson.
  std::vector<Page> pages;
  std::vector<theory::Question> checks;  ///< Asked at its end, and by the test of the basics.
  std::vector<std::string> questions;    ///< The ids of the theory questions that it teaches.
  std::vector<Exercise> turn;            ///< These follow at once,
  std::vector<Exercise> later;           ///< and these a day or two afterwards.

  /// Its id in the log.
  [[nodiscard]] std::string item() const { return "lesson/" + id; }
  /// How long it takes to read and to answer its checks.
  [[nodiscard]] int seconds() const;
};

/// Reads "lessons/<name>.json".
[[nodiscard]] Result<std::vector<Lesson>> readLessons(const DataFiles& data, std::string_view name);

/// The lessons that open a course. They have a file of their own, so that a first visit downloads no other.
struct FirstLessons {
  std::vector<Lesson> all;

  [[nodiscard]] static Result<FirstLessons> read(const DataFiles& data);
  [[nodiscard]] const Lesson* find(std::string_view id) const;
};

}  // namespace funkprobe::course
