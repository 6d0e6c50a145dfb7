// Owns the texels behind a `Texture`.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>
#include <vector>

#include "whorl/core/texture.hpp"
#include "whorl/math/color.hpp"
#include "whorl/raster/image.hpp"

namespace whorl {

/// What a texture's values mean.
enum class TextureKind {
  /// Decoded from sRGB and premultiplied, so that clear texels leave no fringe when filtered.
  color,
  /// Used as stored, whatever the file says of its gamma.
  data
};

/// How a texture is decoded and sampled.
struct TextureOptions {
  TextureKind kind = TextureKind::color;
  Filter filter = Filter::mipmapped;
  WrapMode wrap_mode = WrapMode::repeat;
  /// As a GPU sampler's maximum anisotropy, from 1 to 16. Only `sample_grad` uses it.
  int anisotropy = 16;
};

/// An image prepared for sampling. It converts to a `Texture`, which is valid while it lives.
class TextureData {
 public:
  /// An image without pixels gives one clear texel.
  explicit TextureData(const StoredImage& image, TextureOptions options = {}) : options_(options) {
    const Image<float>& values = image.values;
    add_level(std::max(values.width, 1), std::max(values.height, 1));
    if (!values.channels.empty()) fill_first_level(image);
    fill_border();
    add_mipmaps();
    if (suits_packing(image)) add_packed_levels();
  }

  /// The same texture as from `to_stored(image)`, for a large image. The largest level stays in its
  /// bytes, so a texel takes 4 bytes in place of 16, and a lookup in that level takes longer.
  static TextureData from_bytes(ByteImage image, TextureOptions options = {}) {
    if (image.channels.empty()) return TextureData(StoredImage(), options);
    return TextureData(options, std::move(image));
  }

  // A move keeps the buffers where they are, so views stay valid. A copy would not.
  TextureData(TextureData&&) = default;
  TextureData& operator=(TextureData&&) = default;

  Texture view() const {
    return {levels_.data(), static_cast<int>(levels_.size()), options_.filter, options_.wrap_mode,
            options_.anisotropy};
  }
  operator Texture() const { return view(); }

  /// A copy of one mip level as it is sampled, for upload to a GPU.
  FloatImage level_image(int level) const {
    const detail::TextureLevel& from = levels_[static_cast<std::size_t>(level)];
    FloatImage image(static_cast<int>(from.width), static_cast<int>(from.height));
    std::vector<float> room;
    for (int y = 0; y < image.height; ++y)
      std::copy_n(row_of(from, y, room), image.width * 4, image.pixel(0, y));
    return image;
  }

 private:
  TextureData(TextureOptions options, ByteImage image)
      : options_(options),
        bytes_(std::move(image)),
        decoder_(std::make_unique<detail::ByteTexels>()) {
    const bool is_color = options.kind == TextureKind::color;
    *decoder_ = {bytes_.channels.data(), static_cast<std::uint32_t>(bytes_.width),
                 static_cast<std::uint32_t>(bytes_.height), options.wrap_mode == WrapMode::repeat,
                 is_color};
    for (int i = 0; i < 256; ++i) {
      decoder_->alphas[i] = static_cast<float>(i) / 255.0f;
      decoder_->colors[i] =
          is_color ? static_cast<float>(srgb_to_linear(i / 255.0)) : decoder_->alphas[i];
    }
    levels_.push_back({nullptr, static_cast<float>(bytes_.width), static_cast<float>(bytes_.height),
                       0, decoder_.get()});
    add_mipmaps();
  }

  /// A row of texels without its border. `room` holds it if it has to be decoded.
  static const float* row_of(const detail::TextureLevel& level, int y, std::vector<float>& room) {
    const auto row = static_cast<std::size_t>(y);
    if (level.bytes == nullptr) return level.texels + ((row + 1) * level.stride + 1) * 4;
    const detail::ByteTexels bytes = *level.bytes;  // A copy cannot alias what is written.
    room.resize(std::size_t{bytes.width} * 4);
    for (std::size_t x = 0; x < bytes.width; ++x) bytes.decode(x, row, &room[4 * x]);
    return room.data();
  }

  /// A file's 8 or 16 bits lose little in 16. A large texture is not worth half as much memory
  /// again.
  bool suits_packing(const StoredImage& image) const {
    const Image<float>& values = image.values;
    return image.bits <= 16 && options_.filter != Filter::nearest &&
           std::max(values.width, values.height) <= 8192 &&
           values.width * values.height <= 2048 * 1024 &&
           std::all_of(values.channels.begin(), values.channels.end(),
                       [](float value) { return value >= 0.0f && value <= 1.0f; });
  }

  void add_packed_levels() {
    for (std::size_t i = 0; i < planes_.size(); ++i) {
      const std::vector<float>& exact = planes_[i].channels;
      std::vector<std::int16_t>& packed =
          packed_planes_.emplace_back(detail::large_buffer<std::int16_t>(exact.size()));
      std::transform(exact.begin(), exact.end(), packed.begin(), [](float value) {
        // NOLINTNEXTLINE(bugprone-incorrect-roundings): no value is negative.
        return static_cast<std::int16_t>(static_cast<int>(value * 65535.0f + 0.5f) - 32768);
      });
      levels_[i].packed = packed.data();
    }
  }

  void add_mipmaps() {
    while (options_.filter == Filter::mipmapped &&
           (levels_.back().width > 1.0f || levels_.back().height > 1.0f)) {
      add_smaller_level();
      fill_border();
    }
  }

  void add_level(int width, int height) {
    planes_.emplace_back(width + 2, height + 2);
    levels_.push_back({planes_.back().channels.data(), static_cast<float>(width),
                       static_cast<float>(height), static_cast<std::uint32_t>(width + 2)});
  }

  void fill_first_level(const StoredImage& image) {
    const bool is_color = options_.kind == TextureKind::color;
    const float steps = image.bits == 8 ? 255.0f : 65535.0f;
    std::vector<float> decoded(is_color && image.bits <= 16 ? static_cast<std::size_t>(steps) + 1
                                                            : 0);
    for (std::size_t i = 0; i < decoded.size(); ++i) {
      decoded[i] = static_cast<float>(srgb_to_linear(static_cast<double>(i) / steps));
    }
    for (int y = 0; y < image.values.height; ++y) {
      float* row = planes_[0].pixel(1, y + 1);
      std::copy_n(image.values.pixel(0, y), image.values.width * 4, row);
      if (!is_color) continue;
      for (float* texel = row; texel != planes_[0].pixel(image.values.width + 1, y + 1);
           texel += 4) {
        for (int c = 0; c < 3; ++c) {
          if (!decoded.empty()) texel[c] = decoded[to_uint(saturate(texel[c]) * steps + 0.5f)];
          texel[c] *= texel[3];
        }
      }
    }
  }

  /// Averages the area that each new texel covers. At odd sizes that takes in parts of texels.
  void add_smaller_level() {
    const detail::TextureLevel from = levels_.back();
    const auto old_width = static_cast<int>(from.width);
    const auto old_height = static_cast<int>(from.height);
    const int height = std::max(old_height / 2, 1);
    add_level(std::max(old_width / 2, 1), height);
    std::vector<float> room;
    for (int y = 0; y < height; ++y) {
      if (old_width % 2 == 0 && old_height % 2 == 0) {
        average_squares(from, static_cast<std::size_t>(y), planes_.back().pixel(1, y + 1));
        continue;
      }
      const Vec3<float> rows = shares(y, old_height);
      for (int j = 0; j < 3 && rows[j] > 0.0f; ++j)
        add_row(row_of(from, 2 * y + j, room), old_width, rows[j], planes_.back().pixel(1, y + 1));
    }
  }

  static void average_squares(const detail::TextureLevel& from, std::size_t y, float* to) {
    if (from.bytes != nullptr) return from.bytes->average_squares(y, to);
    const float* above = from.texels + ((2 * y + 1) * from.stride + 1) * 4;
    const float* below = above + std::size_t{from.stride} * 4;
    for (std::uint32_t x = 2; x < from.stride; x += 2, above += 8, below += 8, to += 4) {
      float mean[4];
      for (int c = 0; c < 4; ++c)
        mean[c] = 0.25f * (above[c] + above[c + 4] + below[c] + below[c + 4]);
      std::copy_n(mean, 4, to);
    }
  }

  static void add_row(const float* row, int old_width, float weight, float* to) {
    const int taps = old_width == 1 ? 1 : 2 + old_width % 2;
    for (int x = 0; x < std::max(old_width / 2, 1); ++x, row += 8, to += 4) {
      const Vec3<float> columns = shares(x, old_width) * weight;
      float sum[4] = {to[0], to[1], to[2], to[3]};
      for (int i = 0; i < taps; ++i) {
        for (int c = 0; c < 4; ++c) sum[c] += row[4 * i + c] * columns[i];
      }
      std::copy_n(sum, 4, to);
    }
  }

  /// The weights of old texels 2i, 2i + 1 and 2i + 2 in new texel i.
  static Vec3<float> shares(int i, int old_size) {
    if (old_size == 1) return Vec3<float>(1.0f, 0.0f, 0.0f);
    if (old_size % 2 == 0) return Vec3<float>(0.5f, 0.5f, 0.0f);
    const int size = old_size / 2;
    return Vec3<float>(size - i, size, i + 1) / static_cast<float>(old_size);
  }

  /// Next to the edge, mirroring and clamping give the same texel.
  void fill_border() {
    Image<float>& plane = planes_.back();
    const bool repeats = options_.wrap_mode == WrapMode::repeat;
    const int right = plane.width - 2;
    const int bottom = plane.height - 2;
    for (int y = 1; y <= bottom; ++y) {
      std::copy_n(plane.pixel(repeats ? right : 1, y), 4, plane.pixel(0, y));
      std::copy_n(plane.pixel(repeats ? 1 : right, y), 4, plane.pixel(right + 1, y));
    }
    std::copy_n(plane.pixel(0, repeats ? bottom : 1), plane.width * 4, plane.pixel(0, 0));
    std::copy_n(plane.pixel(0, repeats ? 1 : bottom), plane.width * 4, plane.pixel(0, bottom + 1));
  }

  TextureOptions options_;
  ByteImage bytes_;
  std::unique_ptr<detail::ByteTexels> decoder_;
  std::vector<Image<float>> planes_;
  std::vector<std::vector<std::int16_t>> packed_planes_;
  std::vector<detail::TextureLevel> levels_;
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
