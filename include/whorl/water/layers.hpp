// The water at rest at one point: the sea, the lakes and the rivers, laid over one another. It is
// portable code, because the engine exports' scripts are emitted from it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/water/surface.hpp"

namespace whorl::detail {

/// The depth of water that has no bed, and the one that stands for dry land.
inline constexpr float deep_water = 100.0f;
inline constexpr float dry_land = -1.0f;

/// The properties of one lake or river at a point.
struct BodyPoint {
  /// How far within its shore the point is; negative outside.
  float inside = 0.0f;
  float level = 0.0f;
  /// Used only if the scene has no ground.
  float depth = 0.0f;
  Vec2<float> current = Vec2<float>(0.0f);
  /// How strongly its current overrides those of earlier bodies, from 0 to 1.
  float pull = 0.0f;
  float swell = 0.0f;
  /// From 0 to 1 as it fades in.
  float presence = 1.0f;
};

/// What lies around all bodies: the sea, or dry land at a level of its own.
struct Surround {
  bool is_sea = false;
  bool has_ground = false;
  float level = 0.0f;
  Vec2<float> current = Vec2<float>(0.0f);
};

/// A body has its own level up to 1 m beyond its shore, and none from here on.
inline constexpr float shore_rim = 3.0f;

/// How far beyond its shore the surface comes down to the surround's. On the open sea it must
/// slope gently; elsewhere it is dry.
inline float skirt_of(Surround surround, float level) {
  return shore_rim + (surround.is_sea && !surround.has_ground
                          ? clamp(3.0f * abs(level - surround.level), 2.0f, 30.0f)
                          : 2.0f);
}

/// The default grid spacing for a river of this width.
inline float texel_for(float width) { return width < 1.0f ? 0.25f : width < 6.0f ? 0.5f : 1.0f; }

/// From a tile's middle to the farthest texel that it reads.
inline float tile_reach_of(float texel) { return (0.5f * water_tile + 1.0f) * texel * 1.4143f; }

/// The running result of blending each body over the surround and the bodies before it.
struct WaterLayers {
  float skirt_level = 0.0f;
  /// Premultiplied by `core_cover`.
  float core_level = 0.0f;
  float core_cover = 0.0f;
  float depth = dry_land;
  Vec2<float> current = Vec2<float>(0.0f);
  float swell = 0.0f;
};

inline WaterLayers bare_layers(Surround surround) {
  return WaterLayers{
      surround.level, 0.0f, 0.0f, dry_land, surround.current, surround.is_sea ? 1.0f : 0.0f};
}

inline WaterLayers with_body(Surround surround, WaterLayers under, BodyPoint body) {
  const float reach = skirt_of(surround, body.level);
  const float core = smoothstep(-shore_rim, -1.0f, body.inside) * body.presence;
  // On land, a river that is filling up has its level from the start.
  const float skirt =
      smoothstep(-reach, -shore_rim, body.inside) * (surround.is_sea ? body.presence : 1.0f);
  // With ground, the bed gives the depth. This only cuts the water off 1 m beyond its shore.
  const float own = surround.has_ground ? 4.0f * (body.inside + 1.0f) : body.depth;
  return WaterLayers{
      mix(under.skirt_level, body.level, skirt),
      mix(under.core_level, body.level, core),
      mix(under.core_cover, 1.0f, core),
      max(under.depth, mix(dry_land, clamp(own, dry_land, deep_water), body.presence)),
      mix(under.current, body.current, body.pull * body.presence),
      mix(under.swell, body.swell, smoothstep(-reach, 2.0f, body.inside) * body.presence)};
}

inline float level_of(WaterLayers layers) {
  return layers.core_level + layers.skirt_level * (1.0f - layers.core_cover);
}

/// A lake is the same everywhere from this far within its shore.
inline constexpr float lake_shelf = 25.0f;

inline BodyPoint lake_point(float level, float depth, Vec2<float> current, float swell,
                            float inside) {
  const float shelf = min(3.0f * depth, lake_shelf);
  return BodyPoint{
      inside, level, depth * min(inside / shelf, 1.0f), current, smoothstep(-1.0f, 4.0f, inside),
      swell,  1.0f};
}

/// Whether a ray from `p` along x crosses the side from `a` to `b`.
inline bool crosses_side(Vec2<float> a, Vec2<float> b, Vec2<float> p) {
  return min(a.y, b.y) <= p.y && p.y < max(a.y, b.y) &&
         p.x < mix(a.x, b.x, (p.y - a.y) / (b.y - a.y));
}

/// `current`, turned aside where it would run aground. `deepening` is the slope of the depth. A
/// shoal that lies straight across it does not stop it.
inline Vec2<float> along_bank(Vec2<float> current, float depth, Vec2<float> deepening) {
  const Vec2<float> ahead = normalize(current);
  const Vec2<float> aside = Vec2<float>(-ahead.y, ahead.x);
  const float rise = max(-dot(ahead, deepening), 0.0f);
  const float way_out = dot(aside, deepening);
  const float turn = 1.5f * rise * way_out / (square(way_out) + square(rise) + 0.001f);
  const float to_shore = depth / max(length(deepening), 0.05f);
  return normalize(ahead + aside * (turn * smoothstep(4.0f, 1.5f, to_shore))) * length(current);
}

/// The level and the ground at a texel and the eight around it.
struct Neighbours {
  Vec2<float> tilt;
  Vec2<float> bed_slope;
  float ground;
  float highest_level;
  float lowest_ground;
};

/// The first half of a tile: (level, depth, current). Only rivers follow the banks, since the open
/// sea and a lake's middle have no tiles of their own.
inline Vec4<float> resting_texel(Surround surround, WaterLayers layers,
                                 Vec2<float> current_without_rivers, Neighbours around) {
  // The sea does not climb the skirt of higher water onto land.
  const float climbed =
      saturate(4.0f * (min(around.highest_level - 0.25f, around.lowest_ground) - surround.level));
  const float sea = surround.is_sea ? mix(deep_water, dry_land, climbed) : dry_land;
  const Vec2<float> of_rivers =
      along_bank(layers.current - current_without_rivers, level_of(layers) - around.ground,
                 around.tilt - around.bed_slope);
  return Vec4<float>(level_of(layers), max(layers.depth, sea), current_without_rivers + of_rivers);
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
