#include "core/dictation/drill.hpp"

#include "core/base/strings.hpp"

namespace funkprobe::dictation {

Drill::Drill(const Library& library, std::string_view kind, std::uint32_t seed)
    : spelling(kind == "spell"), alphabet_(&library.alphabet()) {
  const scenario::Scenario facts =
      *scenario::generate(library.data(), Json().set("position", true).set("offshore", true),
                          Library::order(*library.rulebook("sea"), "drill", seed, {}));
  const auto& point = *std::get_if<scenario::LatLon>(&*facts.position);
  if (kind == "position") {
    values_ = {{Value::Kind::Coordinate, point.lat.text()}, {Value::Kind::Coordinate, point.lon.text()}};
  } else if (kind == "mmsi" || kind == "call-sign") {
    values_ = {{Value::Kind::CallSign, kind == "mmsi" ? facts.own.mmsi->text() : facts.own.callSign->text()}};
  } else {
    values_ = {{Value::Kind::Name, facts.own.name}};
  }
  for (const Value& value : values_) {
    const bool name = value.kind == Value::Kind::Name;
    written += concat({written.empty() ? "" : " ", value.text});
    spoken += concat({spoken.empty() ? "" : " ", name ? alphabet_->spell(value.text, Language::English)
                                                      : spokenForm(value, *alphabet_)});
  }
  if (spoken.ends_with(',')) spoken.pop_back();
}

bool Drill::isRight(std::string_view answer) const {
  answer = answer.substr(0, marking::kMaxCallLength);
  if (values_.front().kind == Value::Kind::Name) {
    std::string letters;
    for (const text::Token& token : alphabet_->read(answer)) {
      const char letter = token.letters.size() > 1 ? alphabet_->letterOf(token) : '\0';
      if (spelling && letter == 0 && !token.isNumber()) return false;
      letters += !spelling ? token.letters : letter != 0 ? std::string(1, letter) : token.digits;
    }
    const auto plain = [](std::string_view text) {
      return text::fold(join(split(text::fold(text), ' '), ""));
    };
    return plain(letters) == plain(written);
  }
  Notes notes(answer, *alphabet_);
  for (const Value& value : values_) {
    if (!notes.find(value)) return false;
  }
  return notes.strayNumbers().empty();
}

}  // namespace funkprobe::dictation
