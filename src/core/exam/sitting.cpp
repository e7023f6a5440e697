#include "core/exam/sitting.hpp"

#include "core/json/version.hpp"
#include "core/storage/set_aside.hpp"

namespace funkprobe::exam {

Sitting::Sitting(KeyValueStore& store) : store_(store) { sync(); }

std::int64_t Sitting::timeLeft(std::int64_t now) {
  if (now < cover_->latest) cover_->deadline -= cover_->latest - now;
  cover_->latest = now;
  return cover_->deadline - now;
}

void Sitting::sync() {
  const std::optional<std::string> stored = store_.get(kExamKey);
  if (stored && *stored != text_) {
    const Result<Cover> theirs = readCover(*stored);
    if (!theirs) {
      storage::setAside(store_, kExamKey, storage::Content::Exam,
                        json::versionOf(*stored) > 1 ? storage::Fault::Newer : storage::Fault::Damaged);
    } else if (cover_ && cover_->handedIn && !theirs->handedIn && theirs->started == cover_->started) {
      // A tab that had not heard of the handing in must not reopen the exam.
      store_.set(kExamKey, text_);
    } else {
      cover_ = *theirs;
      text_ = *stored;
      paper_.reset();
    }
  }
}

void Sitting::awaitResult() {
  if (isRunning()) awaited_ = cover_->started;
}

std::optional<Cover> Sitting::takeReport() {
  if (!cover_ || !cover_->score || awaited_ != cover_->started) return std::nullopt;
  awaited_.reset();
  return cover_;
}

}  // namespace funkprobe::exam
