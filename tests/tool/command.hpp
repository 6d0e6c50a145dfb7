// Running the whorl command as a user does.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/process.hpp"
#include "support/text.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl::test {

/// A scratch folder in which `whorl` is the command that was just built.
class Shell : public Scratch {
 public:
  Outcome whorl(const std::string& arguments) const {
    return run("'" WHORL_COMMAND "' " + arguments);
  }

  /// Runs a command that must succeed, and gives what it printed.
  std::string ok(const std::string& arguments) const {
    const Outcome outcome = whorl(arguments);
    REQUIRE_MESSAGE(outcome.status == 0, arguments, ": ", outcome.err, outcome.out);
    return outcome.out + outcome.err;
  }

  /// Checks for status 2 and one line that holds `cause`.
  void refuses(const std::string& arguments, const std::string& cause) const {
    const Outcome outcome = whorl(arguments);
    const bool is_clear =
        outcome.err.find(cause) != std::string::npos && std::ranges::count(outcome.err, '\n') == 1;
    CHECK_MESSAGE((outcome.status == 2 && is_clear), arguments, " gave ", outcome.status, ": ",
                  outcome.err);
  }

  StoredImage image(const std::string& name) const {
    return tool::require(tool::load_image(path(name)));
  }
  bool same(const std::string& first, const std::string& second) const {
    return read(first) == read(second);
  }
};

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace whorl::test
