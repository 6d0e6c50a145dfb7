// A user's effect, compiled for one value type, as the kernels call it.
#pragma once

#include <cstdint>

namespace whorl::tool {

/// The pointers are to Whorl's types on that value type.
struct UserKernel {
  /// Gives what the pixels of one frame share, which `finish` frees.
  void* (*start)(const std::uint32_t* params, const void* textures, const void* canvas,
                 double seconds);
  void (*finish)(void* state);
  void (*picture)(const void* state, const void* uv, void* color);
  void (*material)(const void* state, const void* point, void* material);
};

}  // namespace whorl::tool
