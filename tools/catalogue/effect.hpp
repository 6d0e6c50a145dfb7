// An effect as the command, the gallery, the benchmarks and the tests see it.
#pragma once

#include <cstdint>
#include <cstring>
#include <map>
#include <string>
#include <vector>

#include "whorl/math/canvas.hpp"
#include "whorl/raster/rasterize.hpp"
#include "whorl/raster/texture_data.hpp"
#include "whorl/stages/orbit_stage.hpp"

namespace whorl::tool {

struct Declaration;
struct Header;
struct Program;

/// A parameter struct or a frame, as its 32-bit members in order.
using Words = std::vector<std::uint32_t>;

template <class Struct>
Words to_words(const Struct& value) {
  Words words(sizeof value / 4);
  std::memcpy(words.data(), &value, sizeof value);
  return words;
}

template <class Struct>
Struct from_words(const Words& words) {
  Struct value;
  std::memcpy(static_cast<void*>(&value), words.data(), sizeof value);
  return value;
}

/// One member of a parameter struct, as its header describes it.
struct Param {
  std::string name;
  /// "float", "int", "vec2", "vec3", "vec4", "color" or "enum". A bool is an enum.
  std::string type;
  std::string description;
  /// From the struct to the member, such as ".shape.center".
  std::string path;
  std::size_t offset = 0;
  std::size_t size = 1;
  double low = 0.0;
  double high = 0.0;
  std::vector<std::string> choices;
  /// What each choice is in the struct. The words hold its place in the list.
  std::vector<double> choice_values = {};
  /// Otherwise `low` and `high` are only very wide.
  bool has_range = false;

  bool is_whole() const { return type == "int" || type == "enum"; }
};

struct Slot {
  std::string name;
  /// What `whorl bake` calls its default.
  std::string bake;
  TextureOptions options;
  /// It lies on a sphere.
  bool is_cube = false;
  std::string description = {};

  bool wants_sphere_map() const { return is_cube && options.filter == Filter::mipmapped; }
};

struct Preset {
  std::string name;
  Words params;
  /// From slots to kinds of bake, where the preset has its own.
  std::map<std::string, std::string> bakes = {};

  std::string bake_for(const Slot& slot) const;
};

/// One draw call, for the programs that run an effect on a GPU. The parameters of its portable
/// functions are bound by their types and names.
struct Pass {
  std::string pixel;
  /// A name that `stage_mesh` or `prepared_ribbon` knows, or nothing to cover the image.
  std::string mesh = {};
  std::string vertex = {};
  /// 0 stands for the parameter `count`.
  int instances = 1;
  Blend blend = Blend::opaque;
  /// Whether the material's height moves the vertices.
  bool displaces = false;
};

/// The ways to show an effect.
enum class Staging {
  /// Flat, with the effect's own light and props.
  picture,
  /// One channel of the material, flat.
  map,
  /// On a mesh, in perspective.
  solid
};

/// What it takes to show an effect in 3D. A map takes the same textures and frame.
struct Solid {
  /// The function that gives the material, or nothing for an effect that is only light.
  std::string material;
  std::vector<Pass> passes;
  /// The function that gives the light from a direction, for a sky.
  std::string sky = {};
  /// The material's emission shows only by night.
  bool has_lamps = false;
  /// The function that gives the material under an effect's events.
  std::string floor = {};
  std::vector<Slot> slots = {};
  Words (*make_frame)(const Words& params, Canvas canvas, double seconds) = nullptr;

  bool is_on_sphere() const { return passes.back().mesh == "sphere"; }
};

struct Effect {
  std::string name;
  std::string summary = {};
  std::vector<Param> params = {};
  /// The first holds the defaults.
  std::vector<Preset> presets = {};
  std::vector<Slot> slots = {};
  std::vector<Pass> passes = {};
  Solid solid = {};
  /// Its picture, or what shows it in 3D, or both.
  std::vector<const Declaration*> functions = {};
  /// Its `NAME_loop`, if it has one.
  const Declaration* loop = nullptr;

  /// For one of Whorl's: its place among the kernels' entries, and its compiled frame function.
  std::size_t index = 0;
  Words (*make_frame)(const Words& params, Canvas canvas, double seconds) = nullptr;
  /// For a user's: where it comes from. Its frames are made by its compiled kernel.
  const Header* header = nullptr;

  const Program& program() const;
  /// It is only events, such as swooshes, and even its picture draws them on meshes.
  bool uses_meshes() const { return !passes[0].mesh.empty(); }
  bool has_ribbons() const { return uses_meshes() && solid.floor.empty(); }
};

/// Parsing the whole library takes longer than a small render. For `drawing`, a built-in effect
/// comes from the outline of its own header: its functions cannot be emitted or interpreted.
enum class Purpose { any, drawing };

const std::vector<Effect>& catalogue();
const Effect& find_effect(const std::string& name, Purpose purpose = Purpose::any);

const Param& find_param(const Effect& effect, const std::string& name);
double read_param(const Words& params, const Param& param, std::size_t component = 0);
void write_param(Words& params, const Param& param, double value, std::size_t component = 0);

}  // namespace whorl::tool
