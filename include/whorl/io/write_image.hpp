// Writing PNG and Radiance HDR files. Needs stb. Define WHORL_USE_LIBDEFLATE in every file and link
// libdeflate for PNGs that are smaller and several times faster to write.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdlib>
#include <memory>
#include <string>
#include <vector>

#include "whorl/core/primitives.hpp"
#include "whorl/io/file.hpp"
#include "whorl/io/png_chunks.hpp"
#include "whorl/io/stb.hpp"
#include "whorl/raster/image.hpp"

namespace whorl {
namespace detail {

/// A zlib stream, or nothing if memory runs out.
inline std::string deflate(std::vector<std::uint8_t>& bytes) {
#ifdef WHORL_USE_LIBDEFLATE
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(1), libdeflate_free_compressor);
  if (!compressor) return "";
  const std::size_t room = libdeflate_zlib_compress_bound(compressor.get(), bytes.size());
  const std::unique_ptr<char[]> packed(new char[room]);  // not zeroed: most of it is never touched
  return {packed.get(), libdeflate_zlib_compress(compressor.get(), bytes.data(), bytes.size(),
                                                 packed.get(), room)};
#else
  int size = 0;
  const std::unique_ptr<void, void (*)(void*)> packed(
      stb::stbi_zlib_compress(bytes.data(), static_cast<int>(bytes.size()), &size, 8), std::free);
  return packed
             ? std::string(static_cast<const char*>(packed.get()), static_cast<std::size_t>(size))
             : "";
#endif
}

/// Applies PNG's Paeth filter to one row. It suits smooth pictures so well that trying the other
/// four filters does not repay the time. Written without branches, for the vectoriser.
inline void paeth_filter(const std::uint8_t* row, const std::uint8_t* above, std::size_t size,
                         std::size_t pixel_size, std::uint8_t* out) {
  const auto distance = [](int difference) {
    const auto narrow = static_cast<std::int16_t>(difference);
    return std::max(narrow, static_cast<std::int16_t>(-narrow));
  };
  for (std::size_t i = 0; i < pixel_size; ++i)
    out[i] = static_cast<std::uint8_t>(row[i] - above[i]);
  for (std::size_t i = pixel_size; i < size; ++i) {
    const std::uint8_t left = row[i - pixel_size];
    const std::uint8_t up = above[i];
    const std::uint8_t corner = above[i - pixel_size];
    const std::int16_t from_left = distance(up - corner);
    const std::int16_t from_up = distance(left - corner);
    const std::int16_t from_corner = distance(left + up - 2 * corner);
    const std::uint8_t other = from_up <= from_corner ? up : corner;
    out[i] = static_cast<std::uint8_t>(
        row[i] - (from_left <= std::min(from_up, from_corner) ? left : other));
  }
}

/// `count` rows of `size` bytes, each filtered and behind its filter's number.
inline std::vector<std::uint8_t> filtered_rows(const std::uint8_t* rows, const std::uint8_t* above,
                                               std::size_t count, std::size_t size,
                                               std::size_t pixel_size) {
  std::vector<std::uint8_t> filtered = large_buffer<std::uint8_t>(count * (size + 1));
  for (std::size_t y = 0; y < count; ++y, above = rows, rows += size) {
    filtered[y * (size + 1)] = 4;
    paeth_filter(rows, above, size, pixel_size, &filtered[y * (size + 1) + 1]);
  }
  return filtered;
}

/// The values at 8 bits, or at 16 with the high byte first.
inline std::vector<std::uint8_t> png_levels(const float* values, std::size_t count, int bits) {
  std::vector<std::uint8_t> levels;
  levels.reserve(count * (bits > 8 ? 2 : 1));
  for (std::size_t i = 0; i < count; ++i) {
    const std::uint32_t level =
        to_uint(saturate(values[i]) * (bits > 8 ? 65535.0f : 255.0f) + 0.5f);
    if (bits > 8) levels.push_back(static_cast<std::uint8_t>(level >> 8u));
    levels.push_back(static_cast<std::uint8_t>(level));
  }
  return levels;
}

/// What comes before the pixels of an RGBA PNG.
inline std::string png_start(int width, int height, int bits) {
  std::string file(png_signature);
  append_png_chunk(file, "IHDR",
                   big_endian(static_cast<std::size_t>(width)) +
                       big_endian(static_cast<std::size_t>(height)) +
                       std::string{static_cast<char>(bits), 6, 0, 0, 0});
  return file;
}

/// `rows` holds RGBA as `png_levels` gives it.
inline Result<std::string> encode_png(const std::vector<std::uint8_t>& rows, int width, int height,
                                      int bits) {
  if (rows.empty()) return {{}, "the image has no pixels"};
  if (rows.size() > 0x7F000000) return {{}, "the image is too large for a PNG"};
  const auto row_count = static_cast<std::size_t>(height);
  const std::vector<std::uint8_t> zeros(rows.size() / row_count);
  std::vector<std::uint8_t> filtered = filtered_rows(
      rows.data(), zeros.data(), row_count, zeros.size(), static_cast<std::size_t>(bits / 2));
  const std::string packed = deflate(filtered);
  if (packed.empty()) return {{}, "out of memory"};

  Result<std::string> file{png_start(width, height, bits), ""};
  file.value.reserve(packed.size() + 64);
  append_png_chunk(file.value, "IDAT", packed);
  append_png_chunk(file.value, "IEND", "");
  return file;
}

inline Status write_encoded(const std::string& path, const Result<std::string>& file) {
  return file ? write_file(path, file.value) : Status{"cannot write '" + path + "': " + file.error};
}

}  // namespace detail

/// The bytes of an 8-bit RGBA PNG.
inline Result<std::string> encode_png(const ByteImage& image) {
  return detail::encode_png(image.channels, image.width, image.height, 8);
}

/// The bytes of an RGBA PNG, at 8 bits if the image has 8 and at 16 otherwise.
inline Result<std::string> encode_png(const StoredImage& image) {
  const std::vector<float>& values = image.values.channels;
  const int bits = image.bits > 8 ? 16 : 8;
  return detail::encode_png(detail::png_levels(values.data(), values.size(), bits),
                            image.values.width, image.values.height, bits);
}

/// Writes `encode_png(image)` with `write_file`.
inline Status write_png(const std::string& path, const ByteImage& image) {
  return detail::write_encoded(path, encode_png(image));
}

/// The same for an image of 8 or 16 bits.
inline Status write_png(const std::string& path, const StoredImage& image) {
  return detail::write_encoded(path, encode_png(image));
}

/// Writes linear light, values above 1 too. The format has no alpha, so the picture lies on black.
inline Status write_hdr(const std::string& path, FloatImage image) {
  for (float& value : image.channels) value = clamp(value, 0.0f, 1e30f);
  Result<std::string> file;
  const auto append = [](void* text, void* bytes, int size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(bytes),
                                            static_cast<std::size_t>(size));
  };
  if (detail::stb::stbi_write_hdr_to_func(append, &file.value, image.width, image.height, 4,
                                          image.channels.data()) == 0) {
    file.error = "the image has no pixels";
  }
  return detail::write_encoded(path, file);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
