// The parameters, presets and textures of effects, for a game's editor, console or asset loader.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <string>
#include <vector>

#include "whorl/parameters/effects.hpp"

namespace whorl {

/// Calls `visit(info, value)` for each parameter, with its `ParameterInfo` and a reference to its
/// member of `params`: a float, a vector, an int, an unsigned, a bool or an enum.
template <class Params, class Visit>
void for_each_parameter(Params&& params, Visit&& visit) {
  detail::Description<std::decay_t<Params>>::visit(params, visit);
}

/// A texture that an effect needs.
struct LookTexture {
  /// The name of the function's parameter.
  std::string name;
  /// The default texture, which is used if `file` is empty.
  DefaultTexture kind = DefaultTexture::noise;
  /// How to sample it.
  TextureOptions options;
  /// The path of the artist's own image, if a parameter file names one.
  std::string file;
};

/// All the files that a look needs. Each list is in the order in which its function takes them.
struct LookTextures {
  /// For the function that a 3D game calls: the material, the sky, or the pixels of events.
  std::vector<LookTexture> material;
  /// For the 2D view, which may need more.
  std::vector<LookTexture> picture;
  /// The path of the artist's own ribbon, if a parameter file names one.
  std::string mesh;
};

template <class Params>
struct LookPreset {
  const char* name;
  Params params;
  LookTextures textures;
};

/// An effect's presets. The first has the defaults.
template <class Params>
std::vector<LookPreset<Params>> presets_of() {
  using Description = detail::Description<Params>;
  std::vector<LookPreset<Params>> presets;
  for (const char* name : Description::effect.presets) {
    LookTextures textures;
    for (const detail::TextureInfo& row : Description::textures) {
      std::vector<LookTexture>& list = row.is_for_material ? textures.material : textures.picture;
      if (*row.preset == '\0') list.push_back({row.name, row.kind, row.options, ""});
      for (LookTexture& texture : list) {
        if (std::string(row.preset) == name && texture.name == row.name) texture.kind = row.kind;
      }
    }
    presets.push_back({name, Description::preset(presets.size()), textures});
  }
  return presets;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
