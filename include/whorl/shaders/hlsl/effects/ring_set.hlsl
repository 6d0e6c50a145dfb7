// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_normalize2_DEFINED
#define whorl_normalize2_DEFINED
/// `v` at unit length. The zero vector stays zero.
float2 whorl_normalize(float2 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
float3 whorl_normalize(float3 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_pow_DEFINED
#define whorl_pow_DEFINED
/// x to the power y. A base of zero or less gives 0, or 1 when y is 0.
float whorl_pow(float x, float y) {
  return x > 0.0 ? exp2(min(y * log2(x), 127.0)) : float(y == 0.0);
}
#endif

#ifndef whorl_remainder_DEFINED
#define whorl_remainder_DEFINED
/// a % b with the sign of `a`, as in C++.
int whorl_remainder(int a, int b) {
  return sign(a) * int(uint(abs(a)) % uint(abs(b)));
}
#endif

#ifndef whorl_round1_DEFINED
#define whorl_round1_DEFINED
/// The nearest whole number. Halves go away from zero, as in C++.
float whorl_round(float x) {
  return trunc(x) + trunc((x - trunc(x)) * 2.0);
}
#endif

#ifndef whorl_pi_DEFINED
#define whorl_pi_DEFINED
/// Half a turn, in radians. Write `T(pi)` to get it at the precision of T.
static const float whorl_pi = 3.14159265358979323846;
#endif

#ifndef whorl_two_pi_DEFINED
#define whorl_two_pi_DEFINED
/// A whole turn, in radians.
static const float whorl_two_pi = 6.28318530717958647692;
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
static const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_wrap_DEFINED
#define whorl_wrap_DEFINED
/// `x` brought into [0, period), also when it is negative. A period of zero or less gives 0.
float whorl_wrap(float x, float period) {
  float size = period > 0.0 ? period : 1.0;
  float rest = x - size * floor(x / size);
  // Rounding can leave the remainder just outside the range, at either end.
  float raised = max(rest < 0.0 ? rest + size : rest, 0.0);
  return raised < period ? raised : 0.0;
}
#endif

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
}
#endif

#ifndef WhorlCanvas_DEFINED
#define WhorlCanvas_DEFINED
/// Effects measure lengths in units of the image's shorter side, so round things stay round.
struct WhorlCanvas {
  /// The width and height, in those units.
  float2 extent;
  /// The side of a pixel, in those units. It sets antialiasing and mip levels; 0 turns both off.
  float pixel;
};

WhorlCanvas whorl_default_canvas() {
  WhorlCanvas result;
  result.extent = float2(1.0, 1.0);
  result.pixel = 0.0;
  return result;
}
#endif

#ifndef whorl_canvas_offset_DEFINED
#define whorl_canvas_offset_DEFINED
/// The offset of `uv` from `center`, in canvas units.
float2 whorl_canvas_offset(WhorlCanvas canvas, float2 uv, float2 center) {
  return (uv - center) * canvas.extent;
}
#endif

#ifndef whorl_loop_period_DEFINED
#define whorl_loop_period_DEFINED
/// Rounds `period` so that it divides `seconds` evenly, and is at most `limit`. Zero stays zero.
float whorl_loop_period(float period, float seconds, float limit) {
  float result;
  if (period <= 0.0) {
    result = period;
  } else {
    float fewest = max(ceil(seconds / max(limit, whorl_tiny)), 1.0);
    result = seconds / max(min(whorl_round(seconds / period), 1e6), fewest);
  }
  return result;
}
#endif

#ifndef whorl_detail_loop_variations_DEFINED
#define whorl_detail_loop_variations_DEFINED
/// The largest count, up to `variations`, that repeats evenly in a loop of `seconds`. Each
/// variation lasts one `period`, which must divide the loop.
int whorl_detail_loop_variations(int variations, float period, float seconds) {
  int result = (int)0;
  bool is_done = false;
  int count = period > 0.0 ? int(clamp(whorl_round(seconds / period), 0.0, 1e6)) : 0;
  for (int fewer = variations; fewer > 1; --fewer) {
    if (whorl_remainder(count, fewer) == 0) {
      result = fewer;
      is_done = true;
      break;
    }
  }
  if (!is_done) {
    result = 1;
  }
  return result;
}
#endif

#ifndef whorl_detail_pin_ends_DEFINED
#define whorl_detail_pin_ends_DEFINED
/// `value`, but exactly 0 and 1 at the ends of `t`.
float whorl_detail_pin_ends(float t, float value) {
  return t <= 0.0 ? 0.0 : (t >= 1.0 ? 1.0 : value);
}
#endif

#ifndef whorl_detail_fold_halves_DEFINED
#define whorl_detail_fold_halves_DEFINED
/// Where an in-out curve evaluates its in curve: 0 at both ends and 1 in the middle.
float whorl_detail_fold_halves(float t) {
  return 2.0 * min(t, 1.0 - t);
}
#endif

#ifndef whorl_detail_join_halves_DEFINED
#define whorl_detail_join_halves_DEFINED
/// An in-out curve, from its in curve at `fold_halves(t)`.
float whorl_detail_join_halves(float t, float eased) {
  return t < 0.5 ? 0.5 * eased : 1.0 - 0.5 * eased;
}
#endif

#ifndef whorl_detail_pull_back_DEFINED
#define whorl_detail_pull_back_DEFINED
/// A cubic that dips below 0 first; the more so, the larger `pull` is.
float whorl_detail_pull_back(float t, float pull) {
  float x = saturate(t);
  return x * x * (x + pull * (x - 1.0));
}
#endif

#ifndef whorl_detail_wind_up_DEFINED
#define whorl_detail_wind_up_DEFINED
/// A growing oscillation that peaks at 1. It turns `rate` times per tenth of the curve.
float whorl_detail_wind_up(float t, float rate) {
  float tenths = 10.0 * saturate(t) - 10.0;
  return whorl_detail_pin_ends(t, exp2(min(tenths, 127.0)) * cos(tenths * (whorl_two_pi * rate)));
}
#endif

#ifndef whorl_ease_linear_DEFINED
#define whorl_ease_linear_DEFINED
/// No easing.
float whorl_ease_linear(float t) {
  return saturate(t);
}
#endif

#ifndef whorl_ease_in_quad_DEFINED
#define whorl_ease_in_quad_DEFINED
/// Starts gently: t^2.
float whorl_ease_in_quad(float t) {
  float x = saturate(t);
  return x * x;
}
#endif

#ifndef whorl_ease_out_quad_DEFINED
#define whorl_ease_out_quad_DEFINED
/// `ease_in_quad` mirrored, so that it ends gently.
float whorl_ease_out_quad(float t) {
  return 1.0 - whorl_ease_in_quad(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_quad_DEFINED
#define whorl_ease_in_out_quad_DEFINED
/// `ease_in_quad`, then its mirror image.
float whorl_ease_in_out_quad(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_quad(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_cubic_DEFINED
#define whorl_ease_in_cubic_DEFINED
/// Starts gently: t^3.
float whorl_ease_in_cubic(float t) {
  float x = saturate(t);
  return x * x * x;
}
#endif

#ifndef whorl_ease_out_cubic_DEFINED
#define whorl_ease_out_cubic_DEFINED
/// `ease_in_cubic` mirrored, so that it ends gently.
float whorl_ease_out_cubic(float t) {
  return 1.0 - whorl_ease_in_cubic(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_cubic_DEFINED
#define whorl_ease_in_out_cubic_DEFINED
/// `ease_in_cubic`, then its mirror image.
float whorl_ease_in_out_cubic(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_cubic(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_quart_DEFINED
#define whorl_ease_in_quart_DEFINED
/// Starts gently: t^4.
float whorl_ease_in_quart(float t) {
  float x = saturate(t);
  return whorl_square(x * x);
}
#endif

#ifndef whorl_ease_out_quart_DEFINED
#define whorl_ease_out_quart_DEFINED
/// `ease_in_quart` mirrored, so that it ends gently.
float whorl_ease_out_quart(float t) {
  return 1.0 - whorl_ease_in_quart(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_quart_DEFINED
#define whorl_ease_in_out_quart_DEFINED
/// `ease_in_quart`, then its mirror image.
float whorl_ease_in_out_quart(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_quart(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_quint_DEFINED
#define whorl_ease_in_quint_DEFINED
/// Starts gently: t^5.
float whorl_ease_in_quint(float t) {
  float x = saturate(t);
  return whorl_square(x * x) * x;
}
#endif

#ifndef whorl_ease_out_quint_DEFINED
#define whorl_ease_out_quint_DEFINED
/// `ease_in_quint` mirrored, so that it ends gently.
float whorl_ease_out_quint(float t) {
  return 1.0 - whorl_ease_in_quint(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_quint_DEFINED
#define whorl_ease_in_out_quint_DEFINED
/// `ease_in_quint`, then its mirror image.
float whorl_ease_in_out_quint(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_quint(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_sine_DEFINED
#define whorl_ease_in_sine_DEFINED
/// Starts gently: a quarter of a cosine wave.
float whorl_ease_in_sine(float t) {
  float x = saturate(t);
  return whorl_detail_pin_ends(x, 1.0 - cos(x * (0.5 * whorl_pi)));
}
#endif

#ifndef whorl_ease_out_sine_DEFINED
#define whorl_ease_out_sine_DEFINED
/// `ease_in_sine` mirrored, so that it ends gently.
float whorl_ease_out_sine(float t) {
  return 1.0 - whorl_ease_in_sine(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_sine_DEFINED
#define whorl_ease_in_out_sine_DEFINED
/// `ease_in_sine`, then its mirror image.
float whorl_ease_in_out_sine(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_sine(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_expo_DEFINED
#define whorl_ease_in_expo_DEFINED
/// Starts gently: doubling ten times.
float whorl_ease_in_expo(float t) {
  float x = saturate(t);
  return whorl_detail_pin_ends(x, exp2(min(10.0 * x - 10.0, 127.0)));
}
#endif

#ifndef whorl_ease_out_expo_DEFINED
#define whorl_ease_out_expo_DEFINED
/// `ease_in_expo` mirrored, so that it ends gently.
float whorl_ease_out_expo(float t) {
  return 1.0 - whorl_ease_in_expo(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_expo_DEFINED
#define whorl_ease_in_out_expo_DEFINED
/// `ease_in_expo`, then its mirror image.
float whorl_ease_in_out_expo(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_expo(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_circ_DEFINED
#define whorl_ease_in_circ_DEFINED
/// Starts gently: a quarter of a circle.
float whorl_ease_in_circ(float t) {
  float x = saturate(t);
  return 1.0 - sqrt((1.0 - x) * (1.0 + x));
}
#endif

#ifndef whorl_ease_out_circ_DEFINED
#define whorl_ease_out_circ_DEFINED
/// `ease_in_circ` mirrored, so that it ends gently.
float whorl_ease_out_circ(float t) {
  return 1.0 - whorl_ease_in_circ(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_circ_DEFINED
#define whorl_ease_in_out_circ_DEFINED
/// `ease_in_circ`, then its mirror image.
float whorl_ease_in_out_circ(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_circ(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_back_DEFINED
#define whorl_ease_in_back_DEFINED
/// Backs up by a tenth before it sets off.
float whorl_ease_in_back(float t) {
  return whorl_detail_pull_back(t, 1.70158);
}
#endif

#ifndef whorl_ease_out_back_DEFINED
#define whorl_ease_out_back_DEFINED
/// `ease_in_back` mirrored, so that it ends gently.
float whorl_ease_out_back(float t) {
  return 1.0 - whorl_ease_in_back(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_back_DEFINED
#define whorl_ease_in_out_back_DEFINED
/// A livelier `ease_in_back`, then its mirror image.
float whorl_ease_in_out_back(float t) {
  return whorl_detail_join_halves(t,
      whorl_detail_pull_back(whorl_detail_fold_halves(t), 1.70158 * 1.525));
}
#endif

#ifndef whorl_ease_in_elastic_DEFINED
#define whorl_ease_in_elastic_DEFINED
/// Swings wider and wider, like a spring.
float whorl_ease_in_elastic(float t) {
  return whorl_detail_wind_up(t, 1.0 / 3.0);
}
#endif

#ifndef whorl_ease_out_elastic_DEFINED
#define whorl_ease_out_elastic_DEFINED
/// `ease_in_elastic` mirrored, so that it ends gently.
float whorl_ease_out_elastic(float t) {
  return 1.0 - whorl_ease_in_elastic(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_elastic_DEFINED
#define whorl_ease_in_out_elastic_DEFINED
/// A livelier `ease_in_elastic`, then its mirror image.
float whorl_ease_in_out_elastic(float t) {
  return whorl_detail_join_halves(t, whorl_detail_wind_up(whorl_detail_fold_halves(t), 1.0 / 4.5));
}
#endif

#ifndef whorl_ease_out_bounce_DEFINED
#define whorl_ease_out_bounce_DEFINED
/// Drops onto 1 and bounces three times.
float whorl_ease_out_bounce(float t) {
  // Four parabolas of one curvature. The lowest is the one that the ball is on.
  float x = 2.75 * saturate(t);
  float early = min(x * x, whorl_square(x - 1.5) + 0.75);
  float late = min(whorl_square(x - 2.25) + 0.9375, whorl_square(x - 2.625) + 0.984375);
  return whorl_detail_pin_ends(t, min(early, late));
}
#endif

#ifndef whorl_ease_in_bounce_DEFINED
#define whorl_ease_in_bounce_DEFINED
/// `ease_out_bounce` mirrored: three growing hops, then a leap.
float whorl_ease_in_bounce(float t) {
  return 1.0 - whorl_ease_out_bounce(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_bounce_DEFINED
#define whorl_ease_in_out_bounce_DEFINED
/// `ease_in_bounce`, then its mirror image.
float whorl_ease_in_out_bounce(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_bounce(whorl_detail_fold_halves(t)));
}
#endif

#ifndef WhorlEasing_DEFINED
#define WhorlEasing_DEFINED
/// The curves by name, for parameters.
static const int whorl_easing_linear = 0;
static const int whorl_easing_in_quad = 1;
static const int whorl_easing_out_quad = 2;
static const int whorl_easing_in_out_quad = 3;
static const int whorl_easing_in_cubic = 4;
static const int whorl_easing_out_cubic = 5;
static const int whorl_easing_in_out_cubic = 6;
static const int whorl_easing_in_quart = 7;
static const int whorl_easing_out_quart = 8;
static const int whorl_easing_in_out_quart = 9;
static const int whorl_easing_in_quint = 10;
static const int whorl_easing_out_quint = 11;
static const int whorl_easing_in_out_quint = 12;
static const int whorl_easing_in_sine = 13;
static const int whorl_easing_out_sine = 14;
static const int whorl_easing_in_out_sine = 15;
static const int whorl_easing_in_expo = 16;
static const int whorl_easing_out_expo = 17;
static const int whorl_easing_in_out_expo = 18;
static const int whorl_easing_in_circ = 19;
static const int whorl_easing_out_circ = 20;
static const int whorl_easing_in_out_circ = 21;
static const int whorl_easing_in_back = 22;
static const int whorl_easing_out_back = 23;
static const int whorl_easing_in_out_back = 24;
static const int whorl_easing_in_elastic = 25;
static const int whorl_easing_out_elastic = 26;
static const int whorl_easing_in_out_elastic = 27;
static const int whorl_easing_in_bounce = 28;
static const int whorl_easing_out_bounce = 29;
static const int whorl_easing_in_out_bounce = 30;
#endif

#ifndef whorl_ease_DEFINED
#define whorl_ease_DEFINED
/// The named curve at `t`.
float whorl_ease(int curve, float t) {
  float result;
  if (curve == whorl_easing_in_quad) {
    result = whorl_ease_in_quad(t);
  } else if (curve == whorl_easing_out_quad) {
    result = whorl_ease_out_quad(t);
  } else if (curve == whorl_easing_in_out_quad) {
    result = whorl_ease_in_out_quad(t);
  } else if (curve == whorl_easing_in_cubic) {
    result = whorl_ease_in_cubic(t);
  } else if (curve == whorl_easing_out_cubic) {
    result = whorl_ease_out_cubic(t);
  } else if (curve == whorl_easing_in_out_cubic) {
    result = whorl_ease_in_out_cubic(t);
  } else if (curve == whorl_easing_in_quart) {
    result = whorl_ease_in_quart(t);
  } else if (curve == whorl_easing_out_quart) {
    result = whorl_ease_out_quart(t);
  } else if (curve == whorl_easing_in_out_quart) {
    result = whorl_ease_in_out_quart(t);
  } else if (curve == whorl_easing_in_quint) {
    result = whorl_ease_in_quint(t);
  } else if (curve == whorl_easing_out_quint) {
    result = whorl_ease_out_quint(t);
  } else if (curve == whorl_easing_in_out_quint) {
    result = whorl_ease_in_out_quint(t);
  } else if (curve == whorl_easing_in_sine) {
    result = whorl_ease_in_sine(t);
  } else if (curve == whorl_easing_out_sine) {
    result = whorl_ease_out_sine(t);
  } else if (curve == whorl_easing_in_out_sine) {
    result = whorl_ease_in_out_sine(t);
  } else if (curve == whorl_easing_in_expo) {
    result = whorl_ease_in_expo(t);
  } else if (curve == whorl_easing_out_expo) {
    result = whorl_ease_out_expo(t);
  } else if (curve == whorl_easing_in_out_expo) {
    result = whorl_ease_in_out_expo(t);
  } else if (curve == whorl_easing_in_circ) {
    result = whorl_ease_in_circ(t);
  } else if (curve == whorl_easing_out_circ) {
    result = whorl_ease_out_circ(t);
  } else if (curve == whorl_easing_in_out_circ) {
    result = whorl_ease_in_out_circ(t);
  } else if (curve == whorl_easing_in_back) {
    result = whorl_ease_in_back(t);
  } else if (curve == whorl_easing_out_back) {
    result = whorl_ease_out_back(t);
  } else if (curve == whorl_easing_in_out_back) {
    result = whorl_ease_in_out_back(t);
  } else if (curve == whorl_easing_in_elastic) {
    result = whorl_ease_in_elastic(t);
  } else if (curve == whorl_easing_out_elastic) {
    result = whorl_ease_out_elastic(t);
  } else if (curve == whorl_easing_in_out_elastic) {
    result = whorl_ease_in_out_elastic(t);
  } else if (curve == whorl_easing_in_bounce) {
    result = whorl_ease_in_bounce(t);
  } else if (curve == whorl_easing_out_bounce) {
    result = whorl_ease_out_bounce(t);
  } else if (curve == whorl_easing_in_out_bounce) {
    result = whorl_ease_in_out_bounce(t);
  } else {
    result = whorl_ease_linear(t);
  }
  return result;
}
#endif

#ifndef whorl_hash_bits_DEFINED
#define whorl_hash_bits_DEFINED
/// Scrambles 32 bits, one to one. The constants are those of Chris Wellons's "lowbias32".
uint whorl_hash_bits(uint x) {
  x = (x ^ (x >> 16u)) * 0x7feb352du;
  x = (x ^ (x >> 15u)) * 0x846ca68bu;
  return x ^ (x >> 16u);
}
#endif

#ifndef whorl_hash_cell_DEFINED
#define whorl_hash_cell_DEFINED
/// A hash of a cell with whole-number coordinates, negative ones too.
uint whorl_hash_cell(float2 cell, int seed) {
  return whorl_hash_bits(uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u +
      (uint(seed) * 0x27d4eb2fu + 0x165667b1u));
}
#endif

#ifndef whorl_detail_low_24_bits_DEFINED
#define whorl_detail_low_24_bits_DEFINED
/// The low 24 bits of `n`, as a real number. A float holds them exactly.
float whorl_detail_low_24_bits(uint n) {
  return float(n & 0xffffffu);
}
#endif

#ifndef whorl_detail_hash_fields_DEFINED
#define whorl_detail_hash_fields_DEFINED
/// Three whole numbers in [0, 1023], from 10 bits of a hash each.
float3 whorl_detail_hash_fields(uint bits) {
  return float3(whorl_detail_low_24_bits(bits & 1023u),
      whorl_detail_low_24_bits((bits >> 10u) & 1023u), whorl_detail_low_24_bits(bits >> 22u));
}
#endif

#ifndef whorl_hash_to_unit_3_DEFINED
#define whorl_hash_to_unit_3_DEFINED
/// Three independent numbers in (0, 1), from 10 bits of a hash each.
float3 whorl_hash_to_unit_3(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
}
#endif

#ifndef whorl_ring_set_capacity_DEFINED
#define whorl_ring_set_capacity_DEFINED
/// The most rings in one set. Draw several sets for more.
static const int whorl_ring_set_capacity = 32;
#endif

#ifndef WhorlPlayback_DEFINED
#define WhorlPlayback_DEFINED
/// Whether an animation starts again when it ends.
static const int whorl_playback_loop = 0;
static const int whorl_playback_once = 1;
#endif

#ifndef WhorlRingOutput_DEFINED
#define WhorlRingOutput_DEFINED
/// Whether a ring effect gives its colour, or a normal for refraction as `normal * 0.5 + 0.5`.
static const int whorl_ring_output_color = 0;
static const int whorl_ring_output_normal = 1;
#endif

#ifndef WhorlRingShape_DEFINED
#define WhorlRingShape_DEFINED
/// How rings are born and how they grow.
struct WhorlRingShape {
  /// Where rings start, in uv. [-1, 2]
  float2 center;
  /// A ring's life, in seconds. [0, 60]
  float duration;
  /// The radius at birth. [0, 2]
  float min_radius;
  /// The radius at death. [0, 2]
  float max_radius;
  /// How far the band reaches to each side at death. [0, 1]
  float min_thickness;
  /// How far the band reaches to each side at birth. [0, 1]
  float max_thickness;
  /// The exponent of the band's profile; large values give it a flat top. [0, 16]
  float softness;
  /// How a ring's life follows time.
  int easing;
  /// Whether rings are born again.
  int playback;
  /// Rings alive at once, born at even intervals. [0, 32]
  int count;
  /// How far from `center` a ring may start, in uv. [0, 1]
  float scatter;
  /// Lifetimes after which the scattered places repeat. [1, 256]
  int variations;
  /// Chooses the scattered places. [0, 65535]
  int seed;
};

WhorlRingShape whorl_default_ring_shape() {
  WhorlRingShape result;
  result.center = float2(0.5, 0.5);
  result.duration = 2.0;
  result.min_radius = 0.06;
  result.max_radius = 0.45;
  result.min_thickness = 0.05;
  result.max_thickness = 0.09;
  result.softness = 1.1;
  result.easing = whorl_easing_out_quad;
  result.playback = whorl_playback_loop;
  result.count = 3;
  result.scatter = 0.0;
  result.variations = 64;
  result.seed = 1;
  return result;
}
#endif

#ifndef WhorlRingInstance_DEFINED
#define WhorlRingInstance_DEFINED
/// One ring at one moment.
struct WhorlRingInstance {
  /// In uv.
  float2 center;
  /// From 0 at birth to 1 at death, eased.
  float life;
  float radius;
  /// 0 for a ring that is not alive.
  float thickness;
};

WhorlRingInstance whorl_default_ring_instance() {
  WhorlRingInstance result;
  result.center = float2(0.5, 0.5);
  result.life = 0.0;
  result.radius = 0.0;
  result.thickness = 0.0;
  return result;
}
#endif

#ifndef whorl_make_ring_instance_DEFINED
#define whorl_make_ring_instance_DEFINED
WhorlRingInstance whorl_make_ring_instance(float2 center, float life, float radius,
    float thickness) {
  WhorlRingInstance result;
  result.center = center;
  result.life = life;
  result.radius = radius;
  result.thickness = thickness;
  return result;
}
#endif

#ifndef WhorlRingEvent_DEFINED
#define WhorlRingEvent_DEFINED
/// One ring with a pattern of its own: all that a ring's material needs.
struct WhorlRingEvent {
  WhorlRingInstance ring;
  /// How far the pattern has moved, in repeats.
  float2 phase;
};

WhorlRingEvent whorl_default_ring_event() {
  WhorlRingEvent result;
  result.ring = whorl_default_ring_instance();
  result.phase = ((float2)0.0);
  return result;
}
#endif

#ifndef WhorlRingClock_DEFINED
#define WhorlRingClock_DEFINED
/// The frame state of repeating rings, for shaders. Unlike a `RingSet` it holds no array, which
/// shader compilers would copy for every pixel.
struct WhorlRingClock {
  /// The time in ring lifetimes, which wraps at `variations`.
  float lives;
  /// How far the pattern has moved, in repeats.
  float2 phase;
};

WhorlRingClock whorl_default_ring_clock() {
  WhorlRingClock result;
  result.lives = 0.0;
  result.phase = ((float2)0.0);
  return result;
}
#endif

#ifndef WhorlRingSet_DEFINED
#define WhorlRingSet_DEFINED
/// The rings of a 2D view, for the CPU. A ring's pattern depends on its place in the list.
struct WhorlRingSet {
  WhorlRingInstance rings[32];
  int count;
};

WhorlRingSet whorl_default_ring_set() {
  WhorlRingSet result;
  for (int i = 0; i < 32; i++) result.rings[i] = whorl_default_ring_instance();
  result.count = 0;
  return result;
}
#endif

#ifndef whorl_ring_instance_DEFINED
#define whorl_ring_instance_DEFINED
/// A ring that was born at `center`, `age` seconds ago. Before birth and after death it is empty.
WhorlRingInstance whorl_ring_instance(WhorlRingShape shape, float2 center, float age) {
  float life = whorl_ease(shape.easing, age / max(shape.duration, whorl_tiny));
  bool alive = age >= 0.0 && age < shape.duration;
  float thickness = max(lerp(shape.max_thickness, shape.min_thickness, life), 0.0);
  return whorl_make_ring_instance(center, life, lerp(shape.min_radius, shape.max_radius, life),
      alive ? thickness : 0.0);
}
#endif

#ifndef whorl_detail_scheduled_ring_DEFINED
#define whorl_detail_scheduled_ring_DEFINED
/// Ring `index` of the `count` that `shape` schedules, when `lives` lifetimes have passed.
WhorlRingInstance whorl_detail_scheduled_ring(WhorlRingShape shape, float lives, int index,
    int count) {
  float own = lives - float(index) / float(max(count, 1));
  float generation = shape.playback == whorl_playback_loop ? floor(own) : 0.0;
  float age = clamp(own - generation, -1.0, 2.0) * shape.duration;
  float2 center = shape.center;
  if (shape.scatter != 0.0) {
    // Steps of Roberts's R2 sequence spread the rings evenly, and a hash roughens them.
    float number_2 = float(index) + float(count) * whorl_wrap(generation, float(shape.variations));
    float3 random = whorl_hash_to_unit_3(whorl_hash_cell(float2(number_2, 0.0), shape.seed));
    float2 even = float2(float(((int(number_2) + shape.seed) * 773) & 1023),
        float(((int(number_2) + shape.seed) * 583) & 1023));
    float2 place = even * (0.8 / 1024.0) + random.xy * 0.2;
    center += (place * 2.0 - 1.0) * shape.scatter;
  }
  return whorl_ring_instance(shape, center, age);
}
#endif

#ifndef whorl_detail_ring_lives_DEFINED
#define whorl_detail_ring_lives_DEFINED
/// `RingClock::lives` at `seconds`.
float whorl_detail_ring_lives(WhorlRingShape shape, float seconds) {
  float result;
  float lives = seconds / max(shape.duration, whorl_tiny);
  if (shape.playback == whorl_playback_once) {
    result = clamp(lives, -1.0, 3.0);
  } else {
    result = whorl_wrap(lives, float(max(shape.variations, 1)));
  }
  return result;
}
#endif

#ifndef whorl_detail_loop_rings_DEFINED
#define whorl_detail_loop_rings_DEFINED
/// The schedule nearest to `shape` that repeats after `seconds`.
WhorlRingShape whorl_detail_loop_rings(WhorlRingShape shape, float seconds) {
  shape.playback = whorl_playback_loop;
  shape.duration = whorl_loop_period(shape.duration, seconds, 60.0);
  if (shape.scatter > 0.0) {
    shape.variations = whorl_detail_loop_variations(shape.variations, shape.duration, seconds);
  }
  return shape;
}
#endif

#ifndef whorl_detail_seeded_phase_DEFINED
#define whorl_detail_seeded_phase_DEFINED
/// A starting phase for the ring that has this `seed`.
float2 whorl_detail_seeded_phase(int seed) {
  return whorl_hash_to_unit_3(whorl_hash_cell(((float2)0.0), seed)).xy;
}
#endif

#ifndef whorl_ring_set_DEFINED
#define whorl_ring_set_DEFINED
/// The rings that `shape` schedules, at `seconds`.
WhorlRingSet whorl_ring_set(WhorlRingShape shape, float seconds) {
  WhorlRingSet set = whorl_default_ring_set();
  set.count = min(shape.count, whorl_ring_set_capacity);
  float lives = whorl_detail_ring_lives(shape, seconds);
  {
    WhorlRingInstance rings[32] = set.rings;
    for (int i = 0; i < set.count; ++i) {
      rings[i] = whorl_detail_scheduled_ring(shape, lives, i, set.count);
    }
    set.rings = rings;
  }
  return set;
}
#endif

#ifndef whorl_ring_band_DEFINED
#define whorl_ring_band_DEFINED
/// A ring's profile: 1 where `offset`, the distance from its circle, is 0, and 0 from `thickness`
/// on.
float whorl_ring_band(float offset, float thickness, float softness) {
  float across = abs(offset) * (1.0 / max(thickness, whorl_tiny));
  return abs(offset) < thickness ? 1.0 - whorl_pow(across, softness) : 0.0;
}
#endif

#ifndef whorl_detail_misses_circle_DEFINED
#define whorl_detail_misses_circle_DEFINED
/// Whether `p` is farther than `reach` from a circle about the origin. It needs no square root.
bool whorl_detail_misses_circle(float2 p, float radius, float reach) {
  float squared = dot(p, p);
  return squared > whorl_square(radius + reach) || squared < whorl_square(max(radius - reach, 0.0));
}
#endif

#ifndef whorl_detail_ring_swell_DEFINED
#define whorl_detail_ring_swell_DEFINED
/// The bump that a ring raises, at the offset `p` from its centre, as (tilt of the normal, height).
/// `stretch` widens it and makes it flatter.
float3 whorl_detail_ring_swell(WhorlRingInstance one, float2 p, float stretch) {
  float flatness = 1.0 / max(stretch, 1.0);
  float across = clamp((length(p) - one.radius) * flatness / max(one.thickness, whorl_tiny), -1.0,
      1.0);
  float hump = 1.0 - across * across;
  float size = 3.5 * saturate(1.0 - one.life) * hump * hump * flatness;
  return float3(whorl_normalize(p) * (size * across * flatness), size * hump *
      (one.thickness / 6.0));
}
#endif

#ifndef whorl_detail_add_ring_light_DEFINED
#define whorl_detail_add_ring_light_DEFINED
/// Adds a ring's light to `sum`, and combines their alphas.
float4 whorl_detail_add_ring_light(float4 sum, float4 light) {
  return sum + float4(light.xyz, light.w * (1.0 - sum.w));
}
#endif

#ifndef whorl_detail_scheduled_normals_DEFINED
#define whorl_detail_scheduled_normals_DEFINED
/// The 2D view for `RingOutput::normal`, for the rings that `shape` schedules.
float4 whorl_detail_scheduled_normals(WhorlRingShape shape, float lives, WhorlCanvas canvas,
    float2 uv) {
  float2 tilt = ((float2)0.0);
  for (int i = 0; i < shape.count; ++i) {
    WhorlRingInstance one = whorl_detail_scheduled_ring(shape, lives, i, shape.count);
    tilt += whorl_detail_ring_swell(one, whorl_canvas_offset(canvas, uv, one.center), 1.0).xy;
  }
  return float4(whorl_normalize(float3(tilt, 1.0)) * 0.5 + 0.5, 1.0);
}
#endif

#ifndef whorl_ring_normal_DEFINED
#define whorl_ring_normal_DEFINED
/// The unit normal of a surface that each ring lifts into a fading swell, for refraction. x and y
/// follow u and v. `height` is about the steepest slope.
float3 whorl_ring_normal(WhorlRingSet set, WhorlCanvas canvas, float2 uv, float height) {
  float2 tilt = ((float2)0.0);
  for (int i = 0; i < set.count; ++i) {
    WhorlRingInstance one = set.rings[i];
    tilt += whorl_detail_ring_swell(one, whorl_canvas_offset(canvas, uv, one.center), 1.0).xy;
  }
  return whorl_normalize(float3(tilt * height, 1.0));
}
#endif
