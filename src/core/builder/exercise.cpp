#include "core/builder/exercise.hpp"

#include <algorithm>
#include <set>

#include "core/base/random.hpp"
#include "core/base/strings.hpp"
#include "core/builder/mistake.hpp"

namespace funkprobe::builder {
namespace {

using procedure::Echoes;
constexpr std::size_t kWrongChoices = 3;

}  // namespace

Exercise::Exercise(const Library& library, procedure::Script task, progress::Level level, std::uint32_t seed,
                   int skill, std::string_view focus)
    : script(std::move(task)), model(script.modelCall(Echoes::Without)), level(level) {
  if (level == progress::Level::Free) return;
  Random random(seed, "builder");
  std::vector<std::size_t> steps = dueSteps(script);
  random.shuffle(steps);
  const auto offer = [this](const std::string& words) {
    if (!contains(choices, words)) choices.push_back(words);
  };
  if (level == progress::Level::Order) {
    for (const procedure::CallLine& line : model.lines) choices.push_back(textOf(line));
  } else {
    for (std::size_t& step : steps) {
      if (script.steps[step].element.id == focus) std::swap(step, steps.front());
    }
    steps.resize(
        std::min(steps.size(), std::max<std::size_t>(3, steps.size() * (std::clamp(skill, 1, 4) + 1) / 6)));
    for (std::size_t i = 0; i < script.steps.size(); ++i) {
      if (std::find(steps.begin(), steps.end(), i) == steps.end()) continue;
      gaps.push_back({script.steps[i].element.id, script.steps[i].element.label(), script.steps[i].words()});
      offer(gaps.back().answer);
    }
  }
  const std::size_t enough = choices.size() + kWrongChoices;
  std::set<std::size_t> twinned;
  for (const std::size_t step : steps) {
    if (choices.size() == enough) break;
    const auto wrong = withAnyMistake(
        library, script, step,
        {Mistake::TooFew, Mistake::Phrase, Mistake::Figure, Mistake::Heading, Mistake::Meaning}, random);
    if (!wrong) continue;
    const procedure::ModelCall call = wrong->modelCall(Echoes::Without);
    if (level == progress::Level::Blanks) offer(wrong->steps[step].words());
    // One wrong twin for a line is enough. More would turn the task into proofreading.
    for (std::size_t line = 0; level == progress::Level::Order && line < call.lines.size(); ++line) {
      if (!contains(choices, textOf(call.lines[line])) && twinned.insert(line).second)
        offer(textOf(call.lines[line]));
    }
  }
  random.shuffle(choices);
}

Gap* Exercise::gapFor(std::string_view element) {
  for (Gap& gap : gaps) {
    if (gap.element == element) return &gap;
  }
  return nullptr;
}

std::string Exercise::text() const {
  if (level == progress::Level::Free) return typed;
  std::vector<std::string> lines;
  for (const std::size_t index : chosen) lines.push_back(choices[index]);
  if (level == progress::Level::Order) return join(lines, "\n");
  procedure::ModelCall call = model;
  for (procedure::CallLine& line : call.lines) {
    for (procedure::CallPart& part : line) {
      for (const Gap& gap : gaps) {
        if (gap.element == part.element) part = {.written = gap.typed};
      }
    }
  }
  return textOf(call);
}

bool Exercise::isUntouched() const {
  const auto filled = [](const Gap& gap) { return !trim(gap.typed).empty(); };
  return trim(typed).empty() && chosen.empty() && std::none_of(gaps.begin(), gaps.end(), filled);
}

progress::Attempt attemptFor(std::string item, progress::Level level, const marking::Verdict& verdict,
                             bool helped) {
  using progress::Rating;
  std::vector<std::string> elements;
  for (const marking::Finding& finding : verdict.findings) elements.push_back(finding.element);
  // A call that is wrong nearly everywhere points at no weak spot.
  if (elements.size() > 4) elements.clear();
  return {.rating = !verdict.passed                ? Rating::Again
                    : helped || verdict.score < 95 ? Rating::Hard
                                                   : Rating::Good,
          .level = level,
          .score = static_cast<std::int8_t>(verdict.score),
          .item = std::move(item),
          .mistakes = join(elements, ",")};
}

}  // namespace funkprobe::builder
