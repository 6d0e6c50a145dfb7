// What a header declares of one effect. discover.hpp reads it, from Whorl's headers and from users'
// alike, and the other tools read only this.
#pragma once

#include <array>

#include "emit/syntax.hpp"
#include "whorl/raster/rasterize.hpp"

namespace whorl::tool {

enum class EffectKind { picture, surface, sphere, sky, events, screen };

/// As tags and `whorl list` spell them.
inline constexpr std::array kind_names = {"picture", "surface", "sphere",
                                          "sky",     "events",  "screen"};

inline constexpr const char* water_texels = "texels";

/// What one of a function's parameters is for. A struct is matched by its type, and needs none of
/// these.
enum class Meaning {
  unknown,
  seconds,
  // Of a pixel or a vertex. `corner` is the position's x and y, and `extra` the third attribute.
  uv,
  position,
  corner,
  extra,
  // What a vertex function gave, and its change to the next pixels.
  data,
  dx,
  dy,
  // Of one event. `ramp` is its age as a share of its duration.
  origin,
  target,
  up,
  size,
  age,
  ramp,
  duration,
  seed,
  // Supplied by a preview scene.
  index,
  orbit,
  lamps,
  height,
  sky
};

/// One way to draw an effect.
struct Role {
  /// It gives a pixel's colour or material.
  const Declaration* function = nullptr;
  /// Computes the frame state that `function` takes.
  const Declaration* frame = nullptr;
  /// For events: what places the vertices of `mesh`, and the blend mode.
  const Declaration* vertex = nullptr;
  std::string mesh = {};
  Blend blend = Blend::opaque;
};

/// What a comment says of a texture.
struct TextureNote {
  std::string description;
  std::vector<std::string> settings = {};
  /// "file:line".
  std::string place = {};
  /// The settings are in brackets inside a sentence, where they may be ordinary prose.
  bool may_be_prose = false;
};

struct TextureInput {
  std::string name;
  /// The notes on the 2D view's function, and on the one that shows the effect in 3D.
  TextureNote flat = {};
  TextureNote solid = {};
};

struct PresetFunction {
  std::string name;
  const Declaration* function;
  std::map<std::string, TextureNote> textures = {};
};

struct Interface {
  std::string name;
  EffectKind kind = EffectKind::picture;
  /// A tag gave the kind. Otherwise it follows from a function's name and types.
  bool is_tagged = false;
  std::string summary = {};
  const Declaration* params = nullptr;
  const Declaration* loop = nullptr;
  std::vector<PresetFunction> presets = {};
  std::vector<TextureInput> textures = {};
  /// The prefix that the functions' parameters add to those textures' names.
  std::string texture_prefix = {};

  /// The 2D view, and the 3D form: a material, a sky, or events with a footprint.
  Role picture = {};
  Role solid = {};
  /// The 2D view in a form that takes no array, which is quicker in a shader.
  Role scheduled = {};

  /// The material's height moves the mesh; its emission shows only by night; a sky's parameter
  /// `sun` follows the scene's.
  bool displaces = false;
  bool has_lamps = false;
  bool has_sun = false;
  /// It shows a `Water`, which gives it the frame and the texture `water_texels`.
  bool has_water = false;
  /// For a screen pass, the texture that holds the rendered scene.
  std::string scene = {};

  /// For an effect that a game spawns: the path of its life in seconds within the parameters, and
  /// the functions that make one event and tell when it arrives.
  std::string duration = {};
  const Declaration* event = nullptr;
  const Declaration* arrival = nullptr;
  /// An event goes to a target. Otherwise it lands on a plane.
  bool flies = false;
  /// For a surface that is also spawned: the material of one ring, and how far that reaches.
  const Declaration* decal = nullptr;
  const Declaration* reach = nullptr;

  /// How the tools show events. Either the parameters hold a `SwooshStage` at the path
  /// `swoosh_stage`, or `staged` gives each event, which may have a `floor` and a `camera`.
  std::string swoosh_stage = {};
  const Declaration* staged = nullptr;
  const Declaration* floor = nullptr;
  const Declaration* camera = nullptr;
  /// The path of the parameter that counts them, if one does.
  std::string count = {};

  bool has_material() const {
    return kind == EffectKind::picture || kind == EffectKind::surface || kind == EffectKind::sphere;
  }
  const Role& role(bool is_solid) const { return is_solid ? solid : picture; }
  const Declaration& main() const { return *(picture.function ? picture : solid).function; }

  /// All the functions that draw the effect.
  std::vector<const Declaration*> functions() const {
    std::vector<const Declaration*> all = {picture.function, solid.function, picture.vertex,
                                           solid.vertex, floor};
    std::erase(all, nullptr);
    return all;
  }
};

}  // namespace whorl::tool
