#include "core/course/session.hpp"

#include <catch2/catch_test_macros.hpp>

#include "support/memory_store.hpp"

using namespace funkprobe;
using course::Session;
using course::Step;
using course::StepKind;

namespace {

void answerStep(Session& session, study::Knowledge& knowledge, bool right) {
  session.open(knowledge, 1);
  knowledge.take(
      {.rating = right ? progress::Rating::Good : progress::Rating::Again, .item = session.current().item},
      1);
  REQUIRE(session.settle(knowledge));
}

}  // namespace

TEST_CASE("a step stays open until the log has a new answer to it", "[course]") {
  study::Knowledge knowledge;
  knowledge.take({.rating = progress::Rating::Good, .item = "call/a"}, 1);
  Session session{.steps = {{StepKind::Call, "call/a", 60}}};
  session.open(knowledge, 1);
  knowledge.take({.rating = progress::Rating::Good, .item = "call/b"}, 1);
  CHECK_FALSE(session.settle(knowledge));
  knowledge.take({.rating = progress::Rating::Good, .item = "call/a"}, 1);
  CHECK((session.settle(knowledge) && session.isOver()));
}

TEST_CASE("a failed call comes back once, at the end", "[course]") {
  study::Knowledge knowledge;
  Session session{.steps = {{StepKind::Call, "call/a", 60}, {StepKind::Card, "card/b", 10}}};
  answerStep(session, knowledge, false);
  answerStep(session, knowledge, true);
  CHECK((session.current().item == "call/a" && session.current().again));
  answerStep(session, knowledge, false);
  CHECK(session.isOver());
}

TEST_CASE("other steps make way for a call that comes back", "[course]") {
  study::Knowledge knowledge;
  Session session{.steps = {{StepKind::Call, "call/a", 200}, {StepKind::Radio, "radio/b", 400}}};
  answerStep(session, knowledge, false);
  CHECK(session.current().item == "call/a");
  CHECK(session.steps.size() == 2);
}

TEST_CASE("a session is stored as it stands, and an unreadable one is no session", "[course]") {
  testing::MemoryStore store;
  study::Knowledge knowledge;
  Session session{.day = 5, .steps = {{StepKind::Listen, "listen/mmsi", 30}, {StepKind::Call, "call/a", 60}}};
  session.skip();
  session.open(knowledge, 77);
  saveSession(store, session);
  const Session loaded = course::loadSession(store);
  CHECK((loaded.day == 5 && loaded.current().seed == 77 && loaded.current().state == Step::State::Opened));
  CHECK(loaded.postponed == std::vector<std::string>{"listen/mmsi"});
  for (const char* broken :
       {"", "[]", "{\"day\":5,\"at\":9,\"steps\":[]}", "{\"day\":5,\"at\":0,\"steps\":[{}]}"}) {
    store.set("session", broken);
    CHECK(course::loadSession(store).isOver());
  }
}
