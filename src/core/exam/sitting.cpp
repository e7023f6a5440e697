#include "core/exam/sitting.hpp"

namespace funkprobe::exam {
namespace {

constexpr std::string_view kExamKey = "exam";

}  // namespace

std::optional<Sitting> Sitting::load(const KeyValueStore& store) {
  const auto stored = Json::parse(store.get(kExamKey).value_or(""));
  if (!stored || (*stored)["version"].integer() != 1) return std::nullopt;
  const Json& json = *stored;
  Sitting exam{json.has("kind") ? json["kind"].string() : "calls",
               json.has("format") ? json["format"].string() : "mixed",
               json["rulebook"].string(),
               static_cast<std::uint32_t>(json["seed"].int64()),
               json["started"].int64(),
               json["deadline"].int64(),
               json["latest"].int64(),
               json["handed_in"].boolean(),
               json["current"].integer(),
               json["questions"],
               json["result"],
               json["edits"].integer()};
  if (exam.current < 0 || exam.current >= static_cast<int>(exam.questions.size())) return std::nullopt;
  return exam;
}

bool Sitting::save(KeyValueStore& store) const {
  Json json;
  json.set("version", 1).set("kind", kind).set("format", format).set("rulebook", rulebook).set("seed", seed);
  json.set("started", started).set("deadline", deadline).set("latest", latest).set("handed_in", handedIn);
  if (!result.isNull()) json.set("result", result);
  return store.set(kExamKey,
                   json.set("edits", edits).set("current", current).set("questions", questions).dump());
}

std::int64_t Sitting::timeLeft(std::int64_t now) {
  if (now < latest) deadline -= latest - now;
  latest = now;
  return deadline - now;
}

}  // namespace funkprobe::exam
