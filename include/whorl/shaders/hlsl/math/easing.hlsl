// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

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

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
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
