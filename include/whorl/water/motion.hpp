// The swell, the pattern, a whirlpool and a ripple at one moment. It is portable code, because the
// engine exports' scripts are emitted from it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/rotation.hpp"
#include "whorl/water/pattern.hpp"

namespace whorl::detail {

/// Rounds `rate`, but not to 0, so that it makes whole turns in `loop` seconds. With no loop it is
/// unchanged.
inline double looped_rate(double rate, double loop) {
  return loop > 0.0 ? sign(rate) * max(round(abs(rate) * loop), 1.0) / loop : rate;
}

/// Puts six waves into `frame`. Each has the speed of its length in deep water, and rides on the
/// `current`. `origin` is where the scene's own origin now is, in x and z.
inline void set_swell(WaterFrame& frame, float height, float longest, Vec2<float> direction,
                      Vec2<float> current, Vec2<double> origin, double seconds, double loop) {
  // The lengths share no multiple, and the shorter waves stray further from the wind. The last
  // three are the bends, which run across the first three.
  const double lengths[9] = {1.0, 0.743, 0.521, 0.359, 0.251, 0.167, 6.13, 4.37, 3.29};
  const double turns[9] = {0.0, 0.41, -0.52, 0.93, -1.07, 0.26, 1.47, 2.09, 0.98};
  const double shares[9] = {0.33, 0.245, 0.17, 0.12, 0.08, 0.055, 0.31, 0.33, 0.37};
  const double gravity = 9.81;
  SwellWaves waves[3];
  for (int i = 0; i < 9; ++i) {
    const double wavelength = longest * lengths[i];
    // Rounded to the floats that the shader gets, so that a shift of the origin moves no wave.
    const Vec2<float> along =
        Vec2<float>(rotate_2d(normalize(Vec2<double>(direction)), turns[i]) / wavelength);
    const bool is_bend = i >= 6;
    const double speed =
        sqrt(gravity / (two_pi * wavelength)) + dot(Vec2<double>(along), Vec2<double>(current));
    const double per_second = is_bend ? 0.0 : -looped_rate(speed, loop);
    waves[i / 3].along_x[i % 3] = along.x;
    waves[i / 3].along_z[i % 3] = along.y;
    waves[i / 3].per_second[i % 3] = float(per_second);
    waves[i / 3].phase[i % 3] =
        float(fract(per_second * seconds - dot(Vec2<double>(along), origin) + 0.618 * i * i));
    waves[i / 3].amplitude[i % 3] = float(shares[i] * (is_bend ? 1.0 : 0.5 * height));
  }
  frame.long_waves = waves[0];
  frame.short_waves = waves[1];
  frame.bends = waves[2];
  frame.shallows = 2.0f * height + 0.5f;
}

/// Puts the phase of the flowing pattern into `frame`.
inline void set_flow(WaterFrame& frame, Vec2<double> origin, double seconds, double loop) {
  const double rate = looped_rate(1.0 / WaterFrame().cycle, loop);
  frame.cycle = float(1.0 / rate);
  const double variations = loop_variations(16, frame.cycle, float(loop));
  frame.variations = float(variations);
  frame.cycles = float(wrap(seconds * rate, variations));
  frame.origin =
      Vec2<float>(origin - round(origin / double(pattern_period)) * double(pattern_period));
}

/// A whirlpool or a ripple: how far it reaches, and its two texels, which start with its x and z.
struct GridItem {
  float reach;
  Vec4<float> first;
  Vec4<float> second;
};

/// The side of a `WaterGrid`'s cells, for items of this mean reach and this greatest.
inline float cell_for(float mean_reach, float farthest) {
  return exp2(ceil(log2(max(max(1.5f * mean_reach, farthest / 8.0f), 0.5f))));
}

/// The repeats of its pattern that fall into a whirlpool per second, and the speed that this gives.
inline Vec2<double> vortex_pace(float radius, float speed, double loop) {
  const double metres_per_repeat = 2.0 * radius * length(vortex_drift(0.25));
  const double rate = looped_rate(speed / metres_per_repeat, loop);
  return Vec2<double>(rate, rate * metres_per_repeat);
}

/// `shape` is (radius, speed, funnel, 1 or -1 for its direction of spin), and `depth` that of the
/// water. A funnel that reached the bed would leave a dry hole.
inline GridItem whirlpool_item(Vec2<float> center, Vec4<float> shape, float presence, float phase,
                               float depth) {
  return GridItem{
      shape.x, Vec4<float>(center, 0.5f / shape.x, smoothstep(0.0f, 1.0f, presence)),
      Vec4<float>(clamp(0.75f * depth, 0.0f, shape.z * shape.x), shape.y, shape.w, phase)};
}

inline float ripple_height(float life) {
  return smoothstep(0.0f, 0.2f, life) * square(1.0f - life) / 0.66f;
}

/// `shape` is (radius, height, duration), and `life` runs from 0 to 1. Its circles grow at a steady
/// speed, which is what makes a wake's sides straight.
inline GridItem ripple_item(Vec2<float> center, Vec3<float> shape, Vec2<float> velocity,
                            float life) {
  const float last_radius = shape.x / (1.0f + ripple_spread);
  const float radius = last_radius * (0.25f + 0.75f * life);
  const float rise = (ripple_height(life + 0.001f) - ripple_height(life - 0.001f)) / 0.002f;
  return GridItem{radius * (1.0f + ripple_spread),
                  Vec4<float>(center, 1.0f / radius, shape.y * ripple_height(life)),
                  Vec4<float>(velocity, 0.75f * last_radius / shape.z, shape.y * rise / shape.z)};
}

/// The current that carries a ripple at `p` for the next `seconds`, by the midpoint rule.
inline Vec2<float> ripple_drift(WaterFrame frame, Texture texels, Vec2<float> p, float seconds) {
  Vec2<float> current = Vec2<float>(0.0f);
  for (int i = 0; i < 2; ++i) {
    const WaterSurface<float> water =
        running_water(frame, texels, p + current * (0.5f * seconds), Vec2<float>(0.0f));
    current = water.depth > 0.0f ? water.current : Vec2<float>(0.0f);
  }
  return current;
}

/// A wake's ripples fall on these ticks of the water's clock, so it is the same at any frame rate.
inline constexpr double wake_tick = 1.0 / 12.0;

/// The (radius, height, duration) of a wake's ripples, for an object of this `width` that moves at
/// `velocity` through the current `flow`.
inline Vec3<float> wake_shape(Vec2<float> velocity, Vec3<float> flow, float width) {
  const float pace =
      smoothstep(0.1f, 3.0f, length(velocity - Vec2<float>(flow.x, flow.z)) / sqrt(width));
  return Vec3<float>(3.5f * width, 0.011f * width * pace, 2.2f * sqrt(width));
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
