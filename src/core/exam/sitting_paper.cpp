#include <algorithm>

#include "core/base/messages.hpp"
#include "core/exam/exam.hpp"
#include "core/exam/settling.hpp"
#include "core/exam/sitting.hpp"
#include "core/exam/stored.hpp"
#include "core/progress/journal.hpp"
#include "core/storage/set_aside.hpp"

namespace funkprobe::exam {

std::optional<Error> Sitting::start(const Library& library, const Order& order, std::int64_t now,
                                    Answers answers) {
  sync();
  if (isRunning()) return Error{tr("exam.running")};
  Result<Paper> tasks = setPaper(library, order);
  if (!tasks) return tasks.error();
  const std::int64_t minutes =
      order.format.minutes + (answers == Answers::Typed ? order.format.typingMinutes : 0);
  cover_ =
      Cover{order.format.kind(), order.format.id, order.book.id, order.seed, now, now + minutes * 60000, now};
  paper_ = std::make_shared<Paper>(std::move(*tasks));
  awaitResult();
  save();
  return std::nullopt;
}

Paper* Sitting::paper(const Library& library) {
  if (!cover_) return nullptr;
  // Removing a pack takes its wording away, and with it the review of an exam that was sat in it.
  const bool wordingIsGone = library.rulebook(cover_->rulebook) == nullptr;
  if (paper_ && !wordingIsGone) return paper_.get();
  Result<Paper> tasks = readPaper(cover_->kind, text_);
  if (tasks && isUsable(library, *cover_, *tasks)) {
    paper_ = std::make_shared<Paper>(std::move(*tasks));
    return paper_.get();
  }
  if (isRunning() || !wordingIsGone)
    storage::setAside(store_, kExamKey, storage::Content::Exam, storage::Fault::Damaged);
  // `text_` stays, so that sync() does not take the same exam up again.
  cover_.reset();
  paper_.reset();
  return nullptr;
}

void Sitting::saveAnswers() {
  if (!isRunning() || !paper_) return;
  const std::optional<std::string> stored = store_.get(kExamKey);
  if (stored && *stored != text_) {
    const Result<Cover> theirs = readCover(*stored);
    if (theirs && theirs->isAheadOf(*cover_) && (theirs->handedIn || theirs->started != cover_->started))
      return sync();
  }
  save();
}

void Sitting::turnTo(std::size_t task) {
  if (!isRunning() || !paper_ || task >= paper_->size()) return;
  cover_->current = task;
  saveAnswers();
}

void Sitting::handIn(const Library& library, progress::Journal& journal) {
  sync();
  if (!isRunning() || paper(library) == nullptr) return;
  awaitResult();
  conclude(library, journal);
}

void Sitting::settle(const Library& library, progress::Journal& journal, speech::Judgement judgement) {
  sync();
  if (!cover_ || !cover_->unsettled || paper(library) == nullptr) return;
  if (const auto call = firstUnsettled(library, *library.rulebook(cover_->rulebook), *paper_))
    exam::settle(library, *call, judgement, *paper_);
  awaited_ = cover_->started;
  conclude(library, journal);
}

void Sitting::conclude(const Library& library, progress::Journal& journal) {
  cover_->handedIn = true;
  cover_->unsettled = firstUnsettled(library, *library.rulebook(cover_->rulebook), *paper_).has_value();
  if (cover_->unsettled) return save();
  Outcome outcome = mark(library, *cover_, *paper_);
  const Score score = outcome.score();
  outcome.attempts.push_back(
      {.rating = score.passed ? progress::Rating::Good : progress::Rating::Again,
       .score = static_cast<std::int8_t>(score.percent()),
       .item = resultItem(formatOf(library, *cover_), *library.rulebook(cover_->rulebook)),
       .selfChecked = std::any_of(outcome.attempts.begin(), outcome.attempts.end(),
                                  [](const progress::Attempt& attempt) { return attempt.selfChecked; })});
  // The log comes first. A tab that is killed in between hands in again, and as the entries take their time
  // and nonce from the exam, they are the same ones.
  for (progress::Attempt& attempt : outcome.attempts) {
    attempt.time += cover_->started;
    attempt.nonce = cover_->seed;
    journal.record(std::move(attempt));
  }
  cover_->score = score;
  save();
  journal.reload();
}

void Sitting::save() {
  ++cover_->edits;
  text_ = storedText(*cover_, *paper_);
  store_.set(kExamKey, text_);
}

}  // namespace funkprobe::exam
