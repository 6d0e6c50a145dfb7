// The results of a golden check, for a CI server and for people.
#pragma once

#include <string>
#include <vector>

namespace whorl::tool {

struct GoldenOutcome {
  std::string name;
  /// Why it failed, or nothing.
  std::string failure;
  std::string figures = {};
  /// PNG files in memory. One is empty where there is no such picture.
  std::string expected = {};
  std::string actual = {};
  std::string difference = {};
  /// The file that `update` writes, or nothing.
  std::string new_golden = {};
};

std::size_t count_failures(const std::vector<GoldenOutcome>& outcomes);

/// Whether one of the two functions below wrote this text.
bool is_report(const std::string& text);

std::string junit_report(const std::string& suite, const std::vector<GoldenOutcome>& outcomes);

/// One page with its pictures inside it, failures first.
std::string html_report(const std::string& suite, std::vector<GoldenOutcome> outcomes);

}  // namespace whorl::tool
