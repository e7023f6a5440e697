#include "core/course/catalogue_match.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "core/base/strings.hpp"
#include "core/text/tokens.hpp"

namespace funkprobe::course {
namespace {

/// The catalogues are German. Cutting words short makes "Notalarms" the same as "Notalarm".
std::set<std::string> stemsOf(const theory::Question& question) {
  constexpr std::size_t kStemLength = 8;
  std::set<std::string> stems;
  for (const text::Token& token :
       text::tokenize(concat({question.question.de, " ", question.correct.de, " ", question.explanation.de})))
    stems.insert(token.word.substr(0, kStemLength));
  return stems;
}

}  // namespace

std::vector<Questions> matchToLessons(const std::vector<Questions>& lessons, const Questions& others) {
  std::map<std::string, std::set<std::size_t>> lessonsWith;
  for (std::size_t lesson = 0; lesson < lessons.size(); ++lesson) {
    for (const theory::Question* question : lessons[lesson]) {
      for (const std::string& stem : stemsOf(*question)) lessonsWith[stem].insert(lesson);
    }
  }
  std::vector<Questions> matched(lessons.size());
  for (const theory::Question* question : others) {
    std::vector<double> scores(lessons.size());
    for (const std::string& stem : stemsOf(*question)) {
      const std::set<std::size_t>& holders = lessonsWith[stem];
      for (const std::size_t lesson : holders) scores[lesson] += 1.0 / static_cast<double>(holders.size());
    }
    // Too late is better than too early, so the last lesson that fits at least half as well as the best is
    // taken.
    const double least = *std::max_element(scores.begin(), scores.end()) / 2;
    const auto last =
        std::find_if(scores.rbegin(), scores.rend(), [least](double score) { return score >= least; });
    matched[static_cast<std::size_t>(scores.rend() - last) - 1].push_back(question);
  }
  return matched;
}

}  // namespace funkprobe::course
