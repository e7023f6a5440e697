// A JSON value whose accessors never throw: a missing or mistyped value reads as empty.
// nlohmann/json parses, in one translation unit, which keeps its templates out of the download.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.hpp"

namespace funkprobe {

class Json {
 public:
  enum class Type : std::uint8_t { Null, Bool, Number, String, Array, Object };
  static constexpr int kMaxDepth = 32;

  Json();
  Json(bool value);
  Json(int value);
  Json(std::uint32_t value);
  Json(std::int64_t value);
  Json(double value);
  Json(const char* value);
  Json(std::string_view value);
  Json(std::string value);
  Json(const std::vector<std::string>& values);
  Json(const Json&);
  Json(Json&&) noexcept;
  Json& operator=(const Json&);
  Json& operator=(Json&&) noexcept;
  ~Json();

  [[nodiscard]] static Json array();
  [[nodiscard]] static Json object();
  /// Refuses invalid UTF-8, broken syntax and nesting beyond kMaxDepth.
  [[nodiscard]] static Result<Json> parse(std::string_view text);

  [[nodiscard]] Type type() const { return type_; }
  [[nodiscard]] bool isNull() const { return type_ == Type::Null; }
  [[nodiscard]] bool isBool() const { return type_ == Type::Bool; }
  [[nodiscard]] bool isNumber() const { return type_ == Type::Number; }
  /// True for a whole number that a double holds exactly.
  [[nodiscard]] bool isInteger() const;
  [[nodiscard]] bool isString() const { return type_ == Type::String; }
  [[nodiscard]] bool isArray() const { return type_ == Type::Array; }
  [[nodiscard]] bool isObject() const { return type_ == Type::Object; }

  [[nodiscard]] bool boolean(bool fallback = false) const;
  [[nodiscard]] double number(double fallback = 0) const;
  [[nodiscard]] int integer(int fallback = 0) const;
  [[nodiscard]] std::int64_t int64(std::int64_t fallback = 0) const;
  [[nodiscard]] const std::string& string() const { return string_; }
  /// The strings of an array; a lone string is a list of one.
  [[nodiscard]] std::vector<std::string> strings() const;
  /// Reads {"de": …, "en": …}, or one string for both languages.
  [[nodiscard]] Localized localized() const;

  /// The elements of an array, or the values of an object in their written order.
  [[nodiscard]] const std::vector<Json>& items() const { return items_; }
  /// An object's keys, parallel to items().
  [[nodiscard]] const std::vector<std::string>& keys() const { return keys_; }
  [[nodiscard]] std::size_t size() const { return items_.size(); }
  [[nodiscard]] const Json& operator[](std::string_view key) const;
  [[nodiscard]] const Json& at(std::size_t index) const;
  [[nodiscard]] bool has(std::string_view key) const { return !(*this)[key].isNull(); }

  /// Sets a member, making this an object. Returns *this for chaining.
  Json& set(std::string_view key, Json value);
  /// Appends an element, making this an array.
  Json& push(Json value);
  /// An element to change in place. It must exist.
  [[nodiscard]] Json& edit(std::size_t index) { return items_[index]; }
  /// A copy with the members of `changes` set.
  [[nodiscard]] Json overlaid(const Json& changes) const;

  /// Compact text, or indented by two spaces.
  [[nodiscard]] std::string dump(bool pretty = false) const;
  [[nodiscard]] bool operator==(const Json& other) const;

 private:
  friend class JsonBuilder;
  void write(std::string& out, int indent) const;

  double number_ = 0;
  std::string string_;
  std::vector<std::string> keys_;
  std::vector<Json> items_;
  Type type_ = Type::Null;
};

/// Appends text as a quoted JSON string.
void appendJsonString(std::string& out, std::string_view text);

}  // namespace funkprobe
