#include <catch2/catch_test_macros.hpp>

#include "core/base/strings.hpp"
#include "core/pack/shelf.hpp"
#include "core/pack/stored.hpp"
#include "core/storage/set_aside.hpp"
#include "support/fixtures.hpp"
#include "support/memory_store.hpp"
#include "support/packs.hpp"
#include "support/released.hpp"

using namespace funkprobe;
using testing::libraryWith;
using testing::readPack;

TEST_CASE("a pack that cannot be stored changes nothing", "[pack]") {
  testing::MemoryStore store;
  pack::Shelf shelf(store);
  pack::Pack club = *readPack(testing::readFixture("packs/club.csv"));
  CHECK_FALSE(shelf.add(testing::library(), club));
  CHECK(shelf.holds(club));
  const auto stored = store.entries;
  club.title = Localized::same(std::string(pack::kMaxShelfBytes, 'x'));
  CHECK(shelf.add(testing::library(), club));
  CHECK_FALSE(shelf.holds(club));
  CHECK(store.entries == stored);
}

TEST_CASE("a pack is stored whole, in any script", "[pack]") {
  const auto pack =
      readPack(R"({"title":"Čajka Ω","cards":[{"question":"救命 🙂?","correct":"Спасите",
    "certificate":"LRC"}],"vessels":[{"type":"motorboat","name":"Čajka Ω","mmsi":" "}]})");
  INFO(pack.error().message.en);
  REQUIRE(pack);
  const auto back = pack::readStored(pack::storedText(*pack));
  REQUIRE(back);
  CHECK(join({back->title.de, back->cards.at(0).question.de, back->cards.at(0).correct.de,
              back->vessels.at(0).name},
             "|") == "Čajka Ω|救命 🙂?|Спасите|Čajka Ω");
  CHECK(back->cards.at(0).certificate == theory::Certificate::Lrc);
  const std::string school = pack::storedText(*readPack(testing::readFixture("packs/school.json")));
  CHECK(pack::storedText(*pack::readStored(school)) == school);
}

TEST_CASE("a pack of release 1.0 is stored byte for byte as it was then", "[pack]") {
  const std::string released = testing::releasedValue("pack/vereinsfragen");
  CHECK(pack::storedText(*readPack(testing::readFixture("released/pack.csv"), "Vereinsfragen.csv")) ==
        released);
  CHECK(pack::storedText(*pack::readStored(released)) == released);
}

TEST_CASE("a damaged or newer pack stays untouched, the learner is told, and the others open", "[pack]") {
  for (const auto& [text, notice] :
       {std::pair{R"({"version":1,"id":"x","questions":[)", "was damaged"},
        {R"({"version":1,"id":"x","title":"X","cards":[{"id":"1"}]})", "was damaged"},
        {R"({"version":2,"id":"x","title":"X"})", "newer version"}}) {
    testing::MemoryStore store;
    store.set("pack/x", text);
    store.set("pack/vereinsfragen", testing::releasedValue("pack/vereinsfragen"));
    auto library = Library::load(embeddedData());
    pack::Shelf shelf(store);
    CHECK(shelf.loadInto(*library));
    CHECK_FALSE(shelf.loadInto(*library));
    CHECK(library->packs().size() == 1);
    CHECK(store.get("pack/x") == text);
    CHECK(storage::notices(store).at(0).en.find(notice) != std::string::npos);
  }
}
