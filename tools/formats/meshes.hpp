// Mesh files in every format that the CLI reads: OBJ, glTF and GLB.
#pragma once

#include <string>

#include "whorl/raster/mesh.hpp"

namespace whorl::tool {

/// Positions, uvs and triangles. The format is recognised by the file's content.
Mesh load_mesh(const std::string& path);

/// `path`, and the files that it refers to as far as it can be read.
std::vector<std::string> mesh_files(const std::string& path);

}  // namespace whorl::tool
