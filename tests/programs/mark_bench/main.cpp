// Prints the mean time to mark a spoken distress call, and the same call ten times over.
#include <chrono>
#include <cstdio>

#include "core/library.hpp"

int main() {
  using namespace funkprobe;
  const auto library = Library::load(embeddedData());
  const auto script = library->task("sea", "distress", 7);
  for (const int copies : {1, 10}) {
    std::string call;
    for (int i = 0; i < copies; ++i) call += textOf(script->modelCall(), procedure::Form::Spoken) + "\n";
    constexpr int kRuns = 300;
    for (int i = 0; i < kRuns; ++i) static_cast<void>(library->mark(*script, call));
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < kRuns; ++i) static_cast<void>(library->mark(*script, call));
    const std::chrono::duration<double, std::milli> spent = std::chrono::steady_clock::now() - start;
    std::printf("Marking %zu characters in WASM: %.2f ms\n", call.size(), spent.count() / kRuns);
  }
}
