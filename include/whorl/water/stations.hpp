// A river as cross-sections along its centre line, and the interpolation between them. It is
// portable code, because the engine exports' scripts are emitted from it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/water/layers.hpp"

namespace whorl::detail {

/// A river's cross-section.
struct RiverStation {
  Vec2<float> place = Vec2<float>(0.0f);
  /// The unit vector downstream.
  Vec2<float> heading = Vec2<float>(1.0f, 0.0f);
  float level = 0.0f;
  float width = 0.0f;
  /// The speed times the width.
  float flux = 0.0f;
  /// 1 along the river. It falls to 0 where the river runs out into a lake or the sea.
  float presence = 1.0f;
};

/// The slope between two others that lets no curve overshoot (Fritsch and Butland 1984).
inline double gentle_slope(double before, double after) {
  return before * after > 0.0 ? 2.0 * before * after / (before + after) : 0.0;
}

/// The part of a river between two of its points. Each vector is (x, y, z, width).
struct RiverReach {
  Vec4<double> from;
  Vec4<double> way;
  /// The vectors from the previous point and to the next point. At an end of the river they equal
  /// `way`.
  Vec4<double> before;
  Vec4<double> after;
};

/// The parameter interval of the segment `way`, in a centripetal Catmull-Rom spline.
inline double spline_span(Vec4<double> way) { return sqrt(max(length(Vec3<double>(way)), 1e-6)); }

/// That spline's tangent between two segments. The level and the width stay between those of the
/// points on either side, so a river never runs uphill between them.
inline Vec4<double> spline_slope(Vec4<double> before, Vec4<double> after) {
  const Vec4<double> from = before / spline_span(before);
  const Vec4<double> to = after / spline_span(after);
  Vec4<double> slope =
      mix(from, to, spline_span(before) / (spline_span(before) + spline_span(after)));
  slope.y = gentle_slope(from.y, to.y);
  slope.w = gentle_slope(from.w, to.w);
  return slope;
}

inline int steps_of_reach(Vec4<double> way, float spacing) {
  return int(square(spline_span(way)) / spacing) + 1;
}

/// The station at `t`, from 0 to 1.
inline RiverStation station_at(RiverReach reach, double t, float flux) {
  const Vec4<double> first = spline_slope(reach.before, reach.way) * spline_span(reach.way);
  const Vec4<double> last = spline_slope(reach.way, reach.after) * spline_span(reach.way);
  const Vec4<double> squared = reach.way * 3.0 - first * 2.0 - last;
  const Vec4<double> cubed = first + last - reach.way * 2.0;
  const Vec4<float> point = Vec4<float>(reach.from + (first + (squared + cubed * t) * t) * t);
  const Vec4<double> ahead = first + (squared * 2.0 + cubed * (3.0 * t)) * t;
  return RiverStation{Vec2<float>(point.x, point.z),
                      Vec2<float>(normalize(Vec2<double>(ahead.x, ahead.z))),
                      point.y,
                      point.w,
                      flux,
                      1.0f};
}

/// How far along the step from `a` to `b` the point nearest to `p` is; from 0 to 1 on the step
/// itself.
inline float share_along(Vec2<float> a, Vec2<float> b, Vec2<float> p) {
  return dot(p - a, b - a) / max(dot(b - a, b - a), tiny);
}

inline float distance_to_step(Vec2<float> a, Vec2<float> b, Vec2<float> p) {
  return length(p - a - (b - a) * saturate(share_along(a, b, p)));
}

/// A river runs on into still water for this many steps, and dies there.
inline constexpr int outflow_steps = 12;

/// From 0 to 1, how freely a river flows into a lake. `inside` is the distance of its `mouth`
/// within the shore.
inline float lake_opening(RiverStation mouth, float inside) {
  return smoothstep(-mouth.width, -0.5f * mouth.width, inside);
}

inline RiverStation outflow_station(RiverStation mouth, int step, float opening) {
  const float way = float(step) / float(outflow_steps);
  mouth.place += mouth.heading * (way * opening * max(2.0f * mouth.width, 8.0f));
  mouth.presence *= smoothstep(1.0f, 0.0f, way);
  return mouth;
}

/// The share of the water at `mouth` that another river takes in at `junction`. It grows from 0 to
/// 1 as the mouth comes to the bank. A river whose `source` is there goes on at its own speed.
inline float junction_share(RiverStation mouth, RiverStation junction, Vec2<float> source) {
  return smoothstep(junction.width, 0.5f * junction.width, length(junction.place - mouth.place)) *
         smoothstep(2.0f, 1.0f, abs(junction.level - mouth.level)) * junction.presence *
         smoothstep(0.5f * junction.width, junction.width, length(source - mouth.place));
}

/// The flux that it has gained from there, `way` metres downstream of the junction.
inline float inflow(RiverStation mouth, RiverStation junction, float way) {
  const float from_mouth = way + dot(junction.place - mouth.place, junction.heading);
  return mouth.flux * mouth.presence * smoothstep(-0.5f, 1.5f, from_mouth / junction.width);
}

/// How far from the step between `a` and `b` it changes the water. The 3 m are for its neighbours.
inline float step_reach(Surround surround, RiverStation a, RiverStation b) {
  return 0.5f * max(a.width, b.width) + max(skirt_of(surround, a.level), 0.15f * a.width) + 3.0f;
}

/// The weighted steps around a point.
struct StepSum {
  /// Level, width, flux and presence.
  Vec4<float> values = Vec4<float>(0.0f);
  Vec2<float> heading = Vec2<float>(0.0f);
  float weight = 0.0f;
};

/// Adds one step to `sum`. Every step that is almost as close to `p` as the `nearest` gets a
/// weight, so that there is no crease inside a bend. Steps are extrapolated to the point, except
/// past the river's ends.
inline StepSum with_step(StepSum sum, RiverStation a, RiverStation b, bool is_first, bool is_last,
                         Vec2<float> p, float nearest) {
  const float away = distance_to_step(a.place, b.place, p);
  const float weight =
      square(saturate(1.0f - (square(away) - square(nearest)) / 4.0f)) * length(b.place - a.place);
  if (weight > 0.0f) {
    const float t =
        clamp(share_along(a.place, b.place, p), is_first ? 0.0f : -2.0f, is_last ? 1.0f : 3.0f);
    sum.values += mix(Vec4<float>(a.level, a.width, a.flux, a.presence),
                      Vec4<float>(b.level, b.width, b.flux, b.presence), t) *
                  weight;
    sum.heading += mix(a.heading, b.heading, t) * weight;
    sum.weight += weight;
  }
  return sum;
}

inline BodyPoint river_point(StepSum sum, float nearest, float depth) {
  BodyPoint nowhere;
  nowhere.inside = -1e9f;
  if (sum.weight <= 0.0f) return nowhere;
  const Vec4<float> mean = sum.values / sum.weight;
  const float width = max(mean.y, 0.25f);
  const float across = 2.0f * nearest / width;
  return BodyPoint{0.5f * width - nearest,
                   mean.x,
                   depth * (1.0f - across * across),
                   sum.heading * (mean.z / (width * sum.weight)),
                   smoothstep(1.3f, 0.6f, across),
                   0.0f,
                   saturate(mean.w)};
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
