// Everything that decides a picture.
#pragma once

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
  /// The user's OBJ in place of the ribbon.
  std::string mesh;
  /// Samples along a pixel's side, for effects that use meshes.
  int supersample = 2;
  PostOptions post;
};

}  // namespace whorl::tool
