#include "core/storage/set_aside.hpp"

#include <catch2/catch_test_macros.hpp>

#include "support/memory_store.hpp"

using namespace funkprobe;
using storage::Content;
using storage::Fault;

TEST_CASE("what is set aside outlasts being overwritten", "[storage]") {
  testing::MemoryStore store;
  store.set("exam", "{torn");
  storage::setAside(store, "exam", Content::Exam, Fault::Damaged);
  CHECK(store.get("exam") == "{torn");
  store.set("exam", "{}");
  CHECK(store.get(store.keys("aside/").at(0)) == "{torn");
}

TEST_CASE("a notice stays until it is dismissed, and comes back only for other data", "[storage]") {
  testing::MemoryStore store;
  for (const char* key : {"pack/a", "pack/b"}) {
    store.set(key, "?");
    storage::setAside(store, key, Content::Pack, Fault::Newer);
  }
  CHECK(storage::notices(store).size() == 1);
  storage::dismissNotices(store);
  storage::setAside(store, "pack/a", Content::Pack, Fault::Newer);
  CHECK(storage::notices(store).empty());
  store.set("pack/a", "??");
  storage::setAside(store, "pack/a", Content::Pack, Fault::Newer);
  CHECK(storage::notices(store).size() == 1);
}

TEST_CASE("every content and fault has a notice of its own", "[storage]") {
  testing::MemoryStore store;
  int count = 0;
  for (const Content content : {Content::Progress, Content::Settings, Content::Pack, Content::Exam}) {
    for (const Fault fault : {Fault::Damaged, Fault::Newer}) {
      store.set("key", std::to_string(++count));
      storage::setAside(store, "key", content, fault);
    }
  }
  CHECK(storage::notices(store).size() == 8);
}
