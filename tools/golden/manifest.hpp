// A golden manifest: a versioned list of pictures and the files that they must match.
#pragma once

#include "render/look.hpp"
#include "settings/json.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl::tool {

struct GoldenCase {
  std::string name;
  Look look;
  Tolerance tolerance;
  /// The stored image, or for a capture the one that the user's renderer made.
  std::string file;
  /// Whorl's render is the expected picture, and `file` is the one on trial.
  bool is_capture = false;
};

/// The cases of a manifest that lies at `path`. All of them are checked before any is run.
std::vector<GoldenCase> parse_manifest(const Json& manifest, const std::string& path);

}  // namespace whorl::tool
