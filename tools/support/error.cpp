#include "support/error.hpp"

#include <algorithm>
#include <iostream>
#include <mutex>
#include <numeric>
#include <set>

#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Levenshtein's distance.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

void tell_once(const std::string& line) {
  static std::set<std::string> told;
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  if (told.insert(line).second) std::cerr << one_line(line) << '\n';
}

std::string nearest_name(const std::string& name, const std::vector<std::string>& known,
                         std::size_t most_edits) {
  const std::string typed = lower_case(name.substr(0, 100));
  const auto distance = [&](const std::string& other) {
    return edit_distance(typed, lower_case(other));
  };
  const auto nearest = std::ranges::min_element(known, {}, distance);
  return nearest != known.end() && distance(*nearest) <= most_edits ? *nearest : "";
}

void fail_unknown(const std::string& what, const std::string& name,
                  const std::vector<std::string>& known) {
  const std::string message = "unknown " + what + " " + in_quotes(name);
  if (known.empty()) throw InputError(message + "; there are none");
  // A list that is too long to print gets its nearest name, however far.
  const std::size_t most_edits =
      known.size() > 40 ? SIZE_MAX
                        : std::max<std::size_t>(2, std::min<std::size_t>(name.size(), 100) / 2);
  const std::string nearest = nearest_name(name, known, most_edits);
  if (!nearest.empty()) throw InputError(message + "; did you mean '" + nearest + "'?");
  throw InputError(message + "; choose from " + join(known, ", "));
}

}  // namespace whorl::tool
