// What the text from effect/kernel_source.hpp calls. WHORL_VALUE is the value type, and
// WHORL_KERNELS names the build. With WHORL_VALUE=Lanes, WHORL_HAS_LANES must be defined too.
//
// Nothing here may run before the choice of instruction set: no static initialisers.
#pragma once

#include <cstring>
#include <initializer_list>

#ifdef WHORL_HAS_LANES
#include "whorl/lanes.hpp"
#endif
#include "kernels/kernel.hpp"
#include "whorl/raster/shade.hpp"

namespace whorl::tool::builds::WHORL_KERNELS {

using Value = WHORL_VALUE;

/// Tiles, maps and displaced vertices take two registers at a time.
#ifdef WHORL_HAS_LANES
using PixelValue = WideLanes;
#else
using PixelValue = Value;
#endif

/// The shading loops may take more, in a build that can spend the time to compile them.
#if defined(WHORL_HAS_LANES) && defined(WHORL_BLOCK_LANES)
using ShaderValue = BlockLanes;
#else
using ShaderValue = PixelValue;
#endif

/// A shader captures a copy of its kernel. That cannot alias the pixels, so what depends on the
/// parameters alone is hoisted out of the loop.
template <class Own>
struct KernelOf : Kernel {
  explicit KernelOf(const KernelInputs& inputs) : in(inputs) {}
  void finish() override { delete static_cast<Own*>(this); }

  const KernelInputs& in;
};

inline void unpack(float& to, std::uint32_t word) { std::memcpy(&to, &word, sizeof to); }

inline void unpack(double& to, std::uint32_t word) {
  float single = 0.0f;
  unpack(single, word);
  to = single;
}

template <class Whole>
void unpack(Whole& to, std::uint32_t word) {
  to = static_cast<Whole>(static_cast<int>(word));
}

template <class Struct>
Struct struct_of(const std::uint32_t* words) {
  Struct value;
  std::memcpy(static_cast<void*>(&value), words, sizeof value);
  return value;
}

inline std::uint32_t choice_of(std::initializer_list<int> values, std::uint32_t place) {
  return static_cast<std::uint32_t>(values.begin()[place]);
}

template <class T, class Shader>
void run_vertices(const VertexBatch& batch, const Shader& shader) {
  detail::shade_vertices<T>(batch.vertices, batch.count, batch.shaded, shader);
}

template <class Shader>
WHORL_OUT_OF_LINE bool run_samples(const detail::SampleQueue& queue, Shader shader) {
  return detail::shade_queue<ShaderValue>(queue, shader);
}

/// A sheet's map covers `area` of its uv: a corner, a width and a height.
template <class Solid>
void draw_map(const Solid& kernel, const void* uv, void* color,
              Vec4<float> area = Vec4<float>(0.0f, 0.0f, 1.0f, 1.0f)) {
  const Material<PixelValue> here = kernel.material_at(
      detail::area_point(area, kernel.in.size, *static_cast<const Vec2<PixelValue>*>(uv)));
  *static_cast<Vec4<PixelValue>*>(color) =
      detail::material_map(kernel.studio.view, here, here.normal);
}

/// A sphere's is laid out as its 2D view is.
template <class Solid>
void draw_map(const Solid& kernel, const void* uv, void* color, const Globe& globe,
              const GlobeFrame& turn) {
  const Canvas canvas = kernel.in.canvas;
  const GlobePoint<PixelValue> here =
      globe_point(globe, turn, canvas, *static_cast<const Vec2<PixelValue>*>(uv));
  const Material<PixelValue> ground =
      kernel.material_at(detail::globe_footprint(globe, turn, canvas, here));
  *static_cast<Vec4<PixelValue>*>(color) =
      detail::sphere_material_map(kernel.studio.view, ground, here.direction) * here.cover;
}

}  // namespace whorl::tool::builds::WHORL_KERNELS
