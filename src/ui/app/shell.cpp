#include "ui/app/shell.hpp"

#include <utility>

#include "platform/platform.hpp"

namespace funkprobe::ui {

bool Shell::load(unsigned parts) {
  for (const Part part : {kTheory, kScreens}) {
    if ((parts & part & ~asked_ & ~loaded_) != 0)
      platform::send("load", part == kTheory ? "theory" : "screens");
  }
  asked_ |= parts;
  return has(parts);
}

void Shell::retry() { asked_ &= ~std::exchange(failed_, 0); }

bool Shell::hasVoice(Language language) const { return voices_.find(codeOf(language)) != std::string::npos; }

void Shell::deliver(const std::string& name, Reply reply) {
  if (name == "theory" || name == "screens") {
    (reply.error.empty() ? loaded_ : failed_) |= name == "theory" ? kTheory : kScreens;
  } else if (name == "voices") {
    voices_ = reply.bytes;
  } else {
    replies_[name] = std::move(reply);
  }
}

std::optional<Reply> Shell::take(const std::string& name) {
  auto node = replies_.extract(name);
  return node ? std::optional(std::move(node.mapped())) : std::nullopt;
}

}  // namespace funkprobe::ui
