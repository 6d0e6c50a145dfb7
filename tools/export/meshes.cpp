#include "export/meshes.hpp"

#include <algorithm>
#include <functional>

#include "catalogue/assets.hpp"
#include "export/folder.hpp"
#include "support/json.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Collects a glTF's buffer, and the views and accessors of its parts.
struct GltfParts {
  std::string buffer;
  Json views = Json::array();
  Json accessors = Json::array();

  /// Gives the accessor's number.
  template <class Number>
  std::size_t add(const std::vector<Number>& numbers, std::size_t size) {
    constexpr bool is_index = std::is_integral_v<Number>;
    const std::size_t length = numbers.size() * sizeof(Number);
    views.push_back({{"buffer", 0},
                     {"byteOffset", buffer.size()},
                     {"byteLength", length},
                     {"target", is_index ? 34963 : 34962}});
    buffer.append(reinterpret_cast<const char*>(numbers.data()), length);
    std::vector<Number> low(numbers.data(), numbers.data() + size);
    std::vector<Number> high = low;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      low[i % size] = std::min(low[i % size], numbers[i]);
      high[i % size] = std::max(high[i % size], numbers[i]);
    }
    accessors.push_back({{"bufferView", accessors.size()},
                         {"componentType", is_index ? 5125 : 5126},
                         {"count", numbers.size() / size},
                         {"type", is_index ? "SCALAR" : "VEC" + std::to_string(size)},
                         {"min", low},
                         {"max", high}});
    return accessors.size() - 1;
  }
};

/// The numbers that `pick` gives for each vertex, in one list.
template <class Pick>
std::vector<float> attribute(const Mesh& mesh, const Pick& pick) {
  std::vector<float> numbers;
  for (const MeshVertex& vertex : mesh.vertices) {
    const auto value = std::invoke(pick, vertex);
    for (int i = 0; i < value.length(); ++i) numbers.push_back(value[i]);
  }
  return numbers;
}

}  // namespace

ExportedMeshes surface_meshes(const Effect& effect) {
  if (!effect.called.has_material()) return {};
  const bool is_sphere = effect.is(EffectKind::sphere);
  Mesh mesh = stage_mesh(effect.solid.passes.back().mesh);
  for (MeshVertex& vertex : mesh.vertices) vertex.position *= is_sphere ? 0.5f : 1.0f;
  // Whorl's own rasteriser draws both sides, so its meshes run either way.
  double facing = 0.0;
  for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
    const auto corner = [&](std::size_t k) { return mesh.vertices[mesh.indices[i + k]]; };
    facing +=
        dot(cross(corner(1).position - corner(0).position, corner(2).position - corner(0).position),
            corner(0).extra);
  }
  if (facing < 0.0) std::ranges::reverse(mesh.indices);
  const std::string name = is_sphere ? "sphere" : "sheet";
  return {{{name, mesh}}, name};
}

ExportedMeshes event_meshes(const Effect& effect, const Mesh& ribbon) {
  if (!effect.is(EffectKind::events)) return {{{"quad", quad_mesh()}}, "quad"};
  const Pass& pass = *std::ranges::find(effect.solid.passes, true, &Pass::draws_events);
  if (!ribbon.indices.empty()) return {{{"ribbon", prepared_ribbon(pass.mesh, ribbon)}}, "ribbon"};
  const std::map<std::string, Mesh> all = pass_meshes(effect, pass);
  return {all,
          all.size() == 1 ? all.begin()->first : hole(Hole::choice, effect.shape_param()->name)};
}

std::string mesh_json(const Mesh& mesh) {
  const auto numbers = [&](const auto& member) {
    Json list = Json::array();
    for (const float number : attribute(mesh, member)) list.push_back(json_number(number));
    return list;
  };
  return Json{{"positions", numbers(&MeshVertex::position)},
              {"uvs", numbers(&MeshVertex::uv)},
              {"extras", numbers(&MeshVertex::extra)},
              {"indices", mesh.indices}}
             .dump() +
         "\n";
}

std::string mesh_gltf(const Mesh& mesh, bool is_ribbon) {
  GltfParts parts;
  Json attributes;
  const auto add = [&](const char* name, const auto& pick) {
    const std::vector<float> numbers = attribute(mesh, pick);
    attributes[name] = parts.add(numbers, numbers.size() / mesh.vertices.size());
  };
  add("TEXCOORD_0", &MeshVertex::uv);
  if (is_ribbon) {
    add("POSITION", [](const MeshVertex& v) {
      return Vec3<float>(v.uv.x + 0.01f * v.extra.x, 0.0f, v.uv.y + 0.01f * v.extra.y);
    });
    add("TEXCOORD_1", [](const MeshVertex& v) { return Vec2<float>(v.position); });
    add("TEXCOORD_2", [](const MeshVertex& v) { return Vec2<float>(v.position.z, v.extra.x); });
    add("TEXCOORD_3", [](const MeshVertex& v) { return Vec2<float>(v.extra.y, v.extra.z); });
  } else {
    add("POSITION", &MeshVertex::position);
    add("NORMAL", &MeshVertex::extra);
  }
  const Json primitive = {{"attributes", attributes}, {"indices", parts.add(mesh.indices, 1)}};
  const auto only = [](const Json& item) { return Json::array({item}); };
  return Json{{"asset", {{"version", "2.0"}, {"generator", "Whorl"}}},
              {"scene", 0},
              {"scenes", only({{"nodes", only(0)}})},
              {"nodes", only({{"mesh", 0}})},
              {"meshes", only({{"primitives", only(primitive)}})},
              {"accessors", parts.accessors},
              {"bufferViews", parts.views},
              {"buffers",
               only({{"byteLength", parts.buffer.size()},
                     {"uri", "data:application/octet-stream;base64," + base64(parts.buffer)}})}}
             .dump() +
         "\n";
}

}  // namespace whorl::tool
