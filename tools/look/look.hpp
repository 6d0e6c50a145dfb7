// Everything that decides a picture.
#pragma once

#include <algorithm>
#include <optional>

#include "catalogue/effect.hpp"
#include "whorl/raster/post.hpp"

namespace whorl::tool {

struct Look {
  explicit Look(const Effect& of, std::size_t preset_index = 0)
      : effect(&of), preset(&of.presets[preset_index]), params(preset->params) {}

  const Effect* effect;
  /// It also chooses the default textures.
  const Preset* preset;
  Words params;
  int width = 512;
  int height = 512;
  double time = 0.0;
  /// From slots to the user's files.
  std::map<std::string, std::string> textures;
  /// The user's mesh file in place of the ribbon.
  std::string mesh;
  /// From slots, or "mesh", to the forms that their files are in. The others are guessed.
  std::map<std::string, std::vector<std::string>> forms;
  /// Advice then names a manifest's keys, and not flags.
  bool is_from_manifest = false;
  /// Samples along a pixel's side, for effects that use meshes.
  int supersample = 2;
  /// As a GPU sampler's maximum anisotropy.
  int anisotropy = 16;
  PostOptions post;
  /// (yaw, pitch, distance), for a look in 3D.
  std::optional<Vec3<float>> camera;
  /// Toward the sun, in place of the effect's own.
  std::optional<Vec3<float>> light;
  detail::MaterialView channel = detail::MaterialView::lit;

  Staging staging() const {
    if (camera) return Staging::solid;
    return channel == detail::MaterialView::lit ? Staging::picture : Staging::map;
  }
  const std::vector<Slot>& slots() const {
    return effect->view(staging() != Staging::picture).slots;
  }
  const std::vector<Pass>& passes() const { return effect->view(camera.has_value()).passes; }
  bool uses_meshes() const { return !passes()[0].mesh.empty(); }
  /// Whether its lookups leave their mip levels and their anisotropy to the sampler.
  bool has_footprints() const { return camera || effect->called.staged; }
  bool has_post() const {
    return post.bloom > 0.0f || post.exposure != 1.0f || post.tone_map || post.background.w > 0.0f;
  }

  /// Whether the pixels are numbers, not light, and so are not sRGB-encoded. A flat picture says so
  /// with a parameter `draw` that is `normal`.
  bool is_data() const {
    using Channel = detail::MaterialView;
    const auto draw = std::ranges::find(effect->params, "draw", &Param::name);
    if (staging() == Staging::picture && draw != effect->params.end() && !draw->choices.empty())
      return draw->choices[static_cast<std::size_t>(read_param(params, *draw))] == "normal";
    return channel == Channel::normal || channel == Channel::roughness ||
           channel == Channel::height;
  }
};

}  // namespace whorl::tool
