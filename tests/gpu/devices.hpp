// Drawing on graphics APIs that run in another process: WebGPU and Direct3D 11.
#pragma once

#include "render/pass_shaders.hpp"

namespace whorl::test {

struct DeviceTexture {
  const TextureData* data;
  /// It lives as long as the program, so the device need get it only once.
  bool lasts = false;
};

struct DevicePass {
  tool::PassShaders shaders;
  const Mesh* mesh;
  int instances = 1;
  Blend blend = Blend::opaque;
};

/// Uniforms and textures are bound in their order, as render/pass_shaders.hpp numbers them.
struct Drawing {
  int width;
  int height;
  std::vector<std::string> uniforms;
  std::vector<DeviceTexture> textures;
  std::vector<DevicePass> passes;
};

/// `device` is one that tests/system/device.sh knows. It starts on the first call. This throws what
/// its compiler says against a shader, warnings included.
FloatImage draw_on(const std::string& device, const Drawing& drawing);

}  // namespace whorl::test
