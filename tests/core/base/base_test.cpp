#include <catch2/catch_test_macros.hpp>

#include "core/base/json.hpp"
#include "core/base/messages.hpp"
#include "core/base/random.hpp"
#include "core/base/utf8.hpp"
#include "support/fixtures.hpp"

using namespace funkprobe;

TEST_CASE("JSON is written as it was read", "[base]") {
  const std::string text = R"({"a":[1,2.5,-0.1,true,null,1797548400000],"b":"Größe \"x\"\n\u0001","c":{}})";
  CHECK(testing::parseJson(text).dump() == text);
  CHECK(testing::parseJson(testing::parseJson(text).dump(true)).dump() == text);
}

TEST_CASE("a missing or mistyped JSON value reads as empty", "[base]") {
  const Json json = testing::parseJson(R"({"name": 4, "big": 1e300, "half": 0.5})");
  CHECK(json["name"].string().empty());
  CHECK(json["no"]["such"].at(3).isNull());
  CHECK(json["big"].integer(-1) == -1);
  CHECK(json["half"].integer(-1) == -1);
}

TEST_CASE("broken JSON is refused with its cause", "[base]") {
  const auto causeOf = [](const std::string& text) { return Json::parse(text).error().message.en; };
  CHECK(causeOf(" ") == "The file is empty.");
  CHECK(causeOf("{\n\"a\": x}") == "Not valid JSON in line 2.");
  CHECK(causeOf(std::string("{}\0x", 4)) == "Not valid JSON in line 1.");
  CHECK(causeOf("{\"a\": [1,") == "The JSON breaks off: the file is incomplete.");
  CHECK(causeOf("\"\xFF\"") == "The text is not valid UTF-8.");
  CHECK(causeOf(std::string(100000, '[')) == "The JSON is nested deeper than 32 levels.");
}

TEST_CASE("overlong, surrogate and cut sequences are not UTF-8", "[base]") {
  CHECK(utf8::length("SÉCURITÉ 🚤") == 10);
  for (const char* bad : {"\xC0\x80", "\xED\xA0\x80", "\xE2\x82", "\x80", "\xF4\x90\x80\x80"}) {
    CHECK_FALSE(utf8::isValid(bad));
  }
}

TEST_CASE("a value in a message is never read as a pattern", "[base]") {
  CHECK(fill(Localized::same("{a} {b} {c}"), {{"a", "{b} %s"}, {"b", 7}}).en == "{b} %s 7 {c}");
}

TEST_CASE("the random numbers are SplitMix64's on every platform", "[base]") {
  Random random(stableHash({}));  // Cancels the empty stream's hash, so the state starts at 0.
  CHECK(random.next() == 0xE220A839);
  CHECK(random.next() == 0x6E789E6A);
}
