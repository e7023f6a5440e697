#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/base/json.hpp"
#include "core/base/messages.hpp"
#include "core/base/strings.hpp"
#include "core/base/utf8.hpp"

namespace funkprobe {

/// Receives nlohmann's SAX events, so that depth is bounded before anything recurses.
class JsonBuilder {
 public:
  Json root;
  bool tooDeep = false;
  std::size_t errorOffset = 0;

  bool null() { return add({}); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) { return add(value); }
  bool number_unsigned(std::uint64_t value) { return add(static_cast<double>(value)); }
  bool number_float(double value, const std::string& /*text*/) { return add(value); }
  bool string(std::string& value) { return add(std::string_view(value)); }
  bool binary(nlohmann::json::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Json::object()); }
  bool start_array(std::size_t /*size*/) { return open(Json::array()); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }
  bool key(std::string& name) {
    open_.back().keys_.push_back(name);
    return true;
  }
  bool parse_error(std::size_t offset, const std::string& /*token*/, const std::exception& /*error*/) {
    errorOffset = offset;
    return false;
  }

 private:
  bool add(Json value) {
    if (open_.empty()) {
      root = std::move(value);
    } else {
      open_.back().items_.push_back(std::move(value));
    }
    return true;
  }
  bool open(Json container) {
    open_.push_back(std::move(container));
    tooDeep = open_.size() > Json::kMaxDepth;
    return !tooDeep;
  }
  bool close() {
    Json done = std::move(open_.back());
    open_.pop_back();
    return add(std::move(done));
  }

  std::vector<Json> open_;
};

Result<Json> Json::parse(std::string_view text) {
  if (trim(text).empty()) return Error{tr("json.empty")};
  if (!utf8::isValid(text)) return Error{tr("json.encoding")};
  JsonBuilder builder;
  // The lexer takes a NUL byte for the end of the input, which would hide whatever follows it.
  const std::size_t nul = text.find('\0');
  if (nul != std::string_view::npos) {
    builder.errorOffset = nul;
  } else if (nlohmann::json::sax_parse(text.data(), text.data() + text.size(), &builder)) {
    return std::move(builder.root);
  }
  if (builder.tooDeep) return Error{tr("json.depth", {{"limit", kMaxDepth}})};
  if (builder.errorOffset > text.size()) return Error{tr("json.truncated")};
  const auto line = 1 + std::count(text.begin(), text.begin() + builder.errorOffset, '\n');
  return Error{tr("json.syntax", {{"line", static_cast<int>(line)}})};
}

}  // namespace funkprobe
