#include "core/pack/pack.hpp"

#include <catch2/catch_test_macros.hpp>

#include "core/base/strings.hpp"
#include "core/base/utf8.hpp"
#include "core/exam/exam.hpp"
#include "core/export/anki.hpp"
#include "core/export/paper.hpp"
#include "core/pack/shelf.hpp"
#include "core/radio/exchange.hpp"
#include "support/fixtures.hpp"
#include "support/library.hpp"
#include "support/memory_store.hpp"

using namespace funkprobe;

namespace {

Result<Json> readPack(std::string_view bytes, const char* name = "club.csv") {
  return pack::read(testing::library(), name, bytes);
}

/// A sheet with German headers, a title, empty rows, and cells that need their quotes.
std::string sheetWith(const std::string& separator, const std::string& lineEnd) {
  std::string text;
  for (const char c : std::string("Unser Kurs, Teil 1\n\n FRAGE |richtig|Falsch 1|Falsch 2|Erklärung\n||||\n"
                                  "\"Maß, \"\"groß\"\"; ja\"|„Fuß“ – 5 €|b||\"eins\nzwei\"\n\n"))
    text += c == '|' ? separator : c == '\n' ? lineEnd : std::string(1, c);
  return text;
}

std::string encoded(std::string_view text, std::string_view encoding) {
  std::string bytes = encoding == "utf-8 marked" ? "\xEF\xBB\xBF"
                      : encoding == "le marked"  ? "\xFF\xFE"
                      : encoding == "be marked"  ? "\xFE\xFF"
                                                 : "";
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t c = utf8::next(text, offset);
    const char units[] = {static_cast<char>(c >> 8), static_cast<char>(c), static_cast<char>(c >> 8)};
    if (encoding.starts_with("utf-8")) utf8::append(bytes, c);
    if (encoding.starts_with("be") || encoding.starts_with("le"))
      bytes.append(units + (encoding[0] == 'l' ? 1 : 0), 2);
    if (encoding == "windows")
      bytes += c == 0x201E   ? '\x84'
               : c == 0x201C ? '\x93'
               : c == 0x2013 ? '\x96'
               : c == 0x20AC ? '\x80'
                             : units[1];
  }
  return bytes;
}

Library withPack(const Json& pack) {
  auto library = Library::load(embeddedData());
  library->setPacks(Json().set(pack["id"].string(), pack));
  return std::move(*library);
}

}  // namespace

TEST_CASE("a spreadsheet reads the same in any encoding, with any separator and line end", "[pack]") {
  for (const char* encoding : {"utf-8", "utf-8 marked", "le", "le marked", "be", "be marked", "windows"}) {
    for (const char* separator : {",", ";", "\t"}) {
      for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
        const auto pack = readPack(encoded(sheetWith(separator, lineEnd), encoding));
        INFO(encoding << separator << pack.error().message.en);
        REQUIRE((pack && (*pack)["questions"].size() == 1));
        const Json& question = (*pack)["questions"].at(0);
        CHECK(concat({question["question"].string(), question["correct"].string(), question["wrong"].dump(),
                      question["explanation"].string()}) == "Maß, \"groß\"; ja„Fuß“ – 5 €[\"b\"]eins\nzwei");
      }
    }
  }
}

TEST_CASE("columns may stand in any order, and accents may be written apart", "[pack]") {
  const auto pack =
      readPack("wrong2,Notes,correct,wrong1,question\nc,x,a,b,SE\u0301CURITE\u0301 fu\u0308r\n");
  CHECK((*pack)["questions"].at(0)["wrong"].dump() == R"(["b","c"])");
  CHECK((*pack)["questions"].at(0)["question"].string() == "SE\u0301CURITE\u0301 fu\u0308r");
}

TEST_CASE("a TSV that quotes no cell keeps its quotation marks", "[pack]") {
  const auto pack =
      readPack("question\tcorrect\twrong1\nq\t\"Over\"\tb\n\"Mayday\" means?\ta\tb\n", "club.tsv");
  REQUIRE(pack);
  CHECK((*pack)["questions"].at(0)["correct"].string() == "\"Over\"");
  CHECK((*pack)["questions"].at(1)["question"].string() == "\"Mayday\" means?");
  CHECK_FALSE(readPack("question\tcorrect\twrong1\n\"never closed\ta\tb\n\"q\"\ta\tb\n", "club.tsv"));
}

TEST_CASE("a bad spreadsheet is refused with its row and the cause", "[pack]") {
  for (const auto& [rows, cause] : std::vector<std::pair<std::string, std::string>>{
           {"1,q,a,b\n2,q,,b", "Row 3: “correct” is missing"},
           {"1,\"two\nlines\",a,b\n2,q,a,b,c", "Row 3: The row has more cells"},
           {"1,q,a,b\n1,r,a,b", "Row 3: The id “1” is already taken"},
           {"1,\"q,a,b", "Row 2: A quotation mark is never closed"},
           {"1,\"q\" r,a,b", "Row 2: Text follows"},
           {"1,q,a,a", "Row 2: The right answer is also"},
           {"1,Ω or 🙂,a,b",
            "Row 2: The font cannot draw the character “Ω” (U+03A9) in “Ω or 🙂”"},
           {"1,grün,gr\xFCn,b", "Row 2: the encoding is mixed"},
           {"1," + std::string(4001, 'x') + ",a,b", "Row 2: A text is longer"},
           {"", "The pack has no entries"}}) {
    CHECK(readPack("id,question,correct,wrong1\n" + rows).error().message.en.substr(0, cause.size()) ==
          cause);
  }
  CHECK(readPack("Frage;A;B;Richtig\nq;16;70;A")
            .error()
            .message.en.starts_with("Row 1: The answers stand in columns"));
  CHECK(readPack("a,b\n1,2").error().message.en.find("no header") != std::string::npos);
  CHECK(readPack("PK\x03\x04zip").error().message.en.starts_with("This is not a text file"));
  CHECK(readPack(std::string(pack::kMaxFileBytes + 1, 'x'))
            .error()
            .message.en.starts_with("The file is larger"));
  CHECK(readPack("{\"cards\":" + std::string(9999, '[')).error().message.en.find("nested") !=
        std::string::npos);
}

TEST_CASE("without ids, questions keep their progress through an update, and twins stay apart", "[pack]") {
  const auto before = readPack("question,correct,wrong1\nq,a,b\nq,a,c\nq,d,b\n", "Kurs.csv");
  const auto after = readPack("question,correct,wrong1\nnew,x,y\nq,d,mended\n", "Kurs (1).csv");
  const Json& old = (*before)["questions"];
  CHECK((old.at(0)["id"] != old.at(1)["id"] && old.at(0)["id"] != old.at(2)["id"]));
  CHECK(((*after)["id"] == (*before)["id"] && (*after)["questions"].at(1)["id"] == old.at(2)["id"]));
}

TEST_CASE("a pack's questions, scenarios and wording join the trainer", "[pack]") {
  const Library library = withPack(*readPack(testing::readFixture("packs/school.json"), "school.json"));
  CHECK(textOf(library.task("school", "urgency-cancel", 1)->modelCall()).find("ALL SHIPS") !=
        std::string::npos);
  for (const char* rulebook : {"school", "inland"}) {
    int items = 0;
    for (const cards::Item& item : cards::syllabus(library, *library.rulebook(rulebook)))
      items += item.isOf("pack/school");
    CHECK(items == (rulebook[0] == 's' ? 2 : 0));
  }
  for (const auto& [kind, format, words] :
       {std::tuple{"calls", "mixed", "ablaze"}, {"dictation", "texts", "Tug Bora"}})
    CHECK(exam::start(library, {kind, format, *library.rulebook("school"), 1, "school"}, 0)
              ->questions.dump()
              .find(words) != std::string::npos);
  CHECK(exam::start(library, {"theory", "src", *library.rulebook("sea"), 1, "school"}, 0)
            .error()
            .message.en.starts_with("This format needs 24"));
}

TEST_CASE("an exam takes only its own certificate's questions from a mixed catalogue", "[pack]") {
  std::string sheet = "id,question,correct,wrong1\n";
  for (int i = 0; i < 90; ++i)
    sheet += concat({i % 3 == 0 ? "SRC-" : i % 3 == 1 ? "LRC-" : "UBI-", std::to_string(i), ",q,a,b\n"});
  const Library library = withPack(*readPack(sheet));
  const Json& lrc = exam::formats(library)["theory"]["lrc"];
  CHECK((exam::packFor(library, lrc)["id"].string() == "club" &&
         exam::packFor(testing::library(), lrc).isNull()));
  for (const auto& [format, rulebook, prefix, count] :
       {std::tuple{"lrc", "sea", "pack/club/LRC", 14U}, {"ubi-supplement", "inland", "pack/club/UBI", 10U}}) {
    const Json questions =
        exam::start(library, {"theory", format, *library.rulebook(rulebook), 1, "club"}, 0)->questions;
    CHECK(questions.size() == count);
    for (const Json& question : questions.items()) CHECK(question["item"].string().starts_with(prefix));
  }
}

TEST_CASE("a wording that would teach a wrong call is refused", "[pack]") {
  for (const char* change :
       {R"("parts":{"mayday":{"say":"HELP"}})", R"("parts":{"silence-fini":{"say":"SILENCE MAYDAY"}})",
        R"("procedures":{"distress":{"call":["mayday*3"]}})",
        R"("procedures":{"chat":{"priority":"routine","title":"x","call":["over"]}})", R"("own_items":true)",
        R"("id":"sea")"}) {
    const auto pack = readPack(concat({R"({"overlay":{"id":"x","base":"sea","title":"X",)", change, "}}"}));
    CHECK(pack.error().message.en.starts_with("overlay: "));
  }
}

TEST_CASE("where a wording needs a fact that a situation lacks, its base's wording stands in", "[pack]") {
  const auto pack =
      readPack(R"({"overlay":{"id":"x","base":"sea","title":"X","parts":{"reason":{"slot":"request"}},
    "procedures":{"routine-coast":{"call":["station*3<","this-is own-name*3< own-call-sign own-mmsi",
    "request to-channel","reason","over"]}}}})");
  INFO(pack.error().message.en);
  REQUIRE(pack);
  const Library library = withPack(*pack);
  scenario::Scenario facts = library.task("x", "routine-coast", 1)->scenario;
  facts.request.clear();
  REQUIRE(library.script(facts));
  radio::Exchange exchange(library, *library.rulebook("x"), "free", 1, {}, {});
  exchange.act({"say", "radio check", 1});
  CHECK(exchange.calls.size() == 1);
}

TEST_CASE("a spreadsheet's bad entries are named together, so that one round mends them", "[pack]") {
  std::string sheet = "question,correct,wrong1\nq,,b\nq,a,b\n,a,\nq,a,a\n";
  CHECK(split(readPack(sheet).error().message.en, '\n') ==
        std::vector<std::string>{"Row 2: “correct” is missing or empty.",
                                 "Row 4: “question” is missing or empty.",
                                 "Row 5: The right answer is also among the wrong ones."});
  for (int i = 0; i < 20; ++i) sheet += "q,,b\n";
  CHECK(split(readPack(sheet).error().message.en, '\n').back() == "18 more entries have faults.");
  CHECK(split(readPack("question,correct\nΩ,a\nλ,b").error().message.en, '\n')
            .at(2)
            .starts_with("Replace such"));
}

TEST_CASE("a pack that cannot be stored changes nothing", "[pack]") {
  testing::MemoryStore store;
  Json club = *readPack(testing::readFixture("packs/club.csv"));
  CHECK_FALSE(pack::shelve(store, club));
  const Json stored = pack::loadShelf(store);
  CHECK(stored["club"] == club);
  CHECK(pack::shelve(store, Json(club).set("title", std::string(pack::kMaxShelfBytes, 'x'))));
  store.full = true;
  CHECK(pack::shelve(store, club.set("title", "New")));
  CHECK(pack::loadShelf(store) == stored);
}

TEST_CASE("the Anki file has one line of four fields for each card, and a pack's text stays text", "[pack]") {
  const Library library = withPack(*readPack(testing::readFixture("packs/school.json"), "school.json"));
  const std::string file = ankiFile(library, *library.rulebook("sea"), Language::English, {});
  std::size_t notes = 0;
  for (const std::string& line : split(trim(file), '\n'))
    notes += !line.starts_with('#') && split(line, '\t').size() == 4;
  const procedure::Rulebook& book = *library.rulebook("sea");
  CHECK(notes == cards::syllabus(library, book).size() - book.procedures.size());
  CHECK((file.find("<img") == std::string::npos && file.find("&#60;img") != std::string::npos &&
         file.find('"') == std::string::npos));
}

TEST_CASE("paper has the boat's own facts, and never an invented one", "[pack]") {
  const scenario::Station boat{"motorboat", "Bora", scenario::CallSign::parse("DAXY")};
  for (const auto& book : testing::library().rulebooks()) {
    const auto calls = printedCalls(testing::library(), book, false, Language::English, boat);
    CHECK(calls.size() == book.procedures.size());
    CHECK(textOf(calls.front().call).find("Bora Bora Bora") != std::string::npos);
    for (const PrintedCall& printed : calls) {
      INFO(textOf(printed.call));
      CHECK(textOf(printed.call).find_first_of("0123456789{") == std::string::npos);
    }
  }
}
