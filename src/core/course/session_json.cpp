#include "core/course/session.hpp"
#include "core/json/writer.hpp"

namespace funkprobe::course {
namespace {

constexpr std::string_view kSessionKey = "session";
constexpr auto kStepStates = idsOf<Step::State>("waiting", "opened", "passed", "failed", "skipped");

Step readStep(const json::Node& node) {
  return {.kind = node["kind"].oneOf(kStepKinds),
          .item = node["item"].text(),
          .seconds = static_cast<int>(node["seconds"].within(0, 3600)),
          .again = node["again"].flag(),
          .state = node["state"].oneOf(kStepStates),
          .seed = static_cast<std::uint32_t>(node["seed"].within(0, UINT32_MAX)),
          .passesBefore = node["passes"].integer(),
          .failuresBefore = node["failures"].integer()};
}

Session readSession(const json::Node& root) {
  Session session{.day = root["day"].integer(), .steps = root["steps"].list(readStep)};
  session.at =
      static_cast<std::size_t>(root["at"].within(0, static_cast<std::int64_t>(session.steps.size())));
  session.postponed = root["postponed"].texts();
  return session;
}

}  // namespace

Session loadSession(const KeyValueStore& store) {
  auto session = json::read(store.get(kSessionKey).value_or(""), readSession, json::UnknownFields::Ignore);
  return session ? std::move(*session) : Session{};
}

void saveSession(KeyValueStore& store, const Session& session) {
  json::Value root;
  root["day"] = session.day;
  root["at"] = session.at;
  for (const std::string& item : session.postponed) root["postponed"].push_back(item);
  for (const Step& step : session.steps) {
    json::Value entry;
    entry["kind"] = std::string(kStepKinds.of(step.kind));
    entry["item"] = step.item;
    entry["seconds"] = step.seconds;
    entry["again"] = step.again;
    entry["state"] = std::string(kStepStates.of(step.state));
    entry["seed"] = step.seed;
    entry["passes"] = step.passesBefore;
    entry["failures"] = step.failuresBefore;
    root["steps"].push_back(std::move(entry));
  }
  store.set(kSessionKey, json::write(root));
}

}  // namespace funkprobe::course
