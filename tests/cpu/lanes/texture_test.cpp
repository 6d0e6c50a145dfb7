#include "cpu/helpers.hpp"
#include "whorl/core/accuracy.hpp"

namespace whorl::test {
namespace {

/// Gives `sample` different inputs in every lane, and holds each lane against `expect`.
template <class T, class Sample, class Expect>
void check_each_lane(const Sample& sample, const Expect& expect, double bound = 1e-5) {
  using Backend = detail::Backend<T>;
  Random random;
  double worst = 0.0;
  for (int round = 0; round < 60; ++round) {
    float inputs[3][lane_count<T>];
    for (auto& input : inputs) std::ranges::generate(input, [&] { return random.real(-2.5, 2.5); });
    const Vec4<T> texel = sample(Vec2<T>(Backend::load(inputs[0]), Backend::load(inputs[1])),
                                 Backend::load(inputs[2]));
    for (int channel = 0; channel < 4; ++channel) {
      float lanes[lane_count<T>];
      Backend::store(lanes, texel[channel]);
      for (int i = 0; i < lane_count<T>; ++i)
        worst = worse_of(
            worst, std::abs(lanes[i] - expect(inputs[0][i], inputs[1][i], inputs[2][i], channel)));
    }
  }
  CHECK(worst < bound);
}

}  // namespace

TEST_CASE_TEMPLATE("bilinear and nearest filtering, in each wrap mode", T, float, Lanes,
                   WideLanes) {
  for (const StoredImage& image : {random_image(5, 3), random_image(1, 1), random_image(8, 8)}) {
    for (const WrapMode mode : {WrapMode::repeat, WrapMode::clamp, WrapMode::mirror}) {
      const TextureData smooth = data_texture(image, Filter::bilinear, mode);
      check_each_lane<T>(
          [&](Vec2<T> uv, T) { return sample_texture(smooth, uv); },
          [&](double u, double v, double, int c) { return plain_bilinear(image, u, v, c, mode); });
      const TextureData blocky = data_texture(image, Filter::nearest, mode);
      const auto centered = [](double x, int size) { return (std::floor(x * size) + 0.5) / size; };
      check_each_lane<T>([&](Vec2<T> uv, T) { return sample_texture(blocky, uv); },
                         [&](double u, double v, double, int c) {
                           return plain_bilinear(image, centered(u, image.values.width),
                                                 centered(v, image.values.height), c, mode);
                         });
    }
  }
}

TEST_CASE_TEMPLATE(
    "a file's texels are filtered within the stated bound, and its black and white exactly", T,
    Lanes, WideLanes, BlockLanes) {
  StoredImage image = random_image(7, 5);
  image.bits = 16;
  for (const WrapMode mode : {WrapMode::repeat, WrapMode::clamp, WrapMode::mirror}) {
    const TextureData texture = data_texture(image, Filter::bilinear, mode);
    check_each_lane<T>(
        [&](Vec2<T> uv, T) { return sample_texture(texture, uv); },
        [&](double u, double v, double, int c) { return plain_bilinear(image, u, v, c, mode); },
        accuracy::texel_error);
  }
  // A value above 1 does not fit into 16 bits, and must not be cut off.
  for (const float value : {0.0f, 1.0f, 3.0f}) {
    std::ranges::fill(image.values.channels, value);
    const TextureData even = data_texture(image, Filter::bilinear);
    check_each_lane<T>([&](Vec2<T> uv, T) { return sample_texture(even, uv); },
                       [&](double, double, double, int) { return static_cast<double>(value); },
                       1e-30);
    CHECK(first_lane(sample_texture(even, Vec2<T>(NAN, INFINITY)).x) == value);
  }
}

TEST_CASE_TEMPLATE("a texture that stays in its bytes reads as their floats do", T, float,
                   WideLanes) {
  Random random;
  for (const Vec2<int> size : {Vec2<int>(7, 3), Vec2<int>(1, 1), Vec2<int>(4, 8)}) {
    ByteImage image(size.x, size.y);
    std::ranges::generate(image.channels,
                          [&] { return static_cast<std::uint8_t>(random.between(0, 256)); });
    // Opaque texels are averaged by a shorter way.
    for (std::size_t i = 3; i < image.channels.size() / 2; i += 4) image.channels[i] = 255;
    for (const TextureOptions options :
         {TextureOptions{TextureKind::color, Filter::mipmapped, WrapMode::repeat},
          {TextureKind::data, Filter::mipmapped, WrapMode::mirror},
          {TextureKind::color, Filter::bilinear, WrapMode::clamp},
          {TextureKind::data, Filter::nearest, WrapMode::repeat}}) {
      const TextureData bytes = TextureData::from_bytes(image, options);
      const TextureData floats(to_stored(image), options);
      check_each_lane<T>([&](Vec2<T> uv, T level) { return sample_level(bytes, uv, level); },
                         [&](float u, float v, float level, int c) -> double {
                           return sample_level(floats, Vec2<float>(u, v), level)[c];
                         });
    }
  }
}

TEST_CASE_TEMPLATE("each lane blends its own two mip levels", T, float, Lanes, WideLanes,
                   BlockLanes) {
  std::vector<StoredImage> levels = {random_image(8, 8)};
  for (int size = 4; size >= 1; size /= 2) {
    // Half way between four texels, a bilinear lookup is their mean.
    const auto mean = [&](int x, int y, int c) {
      return plain_bilinear(levels.back(), (x + 0.5) / size, (y + 0.5) / size, c);
    };
    levels.push_back(painted(size, size, [&](int x, int y) {
      return Vec4<float>(mean(x, y, 0), mean(x, y, 1), mean(x, y, 2), 1);
    }));
  }
  const TextureData texture = data_texture(levels[0], Filter::mipmapped);
  check_each_lane<T>([&](Vec2<T> uv, T level) { return sample_level(texture, uv, level + 1.5f); },
                     [&](double u, double v, double level, int c) {
                       level = std::clamp(level + 1.5, 0.0, 3.0);
                       const std::size_t lower =
                           std::min<std::size_t>(static_cast<std::size_t>(level), 2);
                       return std::lerp(plain_bilinear(levels[lower], u, v, c),
                                        plain_bilinear(levels[lower + 1], u, v, c),
                                        level - static_cast<double>(lower));
                     });
}

TEST_CASE_TEMPLATE("a footprint is averaged along its length, and kept sharp across it", T, float,
                   Lanes, WideLanes) {
  // Red is a wave across the diagonal, with a period of 16 texels. Green is a fine checker.
  const TextureData texture = data_texture(
      painted(64, 64,
              [](int x, int y) {
                return Vec4<float>(std::sin(two_pi * (x - y) / 16.0), (x + y) / 2 % 2, 0, 1);
              }),
      Filter::mipmapped);
  // Both sides are long, yet together they span a sliver along the diagonal, 11 texels by 0.7.
  const Vec2<T> dx = Vec2<T>(6.0f, 5.5f) / T(64);
  const Vec2<T> dy = Vec2<T>(5.5f, 6.0f) / T(64);
  const Vec2<T> crest = Vec2<T>(20.5f, 16.5f) / T(64);
  CHECK_NEAR(first_lane(sample_grad(texture, crest, dx, dy).x), 1.0, 0.04);
  CHECK_NEAR(first_lane(sample_grad(texture, crest, dx, dy).y), 0.5, 0.1);

  Texture isotropic = texture;
  isotropic.anisotropy = 1;
  CHECK(first_lane(sample_grad(isotropic, crest, dx, dy).x) < 0.6);
  CHECK_NEAR(first_lane(sample_grad(isotropic, crest, dx, dy).x),
             first_lane(sample_level(isotropic, crest, std::log2(std::hypot(6.0f, 5.5f))).x), 1e-5);
}

TEST_CASE_TEMPLATE("each lane has its own footprint", T, Lanes, WideLanes, BlockLanes) {
  const TextureData texture = data_texture(random_image(16, 16), Filter::mipmapped);
  const auto lookup = [&](auto uv, auto size) {
    using Value = decltype(size);
    return sample_grad(texture, uv, Vec2<Value>(0.2f * size, 0.1f * uv.x),
                       Vec2<Value>(0.01f * uv.y, 0.03f * size));
  };
  check_each_lane<T>(lookup, [&](double u, double v, double size, int c) {
    return lookup(Vec2<double>(u, v), size)[c];
  });
}

TEST_CASE_TEMPLATE("no coordinate reads outside a texture", T, float, double, Lanes) {
  const TextureData texture = data_texture(random_image(7, 2), Filter::mipmapped);
  for (const float wild : {NAN, INFINITY, -INFINITY, 1e30f, -1e-30f}) {
    CHECK_NEAR(first_lane(sample_level(texture, Vec2<T>(wild), wild).w), 1.0, 1e-6);
    // What a wild footprint gives is not defined, but the lookup must end.
    const Vec2<T> side(wild, 1.0f);
    CHECK(!(first_lane(sample_grad(texture, Vec2<T>(0.5f), side, side).w) > 1.01));
    CHECK(first_lane(sample_nearest(texture, Vec2<T>(wild)).w) == 1.0);
  }
}

}  // namespace whorl::test
