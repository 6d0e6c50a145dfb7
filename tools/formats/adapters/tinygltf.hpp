// The triangles of a glTF 2.0 or GLB file, through tinygltf.
#pragma once

#include <functional>
#include <string>

#include "whorl/raster/mesh.hpp"

namespace whorl::tool {

/// All meshes of the default scene, where their nodes put them, with their first set of uvs.
/// `read_buffer(name)` gives a file that it refers to. Images are not read. It throws an
/// InputError.
Mesh decode_gltf(const std::string& file,
                 const std::function<std::string(const std::string&)>& read_buffer);

}  // namespace whorl::tool
