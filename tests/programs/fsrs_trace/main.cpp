// Reads lines of "stability difficulty days rating" and prints each next state, for the oracle test.
#include <iomanip>
#include <iostream>

#include "core/study/fsrs.hpp"

int main() {
  funkprobe::study::Memory memory;
  int days = 0;
  int rating = 0;
  while (std::cin >> memory.stability >> memory.difficulty >> days >> rating) {
    const auto next = afterReview(memory, days, static_cast<funkprobe::progress::Rating>(rating));
    std::cout << std::setprecision(12) << next.stability << ' ' << next.difficulty << '\n';
  }
}
