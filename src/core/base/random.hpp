// Seeded randomness. The standard distributions differ between libraries, and a seed must give the same
// task everywhere. So must the order of draws: never draw twice in one argument list or expression.
#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace funkprobe {

/// FNV-1a: stable across platforms and releases, unlike std::hash.
[[nodiscard]] std::uint64_t stableHash(std::string_view text);

/// SplitMix64.
class Random {
 public:
  /// `stream` keeps apart the uses of one seed.
  explicit Random(std::uint64_t seed, std::string_view stream = {}) : state_(seed ^ stableHash(stream)) {}

  std::uint32_t next();
  /// From `low` to `high`, both included.
  int between(int low, int high);
  std::size_t below(std::size_t count) { return count == 0 ? 0 : next() % count; }
  bool chance(int percent) { return between(1, 100) <= percent; }

  /// The list must not be empty.
  template <typename T>
  const T& pick(const std::vector<T>& list) {
    return list[below(list.size())];
  }

  template <typename T>
  void shuffle(std::vector<T>& list) {
    for (std::size_t i = list.size(); i > 1; --i) std::swap(list[i - 1], list[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace funkprobe
