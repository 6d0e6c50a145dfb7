// Draws an effect of the catalogue with its emitted shaders.
#pragma once

#include "gpu/gl.hpp"
#include "render/renderer.hpp"

namespace whorl::test {

class GpuRenderer {
 public:
  /// As a baseline for a benchmark, an effect without meshes draws sRGB bytes, as the CPU's shading
  /// loop does, and the shader is spared a weakness of llvmpipe.
  GpuRenderer(const tool::Renderer& source, const tool::Language& language,
              bool is_baseline = false);
  ~GpuRenderer();
  GpuRenderer(const GpuRenderer&) = delete;
  GpuRenderer& operator=(const GpuRenderer&) = delete;

  /// Sets the uniforms for a moment.
  void prepare(double seconds);

  /// Draws, and waits until it is done.
  void draw() const;

  /// The picture that was drawn, with its samples averaged.
  FloatImage read() const;

 private:
  const tool::Renderer& source_;
  int supersample_;
  GlTarget target_;
  tool::Scene scene_;
  std::vector<const GlProgram*> programs_;
  std::vector<GLuint> textures_;
};

int instance_count(const tool::Look& look, const tool::Pass& pass);

/// The mean of each square of `side` samples.
FloatImage resolved(const FloatImage& samples, int side);

}  // namespace whorl::test
