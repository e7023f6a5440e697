#include "core/base/data_files.hpp"

#include "core/base/messages.hpp"
#include "core/base/strings.hpp"

namespace funkprobe {

void DataFiles::add(std::string_view path, Json content) {
  if (path.starts_with("text/")) return addMessages(content);
  files_.set(path, std::move(content));
}

std::vector<const Json*> DataFiles::folder(std::string_view name) const {
  const std::string prefix = concat({name, "/"});
  std::vector<const Json*> found;
  for (std::size_t i = 0; i < files_.size(); ++i) {
    if (files_.keys()[i].starts_with(prefix)) found.push_back(&files_.at(i));
  }
  return found;
}

}  // namespace funkprobe
