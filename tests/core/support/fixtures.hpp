#pragma once

#include <string>

#include "core/base/json.hpp"

namespace funkprobe::testing {

/// The bytes of a file below tests/fixtures. Tests run from the project's root.
std::string readFixture(const std::string& path);
Json readJsonFixture(const std::string& path);
Json parseJson(std::string_view text);

}  // namespace funkprobe::testing
