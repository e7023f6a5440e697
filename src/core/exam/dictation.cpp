// One message is taken down and put into German, and another is put into English.
#include <algorithm>

#include "core/base/strings.hpp"
#include "core/exam/papers.hpp"

namespace funkprobe::exam {
namespace {

constexpr const char* kParts[] = {"take-down", "to-german", "to-english"};

Result<Json> setDictation(const Library& library, const Order& order, const Json& /*format*/,
                          Random& random) {
  const std::vector<Json> messages = dictation::draw(library, library.packs()[order.pack], 2, random);
  Json questions;
  for (int part = 0; part < 3; ++part)
    questions.push(Json().set("part", kParts[part]).set("message", messages[part / 2]));
  return questions;
}

bool isSoundPart(const Library& /*library*/, const Sitting& /*exam*/, const Json& question) {
  return contains({std::begin(kParts), std::end(kParts)}, question["part"].string());
}

bool isWritten(const Library& /*library*/, const Sitting& /*exam*/, const Json& question) {
  return !trim(question["text"].string()).empty();
}

void markDictation(const Library& library, const Sitting& exam, const Json& /*format*/, Outcome& outcome) {
  for (const Json& question : exam.questions.items()) {
    const auto marks =
        dictation::mark(library, question["message"], partOf(question), question["text"].string());
    outcome.rightAnswers.push_back(marks.passed);
    outcome.right += marks.passed ? 1 : 0;
    if (!isWritten(library, exam, question)) continue;
    outcome.attempts.push_back({.rating = marks.passed ? progress::Rating::Good : progress::Rating::Again,
                                .score = static_cast<std::int8_t>(marks.score),
                                .item = concat({"dictation/", question["part"].string()})});
  }
  outcome.passed = outcome.right == outcome.total;
}

}  // namespace

dictation::Part partOf(const Json& question) {
  return static_cast<dictation::Part>(
      std::find(std::begin(kParts), std::end(kParts), question["part"].string()) - kParts);
}

Paper dictationPaper() { return {setDictation, isSoundPart, isWritten, markDictation}; }

}  // namespace funkprobe::exam
