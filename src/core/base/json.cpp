#include "core/base/json.hpp"

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <limits>

namespace funkprobe {

Json::Json() = default;
Json::Json(bool value) : number_(value ? 1 : 0), type_(Type::Bool) {}
Json::Json(int value) : Json(static_cast<double>(value)) {}
Json::Json(std::uint32_t value) : Json(static_cast<double>(value)) {}
Json::Json(std::int64_t value) : Json(static_cast<double>(value)) {}
Json::Json(double value) : number_(value), type_(Type::Number) {}
Json::Json(const char* value) : Json(std::string(value)) {}
Json::Json(std::string_view value) : Json(std::string(value)) {}
Json::Json(std::string value) : string_(std::move(value)), type_(Type::String) {}
Json::Json(const std::vector<std::string>& values) : type_(Type::Array) {
  for (const auto& value : values) push(value);
}
Json::Json(const Json&) = default;
Json::Json(Json&&) noexcept = default;
Json& Json::operator=(const Json&) = default;
Json& Json::operator=(Json&&) noexcept = default;
Json::~Json() = default;

Json Json::array() {
  Json json;
  json.type_ = Type::Array;
  return json;
}

Json Json::object() {
  Json json;
  json.type_ = Type::Object;
  return json;
}

bool Json::isInteger() const {
  constexpr double kLargestExact = 9007199254740992.0;
  return isNumber() && std::fabs(number_) <= kLargestExact && std::floor(number_) == number_;
}

bool Json::boolean(bool fallback) const { return isBool() ? number_ != 0 : fallback; }
double Json::number(double fallback) const { return isNumber() ? number_ : fallback; }

int Json::integer(int fallback) const {
  const bool fits = isInteger() && std::fabs(number_) <= std::numeric_limits<int>::max();
  return fits ? static_cast<int>(number_) : fallback;
}

std::int64_t Json::int64(std::int64_t fallback) const {
  return isInteger() ? static_cast<std::int64_t>(number_) : fallback;
}

std::vector<std::string> Json::strings() const {
  std::vector<std::string> result;
  if (isString()) result.push_back(string_);
  for (const auto& item : items_) {
    if (item.isString()) result.push_back(item.string_);
  }
  return result;
}

Localized Json::localized() const {
  if (isString()) return Localized::same(string_);
  return {(*this)["de"].string(), (*this)["en"].string()};
}

const Json& Json::operator[](std::string_view key) const {
  // From the back, so that the last of two equal keys wins, as in a browser.
  std::size_t index = keys_.size();
  while (index > 0 && keys_[index - 1] != key) --index;
  return at(index > 0 ? index - 1 : items_.size());
}

const Json& Json::at(std::size_t index) const {
  static const Json kNull;
  return index < items_.size() ? items_[index] : kNull;
}

Json& Json::set(std::string_view key, Json value) {
  if (!isObject()) *this = object();
  for (std::size_t i = keys_.size(); i-- > 0;) {
    if (keys_[i] != key) continue;
    items_[i] = std::move(value);
    return *this;
  }
  keys_.emplace_back(key);
  items_.push_back(std::move(value));
  return *this;
}

Json& Json::push(Json value) {
  if (!isArray()) *this = array();
  items_.push_back(std::move(value));
  return *this;
}

Json Json::overlaid(const Json& changes) const {
  Json copy = *this;
  for (std::size_t i = 0; i < changes.keys_.size(); ++i) copy.set(changes.keys_[i], changes.at(i));
  return copy;
}

bool Json::operator==(const Json& other) const {
  return type_ == other.type_ && number_ == other.number_ && string_ == other.string_ &&
         keys_ == other.keys_ && items_ == other.items_;
}

void appendJsonString(std::string& out, std::string_view text) {
  out += '"';
  for (const char c : text) {
    if (c == '"' || c == '\\') {
      out += '\\';
      out += c;
    } else if (c == '\n') {
      out += "\\n";
    } else if (static_cast<unsigned char>(c) < 0x20) {
      out += c < 0x10 ? "\\u000" : "\\u001";
      out += "0123456789abcdef"[c & 0xF];
    } else {
      out += c;
    }
  }
  out += '"';
}

std::string Json::dump(bool pretty) const {
  std::string out;
  write(out, pretty ? 0 : -1);
  return out;
}

void Json::write(std::string& out, int indent) const {
  if (isString()) return appendJsonString(out, string_);
  if (isNull() || !std::isfinite(number_)) {
    out += "null";
  } else if (isBool()) {
    out += boolean() ? "true" : "false";
  } else if (isInteger()) {
    out += std::to_string(int64());
  } else if (isNumber()) {
    char digits[32];
    std::snprintf(digits, sizeof digits, "%.15g", number_);
    if (std::strtod(digits, nullptr) != number_) std::snprintf(digits, sizeof digits, "%.17g", number_);
    out += digits;
  } else {
    const bool pretty = indent >= 0 && !items_.empty();
    out += isArray() ? '[' : '{';
    for (std::size_t i = 0; i < items_.size(); ++i) {
      if (i > 0) out += ',';
      if (pretty) out.append(1, '\n').append(indent + 2, ' ');
      if (isObject()) {
        appendJsonString(out, keys_[i]);
        out += pretty ? ": " : ":";
      }
      items_[i].write(out, pretty ? indent + 2 : -1);
    }
    if (pretty) out.append(1, '\n').append(indent, ' ');
    out += isArray() ? ']' : '}';
  }
}

}  // namespace funkprobe
