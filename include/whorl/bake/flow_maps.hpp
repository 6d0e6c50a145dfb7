// Flow maps, and the river bed that `flow` shows by default. A map holds `velocity * 0.5 + 0.5` in
// red and green, with +y down the picture.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/ground.hpp"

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

/// The white water behind the boulders: a tail, between two arms that spread.
template <class T>
T river_wake(const Vec2<T>& uv, int seed) {
  const Vec2<T> stirred = stir(uv, 12.0f, 0.05f, seed);
  T wake = 0.0f;
  for (const auto& boulder : river_boulders) {
    const Vec2<float> middle(boulder[0], boulder[1]);
    const T behind = (stirred.x - middle.x) / boulder[2];
    const T aside = whorl::abs(across_river(stirred) - across_river(middle)) * (0.3f / boulder[2]);
    const T tail = smoothstep(1.0f, 0.0f, aside) * smoothstep(8.0f, 0.0f, behind);
    const T arms = smoothstep(0.4f, 0.0f, whorl::abs(aside - 0.95f - 0.22f * behind)) *
                   smoothstep(6.0f, -1.0f, behind);
    wake = whorl::max(wake, whorl::max(tail, 0.9f * arms) * smoothstep(-0.8f, 0.0f, behind));
  }
  return wake;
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

/// A data texture. A flow map of `field`.
template <class T = float>
StoredImage bake_flow_map(const BakeOptions& options, FlowField field) {
  return bake_square<T>(options, [field, seed = options.seed](const Vec2<T>& uv) {
    return Vec4<T>(detail::field_velocity(field, uv, seed) * 0.5f + 0.5f, 0.0f, 1.0f);
  });
}

/// A data texture. The height of the river's bed and banks in red, with the waterline at 1/2.
template <class T = float>
StoredImage bake_river_height(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    return detail::opaque(Vec3<T>(detail::river_height(uv, seed)));
  });
}

/// A colour texture. The ground that matches `bake_river_height`, lit from the top left.
template <class T = float>
StoredImage bake_river_ground(const BakeOptions& options, Ground ground) {
  return bake_square<T>(options, [ground, seed = options.seed](const Vec2<T>& uv) {
    return detail::paint_ground(ground, uv, detail::river_height(uv, seed),
                                detail::river_height(uv + detail::ground_light(), seed),
                                smoothstep(-0.08f, 0.02f, detail::into_boulder(uv, seed)), seed);
  });
}

namespace detail {

/// `bake_river_height`, with shallows in the boulders' wakes, over which `flow` foams.
template <class T>
StoredImage bake_rapids_height(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const T height = river_height(uv, seed);
    const T silt = whorl::mix(0.485f, height, square(1.0f - river_wake(uv, seed)));
    return opaque(Vec3<T>(whorl::max(height, silt)));
  });
}

template <class T>
StoredImage bake_rapids_ground(const BakeOptions& options) {
  return bake_square<T>(options, [seed = options.seed](const Vec2<T>& uv) {
    const T rock = smoothstep(-0.08f, 0.02f, into_boulder(uv, seed));
    const T height = river_height(uv, seed);
    const Vec2<T> lit = uv + ground_light();
    const T sunward = river_height(lit, seed) + rock * (crags(uv, seed) - crags(lit, seed));
    return under_wake(paint_ground(Ground::turf, uv, height, sunward, rock, seed),
                      river_wake(uv, seed), smoothstep(0.5f, 0.47f, height));
  });
}

}  // namespace detail

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
