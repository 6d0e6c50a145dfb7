// The meshes of an export, in the formats that engines read.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

struct ExportedMeshes {
  /// By their names. Each is 1 across, with triangles that run anticlockwise seen from outside.
  std::map<std::string, Mesh> all;
  /// The name of the one that the look uses. It may hold a hole.
  std::string chosen;
};

/// The mesh under the effect's material, if it has one.
ExportedMeshes surface_meshes(const Effect& effect);

/// What a ring or a swoosh is drawn with. `ribbon` is a user's, or empty.
ExportedMeshes event_meshes(const Effect& effect, const Mesh& ribbon);

/// Flat lists of "positions", "uvs", "extras" and "indices".
std::string mesh_json(const Mesh& mesh);

/// Importers weld, renormalise and drop what has no area. So a ribbon's own data goes into further
/// sets of uvs, as (x, y), (z, extra x) and (extra y, extra z), behind harmless positions.
std::string mesh_gltf(const Mesh& mesh, bool is_ribbon);

}  // namespace whorl::tool
