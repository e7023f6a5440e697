// Days, as the plan counts them: since 1970, in local time.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace funkprobe::study {

[[nodiscard]] int dayOf(std::int64_t time, int utcOffsetMinutes);
/// Reads "2027-03-20".
[[nodiscard]] std::optional<int> dayOfDate(std::string_view date);

/// The days before an exam that have the mock exams.
inline constexpr int kLastWeekDays = 7;

struct Calendar {
  int today = 0;
  std::optional<int> examDay;

  /// The days that are left to study on, today included. None without an exam that lies ahead.
  [[nodiscard]] std::optional<int> daysLeft() const {
    return examDay && *examDay > today ? std::optional(*examDay - today) : std::nullopt;
  }
  [[nodiscard]] bool isLastWeek() const { return daysLeft() && *daysLeft() <= kLastWeekDays; }
  /// The day for which recall is estimated: in a week, or that of the exam if it is sooner.
  [[nodiscard]] int horizon() const { return today + (daysLeft() && *daysLeft() < 7 ? *daysLeft() : 7); }
};

}  // namespace funkprobe::study
