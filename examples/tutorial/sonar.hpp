#pragma once

#include <whorl/whorl.hpp>

namespace game {

using namespace whorl;

/// The look of a sonar screen.
struct SonarParams {
  /// Sweeps per second. [0, 4]
  float speed = 0.25f;
  /// Range rings between the middle and the edge. [0, 12]
  int rings = 4;
  Rgb color = Rgb(0.1f, 1.4f, 0.5f);
};

/// A sonar screen at one moment.
struct SonarFrame {
  /// The beam's direction, in turns.
  float beam = 0.0f;
};

template <class Time>
SonarFrame sonar_frame(SonarParams params, Time seconds) {
  return SonarFrame{turn_phase(seconds, params.speed)};
}

/// The screen's colour at `uv`.
template <class T>
Vec4<T> sonar(SonarParams params, SonarFrame frame, Canvas canvas, Vec2<T> uv) {
  const Vec2<T> p = canvas_offset(canvas, uv, Vec2<float>(0.5f));
  const T behind = wrap(frame.beam - to_polar_turns(p, Vec2<T>(0.0f)).y, 1.0f);
  const T afterglow = ease_in_quint(1.0f - behind) * smoothstep(0.0f, 0.004f, behind);

  T lines = 0.0f;
  for (int i = 1; i <= params.rings; ++i) {
    lines +=
        sdf_coverage(ring_sdf(p, 0.45f * float(i) / float(params.rings), 0.002f), canvas.pixel);
  }
  const T echoes = smoothstep(0.25f, 0.4f, fbm(p * 9.0f, Vec2<float>(64.0f), 3, 0.5f, 1));
  const T light = 0.01f + 0.15f * lines + afterglow * (0.25f * afterglow + echoes);
  return Vec4<T>(params.color * light, 1.0f) * sdf_coverage(circle_sdf(p, 0.47f), canvas.pixel);
}

/// A slow, amber screen.
inline SonarParams sonar_amber() {
  SonarParams params;
  params.speed = 0.1f;
  params.color = Rgb(1.6f, 0.7f, 0.05f);
  return params;
}

}  // namespace game
