#include "golden/leeway.hpp"

#include <algorithm>
#include <deque>

#include "whorl/math/noise.hpp"

namespace whorl::tool {
namespace {

/// In steps of 1/255: what is added to every texel, and what each gains or loses at random.
struct Nudge {
  float bias;
  float noise;
};
constexpr Nudge nudges[] = {{2.0f, 0.0f}, {-2.0f, 0.0f}, {0.0f, 1.5f}, {0.0f, -1.5f}};

float nudged_value(float value, float steps, TextureKind kind) {
  // That is about how much light a step of sRGB is, at this value.
  return value +
         steps / 255.0f * (kind == TextureKind::data ? 1.0f : max(2.0f * sqrt(value), 0.08f));
}

bool is_rounded(const Slot& slot) {
  return slot.options.kind == TextureKind::data ? slot.options.filter != Filter::nearest
                                                : slot.options.filter == Filter::mipmapped;
}

std::vector<float> bordered_texels(const detail::TextureLevel& level) {
  const std::uint32_t width = to_uint(level.width) + 2;
  const std::size_t count = std::size_t{width} * (to_uint(level.height) + 2);
  if (level.bytes == nullptr) return {level.texels, level.texels + 4 * count};
  std::vector<float> texels;
  texels.reserve(4 * count);
  for (std::uint32_t i = 0; i < count; ++i) {
    const std::uint32_t place[2] = {i % width, i / width};
    float square[16];
    level.bytes->decode_squares(&place[0], &place[1], 1, square);
    texels.insert(texels.end(), square, square + 4);
  }
  return texels;
}

/// A copy of a texture with every mip level nudged.
class NudgedTexture {
 public:
  NudgedTexture(Texture source, TextureKind kind, Nudge nudge)
      : view_(source), levels_(source.levels, source.levels + source.level_count) {
    std::uint32_t count = 0;
    for (detail::TextureLevel& level : levels_) {
      level.packed = nullptr;
      // Colour is filtered as floats, so only its mipmaps have been rounded.
      if (kind == TextureKind::color && &level == levels_.data()) continue;
      std::vector<float>& texels = planes_.emplace_back(bordered_texels(level));
      for (std::size_t i = 0; i < texels.size(); ++i) {
        const float random = hash_bits(count++) >> 31u == 0 ? 1.0f : -1.0f;
        if (kind == TextureKind::data || i % 4 != 3)
          texels[i] = nudged_value(texels[i], nudge.bias + nudge.noise * random, kind);
      }
      level = {texels.data(), level.width, level.height, to_uint(level.width) + 2};
    }
    view_.levels = levels_.data();
  }

  Texture view() const { return view_; }

 private:
  Texture view_;
  std::vector<detail::TextureLevel> levels_;
  std::deque<std::vector<float>> planes_;
};

/// The most that any nudge changes each value.
Image<float> spread_of(const Renderer& renderer,
                       const std::function<StoredImage(const Renderer&)>& draw) {
  const std::vector<Slot>& slots = renderer.look().slots();
  const std::vector<Texture> views = renderer.scene(0.0).textures;
  const Image<float> plain = draw(renderer).values;
  Image<float> spread(plain.width, plain.height);
  for (const Nudge nudge : nudges) {
    Renderer nudged = renderer;
    std::deque<NudgedTexture> textures;
    for (std::size_t i = 0; i < slots.size(); ++i) {
      if (!is_rounded(slots[i])) continue;
      nudged.borrow_texture(i,
                            textures.emplace_back(views[i], slots[i].options.kind, nudge).view());
    }
    const std::vector<float> values = draw(nudged).values.channels;
    for (std::size_t i = 0; i < values.size(); ++i)
      spread.channels[i] = std::max(spread.channels[i], std::abs(values[i] - plain.channels[i]));
  }
  return spread;
}

}  // namespace

StoredImage with_leeway(StoredImage expected, const StoredImage& actual, const Renderer& renderer,
                        const std::function<StoredImage(const Renderer&)>& draw) {
  const Look& look = renderer.look();
  const auto fits = [&](const StoredImage& image) {
    return image.values.width == look.width && image.values.height == look.height &&
           (image.bits == 32) == (actual.bits == 32);
  };
  if (!fits(expected) || !fits(actual) || std::ranges::none_of(look.slots(), is_rounded))
    return expected;
  const Image<float> spread = spread_of(renderer, draw);
  for (int y = 0; y < look.height; ++y) {
    for (int x = 0; x < look.width; ++x) {
      for (int c = 0; c < 4; ++c) {
        // So few random trials can miss a pixel's worst case, so include its neighbours'.
        float room = 0.0f;
        for (int i = 0; i < 9; ++i) {
          room = std::max(room, spread.pixel(std::clamp(x + i % 3 - 1, 0, look.width - 1),
                                             std::clamp(y + i / 3 - 1, 0, look.height - 1))[c]);
        }
        float& value = expected.values.pixel(x, y)[c];
        value += std::min(room, std::max(-room, actual.values.pixel(x, y)[c] - value));
      }
    }
  }
  return expected;
}

}  // namespace whorl::tool
