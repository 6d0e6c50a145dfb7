// The part of render/kernels.cpp that fills the canvas with an effect's picture.
#pragma once

#include "render/kernel_inputs.hpp"

namespace whorl::tool {
namespace {

template <class Entry>
void shade_entry(const Scene& scene, const Surface& surface, int threads) {
  const auto shader = [in = Inputs<Entry>(scene),
                       canvas = canvas_of(surface)](const Vec2<PixelValue>& uv) {
    return Entry::pixel(in.params, in.frame, in.textures.data(), canvas, uv);
  };
  shade_flat(scene, surface, threads, shader);
}

}  // namespace
}  // namespace whorl::tool
