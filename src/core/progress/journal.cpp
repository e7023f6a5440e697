#include "core/progress/journal.hpp"

#include <algorithm>

#include "core/base/strings.hpp"
#include "core/storage/set_aside.hpp"

namespace funkprobe::progress {
namespace {

constexpr int kVersion = 1;
constexpr std::string_view kHeaderWord = "funkprobe ";
constexpr std::string_view kHeader = "funkprobe 1\n";
constexpr std::string_view kSegments = "log/";
constexpr std::size_t kSegmentBytes = 4096;

bool earlier(const Attempt& a, const Attempt& b) {
  if (a.time != b.time) return a.time < b.time;
  return a.nonce != b.nonce ? a.nonce < b.nonce : a.item < b.item;
}

void sortUniquely(std::vector<Attempt>& attempts) {
  // Two tabs may have handed in one exam, and the one that lacked some answers has the lower marks.
  std::sort(attempts.begin(), attempts.end(), [](const Attempt& a, const Attempt& b) {
    if (earlier(a, b) || earlier(b, a)) return earlier(a, b);
    return a.score != b.score ? a.score > b.score : a.rating > b.rating;
  });
  const auto same = [](const Attempt& a, const Attempt& b) { return !earlier(a, b); };
  attempts.erase(std::unique(attempts.begin(), attempts.end(), same), attempts.end());
}

bool isNewer(std::string_view segment) {
  if (!segment.starts_with(kHeaderWord)) return false;
  segment.remove_prefix(kHeaderWord.size());
  return parseWhole(segment.substr(0, segment.find('\n'))).value_or(0) > kVersion;
}

/// Appends the readable attempts. False if there was anything else.
bool readSegment(std::string_view segment, std::vector<Attempt>& attempts) {
  bool whole = segment.starts_with(kHeader) && segment.ends_with('\n');
  if (segment.starts_with(kHeader)) segment.remove_prefix(kHeader.size());
  while (!segment.empty()) {
    const std::size_t end = std::min(segment.find('\n'), segment.size());
    auto attempt = fromLine(segment.substr(0, end));
    if (attempt) attempts.push_back(std::move(*attempt));
    whole = whole && attempt;
    segment.remove_prefix(std::min(end + 1, segment.size()));
  }
  return whole;
}

void writeSegment(KeyValueStore& store, std::string_view key, const std::vector<Attempt>& attempts,
                  std::size_t first) {
  if (first == attempts.size()) return store.remove(key);
  std::string text(kHeader);
  for (std::size_t i = first; i < attempts.size(); ++i) text += toLine(attempts[i]);
  store.set(key, text);
}

}  // namespace

Journal::Journal(KeyValueStore& store, std::uint64_t writer)
    : store_(store), writer_(std::to_string(writer)) {
  reload();
}

void Journal::reload() {
  attempts_.clear();
  ++generation_;
  for (const std::string& key : store_.keys(kSegments)) {
    const auto segment = store_.get(key);
    if (!segment) continue;
    const std::size_t first = attempts_.size();
    if (isNewer(*segment)) {
      storage::setAside(store_, key, storage::Content::Progress, storage::Fault::Newer);
    } else if (!readSegment(*segment, attempts_)) {
      storage::setAside(store_, key, storage::Content::Progress, storage::Fault::Damaged);
      writeSegment(store_, key, attempts_, first);
    }
  }
  sortUniquely(attempts_);
}

void Journal::append(std::span<const Attempt> attempts) {
  std::size_t next = 0;
  while (next < attempts.size()) {
    const std::string key = concat({kSegments, writer_, "/", std::to_string(segment_)});
    // Read again, because another tab may have erased from it.
    std::string text = store_.get(key).value_or(std::string(kHeader));
    if (text.size() >= kSegmentBytes || !text.starts_with(kHeader) || !text.ends_with('\n')) {
      ++segment_;
      continue;
    }
    while (next < attempts.size() && text.size() < kSegmentBytes) text += toLine(attempts[next++]);
    store_.set(key, text);
  }
}

void Journal::record(Attempt attempt) {
  append({&attempt, 1});
  attempts_.push_back(std::move(attempt));
}

void Journal::erase(const std::function<bool(const Attempt&)>& unwanted) {
  for (const std::string& key : store_.keys(kSegments)) {
    const std::string segment = store_.get(key).value_or("");
    std::vector<Attempt> attempts;
    if (!isNewer(segment) && readSegment(segment, attempts) && std::erase_if(attempts, unwanted) > 0)
      writeSegment(store_, key, attempts, 0);
  }
  reload();
}

int Journal::add(std::vector<Attempt> offered) {
  sortUniquely(offered);
  reload();
  std::erase_if(offered, [this](const Attempt& attempt) {
    return std::binary_search(attempts_.begin(), attempts_.end(), attempt, earlier);
  });
  append(offered);
  reload();
  return static_cast<int>(offered.size());
}

}  // namespace funkprobe::progress
