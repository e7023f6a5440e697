// Calls a function that belongs to another download.
#pragma once

namespace funkprobe {

/// A direct call would draw the function's code into the caller's download. Name the function in
/// web/parts.json, and call it only once its part has arrived: `viaPointer<marking::mark>()(text, …)`.
template <auto function>
[[nodiscard]] auto viaPointer() {
  decltype(function) volatile const pointer = function;
  return pointer;
}

}  // namespace funkprobe
