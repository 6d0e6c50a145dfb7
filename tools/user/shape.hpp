// Which of a header's functions make up an effect, and portable code that calls them.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// At least one of `picture` and `material` is there.
struct EffectShape {
  std::string name;
  const Declaration* picture = nullptr;
  const Declaration* material = nullptr;
  const Declaration* frame = nullptr;
  const Declaration* params = nullptr;
  std::vector<std::string> textures = {};

  const Declaration& main() const { return picture ? *picture : *material; }
  bool is_on_sphere() const;
  /// The namespace of its adapter.
  std::string adapter_scope() const { return "whorl::detail::" + name + "_adapter"; }
};

/// The effects among the declarations of `file`. A function that another one of them calls is none.
std::vector<EffectShape> find_shapes(const Program& program, const std::string& file);

/// It declares `Params`, `Frame`, and `picture_frame`, `picture` and `picture_material`, which take
/// the parameters, the frame, every texture in order, and the place.
std::string adapter_source(const EffectShape& shape);

}  // namespace whorl::tool
