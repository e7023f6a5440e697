// What the interface asks of the shell and has to wait for.
#pragma once

#include <map>
#include <optional>

#include "core/base/json.hpp"

namespace funkprobe::ui {

/// What is downloaded after the first screen: the questions and terms, and the code and data of ui/later.
enum Part : unsigned { kTheory = 1, kScreens = 2 };

struct Reply {
  std::string error;  ///< Empty on success.
  std::string bytes;
};

class Shell {
 public:
  Json window;  ///< As web/js/view.js last described it.

  [[nodiscard]] bool has(unsigned parts) const { return (loaded_ & parts) == parts; }
  /// The same, but asks for those that are missing.
  bool load(unsigned parts);
  [[nodiscard]] bool hasFailed() const { return failed_ != 0; }
  void retry();
  [[nodiscard]] bool hasVoice(Language language) const;

  void deliver(const std::string& name, Reply reply);
  /// The reply of that name, once.
  std::optional<Reply> take(const std::string& name);

 private:
  unsigned asked_ = 0;
  unsigned loaded_ = 0;
  unsigned failed_ = 0;
  std::string voices_;
  std::map<std::string, Reply> replies_;
};

}  // namespace funkprobe::ui
