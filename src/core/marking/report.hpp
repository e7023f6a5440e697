// Collects findings while a call is marked: at most one for each element, so that one slip stays one.
#pragma once

#include "core/base/messages.hpp"
#include "core/marking/mention.hpp"

namespace funkprobe::marking {

class Report {
 public:
  Report(std::string_view text, const procedure::Script& script, const Lexicon& lexicon,
         std::vector<Mention> mentions);

  /// `problem` names a message "finding.<problem>", which is given the element's label, the words said and
  /// the words expected. A fatal finding replaces a minor one on the same element.
  Finding& add(const procedure::Step& step, Severity severity, std::string_view problem, Span span,
               int count = 0);
  /// For what belongs to no element of the procedure.
  void addExtra(std::string_view element, Severity severity, std::string_view problem, Span span);
  /// Reports by what the step's absence costs, at the end of the steps before it.
  void addMissing(const procedure::Step& step, std::string_view problem = "missing");
  [[nodiscard]] bool lacksAnything() const;
  /// Notes where a step was said.
  void locate(const procedure::Step& step, Span span);
  [[nodiscard]] std::optional<Span> spanOf(const procedure::Step& step) const;
  [[nodiscard]] const procedure::Step* stepWith(std::string_view element) const;

  /// `accepted` lists the elements for which the learner has said "that is what I meant".
  [[nodiscard]] Verdict finish(const std::vector<std::string>& accepted);

  const std::string_view text;
  const procedure::Script& script;
  const Lexicon& lexicon;
  const std::vector<Mention> mentions;

 private:
  struct Absence {
    const procedure::Step* step;
    std::string_view problem;
  };
  Finding& keep(Finding finding);

  std::vector<Finding> findings_;
  std::vector<Absence> absences_;
  std::vector<std::optional<Span>> spans_;
  Finding dropped_;
};

/// The fixed phrases and the stations, which must come in their order.
void checkCall(Report& report);
/// The facts of the message, which are compared by value or by meaning.
void checkMessage(Report& report);

}  // namespace funkprobe::marking
