// An effect as the few functions that an engine's shaders call. They are written as portable code
// and emitted, so an engine's templates know no effect.
#pragma once

#include "emit/language.hpp"
#include "export/lookups.hpp"

namespace whorl::tool {

struct ExportedTexture {
  /// The slot's, with "_flat" if only the picture takes this texture.
  std::string name;
  const Slot* slot;
  /// The name, with a number if another slot's differs from it only in case.
  std::string file_stem = name;
};

/// A function whose first parameter is the effect's, followed by any textures. By its role:
///
///   picture, surface, sky   (seconds, place, dx, dy), where the place is a uv or a direction
///   screen                  the same; it reads the scene through functions of the engine's shader
///   atmosphere              (eye, place, toward_sun), in a planet's object space
///   event_vertex            (camera, size, start, end, more, position, uv, extra)
///   event_pixel             (data, dx, dy); it gives premultiplied light
///   ring_pixel              the same for a ring, and then an offset of its pattern's phase
///   life, arrival           nothing more; they give an event's seconds
///   pattern                 (event, before, now); the phase of its pattern at those two times
///
/// A script's clock hands its frame to the shader as some vectors of four numbers:
///
///   main_frame              (size, seconds); the frame of the surface, the sky or the screen
///   main                    (seconds, has_clock, vectors..., place, dx, dy); with no clock it is
///                           the role itself
///   picture_frame, flat     the same two for the picture
///   disc                    (seconds, has_clock, vectors..., side, uv), for volume clouds
///   disc_sky                (place, dx, dy); it reads that disc as a screen pass reads the scene
///
/// Water has only these. It too reads its texels as a screen pass reads the scene.
///
///   vertex                  (vectors..., eye, vertex), as `water_position`
///   point                   (vectors..., place, dx, dy), as `water_pixel`
///   bend, shade             as `water_refraction` and `water_over`
struct Entry {
  const Declaration* function = nullptr;
  /// Those that it reads.
  std::set<const Param*> params;
  std::vector<ExportedTexture> textures;
};

class ExportedEffect {
 public:
  /// With `is_own_river`, a flow's material has the 2D view's banks, and its map does not
  /// repeat.
  ExportedEffect(const Effect& effect, Samplers samplers, bool is_own_river);

  const Effect& effect() const { return effect_; }
  const Program& program() const { return program_; }
  const Declaration& params_struct() const;
  /// Its type in that struct.
  const Type& param_type(const Param& param) const;

  /// How many vectors hold a frame.
  std::size_t frame_vectors() const { return frame_vectors_; }
  /// Its material hides what is behind, as a liquid does, and is no mere glow.
  bool covers() const;

  bool has(const std::string& role) const { return entries_.contains(role); }
  const Entry& entry(const std::string& role) const { return entries_.at(role); }

  /// What the entries of these roles take between them. Roles that the effect lacks are passed
  /// over.
  std::vector<const Param*> params(const std::vector<std::string>& roles) const;
  std::vector<ExportedTexture> textures(const std::vector<std::string>& roles) const;

  /// The emitted functions that `users` name, and all that those use.
  std::string library(const Language& language, const std::string& users) const;

 private:
  const Effect& effect_;
  Program program_;
  std::map<std::string, Entry> entries_;
  std::vector<Leaf> leaves_;
  std::size_t frame_vectors_ = 0;
};

}  // namespace whorl::tool
