// One timed exam of any kind. All of its state is stored, so it outlasts a reload.
#pragma once

#include "core/base/json.hpp"
#include "core/base/key_value_store.hpp"

namespace funkprobe::exam {

struct Sitting {
  std::string kind;    ///< "calls", "practical", "theory" or "dictation".
  std::string format;  ///< One of that kind's in data/library/exams.json.
  std::string rulebook;
  std::uint32_t seed = 0;
  std::int64_t started = 0;
  std::int64_t deadline = 0;
  std::int64_t latest = 0;  ///< The latest time that the clock has shown.
  bool handedIn = false;
  int current = 0;
  /// Each with its answer, in its kind's form. They are whole, so no change to a pack can alter them.
  Json questions;
  Json result;  ///< Once it is handed in: what a page that embeds the trainer is told.
  int edits = 0;

  [[nodiscard]] static std::optional<Sitting> load(const KeyValueStore& store);
  /// False if storage has refused it.
  [[nodiscard]] bool save(KeyValueStore& store) const;
  /// Whether it is a later exam than the other, or a copy of it in which more has been done.
  [[nodiscard]] bool isAheadOf(const Sitting& other) const {
    return started != other.started ? started > other.started : edits > other.edits;
  }
  /// Milliseconds left. A clock that is set back takes the deadline with it, and so gains nothing.
  std::int64_t timeLeft(std::int64_t now);
};

}  // namespace funkprobe::exam
