#include "support/file_plan.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/paths.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The absolute path without links, also those that lead to nothing yet.
fs::path resolved(const std::string& path) {
  constexpr int most_links = 40;
  std::error_code error;
  fs::path place = fs::absolute(path_of(path.empty() ? "." : path), error);
  for (int links = 0; links < most_links; ++links) {
    fs::path next = fs::weakly_canonical(place, error);
    if (error) break;
    if (fs::is_symlink(next, error)) next = next.parent_path() / fs::read_symlink(next, error);
    if (next == place) break;
    place = next;
  }
  return place.has_filename() ? place : place.parent_path();
}

void require_place_for(const std::string& path, FilePlan::Parent parent) {
  const std::string folder = folder_of(path);
  std::error_code error;
  if (path.empty()) throw InputError("the name of the output file is empty");
  if (fs::is_directory(path_of(path), error))
    throw InputError("cannot write " + in_quotes(path) + ": it is a directory");
  if (parent == FilePlan::Parent::must_exist && !folder.empty() &&
      !fs::is_directory(path_of(folder), error)) {
    throw InputError("cannot write " + in_quotes(path) + ": there is no folder " +
                     in_quotes(folder));
  }
}

}  // namespace

std::string identity_of(const std::string& path) {
  std::error_code error;
  if (fs::is_other(fs::status(path_of(path), error))) return "";
  std::string missing;
  for (fs::path place = resolved(path);; place = place.parent_path()) {
    const std::string number = file_number(text_of(place));
    if (!number.empty() || !place.has_relative_path())
      return number + (file_names_ignore_case ? lower_case(missing) : missing);
    missing.insert(0, "/" + text_of(place.filename()));
  }
}

bool lies_within(const std::string& path, const std::string& folder) {
  const fs::path outer = resolved(folder);
  const fs::path inner = resolved(path);
  return std::mismatch(outer.begin(), outer.end(), inner.begin(), inner.end()).first == outer.end();
}

void FilePlan::reads(const std::string& path, const std::string& role) {
  if (!path.empty()) add({path, role, false});
}

void FilePlan::writes(const std::string& path, const std::string& role, Parent parent) {
  require_place_for(path, parent);
  add({path, role, true});
}

void FilePlan::require_unread(const std::string& path, const std::string& role) const {
  const auto found = uses_.find(identity_of(path));
  if (found != uses_.end() && !found->second.is_written) refuse(found->second, {path, role, false});
}

bool FilePlan::has(const std::string& path) const { return uses_.contains(identity_of(path)); }

void FilePlan::add(const Use& use) {
  const std::string identity = identity_of(use.path);
  if (identity.empty()) return;
  const auto [entry, is_new] = uses_.emplace(identity, use);
  if (!is_new && use.is_written) refuse(entry->second, use);
  if (!is_new && entry->second.is_written) refuse(use, entry->second);
}

void FilePlan::refuse(const Use& first, const Use& second) {
  throw InputError("one file is used twice: " + in_quotes(first.path) + " is " + first.role +
                   ", and " + in_quotes(second.path) + " is " + second.role +
                   (second.is_written ? ", which would replace it" : "") +
                   "; give one of them another name");
}

}  // namespace whorl::tool
