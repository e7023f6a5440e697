#include "core/base/random.hpp"

namespace funkprobe {

std::uint64_t stableHash(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
  return hash;
}

std::uint32_t Random::next() {
  std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
  mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9;
  mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB;
  return static_cast<std::uint32_t>((mixed ^ mixed >> 31) >> 32);
}

int Random::between(int low, int high) {
  return high <= low ? low : low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1));
}

}  // namespace funkprobe
