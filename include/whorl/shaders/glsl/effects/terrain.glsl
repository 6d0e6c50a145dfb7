// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_detail_lost_contrast_DEFINED
#define whorl_detail_lost_contrast_DEFINED
/// The share of a pattern's contrast that a footprint of `size` averages away, if its details are
/// about `grain` across.
float whorl_detail_lost_contrast(float size, float grain) {
  return size / sqrt(max(size * size + grain * grain, whorl_tiny));
}
#endif

#ifndef whorl_detail_sea_roughness_DEFINED
#define whorl_detail_sea_roughness_DEFINED
/// The roughness of an ocean, seen from orbit.
const float whorl_detail_sea_roughness = 0.5;
#endif

#ifndef whorl_detail_terrain_scatter_DEFINED
#define whorl_detail_terrain_scatter_DEFINED
/// The standard deviation of a terrain map's height within a footprint of `size`. A coast is a
/// threshold on that height, and widens by it.
float whorl_detail_terrain_scatter(float size) {
  return 0.04 * whorl_detail_lost_contrast(size, 0.1);
}
#endif
