// A look, drawn on one of the devices of gpu/devices.hpp with uniforms from whorl/uniforms.hpp.
#pragma once

#include "gpu/devices.hpp"
#include "gpu/gpu_renderer.hpp"
#include "whorl/effects/water.hpp"
#include "whorl/uniforms.hpp"
#include "whorl/whorl.hpp"

namespace whorl::test {

template <class Struct>
std::string packed_words(const tool::Words& words, bool is_cbuffer) {
  const auto text = [](const auto& bytes) { return std::string(bytes.begin(), bytes.end()); };
  const auto value = tool::from_words<Struct>(words);
  return is_cbuffer ? text(pack_cbuffer(value)) : text(pack_std140(value));
}

inline std::string packed_as(const tool::Type& type, const tool::Words& words, bool is_cbuffer) {
  static const std::map<std::string, std::string (*)(const tool::Words&, bool)> packers = {
#define WHORL_STRUCT(name, Type) {name, packed_words<Type>},
#include "generated/structs.inc"
#undef WHORL_STRUCT
  };
  return packers.at(type.named->qualified_name)(words, is_cbuffer);
}

inline FloatImage render_on(const std::string& device, const tool::Renderer& renderer,
                            double seconds) {
  static const Mesh cover = quad_mesh();
  const bool is_hlsl = device == "direct3d";
  const tool::Look& look = renderer.look();
  const tool::Scene scene = renderer.scene(seconds);
  const tool::PassOptions options{.is_solid = look.camera.has_value()};
  const tool::Declaration& frame = pass_frame_function(*look.effect, options);
  const int side = look.uses_meshes() ? look.supersample : 1;
  const Vec4<float> size(look.width * side, look.height * side, 0.0f, 0.0f);

  Drawing drawing{look.width * side, look.height * side, {}, {}, {}};
  drawing.uniforms = {std::string(reinterpret_cast<const char*>(&size), sizeof size),
                      packed_as(type_of(*look.effect->called.params), scene.params, is_hlsl),
                      packed_as(frame.type, frame_words(look, frame, scene), is_hlsl),
                      packed_words<detail::Studio>(tool::to_words(scene.studio), is_hlsl)};
  for (std::size_t slot = 0; slot < look.slots().size(); ++slot)
    drawing.textures.push_back({&renderer.texture(slot), true});
  if (scene.water_texels) drawing.textures.push_back({scene.water_texels.get(), false});
  for (const tool::Pass& pass : look.passes()) {
    drawing.passes.push_back(
        {pass_shaders(*look.effect, pass, tool::find_language(is_hlsl ? "hlsl" : "wgsl"), options),
         pass.mesh.empty() ? &cover : scene.passes[drawing.passes.size()].mesh,
         look.effect->instances(pass, look.params), pass.blend});
  }
  return resolved(draw_on(device, drawing), side);
}

}  // namespace whorl::test
