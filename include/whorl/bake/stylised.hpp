// The textures of the stylised presets: toon water, a painted swoosh and continents.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/patterns.hpp"
#include "whorl/bake/planet_maps.hpp"

namespace whorl::detail {

/// A step at `edge` that is about one texel wide, for a value that changes by `slope` per unit of
/// uv.
template <class T>
T crisp_step(const BakeOptions& options, float edge, float slope, T value) {
  const float texel = slope / static_cast<float>(options.size);
  return smoothstep(edge - texel, edge + texel, value);
}

/// A tiling colour texture with the `toon` water's blue, and its flat patches of dark and light.
template <class T>
StoredImage bake_toon_water(const BakeOptions& options) {
  return bake_square<T>(options, [options](const Vec2<T>& uv) {
    const T shade = tiled_fbm(uv, 6.0f, 4.0f, 4, options.seed + 4, 0.5f);
    const T band =
        crisp_step(options, -0.25f, 5.0f, shade) + crisp_step(options, 0.18f, 5.0f, shade);
    return opaque(gradient(0.5f * band, {0x10608c, 0x1673a6, 0x1a84bc}));
  });
}

/// As `bake_waves`, with no slope, and with round patches that fray the edge of foam.
template <class T>
StoredImage bake_toon_foam(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    return Vec4<T>(0.5f, 0.5f,
                   whorl::saturate(0.43f + 1.1f * tiled_fbm(uv, 8.0f, 7.0f, 3, seed + 1, 0.45f)),
                   1.0f);
  });
}

/// As `bake_noise`, with only large, round shapes. A splash's crown reads v up to 0.2. Beyond that
/// lie two broken lines, which its ring shows as circles of foam.
template <class T>
StoredImage bake_blobs(const BakeOptions& options) {
  return bake_square<T>(options, [options](const Vec2<T>& uv) {
    const int seed = options.seed;
    const auto circle = [&](float v, float half_width, int own_seed) {
      const T swelling = tiled_fbm(Vec2<T>(uv.x, 0.3f), 6.0f, 1.0f, 1, own_seed);
      const T width = half_width * whorl::min(0.8f + 3.2f * swelling, 1.3f);
      return crisp_step(options, 0.0f, 1.0f, width - whorl::abs(uv.y - v));
    };
    const T foam = circle(0.25f, 0.024f, seed + 5) + circle(0.335f, 0.013f, seed + 6);
    const T lobes = tiled_cells(uv, 9.0f, 4.0f, seed).x;
    const T crown = (0.12f + 0.4f * lobes * lobes) *
                    smoothstep(0.17f, 0.155f, whorl::abs(whorl::fract(uv.y + 0.5f) - 0.55f));
    return Vec4<T>(0.62f + 0.95f * tiled_fbm(uv, 13.0f, 7.0f, 1, seed + 3), 0.15f * foam,
                   crown + foam, 1.0f);
  });
}

/// As `bake_streak`, but of paint, not light: it is opaque, with a pale core and darker edges.
template <class T>
StoredImage bake_brush_stroke(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const T nose = whorl::saturate((uv.x - 0.88f) / 0.1f);
    const T width = 0.52f * smoothstep(-0.15f, 1.0f, uv.x);
    const T across = whorl::length(Vec2<T>((2.0f * uv.y - 1.0f) / width, nose));
    const T bristles = tiled_fbm(uv, 1.0f, 24.0f, 2, seed);
    const T cover = smoothstep(1.0f, 0.85f, across) *
                    smoothstep(0.16f, 0.26f, uv.x + 0.7f * bristles * (1.0f - uv.x)) *
                    smoothstep(0.01f, 0.06f, uv.x);
    const T heat = (1.0f - across * across) * (0.3f + 0.75f * uv.x * uv.x) + 0.3f * bristles;
    return Vec4<T>(gradient(heat, {0xc85038, 0xf08040, 0xffb858, 0xffe8a0, 0xffffff}), cover);
  });
}

/// As `bake_terrain`, with wide plains, ranges of sharp ridges, and clouds that have edges.
template <class T>
StoredImage bake_ranges(const BakeOptions& options) {
  return bake_sphere<T>(options, [seed = options.seed,
                                  extra = options.extra_octaves](const Vec3<T>& p) {
    const T land = 0.42f * fbm_3d(p * 1.5f + 0.31f, 8 + extra, 0.52f, seed + 100) + 0.005f;
    const Vec3<T> bent = advect(p, Vec3<float>(5.0f), 0.01f, 1, seed + 150);
    // Ranges run along the lines where a broad noise is zero, and sink into the sea.
    const T range = smoothstep(-0.04f, 0.03f, land) *
                    smoothstep(0.0f, 1.0f, noise_lines(bent * 2.3f, 0.3f, seed + 151));
    // Each octave is a crease, and shows most on the crests of the one before.
    T ridges = 0.0f;
    T weight = 1.0f;
    for (int i = 0; i < 4 + extra; ++i) {
      const T crest =
          square(noise_lines(bent * (14.0f * static_cast<float>(1 << i)), 0.8f, seed + 152 + i));
      ridges += crest * weight;
      weight *= 0.3f + 0.4f * crest;
    }
    const T inland = smoothstep(0.0f, 0.05f, land);
    const T height = 0.5f + land * (1.0f - 0.45f * inland) + 0.06f * ridges * range;

    const Vec3<T> blown = advect(p, Vec3<float>(2.4f, 3.2f, 2.4f), 0.05f, 3, seed + 120);
    const T fronts = fbm_3d(blown * Vec3<float>(2.5f, 4.5f, 2.5f), 3, 0.55f, seed + 130);
    const T puffs = fbm_3d(whorl::mix(p, blown, 0.4f) * 22.0f, 4 + extra, 0.7f, seed + 131);
    return Vec4<T>(height, 0.0f, smoothstep(0.18f, 0.62f, fronts + 0.55f * puffs), 1.0f);
  });
}

/// As `bake_biome_palette`, in zones with sharp borders, and with specks of each zone in the next.
template <class T>
StoredImage bake_biome_zones(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const T grain = tiled_fbm(uv, 40.0f, 40.0f, 2, seed + 1);
    const Vec2<T> climate =
        uv + Vec2<T>(0.1f * grain, 0.05f * tiled_fbm(uv, 30.0f, 30.0f, 2, seed + 2));
    const T zone = 5.0f * whorl::saturate(climate.x);
    const T wetness = (whorl::floor(zone) + smoothstep(0.3f, 0.7f, whorl::fract(zone))) / 5.0f;
    const Vec3<T> hot =
        gradient(wetness, {0xd8b078, 0xc09858, 0x9c9448, 0x587c34, 0x2c6028, 0x184420});
    const Vec3<T> mild =
        gradient(wetness, {0xa88458, 0xa8a058, 0x6c8c3c, 0x3c6c30, 0x245430, 0x1c4434});
    const Vec3<T> cold = gradient(wetness, {0x8c8070, 0x787c5c, 0x405844, 0x284434});
    const Vec3<T> land = whorl::mix(whorl::mix(hot, mild, smoothstep(0.12f, 0.18f, climate.y)),
                                    cold, smoothstep(0.36f, 0.42f, climate.y));
    // A sharper snow line would magnify a GPU's rounding of the terrain.
    return opaque(whorl::mix(land * (1.0f + 0.2f * grain), hex_color(0xeaf0f4),
                             smoothstep(0.58f, 0.66f, climate.y)));
  });
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
