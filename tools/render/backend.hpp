// The builds of the kernels, and the choice between them at run time.
#pragma once

#include <span>

#include "catalogue/effect.hpp"
#include "render/user_kernel.hpp"
#include "whorl/bake/defaults.hpp"
#include "whorl/core/cpu.hpp"

namespace whorl::tool {

/// All that a kernel needs to draw one frame.
struct Scene {
  std::size_t effect = 0;
  Words params;
  Words frame;
  std::vector<Texture> textures;
  /// One per pass, for an effect that uses meshes.
  std::vector<const Mesh*> meshes;
  int supersample = 1;
  Staging staging = Staging::picture;
  detail::Studio studio = {};
  /// Whether the material's height moves the vertices.
  bool displaces = false;
  bool has_lamps = false;
  /// Multiplies every footprint in 3D. Tests set 0, to measure what filtering gains.
  float filter_width = 1.0f;
  /// A user's effect, compiled for the kernels that draw the scene, and what its `start` gave.
  const UserKernel* user = nullptr;
  const void* user_state = nullptr;
  bool is_on_sphere = false;
  /// Drawing runs from the surface's first row up to this one.
  int end_row = max_image_side;
};

/// One build of kernels.cpp.
struct Kernels {
  void (*render)(const Scene& scene, const Surface& surface, int threads);
  ByteImage (*to_bytes)(const FloatImage& image);
};

/// One build of painters.cpp.
using Painters = std::span<const detail::TextureRecipe>;

extern const Kernels reference_kernels, scalar_kernels, sse2_kernels, avx2_kernels, avx512_kernels,
    neon_kernels;
extern const Painters sse2_painters, avx2_painters, avx512_painters, neon_painters;

struct SimdBuild {
  /// As the variable WHORL_ISA spells it.
  std::string name;
  InstructionSet set;
  const Kernels& kernels;
  const Painters& painters;
  /// What the compiler needs to be told for it.
  std::string flags = {};
};

/// The builds that this machine can run, narrowest first.
const std::vector<SimdBuild>& simd_builds();

/// The widest of them, or the one that the environment variable WHORL_ISA names.
const SimdBuild& chosen_simd_build();

/// "simd", "scalar" or "reference".
const Kernels& find_backend(const std::string& name);

}  // namespace whorl::tool
