// Moving a texture along a field of velocities.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/time.hpp"

namespace whorl {

/// Which channels of a flow map point the other way. Unflipped, red above one half flows right and
/// green above one half flows down the picture. Maps painted with v upward need `y`.
enum class FlowFlip { none, x, y, both };

/// A dead zone that makes the bytes 127 and 128, which lie 1/255 from the middle, exactly still.
inline constexpr float flow_byte_dead_zone = 0.004f;

/// The velocity, within [-1, 1], in the red and green of a flow map. A component within
/// `dead_zone` of zero is zero, and the rest of the range is stretched to fit.
template <class T>
Vec2<T> decode_flow(Vec2<T> red_green, FlowFlip flip, float dead_zone) {
  const Vec2<T> v = red_green * 2.0f - 1.0f;
  const Vec2<T> live = v - min(max(v, Vec2<T>(-dead_zone)), Vec2<T>(dead_zone));
  const float x = flip == FlowFlip::x || flip == FlowFlip::both ? -1.0f : 1.0f;
  const float y = flip == FlowFlip::y || flip == FlowFlip::both ? -1.0f : 1.0f;
  return live * (Vec2<float>(x, y) / max(1.0f - dead_zone, tiny));
}

/// Where to sample so that the pattern is displaced by `velocity * amount`, and stays there.
template <class T>
Vec2<T> flow_static(Vec2<T> uv, Vec2<T> velocity, Like<T> amount) {
  return uv - velocity * amount;
}

/// Where to sample so that the pattern moves, and visibly snaps back at each whole `cycles`.
template <class T>
Vec2<T> flow_single_phase(Vec2<T> uv, Vec2<T> velocity, Like<T> cycles) {
  return flow_static(uv, velocity, fract(cycles));
}

/// Two phases half a cycle apart, as (first, second, weight of the second). Each phase runs from 0
/// to 1, and snaps back while its weight is 0.
template <class T>
Vec3<T> flow_phases(T cycles) {
  const T first = fract(cycles);
  return Vec3<T>(first, fract(cycles + 0.5f), abs(2.0f * first - 1.0f));
}

namespace detail {

/// `flow_phases` at `seconds`, with each phase as a distance. A layer moves from `-span / 2` to
/// `span / 2` in `period` seconds.
template <class Time>
Vec3<float> layer_travel(Time seconds, float period, float span) {
  const Vec3<float> phases = flow_phases(cycle_count(seconds, period, 1));
  return Vec3<float>((Vec2<float>(phases) - 0.5f) * span, phases.z);
}

}  // namespace detail

/// Mixes two unrelated samples of a texture whose average is `mean`. A plain mix loses contrast
/// half way, which shows as pulsing; `keep` = 1 restores it all (Heitz and Neyret 2018).
template <class T>
Vec4<T> mix_keeping_contrast(Vec4<T> a, Vec4<T> b, Like<T> weight, Vec4<T> mean, float keep) {
  const T gain = 1.0f / sqrt(square(weight) + square(1.0f - weight));
  return mean + (mix(a, b, weight) - mean) * mix(1.0f, gain, keep);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
