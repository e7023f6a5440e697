#include "core/exam/exam.hpp"

#include <algorithm>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"
#include "core/cards/theory.hpp"
#include "core/exam/papers.hpp"

namespace funkprobe::exam {
namespace {

Paper paperOf(std::string_view kind) {
  if (kind == "theory") return theoryPaper();
  if (kind == "dictation") return dictationPaper();
  return kind == "practical" ? practicalPaper() : callsPaper();
}

}  // namespace

const Json& formats(const Library& library) { return library.data().file("library/exams.json"); }

std::vector<std::string> formatsFor(const Library& library, std::string_view kind, std::string_view service) {
  std::vector<std::string> ids;
  for (const std::string& id : formats(library)[kind].keys()) {
    const Json& only = formats(library)[kind][id]["service"];
    if (only.isNull() || only.string() == service) ids.push_back(id);
  }
  return ids;
}

const Json& packFor(const Library& library, const Json& format) {
  // Questions that name no certificate may be for any, and come second.
  for (const std::string& certificate : {format["certificate"].string(), std::string()}) {
    for (const Json& pack : library.packs().items()) {
      if (cards::countFor(pack, certificate) >= format["questions"].integer()) return pack;
    }
  }
  return library.packs()[""];
}

Localized passRule(std::string_view kind, const Json& format) {
  const int total =
      format["questions"].integer(static_cast<int>(format["mix"].size() + format["tasks"].size()));
  return tr(
      concat({"exam.rule-", kind}),
      {{"right", format["to_pass"].integer()}, {"total", total}, {"further", format["further"].integer()}});
}

Result<Sitting> start(const Library& library, const Order& order, std::int64_t now) {
  const Json& format = formats(library)[order.kind][order.format];
  Random random(order.seed, "exam");
  auto questions = paperOf(order.kind).set(library, order, format, random);
  if (!questions) return questions.error();
  const std::int64_t minutes = format["minutes"].int64() + format["typing_minutes"].int64();
  return Sitting{order.kind, order.format,          order.book.id, order.seed,
                 now,        now + minutes * 60000, now,           false,
                 0,          std::move(*questions)};
}

bool isUsable(const Library& library, const Sitting& exam) {
  if (library.rulebook(exam.rulebook) == nullptr || !formats(library)[exam.kind].has(exam.format))
    return false;
  return std::all_of(exam.questions.items().begin(), exam.questions.items().end(), [&](const Json& question) {
    return paperOf(exam.kind).isSound(library, exam, question);
  });
}

int openQuestions(const Library& library, const Sitting& exam) {
  const bool enoughSkills = mark(library, exam).enoughSkills;
  int open = 0;
  for (const Json& question : exam.questions.items()) {
    const bool needed = !enoughSkills || !question["further"].boolean();
    if (needed && !paperOf(exam.kind).isAnswered(library, exam, question)) ++open;
  }
  return open;
}

Outcome mark(const Library& library, const Sitting& exam) {
  Outcome outcome{.total = static_cast<int>(exam.questions.size())};
  paperOf(exam.kind).mark(library, exam, formats(library)[exam.kind][exam.format], outcome);
  outcome.attempts.push_back(
      {.rating = outcome.passed ? progress::Rating::Good : progress::Rating::Again,
       .score = static_cast<std::int8_t>(100 * outcome.right / std::max(1, outcome.total)),
       .item = concat({"exam/", exam.kind, "/", library.rulebook(exam.rulebook)->family})});
  for (progress::Attempt& attempt : outcome.attempts) {
    attempt.time += exam.started;
    attempt.nonce = exam.seed;
  }
  return outcome;
}

}  // namespace funkprobe::exam
