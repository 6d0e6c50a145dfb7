#include "formats/pixels.hpp"

#include <cstring>

#include "whorl/math/color.hpp"
#include "whorl/math/noise.hpp"

namespace whorl::tool {
namespace {

Vec3<float> to_srgb(Vec3<float> light) {
  const Vec3<float> c = saturate(light);
  return {linear_to_srgb(c.x), linear_to_srgb(c.y), linear_to_srgb(c.z)};
}

/// For blending sRGB values: exact over black, and as close over white as a single alpha allows.
Vec4<float> for_encoded_blending(Vec4<float> pixel) {
  const Vec3<float> on_black = to_srgb(Vec3<float>(pixel));
  const Vec3<float> shown = to_srgb(Vec3<float>(pixel) + (1.0f - saturate(pixel.w))) - on_black;
  const float alpha = max(1.0f - (shown.x + shown.y + shown.z) / 3.0f,
                          max(max(on_black.x, on_black.y), on_black.z));
  return saturate(Vec4<float>(on_black / max(alpha, tiny), alpha));
}

Vec4<float> encoded_pixel(Vec4<float> pixel, AlphaMode mode) {
  if (mode == AlphaMode::linear) return to_display(pixel);
  if (mode == AlphaMode::srgb) return for_encoded_blending(pixel);
  if (mode == AlphaMode::premultiplied) return {to_srgb(Vec3<float>(pixel)), saturate(pixel.w)};
  // Where a mesh covers part of a pixel, that is its alpha.
  return saturate(Vec4<float>(Vec3<float>(pixel) / max(pixel.w, tiny), pixel.w));
}

/// Two sweeps spread each colour, with its distance so far, to the right and down, then back.
template <class Channel>
void bleed(Image<Channel>& image) {
  constexpr std::uint8_t unreached = bleed_reach + 1;
  Channel* const channels = image.channels.data();
  const std::ptrdiff_t width = image.width;
  const std::ptrdiff_t count = width * image.height;
  std::vector<std::uint8_t> all_steps(static_cast<std::size_t>(count));
  std::uint8_t* const steps = all_steps.data();
  for (std::ptrdiff_t i = 0; i < count; ++i) steps[i] = channels[4 * i + 3] > 0 ? 0 : unreached;
  const auto take = [=](std::ptrdiff_t to, std::ptrdiff_t from) {
    if (steps[from] + 1 >= steps[to]) return;
    steps[to] = static_cast<std::uint8_t>(steps[from] + 1);
    std::copy_n(channels + 4 * from, 3, channels + 4 * to);
  };
  for (const std::ptrdiff_t way : {1, -1}) {
    // Whether the eight pixels from `at` on all have this many steps.
    const auto all_have = [=](std::ptrdiff_t at, std::uint64_t value) {
      std::uint64_t eight = 0;
      std::memcpy(&eight, steps + (way > 0 ? at : at - 7), sizeof eight);
      return eight == value * 0x0101010101010101u;
    };
    std::ptrdiff_t at = way > 0 ? 0 : count - 1;
    for (int y = 0; y < image.height; ++y) {
      for (std::ptrdiff_t x = 0; x < width;) {
        // Most of an image is far from any edge.
        if (x > 0 && y > 0 && x + 8 <= width &&
            (all_have(at, 0) ||
             (all_have(at - way, unreached) && steps[at + 7 * way] == unreached &&
              all_have(at - way * width, unreached)))) {
          x += 8;
          at += 8 * way;
          continue;
        }
        if (x > 0) take(at, at - way);
        if (y > 0) take(at, at - way * width);
        ++x;
        at += way;
      }
    }
  }
}

}  // namespace

StoredImage from_premultiplied(FloatImage light) {
  std::vector<float>& values = light.channels;
  for (std::size_t i = 0; i < values.size(); i += 4) {
    values[i + 3] = std::max(values[i + 3], 0x1p-24f);
    for (std::size_t c = 0; c < 3; ++c) values[i + c] /= values[i + 3];
  }
  return {std::move(light), 32};
}

FloatImage to_premultiplied(StoredImage image) {
  std::vector<float>& values = image.values.channels;
  for (std::size_t i = 0; i < values.size(); i += 4) {
    for (std::size_t c = 0; c < 3; ++c) values[i + c] *= values[i + 3];
  }
  return std::move(image.values);
}

FloatImage encoded(FloatImage image, AlphaMode mode) {
  for (float* at = image.channels.data(); at != image.channels.data() + image.channels.size();
       at += 4) {
    const Vec4<float> pixel = encoded_pixel({at[0], at[1], at[2], at[3]}, mode);
    for (int c = 0; c < 4; ++c) at[c] = pixel[c];
  }
  return image;
}

ByteImage quantized(const FloatImage& values, bool dithers, int first_row) {
  ByteImage bytes(values.width, values.height);
  const auto first_pixel = static_cast<std::size_t>(first_row * std::int64_t{values.width});
  for (std::size_t i = 0; i < values.channels.size(); ++i) {
    const float level = 255.0f * values.channels[i];
    float noise = 0.0f;
    if (dithers && i % 4 != 3) {
      const Vec3<float> random =
          hash_to_unit_3<float>(hash_bits(static_cast<std::uint32_t>(first_pixel + i / 4)));
      // The sum of two random numbers makes the noise equally strong at every level. Near black and
      // white there is room for only one.
      noise =
          level < 1.0f || level > 254.0f ? 0.98f * (random.x - 0.5f) : random.x + random.y - 1.0f;
    }
    bytes.channels[i] =
        static_cast<std::uint8_t>(to_uint(clamp(level + noise + 0.5f, 0.0f, 255.0f)));
  }
  return bytes;
}

void bleed_colors(ByteImage& image) { bleed(image); }
void bleed_colors(FloatImage& image) { bleed(image); }

}  // namespace whorl::tool
