#include "core/procedure/model_call.hpp"

#include "core/base/strings.hpp"

namespace funkprobe::procedure {

std::string textOf(const CallPart& part, Form form) {
  return join(std::vector<std::string>(part.repeat, form == Form::Spoken ? part.spoken : part.written), " ");
}

std::string textOf(const CallLine& line, Form form) {
  std::vector<std::string> parts;
  for (const CallPart& part : line) parts.push_back(textOf(part, form));
  return join(parts, " ");
}

std::string textOf(const ModelCall& call, Form form) {
  std::vector<std::string> lines;
  for (const CallLine& line : call.lines) lines.push_back(textOf(line, form));
  return join(lines, "\n");
}

}  // namespace funkprobe::procedure
