#include <catch2/catch_test_macros.hpp>

#include "core/base/strings.hpp"
#include "core/dictation/drill.hpp"
#include "core/dictation/message.hpp"
#include "support/fixtures.hpp"
#include "support/library.hpp"

using namespace funkprobe;
using dictation::Part;

namespace {

std::string swapped(std::string text, const std::string& from, const std::string& to) {
  const std::size_t at = text.find(from);
  return at == std::string::npos ? text : text.replace(at, from.size(), to);
}

}  // namespace

TEST_CASE("every message passes as written and as spoken, and fails with any fact changed or dropped",
          "[dictation]") {
  const Library& library = testing::library();
  for (std::uint32_t seed = 0; seed < 4; ++seed) {
    Random random(seed);
    for (const Json& message : dictation::draw(library, {}, 99, random)) {
      const std::string spoken = dictation::spoken(library, message);
      INFO(message["en"].string() << "\n" << spoken);
      CHECK((spoken.find("I spell") != std::string::npos &&
             spoken.find_first_of("0123456789") == std::string::npos));
      CHECK(dictation::mark(library, message, Part::TakeDown, spoken).passed);
      for (const Part part : {Part::ToGerman, Part::ToEnglish}) {
        const Language language = languageOf(part);
        const std::string& model = message[codeOf(language)].string();
        const dictation::Marks marks = dictation::mark(library, message, part, model);
        CHECK((marks.passed && marks.score == 100));
        CHECK_FALSE(dictation::mark(library, message, part,
                                    message[language == Language::German ? "en" : "de"].string())
                        .passed);
        for (std::size_t at = model.find_first_of("0123456789"); at != std::string::npos;
             at = model.find_first_of("0123456789", at + 1)) {
          std::string changed = model;
          changed[at] = model[at] == '9' ? '3' : static_cast<char>(model[at] + 1);
          INFO(changed);
          CHECK_FALSE(dictation::mark(library, message, part, changed).passed);
        }
        for (const Json& key : message["keys"][codeOf(language)].items()) {
          const std::string& term = key.at(0).string();
          if (!term.starts_with('!')) continue;
          INFO(term);
          CHECK_FALSE(dictation::mark(library, message, part, swapped(model, term.substr(1), "")).passed);
          CHECK_FALSE(
              dictation::mark(library, message, part, swapped(model, term.substr(1), "not " + term.substr(1)))
                  .passed);
        }
      }
    }
  }
}

TEST_CASE("a pack's text is marked by its values, however they are written", "[dictation]") {
  Random random(1);
  const Json pack = testing::parseJson(R"({"dictations":[{
    "en":"Ferry Möwe/DKAB in position 54-02.0 N 007-53.5 E has 3 survivors from a life raft, speed 12 knots at 0930 UTC.",
    "de":"Fähre Möwe/DKAB auf Position 54-02.0 N 007-53.5 E hat 3 Überlebende aus einer Rettungsinsel, Geschwindigkeit 12 Knoten um 0930 UTC."}]})");
  const Json message = dictation::draw(testing::library(), pack, 1, random).front();
  const std::string good =
      "ferry Moewe delta kilo alfa bravo at 54°02'N 7°53,5'E, three survivors from liferaft, speed twelve "
      "knots, 9.30 utc";
  const auto passes = [&](const std::string& text) {
    return dictation::mark(testing::library(), message, Part::ToEnglish, text).passed;
  };
  CHECK(passes(good));
  for (const auto& [from, to] : {std::pair{"Moewe", "Mewe"},
                                 {"alfa", "echo"},
                                 {"'E", "'W"},
                                 {"54°02", "54°2"},
                                 {"three", "three or four"},
                                 {"twelve", "1.2"}})
    CHECK_FALSE(passes(swapped(good, from, to)));
  CHECK_FALSE(passes(swapped(swapped(good, "three", "12"), "twelve", "3")));
}

TEST_CASE("a pack's translation that moves its numbers still passes itself", "[dictation]") {
  Random random(1);
  const Json pack = testing::parseJson(
      R"({"dictations":[{"en":"Buoy 7 is unlit since 0300, see notice 12.","de":"Laut Meldung 12 ist seit 0300 Tonne 7 verlöscht."}]})");
  const Json message = dictation::draw(testing::library(), pack, 1, random).front();
  CHECK(dictation::mark(testing::library(), message, Part::ToGerman, message["de"].string()).passed);
}

TEST_CASE("a pack's text that is taken down needs its words, and no part passes on a keyword alone",
          "[dictation]") {
  Random random(1);
  const Json pack = testing::parseJson(
      R"({"dictations":[{"en":"The lock is closed until noon because of a fire.","de":"Die Schleuse ist wegen eines Feuers bis zum Mittag gesperrt."}]})");
  const Json message = dictation::draw(testing::library(), pack, 1, random).front();
  CHECK(dictation::mark(testing::library(), message, Part::TakeDown,
                        "lock is closed until noon becuase of fire")
            .passed);
  CHECK_FALSE(dictation::mark(testing::library(), message, Part::TakeDown,
                              "The lock is open at noon because of a fire")
                  .passed);
  CHECK(dictation::mark(testing::library(), message, Part::ToEnglish, "closed because fire").tooShort);
}

TEST_CASE("a pack's position is read out and marked alike, whatever signs it is written with",
          "[dictation]") {
  for (const char* position :
       {"54-02.5 N 007-53.0 E", "54–02.5 N 007−53.0 E", "54‑02,5\u00A0N 007‑53,0\u00A0E",
        "54°02.5'N 007°53.0'E", "54° 02,5’ N 007° 53,0’ E"}) {
    Random random(1);
    const Json text = Json()
                          .set("en", concat({"wreck at ", position, " is unmarked"}))
                          .set("de", concat({"Wrack auf ", position}));
    const Json message =
        dictation::draw(testing::library(), Json().set("dictations", Json().push(text)), 1, random).front();
    const std::string spoken = dictation::spoken(testing::library(), message);
    INFO(position << ": " << spoken);
    CHECK(spoken.starts_with("wreck at five four degrees zero two decimal five minutes north, I repeat"));
    CHECK(spoken.ends_with("zero zero seven degrees five three decimal zero minutes east, is unmarked"));
    for (const auto& [answer, right] : {std::pair{"54-02.5 N 7-53 E", true}, {"54-02.5 S 7-53 E", false}})
      CHECK(dictation::mark(testing::library(), message, Part::TakeDown,
                            concat({"wreck at ", answer, " is unmarked"}))
                .passed == right);
  }
}

TEST_CASE("a range of wind or of seconds is not read out as a position", "[dictation]") {
  for (const char* words : {"SW 5-6, W 7 later", "wind 15-20, N later", "NW 5-6 W 7", "period 10-12 s"}) {
    const std::string spoken =
        dictation::spoken(testing::library(), Json().set("en", words).set("de", words));
    INFO(spoken);
    CHECK((spoken.find("degrees") == std::string::npos && spoken.find("I repeat") != std::string::npos));
  }
}

TEST_CASE("an umlaut is spelled as two letters", "[dictation]") {
  CHECK(testing::library().alphabet().spell("Möß 2.5", Language::English) ==
        "Mike Oscar Echo Sierra Sierra two decimal five");
}

TEST_CASE("a drill takes the right answer and no other", "[dictation]") {
  for (const char* kind : dictation::kDrills) {
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
      const dictation::Drill drill(testing::library(), kind, seed);
      const std::string& right = drill.spelling ? drill.spoken : drill.written;
      INFO(kind << " " << right);
      CHECK(drill.isRight(lowerAscii(right)));
      CHECK_FALSE(drill.isRight(right.substr(0, right.size() - 1)));
      CHECK_FALSE(drill.isRight(right + " 7"));
      if (drill.spelling) CHECK_FALSE(drill.isRight(drill.written));
    }
  }
}

TEST_CASE("a drill points at the very character that was wrong", "[dictation]") {
  for (const char* kind : dictation::kDrills) {
    for (std::uint32_t seed = 0; seed < 20; ++seed) {
      const dictation::Drill drill(testing::library(), kind, seed);
      const auto shown = [&drill](const std::string& answer) {
        std::string text;
        for (const auto& [piece, missed] : drill.compare(
                 drill.spelling ? testing::library().alphabet().spell(answer, Language::English) : answer))
          text += missed ? "_" : piece;
        return text;
      };
      CHECK(shown(drill.written) == drill.written);
      const std::size_t at = drill.written.find_last_of("0123456789aeiourn");
      if (at == std::string::npos) continue;
      CHECK(shown(std::string(drill.written).replace(at, 1, "q")) ==
            std::string(drill.written).replace(at, 1, "_"));
    }
  }
}
