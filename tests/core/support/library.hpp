#pragma once

#include "core/base/random.hpp"
#include "core/library.hpp"

namespace funkprobe::testing {

inline const Library& library() {
  static const auto loaded = Library::load(embeddedData());
  return *loaded;
}

/// Calls `check` with the task of every procedure of every rulebook, for each of so many seeds.
template <typename Check>
void forEveryTask(std::uint32_t seeds, Check check) {
  for (const auto& book : library().rulebooks()) {
    for (const auto& procedure : book.procedures) {
      for (std::uint32_t seed = 0; seed < seeds; ++seed) {
        // Overlays share their base's scenarios, so each rulebook takes other seeds.
        check(*library().task(book.id, procedure.id, seed + stableHash(book.id) % 1000));
      }
    }
  }
}

inline std::string findingsOf(const marking::Verdict& verdict) {
  std::string text;
  for (const auto& finding : verdict.findings) text += finding.element + ": " + finding.message.en + "\n";
  return text;
}

}  // namespace funkprobe::testing
