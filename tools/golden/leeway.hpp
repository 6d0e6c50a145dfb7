// How far a GPU may be off at each pixel of a look. It keeps a texture's mipmaps in 8 bits, and may
// filter in 8 too. That is nothing in most places, and moves a coast or a cloud's edge.
#pragma once

#include <functional>

#include "render/renderer.hpp"

namespace whorl::tool {

/// Gives `expected`, with each value brought as near to `actual`'s as such rounding could bring it.
/// `draw` makes a picture of their size.
StoredImage with_leeway(StoredImage expected, const StoredImage& actual, const Renderer& renderer,
                        const std::function<StoredImage(const Renderer&)>& draw);

}  // namespace whorl::tool
