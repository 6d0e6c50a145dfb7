// A file that is written in pieces, and appears only when it is whole.
#pragma once

#include <fstream>
#include <string>
#include <string_view>

namespace whorl::tool {

/// Each function throws if it fails. A draft that is not committed is removed.
class Draft {
 public:
  explicit Draft(std::string path);
  ~Draft();
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  void append(std::string_view bytes);
  /// Writes over earlier bytes. Nothing may be appended afterwards.
  void replace(std::size_t offset, std::string_view bytes);
  void commit();

 private:
  void require_good(const std::string& why) const;

  std::string path_;
  std::string draft_;
  std::ofstream file_;
};

}  // namespace whorl::tool
