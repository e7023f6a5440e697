// Failure as a value: the WebAssembly build has no exceptions.
#pragma once

#include <optional>
#include <utility>

#include "core/base/localized.hpp"

namespace funkprobe {

/// Names the cause in words that a user can act on.
struct Error {
  Localized message;
};

template <typename T>
class [[nodiscard]] Result {
 public:
  Result(T value) : value_(std::move(value)) {}
  Result(Error error) : error_(std::move(error)) {}

  explicit operator bool() const { return value_.has_value(); }
  T& operator*() { return *value_; }
  const T& operator*() const { return *value_; }
  T* operator->() { return &*value_; }
  const T* operator->() const { return &*value_; }
  [[nodiscard]] const Error& error() const { return error_; }

 private:
  std::optional<T> value_;
  Error error_;
};

}  // namespace funkprobe
