// What happens: someone runs round in the shallows, and gathers coins for a counter.
#pragma once

#include <whorl/events/ring_pool.hpp>

#include "models.hpp"
#include "sky.hpp"

namespace showcase {

inline constexpr int steps_per_lap = 10;
inline constexpr int coins_per_lap = 3;

/// One lap takes one loop.
inline Place on_lap(float laps) {
  const Vec2<float> p = from_polar_turns(Vec2<float>(1.0f, laps), Vec2<float>(0.0f));
  return {-1.5f + 1.7f * p.x, 0.0f, -1.5f + 1.3f * p.y};
}

inline Vec2<float> counter_place() { return {0.885f, 0.095f}; }

inline SplashParams footstep_look() {
  SplashParams look = splash_footstep();
  look.duration = 1.4f;
  look.crown_life = 0.42f;
  look.flare = 0.75f;
  look.foam = 1.0f;
  look.foam_color = Rgb(1.3f);
  look.droplets = 18;
  look.droplet_size = 0.016f;
  return look;
}

/// The game at one moment.
struct Play {
  Mesh actors;
  Batch<SplashEvent, steps_per_lap> splashes;
  std::vector<SwooshInstance> swooshes;
  int score = 0;
  /// 1 as a coin is counted, and then falling to 0.
  float flash = 0.0f;

  Play(const Camera& camera, double seconds) {
    const float laps = cycle_count(seconds, loop_seconds, 1);
    add_runner(actors, on_lap(laps), normalize(on_lap(laps + 0.01f) - on_lap(laps)),
               0.5f * steps_per_lap * laps);
    const auto age_of = [&](float at) { return fract(laps - at) * loop_seconds; };

    RingPool<steps_per_lap> steps;
    for (int i = 0; i < steps_per_lap; ++i) {
      const float at = static_cast<float>(i) / steps_per_lap;
      steps.spawn(-age_of(at), on_lap(at + 0.03f), 3.4f);
    }
    splashes = steps.live(footstep_look(), 0.0);

    const SwooshParams flight;
    for (int i = 0; i < coins_per_lap; ++i) {
      const float at = (static_cast<float>(i) + 0.3f) / coins_per_lap;
      const Place coin = on_lap(at) + Place(0.0f, 1.0f, 0.0f);
      add_coin(actors, coin, 0.3f * ease_out_back(saturate(3.0f * (age_of(at) - 1.2f))),
               2.0f * laps + at);
      for (int strand = 0; strand < 2; ++strand) {
        swooshes.push_back(
            aim_swoosh_at_screen(camera, coin, counter_place(), 0.1f, 2 * i + strand));
        swooshes.back().ramp =
            swoosh_ramp(age_of(at), 0.08f * static_cast<float>(strand), flight.stage.duration);
      }
      const float counted = age_of(at + swoosh_arrival(flight) / loop_seconds);
      if (counted >= loop_seconds / coins_per_lap) continue;
      score = i + 1;
      flash = square(saturate(1.0f - 2.5f * counted));
    }
  }
};

/// How far `p` is from the strokes of "x1", "x2" or "x3", which are 2 high.
inline T from_score(Vec2<T> p, int score) {
  using Stroke = std::vector<Vec2<float>>;
  static const Stroke digits[] = {{{-0.4f, -0.6f}, {0.1f, -1.0f}, {0.1f, 1.0f}},
                                  {{-0.55f, -0.6f},
                                   {-0.3f, -0.95f},
                                   {0.2f, -1.0f},
                                   {0.52f, -0.65f},
                                   {0.45f, -0.15f},
                                   {-0.55f, 1.0f},
                                   {0.6f, 1.0f}},
                                  {{-0.5f, -1.0f},
                                   {0.5f, -1.0f},
                                   {-0.05f, -0.2f},
                                   {0.45f, 0.05f},
                                   {0.55f, 0.6f},
                                   {0.15f, 1.0f},
                                   {-0.55f, 0.85f}}};
  const Vec2<T> cross = abs(p - Vec2<float>(-1.75f, 0.35f));
  T nearest = length(cross - min(0.5f * (cross.x + cross.y), 0.4f)) + 0.05f;
  const Stroke& digit = digits[max(score - 1, 0)];
  for (std::size_t i = 1; i < digit.size(); ++i) {
    const Vec2<float> way = digit[i] - digit[i - 1];
    const Vec2<T> offset = p - digit[i - 1];
    nearest = min(nearest, length(offset - way * saturate(dot(offset, way) / dot(way, way))));
  }
  return nearest;
}

/// The counter, at `p` from its coin, in radii of that.
inline Vec4<T> counter_pixel(Vec2<T> p, const Play& play) {
  const auto inside = [](T distance) { return sdf_coverage(distance, 0.05f); };
  const T plate = circle_sdf(Vec2<T>(p.x - clamp(p.x, 0.0f, 3.2f), p.y), 0.92f);
  Vec4<T> color = mix(Vec4<float>(0.004f, 0.01f, 0.04f, 0.94f),
                      Vec4<float>(0.9f, 0.6f, 0.15f, 1.0f), inside(-plate - 0.07f)) *
                  inside(plate);
  const float pulse = 1.0f + 0.25f * play.flash;
  color =
      mix(color, Vec4<T>(1.2f, 1.15f, 1.0f, 1.0f),
          inside(0.5f * (from_score((p - Vec2<float>(2.9f, 0.0f)) / (0.46f * pulse), play.score) -
                         0.24f)));
  return blend_over(marker_pixel(Vec4<T>(p / (1.12f * pulse), 3.0f * play.flash, 0.0f)), color);
}

}  // namespace showcase
