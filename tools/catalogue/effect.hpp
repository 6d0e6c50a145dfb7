// An effect as the CLI, the gallery, the benchmarks and the tests see it.
#pragma once

#include <cstring>

#include "effect/stages.hpp"
#include "emit/interpreter.hpp"
#include "kernels/backend.hpp"

namespace whorl::tool {

struct Header;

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
  /// Each choice's value in the struct. `Words` store its index instead.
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

/// The passes and textures of one view, 2D or 3D.
struct View {
  std::vector<Pass> passes;
  std::vector<Slot> slots;
};

struct Effect {
  std::string name;
  /// As its header declares it, and as the tools call it, which may be through an adapter.
  Interface declared;
  Interface called;
  const Program* program;
  std::vector<Param> params = {};
  /// The first holds the defaults.
  std::vector<Preset> presets = {};
  /// The 2D view and the 3D view. A channel map uses the 3D view's textures.
  View flat = {};
  View solid = {};
  /// For one of Whorl's, its place in the catalogue; for a user's, where it comes from.
  std::size_t index = 0;
  const Header* header = nullptr;

  bool is(EffectKind kind) const { return called.kind == kind; }
  const View& view(bool is_solid) const { return is_solid ? solid : flat; }
  /// Its events are drawn on ribbons, which a user's mesh may replace.
  bool has_ribbons() const;
  /// The parameter at this path, or null.
  const Param* param_at(const std::string& path) const;
  /// The one that chooses the ribbons' shape, or null.
  const Param* shape_param() const {
    return called.swoosh_stage.empty() ? nullptr : param_at(called.swoosh_stage + ".ribbon");
  }
  int instances(const Pass& pass, const Words& values) const;
};

/// Adds the parameters, presets, passes and textures.
Effect describe_interface(const Program& program, const Interface& declared,
                          const Interface& called);

/// Parsing the whole library takes longer than a small render. For `drawing`, a built-in effect
/// comes from the outline of its own header: its functions cannot be emitted or interpreted.
enum class Purpose { any, drawing };

const std::vector<Effect>& catalogue();
const Effect& find_effect(const std::string& name, Purpose purpose = Purpose::any);

/// The parameters as the interpreter holds them, and back.
Values values_of(const Effect& effect, const Words& params);
Words words_of(const Effect& effect, const Values& values);

const Param& find_param(const Effect& effect, const std::string& name);
double read_param(const Words& params, const Param& param, std::size_t component = 0);
void write_param(Words& params, const Param& param, double value, std::size_t component = 0);

}  // namespace whorl::tool
