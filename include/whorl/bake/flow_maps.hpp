// Flow maps, and the river bed that `flow` shows by default. A map holds `velocity * 0.5 + 0.5` in
// red and green, with +y down the picture.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/patterns.hpp"

namespace whorl {

/// The flows that `bake_flow_map` knows.
enum class FlowField {
  /// Clockwise about the middle.
  vortex,
  /// Outward from the middle.
  source,
  /// Eddies. It tiles.
  curl,
  /// Left to right around a disc of radius 0.15 in the middle.
  obstacle,
  /// Along the bed of `bake_river_height`.
  river,
  /// Along u, weaving a little, and slower toward the sides. It tiles.
  channel
};

namespace detail {

/// Each boulder's (u, v, radius).
inline constexpr float river_boulders[4][3] = {
    {0.3f, 0.5f, 0.062f}, {0.66f, 0.56f, 0.045f}, {0.55f, 0.33f, 0.03f}, {0.86f, 0.36f, 0.036f}};

/// Where `uv` lies across the winding channel: 0 in the middle and +-1 at the banks.
template <class T>
T across_river(const Vec2<T>& uv) {
  const T x = 2.0f * uv.x - 1.0f;
  return (uv.y - (0.5f + x * (0.07f * x * x - 0.19f))) / (0.29f + 0.07f * x * x);
}

/// A stream function: water runs along its contours. Each boulder bends them as a cylinder does.
template <class T>
T river_stream(const Vec2<T>& uv) {
  const T across = whorl::clamp(across_river(uv), -1.2f, 1.2f);
  T stream = 0.2f * across * (1.0f - 0.2f * across * across);
  for (const auto& boulder : river_boulders) {
    const Vec2<T> offset = uv - Vec2<float>(boulder[0], boulder[1]);
    const float area = square(boulder[2]);
    stream -=
        0.6f * (offset.y + 0.3f * offset.x) * area / whorl::max(whorl::dot(offset, offset), area);
  }
  return stream;
}

/// How far `uv` is inside the nearest boulder: 1 at its middle, 0 at its edge, negative outside.
template <class T>
T into_boulder(const Vec2<T>& uv, int seed) {
  const Vec2<T> rough = uv + curl_noise(uv * 13.0f, Vec2<float>(64.0f), seed) * 0.006f;
  T inside = -8.0f;
  for (const auto& boulder : river_boulders) {
    inside = whorl::max(
        inside, 1.0f - whorl::length(rough - Vec2<float>(boulder[0], boulder[1])) / boulder[2]);
  }
  return inside;
}

template <class T>
T river_height(const Vec2<T>& uv, int seed) {
  const T across = whorl::abs(across_river(uv)) + 0.2f * tiled_fbm(uv, 6.0f, 6.0f, 5, seed + 70);
  const T bed = 0.13f + 0.37f * whorl::min(across * across, across);
  const T inside = into_boulder(uv, seed);
  const T dome = whorl::sqrt(whorl::saturate(inside * (2.0f - inside)) + 0.01f);
  return whorl::max(bed, 0.47f + 0.32f * dome + 0.3f * whorl::min(inside, 0.0f));
}

template <class T>
Vec2<T> field_velocity(FlowField field, const Vec2<T>& uv, int seed) {
  const Vec2<T> p = uv - 0.5f;
  const T squared = whorl::dot(p, p);
  const Vec2<T> outward = p * (0.36f / (0.0324f + squared));  // at most 1, at radius 0.18
  if (field == FlowField::vortex) return Vec2<T>(-outward.y, outward.x);
  if (field == FlowField::source) return outward;
  if (field == FlowField::curl) return curl_noise(uv * 4.0f, Vec2<float>(4.0f), seed) * 0.65f;
  if (field == FlowField::obstacle) {
    // Potential flow past a cylinder. It doubles at the sides, so far away it is 1/2.
    const T bend = 0.0225f / square(whorl::max(squared, 0.0225f));
    return Vec2<T>(0.5f - 0.5f * bend * (p.x * p.x - p.y * p.y), -bend * p.x * p.y) *
           whorl::step(0.0225f, squared);
  }
  if (field == FlowField::channel) {
    const T middle = whorl::saturate(1.0f - square(4.0f * p.y * p.y));
    return Vec2<T>(0.3f + 0.5f * middle, 0.0f) +
           curl_noise(uv * 3.0f, Vec2<float>(3.0f), seed) * (0.1f + 0.12f * middle);
  }
  const Vec2<float> right(0.004f, 0.0f);
  const Vec2<float> down(0.0f, 0.004f);
  const Vec2<T> along(river_stream(uv + down) - river_stream(uv - down),
                      river_stream(uv - right) - river_stream(uv + right));
  return along * 110.0f + curl_noise(uv * 7.0f, Vec2<float>(7.0f), seed) * 0.07f;
}

}  // namespace detail

/// Data.
template <class T = float>
StoredImage bake_flow_map(const BakeOptions& options, FlowField field) {
  return bake_square<T>(options, [field, seed = options.seed](const Vec2<T>& uv) {
    return Vec4<T>(detail::field_velocity(field, uv, seed) * 0.5f + 0.5f, 0.0f, 1.0f);
  });
}

/// Data. The height of the river's bed and banks in red, with the waterline at 1/2.
template <class T = float>
StoredImage bake_river_height(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    return detail::opaque(Vec3<T>(detail::river_height(uv, seed)));
  });
}

/// What the river's bed and banks are made of.
enum class Ground { meadow, basalt };

/// Colour. The ground that matches `bake_river_height`, lit from the top left.
template <class T = float>
StoredImage bake_river_ground(const BakeOptions& options, Ground ground) {
  return bake_square<T>(options, [ground, seed = options.seed](const Vec2<T>& uv) {
    const Vec2<float> to_light(-0.002f, -0.0026f);
    const T height = detail::river_height(uv, seed);
    const T lit =
        whorl::clamp((height - detail::river_height(uv + to_light, seed)) * 16.0f, -0.5f, 0.4f);
    const T grain = detail::tiled_fbm(uv, 40.0f, 40.0f, 4, seed + 80, 0.75f);
    const T patches = detail::tiled_fbm(uv, 9.0f, 9.0f, 4, seed + 90, 0.6f);
    const T boulder = smoothstep(-0.08f, 0.02f, detail::into_boulder(uv, seed));

    const float count = ground == Ground::meadow ? 52.0f : 17.0f;
    const Vec2<T> stirred = detail::stir(uv, 8.0f, 0.05f, seed);
    const Vec3<T> stone = detail::tiled_cells(stirred, count, count, seed);
    const T bevel =
        (detail::tiled_cells(stirred + to_light, count, count, seed).x - stone.x) * 1.1f;
    const T gap = smoothstep(0.0f, 0.2f, stone.y - stone.x);
    if (ground == Ground::basalt) {
      const T shade = 0.36f + 0.25f * stone.z + 0.3f * grain + 0.7f * lit + bevel;
      const Vec3<T> rock = detail::gradient(shade, {0x100d0e, 0x2c2729, 0x4a4446, 0x6e686a});
      const T hot = square(1.0f - gap) * smoothstep(0.72f, 0.5f, height + 0.25f * patches);
      return detail::opaque(
          whorl::mix(rock * (0.4f + 0.6f * gap), detail::hex_color(0xe8480a), hot));
    }
    const Vec3<T> sand = detail::gradient(0.5f + grain, {0x80704e, 0xb4a078});
    const Vec3<T> pebble =
        detail::gradient(stone.z, {0x77736a, 0xb0a080, 0x968e80, 0xcfc4a8}) * (1.0f + bevel);
    Vec3<T> color =
        whorl::mix(sand, pebble, gap * smoothstep(0.55f, 0.42f, stone.x - 0.3f * patches));
    const Vec3<T> grass = detail::gradient(0.5f + 0.6f * patches + 0.55f * grain,
                                           {0x1c3a1a, 0x3c6626, 0x6a9034, 0xa6b654});
    const T lush = height + 0.1f * patches + 0.05f * grain;
    color = whorl::mix(color * (1.0f - 0.35f * smoothstep(0.54f, 0.585f, lush)), grass,
                       smoothstep(0.575f, 0.595f, lush));
    const Vec3<T> rock =
        detail::gradient(0.55f + 0.35f * grain + 0.4f * patches, {0x54565a, 0x8a8984, 0xb4b0a4});
    return detail::opaque(whorl::mix(color, rock, boulder) *
                          (1.0f + lit * (0.35f + 0.65f * boulder)));
  });
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
