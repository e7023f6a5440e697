// An exam's life: it is started, answered, handed in, recorded and reported. Every change is stored at once,
// so it outlasts a reload, and two tabs share it.
#pragma once

#include <memory>

#include "core/base/key_value_store.hpp"
#include "core/exam/cover.hpp"

namespace funkprobe {
class Library;
namespace progress {
class Journal;
}
namespace speech {
enum class Judgement;
}
}  // namespace funkprobe

namespace funkprobe::exam {

struct Order;
struct Paper;

class Sitting {
 public:
  explicit Sitting(KeyValueStore& store);

  // These need only the cover (sitting.cpp), so every screen can afford them.

  /// The exam that is running, or else the latest.
  [[nodiscard]] const std::optional<Cover>& cover() const { return cover_; }
  [[nodiscard]] bool isRunning() const { return cover_ && !cover_->handedIn; }
  /// Milliseconds left of a running exam. A clock that is set back takes the deadline with it, and so gains
  /// nothing. At 0 or below, call handIn().
  std::int64_t timeLeft(std::int64_t now);
  /// Takes over what another tab has stored.
  void sync();
  /// This page shows the running exam, so its host is to hear the result, whichever tab hands it in.
  void awaitResult();
  /// The exam whose result this page's host is to hear, once.
  [[nodiscard]] std::optional<Cover> takeReport();

  // These need the papers' code (sitting_paper.cpp).

  /// Fails while an exam is running, and if there are too few questions.
  [[nodiscard]] std::optional<Error> start(const Library& library, const Order& order, std::int64_t now,
                                           Answers answers = Answers::Typed);
  /// The tasks, in which answers are written in place. Null if there is no exam or it is not usable, which
  /// ends it. The pointer lasts until the next call of any other function that is not const.
  [[nodiscard]] Paper* paper(const Library& library);
  /// Stores what has been written into the paper, unless another tab has handed the exam in.
  void saveAnswers();
  void turnTo(std::size_t task);
  /// Marks a running exam, and records its answers and its result. In two tabs, that adds nothing twice.
  void handIn(const Library& library, progress::Journal& journal);
  /// For an exam that is handed in with doubts about its spoken calls: judges the first. After the last, the
  /// exam is marked and recorded.
  void settle(const Library& library, progress::Journal& journal, speech::Judgement judgement);

 private:
  void conclude(const Library& library, progress::Journal& journal);
  void save();

  KeyValueStore& store_;
  std::optional<Cover> cover_;
  std::string text_;  ///< The exam as it is stored.
  /// Read from `text_` on first use. A shared pointer can be destroyed without the papers' code.
  std::shared_ptr<Paper> paper_;
  std::optional<std::int64_t> awaited_;  ///< The start of the exam to report.
};

}  // namespace funkprobe::exam
