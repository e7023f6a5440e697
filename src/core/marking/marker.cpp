#include "core/marking/marker.hpp"

#include "core/base/utf8.hpp"
#include "core/marking/report.hpp"

namespace funkprobe::marking {

std::optional<Error> checkText(std::string_view text) {
  if (text.size() > 4 * kMaxCallLength || utf8::length(text) > kMaxCallLength) {
    return Error{tr("call.too-long", {{"limit", kMaxCallLength}})};
  }
  if (!utf8::isValid(text)) return Error{tr("call.encoding")};
  return std::nullopt;
}

Result<Verdict> mark(std::string_view text, const procedure::Script& script, const Lexicon& lexicon,
                     const text::Alphabet& alphabet, const std::vector<std::string>& accepted) {
  if (auto error = checkText(text)) return *error;
  Report report(text, script, lexicon, readMentions(text, script, lexicon, alphabet));
  if (report.mentions.empty()) {
    return Verdict{
        .findings = {
            {.element = "call", .message = tr("finding.nothing"), .expected = textOf(script.modelCall())}}};
  }
  checkCall(report);
  checkMessage(report);
  return report.finish(accepted);
}

Json toJson(const Verdict& verdict, std::string_view text, Language language) {
  Json findings = Json::array();
  for (const Finding& finding : verdict.findings) {
    Json json;
    json.set("element", finding.element)
        .set("severity", finding.severity == Severity::Fatal ? "fatal" : "minor");
    json.set("message", finding.message.in(language))
        .set("expected", finding.expected)
        .set("reason", finding.reason.in(language));
    json.set("begin", static_cast<int>(finding.span.begin)).set("end", static_cast<int>(finding.span.end));
    findings.push(std::move(json));
  }
  Json unknown = Json::array();
  for (const Span& span : verdict.notUnderstood) unknown.push(text.substr(span.begin, span.end - span.begin));
  return Json()
      .set("passed", verdict.passed)
      .set("score", verdict.score)
      .set("findings", findings)
      .set("not_understood", unknown);
}

}  // namespace funkprobe::marking
