// The log of attempts in browser storage. Each page load appends to small segments of its own, so two tabs
// never write the same key and saving costs the same however long the log is. docs/storage.md has the
// format.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "core/base/key_value_store.hpp"
#include "core/progress/attempt.hpp"

namespace funkprobe::progress {

class Journal {
 public:
  /// `writer` is random, and names this page load's segments.
  Journal(KeyValueStore& store, std::uint64_t writer);

  /// Reads storage anew, as after another tab has written.
  void reload();
  void record(Attempt attempt);
  /// Deletes attempts for good, for an undo or a reset.
  void erase(const std::function<bool(const Attempt&)>& unwanted);
  /// Adds those that the log lacks, and returns how many that were.
  int add(std::vector<Attempt> offered);

  /// By time; those recorded since the last reload come last.
  [[nodiscard]] const std::vector<Attempt>& attempts() const { return attempts_; }
  /// Changes whenever attempts() has changed other than by growing at its end.
  [[nodiscard]] int generation() const { return generation_; }

 private:
  void append(std::span<const Attempt> attempts);

  KeyValueStore& store_;
  std::string writer_;
  int segment_ = 0;
  std::vector<Attempt> attempts_;
  int generation_ = 0;
};

}  // namespace funkprobe::progress
