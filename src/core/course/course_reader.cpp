#include "core/base/strings.hpp"
#include "core/course/path.hpp"
#include "core/data/data_reader.hpp"

namespace funkprobe::course {
namespace {

using json::Node;

ShownCall readShownCall(const Node& node, const std::string& lessonsProcedure) {
  ShownCall call{node["procedure"].text(lessonsProcedure), node["request"].text("")};
  for (const json::Member& note : node["notes"].members()) call.notes[note.name] = note.value.localized();
  return call;
}

Page readPage(const Node& node, const std::string& procedure) {
  return {
      .heading = node["heading"].localized(),
      .text = node["text"].localized({}),
      .picture = node["picture"].maybe([](const Node& id) { return id.oneOf(kPictures); }),
      .points = node["points"].list([](const Node& point) {
        return Point{point["term"].localized(), point["text"].localized()};
      }),
      .call = node["call"].maybe([&](const Node& call) { return readShownCall(call, procedure); }),
      .letters = node["letters"].text(""),
      .phrases = node["phrases"].texts(),
      .terms = node["terms"].maybe([](const Node& range) {
        return TermRange{range["first"].text(), range["last"].text()};
      }),
  };
}

theory::Question readCheck(const Node& node) {
  return {.question = node["question"].localized(),
          .correct = node["correct"].localized(),
          .wrong = node["wrong"].list([](const Node& answer) { return answer.localized(); })};
}

Exercise readExercise(const Node& node) {
  const StepKind kind = node["kind"].oneOf(kStepKinds);
  return {.kind = kind,
          .subject = node["of"].text(""),
          .item = node["item"].text(""),
          .seconds = kind == StepKind::Card ? 0 : node["seconds"].integer(),
          .passes = node["passes"].integer(1),
          .count = node["count"].integer(0),
          .once = node["once"].flag()};
}

Lesson readLesson(const Node& node) {
  const std::string procedure = node["procedure"].text("");
  return {.id = node["id"].text(),
          .title = node["title"].localized(),
          .procedure = procedure,
          .knownBy = node["known_by"].texts(),
          .pages = node["pages"].list([&](const Node& page) { return readPage(page, procedure); }),
          .checks = node["checks"].list(readCheck),
          .questions = node["questions"].texts(),
          .turn = node["turn"].list(readExercise),
          .later = node["later"].list(readExercise)};
}

/// Adds the lessons of the file that `name` names, and returns their ids.
std::vector<std::string> addLessonFile(Path& path, const DataFiles& data, const Node& name) {
  auto lessons = readLessons(data, name.text());
  if (!lessons) {
    name.fail(lessons.error().message);
    return {};
  }
  std::vector<std::string> ids;
  for (Lesson& lesson : *lessons) {
    ids.push_back(lesson.id);
    if (!path.lessons.emplace(ids.back(), std::move(lesson)).second)
      name.fail(Localized::same(concat({"a second lesson \"", ids.back(), "\""})));
  }
  return ids;
}

Chapter readChapter(const Node& node, const Path& path) {
  const auto lessonId = [&path](const Node& id) {
    if (!path.lessons.contains(id.text())) id.failUnknown(id.text());
    return id.text();
  };
  return {node["title"].localized(), node["basics"].flag(), node["calls_only"].flag(),
          node["lessons"].list(lessonId)};
}

MockExam readMockExam(const Node& node) {
  return {node["kind"].oneOf(exam::kKinds), node["minutes"].integer(), node["formats"].texts()};
}

Path readPath(const Node& root, const DataFiles& data) {
  Path path;
  std::map<std::string, std::vector<std::string>> idsByFile;
  for (const Node& name : root["files"].items()) idsByFile[name.text()] = addLessonFile(path, data, name);
  std::map<std::string, Chapter> chapters;
  for (const json::Member& chapter : root["chapters"].members())
    chapters[chapter.name] = readChapter(chapter.value, path);
  const auto entryOf = [](auto& entries, const Node& id) {
    if (!entries.contains(id.text())) id.failUnknown(id.text());
    return entries[id.text()];
  };
  for (const CourseId id : kCourseIds.values()) {
    if (id == CourseId::Both) continue;
    const Node node = root["syllabuses"][kCourseIds.of(id)];
    path.syllabuses[id] = {node["service"].oneOf(kServices),
                           node["chapters"].list([&](const Node& name) { return entryOf(chapters, name); }),
                           entryOf(idsByFile, node["theory"]), node["mocks"].list(readMockExam)};
  }
  return path;
}

}  // namespace

Result<std::vector<Lesson>> readLessons(const DataFiles& data, std::string_view name) {
  return readDataFile(data, concat({"lessons/", name, ".json"}),
                      [](const Node& root) { return root["lessons"].list(readLesson); });
}

Result<Path> Path::read(const DataFiles& data) {
  return readDataFile(data, "lessons/path.json", [&data](const Node& root) { return readPath(root, data); });
}

}  // namespace funkprobe::course
