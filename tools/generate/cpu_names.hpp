// The public names of a header that is not in the portable subset, and so cannot be parsed.
#pragma once

#include <string>
#include <vector>

namespace whorl::tool {

struct CpuName {
  /// A function's signature, or the first line of a type or a constant.
  std::string declaration;
  /// Its `///` comment, as one line.
  std::string comment;
};

/// What `header` declares directly in namespace `whorl`. It relies on clang-format's layout, in
/// which only such declarations start in the first column.
std::vector<CpuName> cpu_names(const std::string& header);

}  // namespace whorl::tool
