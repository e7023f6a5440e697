#include "core/exam/calls_exam.hpp"

#include "core/base/random.hpp"
#include "core/base/strings.hpp"
#include "core/builder/exercise.hpp"

namespace funkprobe::exam {
namespace {

constexpr std::string_view kExamKey = "exam";

}  // namespace

const Json& format(const Library& library) { return library.data().file("cards/exam.json"); }

CallsExam CallsExam::start(const Library& library, const procedure::Rulebook& book, std::uint32_t seed,
                           std::int64_t now) {
  CallsExam exam{book.id, seed, now, now + format(library)["minutes"].int64() * 60000, now};
  Random random(seed, "exam");
  for (const Json& group : format(library)["mix"].items()) {
    std::vector<std::string> offered;
    for (const std::string& id : group.strings()) {
      if (book.find(id) != nullptr) offered.push_back(id);
    }
    const std::string& id = random.pick(offered);
    exam.questions.push_back({*library.task(book.id, id, random.next())});
  }
  random.shuffle(exam.questions);
  return exam;
}

std::optional<CallsExam> CallsExam::load(const Library& library, const KeyValueStore& store) {
  const auto stored = Json::parse(store.get(kExamKey).value_or(""));
  if (!stored || (*stored)["version"].integer() != 1) return std::nullopt;
  const Json& json = *stored;
  CallsExam exam{json["rulebook"].string(), static_cast<std::uint32_t>(json["seed"].int64()),
                 json["started"].int64(),   json["deadline"].int64(),
                 json["latest"].int64(),    json["handed_in"].boolean(),
                 json["current"].integer()};
  for (const Json& entry : json["questions"].items()) {
    const auto scenario = scenario::readScenario(entry["scenario"]);
    if (!scenario || scenario->rulebook != exam.rulebook) return std::nullopt;
    auto script = library.script(*scenario);
    if (!script) return std::nullopt;
    exam.questions.push_back(
        {std::move(*script), entry["procedure"].string(), entry["channel"].string(), entry["text"].string()});
  }
  if (exam.current < 0 || exam.current >= static_cast<int>(exam.questions.size())) return std::nullopt;
  return exam;
}

void CallsExam::save(KeyValueStore& store) const {
  Json list;
  for (const Question& question : questions) {
    list.push(Json()
                  .set("scenario", toJson(question.script.scenario))
                  .set("procedure", question.procedure)
                  .set("channel", question.channel)
                  .set("text", question.text));
  }
  Json json;
  json.set("version", 1)
      .set("rulebook", rulebook)
      .set("seed", seed)
      .set("started", started)
      .set("deadline", deadline);
  json.set("latest", latest).set("handed_in", handedIn).set("current", current).set("questions", list);
  store.set(kExamKey, json.dump());
}

std::int64_t CallsExam::timeLeft(std::int64_t now) {
  if (now < latest) deadline -= latest - now;
  latest = now;
  return deadline - now;
}

Outcome CallsExam::mark(const Library& library) const {
  Outcome outcome;
  bool distressPassed = true;
  for (const Question& question : questions) {
    const procedure::Procedure& due = **library.procedure(rulebook, question.script.scenario.procedure);
    const auto& called = question.script.scenario.called;
    const Json& byStation = format(library)["channel_by_station"][due.id];
    const Json& fixed = called && byStation.has(called->type) ? byStation[called->type] : byStation["ship"];
    const auto verdict = library.mark(question.script, question.text);
    const Review review{
        question.procedure == due.id,
        contains(fixed.isNull() ? due.channels : fixed.strings(), question.channel),
        verdict ? *verdict
                : marking::Verdict{.findings = {{.element = "call", .message = verdict.error().message}}}};
    outcome.right += review.passed() ? 1 : 0;
    if (due.id == format(library)["must_pass"].string()) distressPassed = review.passed();
    outcome.reviews.push_back(review);
  }
  outcome.passed = distressPassed && outcome.right >= format(library)["to_pass"].integer();
  return outcome;
}

std::vector<progress::Attempt> CallsExam::attempts(const Library& library) const {
  const procedure::Rulebook& book = *library.rulebook(rulebook);
  const Outcome outcome = mark(library);
  std::vector<progress::Attempt> attempts;
  for (std::size_t i = 0; i < questions.size(); ++i) {
    if (trim(questions[i].text).empty()) continue;
    const Review& review = outcome.reviews[i];
    attempts.push_back(builder::attemptFor(callItem(book, questions[i].script.scenario.procedure),
                                           progress::Level::Free, review.verdict, false));
    if (!review.passed()) attempts.back().rating = progress::Rating::Again;
  }
  attempts.push_back(
      {.rating = outcome.passed ? progress::Rating::Good : progress::Rating::Again,
       .score = static_cast<std::int8_t>(100 * outcome.right / static_cast<int>(questions.size())),
       .item = concat({"exam/calls/", book.family})});
  for (progress::Attempt& attempt : attempts) {
    attempt.time = started;
    attempt.nonce = seed;
  }
  return attempts;
}

}  // namespace funkprobe::exam
