// How the tools show each kind of effect: on which meshes, with which functions and which blending.
// The kernels, the shaders and the interpreter's probe are all written from this.
#pragma once

#include "effect/bind.hpp"

namespace whorl::tool {

/// One draw call. A stage's own functions are null in a program that is only an outline.
struct Pass {
  const Declaration* pixel;
  /// A name that `stage_mesh` knows, or nothing to cover the image.
  std::string mesh = {};
  const Declaration* vertex = nullptr;
  Blend blend = Blend::opaque;
  /// 0 means one for each event, as the effect's `count` parameter says.
  int instances = 1;
  Faces faces = Faces::both;
  /// The material or the sky that `pixel` lights, and whether textures move the vertices.
  const Declaration* shown = nullptr;
  bool displaces = false;
  /// Each instance is one of the effect's events.
  bool draws_events = false;
};

/// The passes of the 2D view, or of the effect in 3D. A screen pass has no 3D view.
std::vector<Pass> stage_passes(const Program& program, const Interface& effect, bool is_solid);

/// The names of the textures that those passes take. The water's data texture comes last.
std::vector<std::string> stage_textures(const Interface& effect, bool is_solid);

/// Writes the calls of a stage. Its code may use these, which the caller declares:
///
///   for a frame    params, canvas, the textures, and in 3D studio
///   for a vertex   instance, position, uv and extra
///   for a pixel    uv if the pass covers the image; or else data, dx and dy
class StageWriter {
 public:
  /// The caller goes on to give `binder` the frame, and then calls `begin_frame`.
  StageWriter(const Program& program, const Interface& effect, bool is_solid,
              const Language* language = nullptr);

  /// Each adds its lines to the binder. The last two also give the call.
  void begin_frame();
  void begin_instance(const Pass& pass);
  std::string vertex_call(const Pass& pass);
  std::string pixel_call(const Pass& pass);

  Binder binder;
  /// If it is set, this expression replaces the call of the material or the sky. It may use the
  /// variable `here`.
  std::string shown_call;

 private:
  void declare_shown(const Pass& pass, const std::vector<std::string>& place);

  const Program& program_;
  const Interface& effect_;
  bool is_solid_;
};

}  // namespace whorl::tool
