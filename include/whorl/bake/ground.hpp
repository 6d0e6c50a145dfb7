// The colour of a river's bed and banks, from their height. It is lit from the top left.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/patterns.hpp"

namespace whorl {

/// What the river's bed and banks are made of. Turf is grass with tufts, flowers and bushes.
enum class Ground { meadow, basalt, turf };

namespace detail {

/// A step toward the light.
inline Vec2<float> ground_light() { return {-0.002f, -0.0026f}; }

/// Bushes on the higher ground, as the height of their leaves. It is negative between them.
template <class T>
T bush_height(const Vec2<T>& uv, T height, int seed) {
  const Vec3<T> bush = tiled_cells(uv, 9.0f, 9.0f, seed + 11);
  const T size = (0.22f + 0.42f * bush.z) * smoothstep(0.6f, 0.72f, height);
  return size - bush.x - 0.16f * tiled_cells(uv, 44.0f, 44.0f, seed + 12).x -
         0.05f * tiled_cells(uv, 130.0f, 130.0f, seed + 13).x;
}

template <class T>
Vec3<T> paint_turf(const Vec2<T>& uv, T height, T patches, int seed) {
  // Blades lean with the wind, and are pale at their tips.
  const Vec2<T> leaning = stir(uv, 6.0f, 0.06f, seed + 7) + Vec2<T>(0.3f * uv.y, 0.0f);
  const Vec3<T> blade = tiled_cells(leaning, 210.0f, 64.0f, seed + 8);
  const T tuft = tiled_cells(leaning, 46.0f, 38.0f, seed + 9).x;
  const T tip = tiled_cells(leaning + Vec2<float>(0.0f, 0.006f), 46.0f, 38.0f, seed + 9).x - tuft;
  Vec3<T> color = gradient(0.62f + 0.3f * patches + 0.16f * (blade.z - blade.x) - 0.55f * tip,
                           {0x24502a, 0x3e7430, 0x6a9c38, 0xb0c85c});
  const Vec3<T> flower = tiled_cells(uv, 60.0f, 60.0f, seed + 10);
  color = whorl::mix(color, gradient(flower.z, {0xfff8e8, 0xffffff, 0xffd84a, 0xf0a0c8}),
                     smoothstep(0.24f, 0.14f, flower.x) * smoothstep(0.02f, 0.2f, -patches));

  const T bush = bush_height(uv, height, seed);
  const T lit = bush - bush_height(uv + ground_light(), height, seed);
  color *= 1.0f -
           0.5f * smoothstep(-0.08f, 0.02f, bush_height(uv + ground_light() * 4.0f, height, seed));
  return whorl::mix(
      color, gradient(0.32f + 0.8f * bush + 6.0f * lit, {0x0e2c1e, 0x1e5630, 0x44883a, 0x9cc458}),
      smoothstep(0.0f, 0.015f, bush));
}

/// The ground's colour where it is `height` high, and `sunward` high one step toward the light.
template <class T>
Vec4<T> paint_ground(Ground ground, const Vec2<T>& uv, T height, T sunward, T boulder, int seed) {
  const T lit = whorl::clamp((height - sunward) * 16.0f, -0.5f, 0.4f);
  const T grain = tiled_fbm(uv, 40.0f, 40.0f, 4, seed + 80, 0.75f);
  const T patches = tiled_fbm(uv, 9.0f, 9.0f, 4, seed + 90, 0.6f);

  const float count = ground == Ground::basalt ? 17.0f : 52.0f;
  const Vec2<T> stirred = stir(uv, 8.0f, 0.05f, seed);
  const Vec3<T> stone = tiled_cells(stirred, count, count, seed);
  const T bevel = (tiled_cells(stirred + ground_light(), count, count, seed).x - stone.x) * 1.1f;
  const T gap = smoothstep(0.0f, 0.2f, stone.y - stone.x);
  if (ground == Ground::basalt) {
    const T shade = 0.36f + 0.25f * stone.z + 0.3f * grain + 0.7f * lit + bevel;
    const Vec3<T> rock = gradient(shade, {0x100d0e, 0x2c2729, 0x4a4446, 0x6e686a});
    const T hot = square(1.0f - gap) * smoothstep(0.72f, 0.5f, height + 0.25f * patches);
    return opaque(whorl::mix(rock * (0.4f + 0.6f * gap), hex_color(0xe8480a), hot));
  }
  const Vec3<T> sand = gradient(0.5f + grain, {0x80704e, 0xb4a078});
  const Vec3<T> pebble =
      gradient(stone.z, {0x77736a, 0xb0a080, 0x968e80, 0xcfc4a8}) * (1.0f + bevel);
  Vec3<T> color =
      whorl::mix(sand, pebble, gap * smoothstep(0.55f, 0.42f, stone.x - 0.3f * patches));
  const Vec3<T> grass = ground == Ground::turf ? paint_turf(uv, height, patches, seed)
                                               : gradient(0.5f + 0.6f * patches + 0.55f * grain,
                                                          {0x1c3a1a, 0x3c6626, 0x6a9034, 0xa6b654});
  const T lush = height + 0.1f * patches + 0.05f * grain;
  color = whorl::mix(color * (1.0f - 0.35f * smoothstep(0.54f, 0.585f, lush)), grass,
                     smoothstep(0.575f, 0.595f, lush));
  const Vec3<T> rock =
      gradient(0.55f + 0.35f * grain + 0.4f * patches, {0x54565a, 0x8a8984, 0xb4b0a4});
  return opaque(whorl::mix(color, rock, boulder) * (1.0f + lit * (0.35f + 0.65f * boulder)));
}

/// Facets, to add to the height of a rock.
template <class T>
T crags(const Vec2<T>& uv, int seed) {
  return 0.14f * tiled_cells(stir(uv, 12.0f, 0.1f, seed), 26.0f, 26.0f, seed).x;
}

/// Bubbles hide the bed of a `wake`, which is 1 just behind a rock.
template <class T>
Vec4<T> under_wake(const Vec4<T>& bed, T wake, T wet) {
  return whorl::mix(bed, opaque(gradient(wake, {0x2c94b0, 0x5cb8cc, 0xd0f0f4})),
                    wet * smoothstep(0.05f, 0.55f, wake));
}

}  // namespace detail
}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
