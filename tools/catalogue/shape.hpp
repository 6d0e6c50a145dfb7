// Which of a header's functions make up an effect.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// At least one of `picture` and `material` is there.
struct EffectShape {
  std::string name;
  const Declaration* picture = nullptr;
  /// What shows it in 3D: a material, or for Whorl's own also a sky or a ribbon's colour.
  const Declaration* material = nullptr;
  const Declaration* frame = nullptr;
  const Declaration* loop = nullptr;
  const Declaration* params = nullptr;
  std::vector<std::string> textures = {};
  /// For events on a mesh of their own: `detail::NAME_floor`, the material that they land on, and
  /// `detail::NAME_staged`, which gives each of them. Their picture also shows them in 3D.
  const Declaration* floor = nullptr;
  const Declaration* staged = nullptr;

  const Declaration& main() const { return picture ? *picture : *material; }
  bool is_on_sphere() const;
  /// It gives the light from a direction.
  bool is_sky() const;
  /// Its pixels take what a vertex function gives them.
  bool is_on_ribbons() const;
};

/// The effects among the declarations of `file`. A function that another one of them calls is none.
std::vector<EffectShape> find_shapes(const Program& program, const std::string& file);

/// Whorl's own effects: each header in effects/ that has a picture of its own name.
std::vector<EffectShape> built_in_shapes(const Program& library);

/// Doc lines such as "`noise` tears the edge. [data, repeat, wisps]".
struct Remark {
  std::string text;
  std::vector<std::string> settings;
};

/// What the comment of `function`, which may be null, says of `name`. It is empty if nothing.
Remark remark_on(const Declaration* function, const std::string& name);

/// How the pixels of a ribbon's or an event's `function` are drawn, from its remark on `data`.
struct MeshDrawing {
  const Declaration* vertex;
  bool is_additive;
};

MeshDrawing mesh_drawing(const Program& program, const Declaration& function);

}  // namespace whorl::tool
