#include "core/pack/sheet.hpp"

#include <algorithm>
#include <map>

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"
#include "core/pack/entries.hpp"
#include "core/pack/pack.hpp"
#include "core/text/tokens.hpp"

namespace funkprobe::pack {
namespace {

constexpr int kMostRowsAboveHeader = 50;
constexpr std::size_t kMostColumns = 200;

/// Each field, then the headers that mean it, as text::fold() gives them and without spaces or numbers.
constexpr std::string_view kHeaders[] = {
    "question qustion frage front vorderseite",
    "correct correctanswer right rightanswer richtig richtigeantwort answer antwort back ruckseite",
    "wrong wronganswer falsch falscheantwort",
    "id",
    "topic thema",
    "explanation erklarung erlauterung",
    "title titel",
    "de german deutsch",
    "en english englisch"};

using Row = std::vector<std::string>;

/// Also trims the no-break spaces that come with pasted text.
std::string trimmedCell(std::string_view cell) {
  for (std::size_t size = 0; size != cell.size();) {
    size = cell.size();
    cell = trim(cell);
    if (cell.starts_with("\xC2\xA0")) cell.remove_prefix(2);
    if (cell.ends_with("\xC2\xA0")) cell.remove_suffix(2);
  }
  return std::string(cell);
}

class Rows {
 public:
  Rows(std::string_view text, char separator) : rest_(text), separator_(separator) {}

  [[nodiscard]] bool atEnd() const { return rest_.empty(); }
  /// Of the latest row, as a spreadsheet program counts them.
  [[nodiscard]] int number() const { return number_; }

  /// Some programs never quote a cell between tabs. It shows in one such as: "Mayday" means?
  [[nodiscard]] bool seemsUnquoted() const { return seemsUnquoted_; }

  void stopQuoting() { quoting_ = false; }
  void skipLine() { rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size() - 1) + 1); }

  /// Without the empty cells at its end.
  Result<Row> next() {
    ++number_;
    Row row;
    for (bool more = true; more;) {
      rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
      std::string cell;
      const bool quoted = quoting_ && rest_.starts_with('"');
      while (quoted && rest_.starts_with('"')) {
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos) return Error{tr("pack.open-quote")};
        cell += rest_.substr(1, close - (rest_.substr(close + 1, 1) == "\"" ? 0 : 1));
        rest_.remove_prefix(close + 1);
      }
      const char ends[] = {separator_, '\n'};
      const std::size_t end = std::min(rest_.find_first_of({ends, 2}), rest_.size());
      if (quoted && !trim(rest_.substr(0, end)).empty()) {
        seemsUnquoted_ = separator_ == '\t' && cell.find_first_of("\t\n") == std::string::npos;
        return Error{tr("pack.after-quote")};
      }
      cell = trimmedCell(quoted ? cell : rest_.substr(0, end));
      if (row.size() == kMostColumns && !cell.empty()) return Error{tr("pack.extra-cell")};
      if (row.size() < kMostColumns) row.push_back(std::move(cell));
      more = end < rest_.size() && rest_[end] == separator_;
      rest_.remove_prefix(std::min(end + 1, rest_.size()));
    }
    while (!row.empty() && row.back().empty()) row.pop_back();
    return row;
  }

 private:
  std::string_view rest_;
  char separator_;
  bool quoting_ = true;
  bool seemsUnquoted_ = false;
  int number_ = 0;
};

std::string fieldOf(const std::string& header) {
  std::string name;
  for (const text::Token& token : text::tokenize(header.substr(0, 100)))
    name += token.isNumber() ? "" : token.word;
  for (const std::string_view names : kHeaders) {
    if (contains(split(names, ' '), name)) return split(names, ' ').front();
  }
  return {};
}

Error inRow(int row, const Localized& cause) { return at(tr("pack.row", {{"row", row}}), {cause}); }

Result<Json> readBody(Rows& rows, const Row& header, const Row& fields) {
  Json ignored = Json::array();
  Json names;
  // By the number in their header, so that "wrong 2" follows "wrong 1" wherever they stand.
  std::multimap<std::string, std::size_t> columns;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (!fields[i].empty())
      columns.emplace(header[i].substr(header[i].find_last_not_of("0123456789") + 1), i);

    // Read as cards, such a sheet would teach the letter of the right answer.
    const std::string name = text::fold(header[i].substr(0, 100));
    if (!contains(fields, "wrong") && fields[i].empty() &&
        (name == "a" || name.ends_with(" a") || name == "1" || name.ends_with(" 1")))
      return inRow(rows.number(), tr("pack.options", {{"column", header[i]}}));
    if (!fields[i].empty()) names.set(fields[i], header[i]);
    if (fields[i].empty() && !header[i].empty()) ignored.push(header[i]);
    if (!fields[i].empty() && fields[i] != "wrong" &&
        std::find(fields.begin(), fields.end(), fields[i]) != fields.begin() + i)
      return inRow(rows.number(), tr("pack.column-twice", {{"column", header[i]}}));
  }
  Json lists[3] = {Json::array(), Json::array(), Json::array()};
  while (!rows.atEnd()) {
    const auto row = rows.next();
    if (!row) return inRow(rows.number(), row.error().message);
    if (row->empty() || *row == header) continue;
    Json entry = Json().set("row", rows.number());
    Json wrong;
    if (row->size() > fields.size()) return inRow(rows.number(), tr("pack.extra-cell"));
    for (const auto& [number, i] : columns) {
      if (i >= row->size() || (*row)[i].empty()) continue;
      fields[i] == "wrong" ? wrong.push((*row)[i]) : entry.set(fields[i], (*row)[i]);
    }

    const bool dictation = entry.has("de") || entry.has("en") || !contains(fields, "question");

    if (dictation && (entry.has("question") || entry.has("correct") || !wrong.isNull()))
      return inRow(rows.number(), tr("pack.mixed-row"));
    const int list = dictation ? 2 : wrong.isNull() ? 1 : 0;
    if (list == 0) entry.set("wrong", std::move(wrong));
    lists[list].push(std::move(entry));
    if (lists[list].size() > kMaxEntries)
      return inRow(rows.number(), tr("pack.too-many", {{"limit", kMaxEntries}}));
  }
  Json sheet;
  sheet.set("questions", std::move(lists[0]))
      .set("cards", std::move(lists[1]))
      .set("dictations", std::move(lists[2]));
  sheet.set("ignored_columns", ignored).set("headers", names);
  return sheet;
}

}  // namespace

Result<Json> readSheet(std::string_view text) {
  // Excel's hint at the separator is no row of the sheet.
  if (text.starts_with("sep=") && text.substr(5, 1) == "\n") text.remove_prefix(6);
  // The separator is the one with which some row reads as a header.
  for (const char separator : {'\t', ';', ','}) {
    Rows rows(text, separator);
    while (!rows.atEnd() && rows.number() <= kMostRowsAboveHeader) {
      const auto row = rows.next();
      if (!row) {
        rows.skipLine();
        continue;
      }
      Row fields;
      for (const std::string& cell : *row) fields.push_back(fieldOf(cell));
      const bool isHeader = (contains(fields, "question") && contains(fields, "correct")) ||
                            (contains(fields, "de") && contains(fields, "en"));
      if (!isHeader) continue;
      Rows again = rows;
      auto sheet = readBody(rows, *row, fields);
      if (sheet || !rows.seemsUnquoted()) return sheet;
      again.stopQuoting();
      return readBody(again, *row, fields);
    }
  }
  return Error{tr("pack.no-header")};
}

}  // namespace funkprobe::pack
