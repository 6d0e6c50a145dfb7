#include "support/draft.hpp"

#include "support/error.hpp"
#include "support/paths.hpp"

namespace whorl::tool {

Draft::Draft(std::string path) : path_(std::move(path)) {
  const Result<fs::path> place = detail::draft_place(path_of(path_));
  require_good(place.error);
  draft_ = text_of(place.value);
  file_.open(place.value, std::ios::binary);
  require_good(file_ ? "" : detail::last_error());
}

Draft::~Draft() {
  file_.close();
  std::error_code ignored;
  if (path_of(draft_) != path_of(path_)) fs::remove(path_of(draft_), ignored);
}

void Draft::append(std::string_view bytes) {
  file_.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  require_good(file_ ? "" : detail::last_error());
}

void Draft::replace(std::size_t offset, std::string_view bytes) {
  file_.seekp(static_cast<std::streamoff>(offset));
  append(bytes);
}

void Draft::commit() {
  file_.close();
  require_good(file_ ? detail::put_in_place(path_of(draft_), path_of(path_))
                     : detail::last_error());
}

void Draft::require_good(const std::string& why) const {
  if (!why.empty()) throw InputError("cannot write '" + path_ + "': " + why);
}

}  // namespace whorl::tool
