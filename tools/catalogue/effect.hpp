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

namespace whorl::tool {

class LoopFitter;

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
  /// "float", "int", "vec2", "vec3", "color" or "enum".
  std::string type;
  std::string description;
  /// From the struct to the member, such as ".shape.center".
  std::string path;
  std::size_t offset = 0;
  std::size_t size = 1;
  double low = 0.0;
  double high = 0.0;
  std::vector<std::string> choices;

  bool is_whole() const { return type == "int" || type == "enum"; }
};

struct Slot {
  std::string name;
  /// What `whorl bake` calls its default.
  std::string bake;
  TextureOptions options;
  bool is_cube = false;
};

struct Preset {
  std::string name;
  Words params;
  /// From slots to kinds of bake, where the preset has its own.
  std::map<std::string, std::string> bakes = {};

  const std::string& bake_for(const Slot& slot) const {
    return bakes.contains(slot.name) ? bakes.at(slot.name) : slot.bake;
  }
};

/// One draw call, for the programs that run an effect on a GPU.
struct Pass {
  /// The portable pixel function. Its parameters are bound by their names.
  std::string pixel;
  /// A name that `stage_mesh` knows, or nothing for a pass that covers the image.
  std::string mesh = {};
  /// A shader expression over params, frame, instance, position, uv and extra.
  std::string vertex = {};
  /// 0 stands for the parameter `count`.
  int instances = 1;
  Blend blend = Blend::opaque;
};

struct Effect {
  std::string name;
  /// The first holds the defaults.
  std::vector<Preset> presets;
  std::vector<Slot> slots;
  std::vector<Pass> passes;
  /// Makes each rate and period fit a loop.
  void (*fit_loop)(LoopFitter&) = nullptr;
  /// A loop that needs little adjustment, in seconds.
  double loop_seconds = 4.0;

  // The catalogue fills in the rest.
  std::size_t index = 0;
  std::string summary = {};
  std::vector<Param> params = {};
  Words (*make_frame)(const Words& params, Canvas canvas, double seconds) = nullptr;

  bool uses_meshes() const { return !passes[0].mesh.empty(); }
};

const std::vector<Effect>& catalogue();
const Effect& find_effect(const std::string& name);

const Param& find_param(const Effect& effect, const std::string& name);
double read_param(const Words& params, const Param& param, std::size_t component = 0);
void write_param(Words& params, const Param& param, double value, std::size_t component = 0);

}  // namespace whorl::tool
