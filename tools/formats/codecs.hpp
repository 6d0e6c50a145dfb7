// What the CLI does through optional libraries. In a build without one, its functions throw an
// InputError that names it.
#pragma once

#include <string>
#include <string_view>

#include "formats/adapters/openexr.hpp"
#include "whorl/core/types.hpp"
#include "whorl/raster/image.hpp"

namespace whorl::tool {

/// These throw if the file is damaged or too large.
StoredImage decode_webp(std::string_view file);
StoredImage decode_exr(std::string_view file);

/// The same for their headers alone.
Vec2<int> webp_size(std::string_view file);
ExrReport inspect_exr(std::string_view file);

/// `quality` is from 0 to 100, which loses nothing.
std::string encode_webp(const ByteImage& image, int quality);

/// `image` is premultiplied, as EXR has it. `bits` is 16 or 32.
std::string encode_exr(const FloatImage& image, int bits);

/// Brings colours from an ICC profile to sRGB. It throws if it cannot use the profile.
void convert_to_srgb(StoredImage& image, std::string_view profile);

/// Throws unless an image of this size may be read.
void require_readable_size(std::int64_t width, std::int64_t height);

[[noreturn]] void fail_without(const std::string& what, const std::string& library);

}  // namespace whorl::tool
