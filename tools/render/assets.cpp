#include "render/assets.hpp"

#include "render/backend.hpp"
#include "support/error.hpp"
#include "whorl/bake/cone_map.hpp"

namespace whorl::tool {
namespace {

struct ConeKind {
  std::string_view name;
  int size;
  ConeScatter scatter;
};

constexpr ConeKind cone_kinds[] = {{"cones_storms", 128, {70, 0.3f, 0.48f, 9}},
                                   {"cones_few_storms", 128, {9, 0.32f, 0.6f, 5}},
                                   {"cones_craters", 192, {700, 0.27f, 0.42f, 0}},
                                   {"cones_cities", 192, {900, 0.13f, 0.2f, 0}},
                                   {"cones_biomes", 96, {130, 0.12f, 0.0f, 0}}};

}  // namespace

const std::vector<BakeKind>& bake_kinds() {
  static const std::vector<BakeKind> kinds = [] {
    std::vector<BakeKind> all;
    for (const Painter& painter : chosen_simd_build().painters) {
      all.push_back({std::string(painter.name), BakeKind::Family::painted, painter.size,
                     std::string(painter.layout)});
    }
    for (const ConeKind& kind : cone_kinds) {
      all.push_back({std::string(kind.name), BakeKind::Family::cones, kind.size,
                     "Data, cube strip of " + std::to_string(kind.scatter.count) +
                         " cones. RG: axis. B: strength. A: radius."});
    }
    for (const std::string shape : {"arc", "helix", "bundle"}) {
      all.push_back({"ribbon_" + shape, BakeKind::Family::mesh, 0,
                     "OBJ. It begins and ends at the origin, with u along it."});
      all.push_back({"particles_" + shape, BakeKind::Family::mesh, 0,
                     "OBJ. A quad per triangle; the normal is (corner x, corner y, number)."});
    }
    return all;
  }();
  return kinds;
}

StoredImage bake_texture(const std::string& kind, const BakeRequest& request) {
  const BakeKind& known = find_named(bake_kinds(), "kind of bake", kind);
  const int size = request.size.value_or(known.size);
  if (known.family == BakeKind::Family::painted) {
    return find_named(chosen_simd_build().painters, "texture", kind)
        .paint({size, request.seed, request.bits, request.threads});
  }
  ConeScatter scatter = find_named(cone_kinds, "texture", kind).scatter;
  scatter.count = request.cone_count.value_or(scatter.count);
  scatter.seed = request.seed;
  return bake_cone_map(scatter_cones(scatter), size, request.cone_layout, request.threads);
}

Mesh stage_mesh(const std::string& name) {
  if (name == "pillar") return cylinder_mesh();
  if (name == "marker") return quad_mesh();
  const Mesh ribbon = name.ends_with("helix")    ? helix_ribbon()
                      : name.ends_with("bundle") ? bundle_ribbon()
                                                 : arc_ribbon();
  return name.starts_with("particles") ? particle_quads(ribbon) : ribbon;
}

}  // namespace whorl::tool
