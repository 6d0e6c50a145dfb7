// The return types of functions that can fail. Whorl throws no exceptions.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <string>

namespace whorl {

/// Success, or one line that names what failed and why. It converts to true on success.
struct [[nodiscard]] Status {
  std::string error;
  explicit operator bool() const { return error.empty(); }
};

/// A value, or one line that says why there is none. It converts to true if there is a value.
template <class T>
struct [[nodiscard]] Result {
  T value{};
  std::string error;
  explicit operator bool() const { return error.empty(); }
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
