// The tiling textures and sprites that the effects use by default.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/bake.hpp"
#include "whorl/math/noise.hpp"

namespace whorl {
namespace detail {

/// `fbm` that tiles over the unit square, with `x` by `y` cells in its first octave.
template <class T>
T tiled_fbm(const Vec2<T>& uv, float x, float y, int octaves, int seed, float gain = 0.5f) {
  return fbm(uv * Vec2<float>(x, y), Vec2<float>(x, y), octaves, gain, seed);
}

template <class T>
Vec3<T> tiled_cells(const Vec2<T>& uv, float x, float y, int seed) {
  return cellular_noise(uv * Vec2<float>(x, y), Vec2<float>(x, y), seed);
}

/// `uv`, carried a little way by eddies, which makes any pattern look stirred.
template <class T>
Vec2<T> stir(Vec2<T> uv, float cells, float amount, int seed) {
  for (int i = 0; i < 3; ++i) {
    const float scale = cells * static_cast<float>(1 << i);
    uv += curl_noise(uv * scale, Vec2<float>(scale), seed + i) * (amount / scale);
  }
  return uv;
}

/// 1 along the borders between cells, falling to 0 within `width`.
template <class T>
T cell_walls(const Vec2<T>& uv, float x, float y, float width, int seed) {
  const Vec3<T> cells = tiled_cells(uv, x, y, seed);
  return square(whorl::saturate(1.0f - (cells.y - cells.x) / width));
}

/// A glow of brightness `light`. Alpha and colour each carry about its root, because 8 bits of
/// alpha alone would show bands in a faint halo.
template <class T>
Vec4<T> glow_texel(const Vec3<T>& color, T light) {
  const T root = whorl::sqrt(whorl::saturate(light));
  return Vec4<T>(color * whorl::sqrt(root), root);
}

}  // namespace detail

/// A tiling data texture. Red is streaky noise for `ring`, green is even fbm, and blue is cellular
/// noise.
template <class T = float>
StoredImage bake_noise(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const Vec2<T> stirred = detail::stir(uv, 16.0f, 0.14f, seed);
    const T streaks = 0.7f + 0.66f * detail::tiled_fbm(stirred, 22.0f, 9.0f, 5, seed + 8, 0.62f);
    return Vec4<T>(streaks, 0.5f + 0.7f * detail::tiled_fbm(uv, 8.0f, 8.0f, 5, seed + 16),
                   detail::tiled_cells(uv, 8.0f, 8.0f, seed).x, 1.0f);
  });
}

/// A data texture. A whirlpool's motion mask: 1 at the drain and 0 at the rim, with uneven bands
/// between.
template <class T = float>
StoredImage bake_motion_mask(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const T radius = whorl::length(uv - 0.5f);
    const T bands = gradient_noise(Vec2<T>(radius * 11.0f, 0.5f), Vec2<float>(64.0f), seed);
    return detail::opaque(Vec3<T>(smoothstep(0.6f, 0.0f, radius) * (0.88f + 0.25f * bands)));
  });
}

/// A tiling data texture. Red and green are a normal's x and y as `n * 0.5 + 0.5`; blue is lacy
/// foam.
template <class T = float>
StoredImage bake_waves(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const Vec2<T> stirred = detail::stir(uv, 4.0f, 0.12f, seed);
    Vec2<T> slope(0.0f);
    for (int i = 0; i < 4; ++i) {
      const Vec2<float> cells = Vec2<float>(9.0f, 7.0f) * static_cast<float>(1 << i);
      slope += Vec2<T>(gradient_noise_slope(stirred * cells, cells, seed + 4 + i)) *
               (0.2f - 0.042f * static_cast<float>(i));
    }
    // The foam is drawn out along u, the way that water flows in both `whirlpool` and `flow`.
    const Vec2<T> torn = detail::stir(uv, 8.0f, 0.07f, seed + 9);
    const T lace = 0.22f * detail::cell_walls(torn, 5.0f, 11.0f, 0.4f, seed) +
                   0.2f * detail::cell_walls(torn, 13.0f, 27.0f, 0.5f, seed + 1);
    return Vec4<T>(0.5f - slope,
                   0.33f + lace + 0.45f * detail::tiled_fbm(torn, 3.0f, 6.0f, 6, seed + 12, 0.7f),
                   1.0f);
  });
}

/// The liquids that `bake_liquid` paints.
enum class Liquid { sea, storm, portal, river, lava };

/// A tiling colour texture.
template <class T = float>
StoredImage bake_liquid(const BakeOptions& options, Liquid liquid) {
  return bake_square<T>(options, [liquid, seed = options.seed](const Vec2<T>& uv) {
    const Vec2<T> stirred = detail::stir(uv, 4.0f, 0.2f, seed + 20);
    const T veins = detail::cell_walls(stirred, 9.0f, 7.0f, 0.45f, seed + 3);
    const T t =
        0.42f + 0.62f * detail::tiled_fbm(stirred, 5.0f, 4.0f, 6, seed + 30, 0.58f) + 0.2f * veins;
    switch (liquid) {
      case Liquid::sea:
        return detail::opaque(
            detail::gradient(t, {0x032448, 0x06446e, 0x0a6c8e, 0x1c9cac, 0x74d4d0}));
      case Liquid::storm:
        return detail::opaque(
            detail::gradient(t, {0x04121a, 0x0a2630, 0x16464e, 0x2c7074, 0x6aa8a0}));
      case Liquid::portal:
        return detail::opaque(
            detail::gradient(t, {0x06021c, 0x1e0858, 0x5416a8, 0xc23ce0, 0xffc0f4}));
      case Liquid::river:
        return detail::opaque(
            detail::gradient(t, {0x0c4660, 0x105670, 0x166880, 0x22808e, 0x48a4a8}));
      case Liquid::lava:
        break;
    }
    return detail::opaque(
        detail::gradient(t + 0.12f * veins, {0x7a1000, 0xb02200, 0xdc4000, 0xf86c08, 0xffb030}));
  });
}

/// A tiling data texture for `sky_dome`. Red is large shapes, green is billows and blue is high
/// wisps.
template <class T = float>
StoredImage bake_clouds(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const Vec2<T> stirred = detail::stir(uv, 16.0f, 0.07f, seed);
    const auto puffs = [&](float cells) {
      return 0.45f - detail::tiled_cells(stirred, cells, cells, seed + 5).x;
    };
    const T shapes = 0.5f + 0.5f * detail::tiled_fbm(uv, 5.0f, 5.0f, 6, seed + 40) +
                     0.1f * puffs(14.0f) + 0.05f * puffs(31.0f);
    const T billows = 0.5f + 0.42f * puffs(17.0f) + 0.25f * puffs(37.0f) +
                      0.3f * detail::tiled_fbm(uv, 48.0f, 48.0f, 3, seed + 50);
    const T wisps = 0.3f + detail::tiled_fbm(detail::stir(uv, 2.0f, 0.12f, seed + 7), 3.0f, 11.0f,
                                             6, seed + 60, 0.62f);
    return Vec4<T>(shapes, billows, wisps, 1.0f);
  });
}

/// A colour texture. A comet for `swoosh`: a bright head at the right, and a tail that thins to the
/// left.
template <class T = float>
StoredImage bake_streak(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const T off_axis = whorl::abs(2.0f * uv.y - 1.0f);
    const T tail = smoothstep(0.02f, 0.95f, uv.x) * smoothstep(0.985f, 0.9f, uv.x);
    const T body = square(whorl::saturate(1.0f - off_axis / (0.25f + 0.7f * tail)));
    const T fibres = 1.0f + 1.1f * detail::tiled_fbm(uv, 2.0f, 13.0f, 2, seed);
    const T core = square(whorl::saturate(1.0f - off_axis / (0.02f + 0.2f * tail * uv.x)));
    const T head = square(
        whorl::saturate(1.0f - whorl::length(Vec2<T>((uv.x - 0.92f) * 15.0f, off_axis * 2.2f))));
    const T light = tail * (0.3f * body * body * fibres + 0.06f * body + 0.9f * core) + 1.3f * head;
    // The body is warm, so that only the core of a tinted streak reaches white.
    return detail::glow_texel(
        whorl::mix(Vec3<float>(1.0f, 0.8f, 0.68f), Vec3<float>(1.0f), whorl::saturate(light)),
        light);
  });
}

/// A tiling data texture. Strands along u, in red.
template <class T = float>
StoredImage bake_wisps(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const T strands =
        detail::tiled_fbm(detail::stir(uv, 4.0f, 0.06f, seed), 4.0f, 20.0f, 3, seed + 5);
    return detail::opaque(Vec3<T>(smoothstep(-0.25f, 0.4f, strands)));
  });
}

/// A colour texture. A four-pointed star in a halo, for `swoosh_particles`.
template <class T = float>
StoredImage bake_spark(const BakeOptions& options) {
  return bake_square<T>(options, [](const Vec2<T>& uv) {
    const Vec2<T> p = whorl::abs(uv * 2.0f - 1.0f);
    const T radius = whorl::length(p);
    const T falloff = whorl::saturate(1.0f - radius * 1.05f);
    const T rays =
        square(whorl::saturate(1.0f - whorl::min(p.x, p.y) / (0.03f + 0.14f * falloff * falloff)));
    const T core = square(whorl::saturate(1.0f - 3.2f * radius));
    return detail::glow_texel(
        Vec3<T>(1.0f), rays * falloff * falloff + 1.5f * core + 0.25f * square(falloff * falloff));
  });
}

namespace detail {

/// Like `bake_waves`, with sharp crests and a fine net of foam.
template <class T>
StoredImage bake_surf(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const Vec2<T> torn = stir(uv, 6.0f, 0.07f, seed + 2);
    Vec2<T> slope(0.0f);
    for (int i = 0; i < 4; ++i) {
      const Vec2<float> cells = Vec2<float>(11.0f, 6.0f) * static_cast<float>(1 << i);
      const Vec3<T> wave = gradient_noise_slope(torn * cells, cells, seed + 4 + i);
      slope += Vec2<T>(wave) *
               (whorl::clamp(wave.z * 14.0f, -1.0f, 1.0f) * (0.2f - 0.04f * static_cast<float>(i)));
    }
    const T drifts = tiled_fbm(torn, 5.0f, 4.0f, 5, seed + 12, 0.6f);
    const T net = whorl::max(cell_walls(torn, 11.0f, 9.0f, 0.3f, seed),
                             0.8f * cell_walls(torn, 29.0f, 25.0f, 0.42f, seed + 1));
    return Vec4<T>(0.5f - slope, 0.14f + 0.62f * net * (0.8f + drifts) + 0.55f * drifts, 1.0f);
  });
}

/// Like `bake_waves`, with no direction of its own, and with foam that is round holes in a lace.
template <class T>
StoredImage bake_chop(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const Vec2<T> bent = stir(uv, 4.0f, 0.03f, seed);
    Vec2<T> slope(0.0f);
    for (int i = 0; i < 4; ++i) {
      const Vec2<float> cells = Vec2<float>(7.0f, 6.0f) * static_cast<float>(1 << i);
      const Vec3<T> wave = gradient_noise_slope(bent * cells, cells, seed + 4 + i);
      slope += Vec2<T>(wave) * ((1.0f + 1.5f * wave.z) * (0.2f - 0.04f * static_cast<float>(i)));
    }
    const Vec2<T> torn = stir(uv, 8.0f, 0.07f, seed + 2);
    const auto lace = [&](float cells) {
      const Vec3<T> near = tiled_cells(torn, cells, cells, seed + 1);
      return square(square(near.x / whorl::max(near.y, 0.001f))) * 0.6f + square(near.x) * 0.8f;
    };
    return Vec4<T>(0.5f - slope,
                   0.2f + 0.33f * lace(9.0f) + 0.24f * lace(23.0f) + 0.13f * lace(57.0f) +
                       0.4f * tiled_fbm(torn, 4.0f, 4.0f, 4, seed + 12, 0.6f),
                   1.0f);
  });
}

/// Like `bake_clouds`, with round heaps that catch the light.
template <class T>
StoredImage bake_heaps(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const Vec2<T> stirred = stir(uv, 16.0f, 0.035f, seed);
    const auto domes = [&](float cells) {
      return 0.22f - square(tiled_cells(stirred, cells, cells, seed + 5).x);
    };
    const T shapes = 0.5f + 0.22f * tiled_fbm(uv, 3.0f, 3.0f, 2, seed + 41) + 0.34f * domes(6.0f) +
                     0.15f * domes(15.0f) + 0.065f * domes(37.0f) + 0.025f * domes(83.0f);
    const T wisps =
        0.3f + tiled_fbm(stir(uv, 2.0f, 0.12f, seed + 7), 3.0f, 11.0f, 5, seed + 60, 0.6f);
    return Vec4<T>(shapes, 0.5f + 0.3f * domes(23.0f) + 0.16f * domes(53.0f), wisps, 1.0f);
  });
}

/// Like `bake_streak`, and so slender that a ribbon shows no corner where it folds.
template <class T>
StoredImage bake_thread(const BakeOptions& options) {
  return bake_square<T>(options, [](const Vec2<T>& uv) {
    const T swell = smoothstep(0.02f, 0.9f, uv.x) * smoothstep(0.985f, 0.8f, uv.x);
    const T aside = square((2.0f * uv.y - 1.0f) / (0.04f + 0.07f * swell));
    const T light =
        swell * square(square(whorl::saturate(1.0f - aside / 9.0f))) / (1.0f + 3.0f * aside);
    return glow_texel(Vec3<T>(1.0f), light);
  });
}

}  // namespace detail

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
