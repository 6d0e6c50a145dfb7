// An effect's parameters, presets and textures, as tables. `whorl describe` writes them.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstddef>

#include "whorl/bake/default_texture.hpp"
#include "whorl/raster/texture_data.hpp"

namespace whorl {
namespace detail {

/// A view of an array that outlives it.
template <class Item>
class List {
 public:
  constexpr List() = default;
  constexpr List(const Item* items, std::size_t size) : items_(items), size_(size) {}
  template <std::size_t Size>
  constexpr List(const Item (&items)[Size]) : List(items, Size) {}

  constexpr const Item* begin() const { return items_; }
  constexpr const Item* end() const { return items_ + size_; }
  constexpr std::size_t size() const { return size_; }
  constexpr bool empty() const { return size_ == 0; }
  constexpr const Item& operator[](std::size_t index) const { return items_[index]; }

 private:
  const Item* items_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace detail

/// One parameter of an effect. Its texts last as long as the program.
struct ParameterInfo {
  enum class Kind {
    /// A float, or a vector of them.
    real,
    /// Three floats of linear light.
    color,
    /// An int or an unsigned.
    whole,
    /// An enum or a bool.
    choice
  };

  struct Choice {
    const char* name;
    int value;
  };

  /// As parameter files and `--set` spell it.
  const char* name;
  Kind kind;
  /// From 1 to 4.
  int components;
  /// The range of each component. Where the header gives none, it reaches 1e9 from zero.
  float min;
  float max;
  bool has_range;
  /// What a choice can be; empty for the other kinds.
  detail::List<Choice> choices;
  const char* description;
};

namespace detail {

/// A texture that a parameter file may replace.
struct SlotInfo {
  const char* name;
  /// The formats that `--read` accepts for its file, with commas between them.
  const char* forms;
};

/// What the reader of parameter files must know of an effect.
struct EffectInfo {
  const char* name;
  List<ParameterInfo> parameters;
  /// The first preset has the default values.
  List<const char*> presets;
  List<SlotInfo> slots;
  /// For a screen pass, the texture that holds the scene; otherwise empty.
  const char* scene;
  bool has_material;
  bool is_sphere;
  bool has_ribbons;
  /// It shows a `Water`, and takes a scene file.
  bool has_water;
};

/// The default texture for one slot of the material, or of the 2D view.
struct TextureInfo {
  /// The preset that this row is for, or empty for all. A later row overrides an earlier one.
  const char* preset;
  const char* name;
  bool is_for_material;
  DefaultTexture kind;
  TextureOptions options;
};

/// It is specialised for each effect's parameter struct, with: `effect` and `textures`, the tables;
/// `preset(index)`; `visit(params, function)`; and `frame(result, params, canvas, seconds)`, whose
/// first argument is a null pointer to the type that is wanted, with `Frame` as the usual one.
template <class Params>
struct Description {
  static_assert(sizeof(Params) == 0,
                "whorl: these are no effect's parameters; for your own effect, include the header "
                "that 'whorl describe' or CMake's whorl_describe writes");
};

template <class Params>
struct FrameOf {
  using Type = typename Description<Params>::Frame;
  static_assert(!std::is_void_v<Type>,
                "whorl: a clock needs the effect to have a frame function, "
                "'template <class Time> MyFrame NAME_frame(MyParams params, Time seconds)'; a "
                "Water keeps its own time");
};

}  // namespace detail
}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
