// How the tools report bad input.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "whorl/io/file.hpp"
#include "whorl/io/text.hpp"

namespace whorl::tool {

/// One line that names the cause. The CLI prints it and exits with status 2.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(const Status& status) {
  if (!status) throw InputError(status.error);
}

template <class T>
T require(Result<T> result) {
  if (!result) throw InputError(result.error);
  return std::move(result.value);
}

/// Runs `action`, and puts `place` in front of the error if it fails.
template <class Action>
auto within(const std::string& place, const Action& action) {
  try {
    return action();
  } catch (const InputError& error) {
    throw InputError(place + ": " + error.what());
  }
}

/// Prints a line on standard error, unless it has been printed already.
void tell_once(const std::string& line);

using detail::nearest_name;

/// Throws "unknown `what` 'name'", with the nearest of `known`, or the list of them if none is
/// near.
[[noreturn]] void fail_unknown(const std::string& what, const std::string& name,
                               const std::vector<std::string>& known);

/// The item that has this `name`.
template <class Items>
const auto& find_named(const Items& items, const std::string& what, const std::string& name) {
  std::vector<std::string> known;
  for (const auto& item : items) {
    if (item.name == name) return item;
    known.emplace_back(item.name);
  }
  fail_unknown(what, name, known);
}

}  // namespace whorl::tool
