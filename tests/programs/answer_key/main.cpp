// Prints the actions that pass each task of a practical exam, whose stored JSON is the argument.
#include <cstdio>

#include "core/exam/papers.hpp"
#include "support/library.hpp"
#include "support/memory_store.hpp"
#include "support/operator.hpp"

int main(int argc, char** argv) {
  using namespace funkprobe;
  testing::MemoryStore store;
  store.set("exam", argc > 1 ? argv[1] : "");
  const auto exam = exam::Sitting::load(store);
  if (!exam) return 2;
  Json key;
  for (const Json& question : exam->questions.items()) {
    radio::Exchange exchange = exam::replay(testing::library(), *exam, question, 0);
    testing::Operator expert(testing::library(), exchange);
    expert.finish();
    key.push(expert.actions);
  }
  std::puts(key.dump().c_str());
}
