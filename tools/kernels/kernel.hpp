// An effect at one moment, compiled for one value type, as stage.cpp calls it. A user's kernel may
// come from another compiler, so only plain data and plain virtual functions pass between the two.
#pragma once

#include <cstdint>

#include "whorl/raster/rasterize.hpp"
#include "whorl/stages/orbit_stage.hpp"

namespace whorl::tool {

/// It outlives the kernel.
struct KernelInputs {
  /// The 32-bit members of the parameters, in order.
  const std::uint32_t* params;
  const Texture* textures;
  double seconds;
  /// Whether to draw the effect in 3D or as a map, and not its 2D view.
  bool is_solid;
  detail::Studio studio;
  /// The canvas of the image's pixels, and the finer one of its samples.
  Canvas canvas;
  Canvas fine_canvas;
  /// In pixels.
  Vec2<float> size;
  /// For water, its frame, in the same form as `params`. Its texture is the last.
  const std::uint32_t* water;
};

struct VertexBatch {
  const MeshVertex* vertices;
  std::size_t count;
  ClipVertex* shaded;
};

class Kernel {
 public:
  /// Deletes it.
  virtual void finish() = 0;
  /// Fills `rect` with the picture.
  virtual void shade(const Surface& /*surface*/, const Rect& /*rect*/) const {}
  /// One channel of the material. The pointers are to a `Vec2` and a `Vec4` of `PixelValue`.
  virtual void map(const void* /*uv*/, void* /*color*/) const {}
  virtual void vertices(int /*pass*/, int /*instance*/, const VertexBatch& /*batch*/) const {}
  /// As `detail::shade_queue`.
  virtual bool samples(int /*pass*/, const detail::SampleQueue& /*queue*/) const { return true; }

 protected:
  ~Kernel() = default;
};

using StartKernel = Kernel* (*)(const KernelInputs& in);

}  // namespace whorl::tool
