#include <catch2/catch_test_macros.hpp>

#include "core/progress/journal.hpp"
#include "core/storage/set_aside.hpp"
#include "support/memory_store.hpp"

namespace funkprobe::progress {

namespace {

Attempt answerAt(std::int64_t time) {
  return {time, 7, Rating::Hard, Level::Blanks, 95, "call/sea/distress", "own-mmsi,closing"};
}

}  // namespace

TEST_CASE("two tabs keep each other's answers", "[journal]") {
  testing::MemoryStore store;
  Journal one(store, 1);
  Journal other(store, 2);
  for (int i = 0; i < 300; ++i) (i % 2 == 0 ? one : other).record(answerAt(i));
  CHECK(Journal(store, 3).attempts().size() == 300);
  other.erase([](const Attempt& attempt) { return attempt.time == 298; });
  one.record(answerAt(1000));
  CHECK(Journal(store, 3).attempts().size() == 300);
}

TEST_CASE("a damaged segment is set aside untouched, and its readable lines are recovered", "[journal]") {
  testing::MemoryStore store;
  std::string damaged = "funkprobe 1\n" + toLine(answerAt(1)) + toLine(answerAt(2)) + toLine(answerAt(3));
  damaged[damaged.size() - 12] = '#';
  store.entries["log/9/0"] = damaged;
  const Journal journal(store, 1);
  CHECK(storage::notices(store).size() == 1);
  CHECK(journal.attempts().size() == 2);
  CHECK(store.get(store.keys("aside/").at(0)) == damaged);
}

TEST_CASE("a newer version's data outlasts answers and a reset", "[journal]") {
  testing::MemoryStore store;
  store.entries["log/1/0"] = "funkprobe 2\nwho knows";
  Journal journal(store, 1);
  journal.record(answerAt(1));
  journal.erase([](const Attempt&) { return true; });
  CHECK(storage::notices(store).size() == 1);
  CHECK(store.entries["log/1/0"] == "funkprobe 2\nwho knows");
}

TEST_CASE("of two results for one exam, the better stands whichever tab wrote first", "[journal]") {
  for (const std::uint64_t writer : {1, 3}) {
    testing::MemoryStore store;
    Journal(store, writer).record({.time = 1, .score = 80, .item = "exam/theory/sea"});
    Journal(store, 2).record({.time = 1, .score = 0, .item = "exam/theory/sea"});
    const Journal journal(store, 4);
    CHECK((journal.attempts().size() == 1 && journal.attempts().front().score == 80));
  }
}

TEST_CASE("a self-checked answer stays one, in a line whose first five fields are as ever", "[journal]") {
  Attempt attempt = answerAt(1);
  const std::string marked = toLine(attempt);
  attempt.selfChecked = true;
  const std::string selfChecked = toLine(attempt);
  CHECK(selfChecked.starts_with(marked.substr(0, marked.rfind('\t') + 1)));
  CHECK(fromLine(selfChecked.substr(0, selfChecked.size() - 1)).value().selfChecked);
  CHECK_FALSE(fromLine(marked.substr(0, marked.size() - 1)).value().selfChecked);
}

}  // namespace funkprobe::progress
