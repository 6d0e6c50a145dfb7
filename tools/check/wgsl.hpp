// Has emitted WGSL validated, if the machine has a program for that.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

struct WgslReport {
  /// "naga", "tint" or "deno"; or nothing if none of them works here.
  std::string validator;
  /// Its error message, or empty if the shader is valid.
  std::string complaint;
};

WgslReport validate_wgsl(const Program& program, const std::vector<const Declaration*>& roots);

}  // namespace whorl::tool
