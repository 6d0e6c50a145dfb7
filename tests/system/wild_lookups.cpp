// Samples at coordinates that are huge, infinite or NaN, under flags that let the compiler assume
// there are none. A lookup that leaves its texture crashes, or exits with 1.
#include <algorithm>
#include <cstdlib>

#include "whorl/lanes.hpp"
#include "whorl/raster/texture_data.hpp"

namespace {

using namespace whorl;

ByteImage white_image() {
  ByteImage image(64, 64);
  std::fill(image.channels.begin(), image.channels.end(), 255);
  return image;
}

/// `Way` chooses the function. Each stands alone, as it would in a game's own shader.
template <class T, int Way>
[[gnu::noinline]] float look_up(const Texture& image, float wild) {
  const Vec2<T> tame(T(0.3f));
  const Vec2<T> far_out{T(wild)};
  const Vec4<T> texel = Way == 0   ? sample_texture(image, far_out)
                        : Way == 1 ? sample_nearest(image, far_out)
                        : Way == 2 ? sample_level(image, far_out, T(1.5f))
                        : Way == 3 ? sample_level(image, tame, T(wild))
                                   : sample_grad(image, tame, far_out, far_out);
  return detail::Backend<T>::first(texel.x);
}

/// The texture is white. What is read at a coordinate that is not finite may be NaN.
template <class T>
bool stays_inside(const Texture& white, const char* number, bool is_finite) {
  const float wild = std::strtof(number, nullptr);
  bool is_white = true;
  for (const auto way :
       {look_up<T, 0>, look_up<T, 1>, look_up<T, 2>, look_up<T, 3>, look_up<T, 4>}) {
    const volatile float red = way(white, wild);
    is_white = is_white && red > 0.99f && red < 1.01f;
  }
  return is_white || !is_finite;
}

}  // namespace

int main() {
  for (const WrapMode mode : {WrapMode::repeat, WrapMode::clamp, WrapMode::mirror}) {
    const TextureOptions options{TextureKind::data, Filter::mipmapped, mode};
    const TextureData floats(to_stored(white_image()), options);
    const TextureData bytes = TextureData::from_bytes(white_image(), options);
    for (const Texture white : {floats.view(), bytes.view()}) {
      const auto survives = [&](const char* number, bool is_finite) {
        return stays_inside<float>(white, number, is_finite) &&
               stays_inside<Lanes>(white, number, is_finite);
      };
      for (const char* number : {"nan", "-nan", "inf", "-inf"}) survives(number, false);
      for (const char* number : {"3e7", "-7e6", "123456789", "-987654321"}) {
        if (!survives(number, true)) return 1;
      }
    }
  }
}
