// The surfaces that the planets show by default.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/bake.hpp"
#include "whorl/math/noise.hpp"

namespace whorl {
namespace detail {

/// Carries the point `p` of the unit sphere along eddies of `frequency`, in `steps` of `amount`.
template <class T>
Vec3<T> advect(Vec3<T> p, const Vec3<float>& frequency, Like<T> amount, int steps, int seed) {
  for (int i = 0; i < steps; ++i) {
    const Vec3<T> slope =
        Vec3<T>(gradient_noise_slope_3d(p * frequency, seed)) * (frequency / frequency.y);
    p = whorl::normalize(p + whorl::cross(p, slope) * amount);
  }
  return p;
}

/// The height of an earth-like world, with the coast at 1/2.
template <class T>
T terrain_height(const Vec3<T>& p, int seed, int extra) {
  return 0.505f + 0.42f * fbm_3d(p * 1.5f + 0.31f, 7 + extra, 0.56f, seed + 100);
}

/// 1 along the lines where a noise is zero.
template <class T>
T noise_lines(const Vec3<T>& p, float width, int seed) {
  return whorl::saturate(1.0f - whorl::abs(gradient_noise_3d(p, seed)) / width);
}

}  // namespace detail

/// The gas giants that `bake_gas_bands` paints.
enum class GasGiant { jupiter, neptune };

/// A colour texture for a sphere. Bands of latitude, torn by eddies.
template <class T = float>
StoredImage bake_gas_bands(const BakeOptions& options, GasGiant giant) {
  return bake_sphere<T>(options, [giant, seed = options.seed,
                                  extra = options.extra_octaves](Vec3<T> p) {
    const bool calm = giant == GasGiant::neptune;
    const T unrest =
        smoothstep(-0.3f, 0.35f, gradient_noise_3d(p * Vec3<float>(1.1f, 7.0f, 1.1f), seed + 3));
    const T force = (0.22f + unrest) * (calm ? 0.45f : 1.0f);
    p = detail::advect(p, Vec3<float>(19.0f, 30.0f, 19.0f), 0.0075f * force, 3, seed + 1);
    p = detail::advect(p, Vec3<float>(7.0f, 13.0f, 7.0f), 0.017f * force, 4, seed);
    const T fine = fbm_3d(p * Vec3<float>(1.6f, 26.0f, 1.6f), 4 + extra, 0.68f, seed + 10);
    const T north = 0.5f - 0.5f * p.y + 0.012f * fine;
    if (calm) {
      const Vec3<T> haze =
          detail::gradient(north, {0x2a46a0, 0x3458c0, 0x4478dc, 0x3c6ad2, 0x4a82e2, 0x4074dc,
                                   0x2e52bc, 0x4c84e0, 0x3052b4});
      const T cirrus = smoothstep(0.28f, 0.8f, fine + 0.35f * unrest - 0.2f);
      return detail::opaque(
          whorl::mix(haze * (1.0f + 0.12f * fine), detail::hex_color(0xdcecff), cirrus));
    }
    const Vec3<T> belts = detail::gradient(
        north, {0x6e6c70, 0x8a7e70, 0xa8947a, 0x927458, 0xd2c2a4, 0xb08a62, 0xe6dcc6, 0xe2d2b4,
                0xa86a42, 0x965434, 0xc89868, 0xece2cc, 0xdcbc8c, 0xe8dcc4, 0xa86c46, 0xb47c50,
                0xe0ceb0, 0xeae2d0, 0xb89a76, 0xd6c8ae, 0x9c8266, 0xb0a088, 0x867c72, 0x6a6a70});
    const Vec3<T> streaked = belts * (1.0f + Vec3<float>(0.17f, 0.25f, 0.33f) * fine);
    return detail::opaque(whorl::mix(streaked, detail::hex_color(0xf2ead8),
                                     0.6f * unrest * smoothstep(0.15f, 0.6f, fine)));
  });
}

/// A colour texture for a sphere. Bright highlands and dark plains.
template <class T = float>
StoredImage bake_moon(const BakeOptions& options) {
  return bake_sphere<T>(options, [seed = options.seed,
                                  extra = options.extra_octaves](const Vec3<T>& p) {
    const T plains = smoothstep(0.0f, 0.2f, fbm_3d(p * 1.5f + 0.2f, 5, 0.55f, seed + 200));
    const T dust = fbm_3d(p * 9.0f, 5 + extra, 0.72f, seed + 210);
    return detail::opaque(detail::gradient(0.7f - 0.42f * plains + (0.24f - 0.12f * plains) * dust,
                                           {0x4c4e54, 0x86868a, 0xd0cec8}));
  });
}

/// A data texture for a sphere. The slope of rough ground along the sphere, as `slope * 0.5 + 0.5`.
template <class T = float>
StoredImage bake_relief(const BakeOptions& options) {
  return bake_sphere<T>(options,
                        [seed = options.seed, extra = options.extra_octaves](const Vec3<T>& p) {
                          Vec3<T> slope(0.0f);
                          for (int i = 0; i < 5 + extra; ++i) {
                            slope += Vec3<T>(gradient_noise_slope_3d(
                                         p * (5.3f * static_cast<float>(1 << i)), seed + 220 + i)) *
                                     0.05f;
                          }
                          return detail::opaque((slope - p * whorl::dot(slope, p)) * 0.5f + 0.5f);
                        });
}

/// A data texture for a sphere. Red is height with the coast at 1/2, green is streets and blue is
/// clouds.
template <class T = float>
StoredImage bake_terrain(const BakeOptions& options) {
  return bake_sphere<T>(options, [seed = options.seed,
                                  extra = options.extra_octaves](const Vec3<T>& p) {
    const T towns = smoothstep(0.1f, 0.55f, gradient_noise_3d(p * 120.0f, seed + 110));
    const T roads = whorl::max(detail::noise_lines(p * 17.0f, 0.04f, seed + 111),
                               0.7f * detail::noise_lines(p * 41.0f, 0.08f, seed + 112));
    const T busy = smoothstep(-0.35f, 0.35f, fbm_3d(p * 6.0f, 2, 0.6f, seed + 113));
    const T streets =
        (0.2f + 0.8f * busy) * (0.1f + 0.35f * roads + towns * (0.55f + 0.6f * roads));

    const Vec3<T> blown = detail::advect(p, Vec3<float>(2.4f, 3.2f, 2.4f), 0.075f, 3, seed + 120);
    const T clouds = smoothstep(
        0.04f, 0.6f, fbm_3d(blown * Vec3<float>(3.0f, 5.0f, 3.0f), 6 + extra, 0.66f, seed + 130));
    return Vec4<T>(detail::terrain_height(p, seed, extra), streets, clouds, 1.0f);
  });
}

/// A colour texture for a sphere. Land and sea that match `bake_terrain`.
template <class T = float>
StoredImage bake_earth(const BakeOptions& options) {
  return bake_sphere<T>(
      options, [seed = options.seed, extra = options.extra_octaves](const Vec3<T>& p) {
        const T height = detail::terrain_height(p, seed, extra);
        const T dry = 0.25f + 2.2f * (height - 0.5f) + 0.7f * fbm_3d(p * 3.0f, 3, 0.6f, seed + 140);
        const Vec3<T> land = detail::gradient(dry, {0x3a6034, 0x64803e, 0xa89a64, 0xc8b088});
        const Vec3<T> sea =
            detail::gradient((height - 0.4f) * 10.0f, {0x0a2450, 0x0c2c5c, 0x103c70, 0x1e6890});
        const T ice = smoothstep(0.92f, 0.94f, whorl::abs(p.y) + 0.4f * (height - 0.5f));
        return detail::opaque(whorl::mix(whorl::mix(sea, land, smoothstep(0.497f, 0.503f, height)),
                                         detail::hex_color(0xe4ecf2), ice));
      });
}

/// A colour texture. Biomes from dry to wet along u, and from hot to cold along v.
template <class T = float>
StoredImage bake_biome_palette(const BakeOptions& options) {
  return bake_square<T>(options, [](const Vec2<T>& uv) {
    const Vec3<T> hot =
        detail::gradient(uv.x, {0xdab884, 0xc8a468, 0xa09a50, 0x6a8a3c, 0x3a7030, 0x1c4e28});
    const Vec3<T> mild =
        detail::gradient(uv.x, {0xb49468, 0xb0a868, 0x7c9a48, 0x4a7c38, 0x2e6038, 0x22503c});
    const Vec3<T> cold = detail::gradient(uv.x, {0x948a78, 0x84866a, 0x4c6450, 0x34503f});
    const Vec3<T> land = whorl::mix(whorl::mix(hot, mild, smoothstep(0.05f, 0.25f, uv.y)), cold,
                                    smoothstep(0.3f, 0.5f, uv.y));
    return detail::opaque(
        whorl::mix(land, detail::hex_color(0xeaf0f4), smoothstep(0.58f, 0.7f, uv.y)));
  });
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
