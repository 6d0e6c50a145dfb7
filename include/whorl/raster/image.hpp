// Images in memory, and views of the caller's own buffers.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace whorl {
namespace detail {

/// `count` zeros. On Linux a large buffer asks for huge pages, which makes it several times quicker
/// to fill for the first time, and quicker to read at random.
template <class Value>
std::vector<Value> large_buffer(std::size_t count) {
  std::vector<Value> values;
  values.reserve(count);
#if defined(MADV_HUGEPAGE)
  constexpr std::size_t huge_page = std::size_t{2} << 20u;
  const std::size_t bytes = count * sizeof(Value);
  const std::size_t skipped = (0 - reinterpret_cast<std::uintptr_t>(values.data())) % huge_page;
  if (bytes >= skipped + huge_page) {
    madvise(reinterpret_cast<char*>(values.data()) + skipped,
            (bytes - skipped) / huge_page * huge_page, MADV_HUGEPAGE);
  }
#endif
  values.resize(count);
  return values;
}

}  // namespace detail

/// The longest side of any image that Whorl reads or makes.
inline constexpr int max_image_side = 16384;

/// RGBA pixels, row by row from the top.
template <class Channel>
struct Image {
  int width = 0;
  int height = 0;
  std::vector<Channel> channels;

  Image() = default;
  Image(int image_width, int image_height)
      : width(image_width),
        height(image_height),
        channels(detail::large_buffer<Channel>(offset(0, image_height))) {}

  Channel* pixel(int x, int y) { return channels.data() + offset(x, y); }
  const Channel* pixel(int x, int y) const { return channels.data() + offset(x, y); }

 private:
  std::size_t offset(int x, int y) const {
    return (static_cast<std::size_t>(y) * static_cast<std::size_t>(width) +
            static_cast<std::size_t>(x)) *
           4;
  }
};

/// sRGB with straight alpha, as in a PNG.
using ByteImage = Image<std::uint8_t>;

/// Linear and premultiplied, as effects return it.
using FloatImage = Image<float>;

/// What an image file holds, not yet interpreted as colour or as data. Alpha is straight.
struct StoredImage {
  /// Within [0, 1] at 8 and 16 bits. At 32 bits they are linear light, without a limit.
  Image<float> values;
  int bits = 8;
};

/// The same pixels, as an 8-bit file would hold them.
inline StoredImage to_stored(const ByteImage& image) {
  StoredImage stored{Image<float>(image.width, image.height), 8};
  for (std::size_t i = 0; i < image.channels.size(); ++i) {
    stored.values.channels[i] = static_cast<float>(image.channels[i]) / 255.0f;
  }
  return stored;
}

/// A rectangle of pixels, measured from the top left.
struct Rect {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
};

/// How the pixels of a `Surface` are stored.
enum class PixelFormat {
  /// Four bytes: sRGB with straight alpha. See `to_display`.
  srgb8,
  /// Four floats: linear and premultiplied.
  linear32
};

/// An image in memory that the caller owns. It needs no alignment.
struct Surface {
  void* pixels = nullptr;
  int width = 0;
  int height = 0;
  /// Bytes from one row to the next. It is negative for an image that is stored bottom-up.
  std::ptrdiff_t pitch = 0;
  PixelFormat format = PixelFormat::srgb8;
  /// The row that `pixels` points to, if only a band of the image is in memory. Draw only
  /// rectangles that lie in the band.
  int first_row = 0;
};

/// A surface that draws into `image` as 8-bit sRGB.
inline Surface surface_of(ByteImage& image) {
  return {image.channels.data(), image.width, image.height, std::ptrdiff_t{image.width} * 4,
          PixelFormat::srgb8};
}

/// A surface that draws into `image` as linear floats.
inline Surface surface_of(FloatImage& image) {
  return {image.channels.data(), image.width, image.height, std::ptrdiff_t{image.width} * 16,
          PixelFormat::linear32};
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
