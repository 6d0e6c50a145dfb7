// The sky: clouds that are marched once into a disc, and a gas giant behind them.
#pragma once

#include <whorl/bake/defaults.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>

#include "coast.hpp"

namespace showcase {

using T = Lanes;

inline constexpr float loop_seconds = 3.0f;

inline Daylight daylight() {
  return {normalize(Place(0.8f, 0.42f, 0.12f)), Rgb(1.55f, 1.2f, 0.8f), Rgb(0.26f, 0.38f, 0.6f),
          Rgb(0.16f, 0.17f, 0.15f)};
}

/// The light that a pass drew, as a texture.
inline TextureData texture_of(FloatImage image) {
  return TextureData(StoredImage{std::move(image), 32},
                     {TextureKind::data, Filter::bilinear, WrapMode::clamp});
}

class Sky {
 public:
  explicit Sky(int disc_side) : disc_(texture_of(march(disc_side))) {}

  /// The air and the clouds, which is what the sea mirrors.
  Vec3<T> air(const SpherePoint<T>& ray) const { return sky_dome_with_clouds(clear_, disc_, ray); }

  Vec3<T> haze() const { return Vec3<T>(clear_.horizon_color); }

  Vec3<T> with_planet(const SpherePoint<T>& ray, double seconds) const {
    const Vec3<T> direction = normalize(ray.direction);
    const T cover = sample_texture(disc_, hemisphere_to_disc(direction) * 0.5f + 0.5f).w;
    const Vec4<T> giant =
        planet(ray, seconds) * ((1.0f - cover) * smoothstep(0.0f, 0.15f, direction.y));
    return air(ray) * (1.0f - 0.75f * giant.w) + Vec3<T>(giant) * 0.85f;
  }

 private:
  static VolumeCloudsParams clouds() {
    VolumeCloudsParams params;
    params.sky = 0.0f;
    params.steps = 80;
    params.sun = daylight().sun;
    params.tiling = 0.06f;
    params.cover = 0.37f;
    params.thickness = 1.3f;
    params.density = 40.0f;
    params.haze = 0.035f;
    params.zenith_color = Rgb(0.0f, 0.0f, 0.2f);
    params.horizon_color = Rgb(0.24f, 0.55f, 0.88f);
    params.sun_color = Rgb(1.35f, 1.1f, 0.78f);
    params.shadow_color = Rgb(0.17f, 0.24f, 0.45f);
    return params;
  }

  static FloatImage march(int side) {
    const TextureData volume = default_texture<T>(DefaultTexture::cloud_volume);
    const VolumeCloudsParams params = clouds();
    const VolumeCloudsFrame frame = volume_clouds_frame(params, 126.0);
    FloatImage disc(side, side);
    const Canvas canvas = canvas_of(surface_of(disc));
    // The camera sees only the half toward -z.
    parallel_rows(side / 2, 16, 0, [&](int y, int rows) {
      shade_rect<T>(surface_of(disc), {0, y, side, rows},
                    [&](Vec2<T> uv) { return volume_clouds(params, frame, volume, canvas, uv); });
    });
    return disc;
  }

  /// The planet is so far away that its rays are parallel.
  Vec4<T> planet(const SpherePoint<T>& ray, double seconds) const {
    const Mat3<float> axes =
        transpose(facing_axes(-Place(0.12f, 0.185f, -1.0f), Place(-0.35f, 1.0f, 0.0f)));
    const auto seen = [&](const Vec3<T>& way) {
      return Vec2<T>(mul(axes, normalize(way))) / 0.135f;
    };
    const Vec2<T> p = seen(ray.direction);
    if (all_lanes(length(p) > 2.2f)) return Vec4<T>(0.0f);
    const auto tipped = [](const Vec3<T>& v) {
      return rotate_about_axis(v, Vec3<T>(1.0f, 0.0f, 0.0f), -0.2f);
    };
    const Vec3<T> front(p, sqrt(saturate(1.0f - dot(p, p))));
    const SpherePoint<T> point{tipped(front), Vec3<T>(seen(ray.direction + ray.dx) - p, 0.0f),
                               Vec3<T>(seen(ray.direction + ray.dy) - p, 0.0f)};
    const GasPlanetParams look = gas_planet_loop(gas_planet_jupiter(), loop_seconds);
    const Material<T> gas =
        gas_planet_material(look, gas_planet_frame(look, seconds), bands_, storms_, point);
    const Vec3<T> sun = tipped(Vec3<T>(normalize(Place(0.75f, 0.25f, 0.6f))));
    const Vec4<T> ball =
        Vec4<T>(light_planet(gas, normalize(point.direction), sun, front.z, 0.0f, Rgb(0.3f)) * 1.5f,
                1.0f) *
        smoothstep(1.0f, 0.985f, length(p));

    const T radius = length(Vec2<T>(p.x, p.y / sin(0.2f)));
    const T dust =
        smoothstep(1.3f, 1.45f, radius) * smoothstep(2.15f, 2.05f, radius) *
        (0.25f + 0.6f * value_noise(Vec2<T>(9.0f * radius, 0.0f), Vec2<float>(64.0f), 2));
    const Vec4<T> ring = Vec4<float>(0.95f, 0.75f, 0.5f, 1.0f) * dust;
    return select(p.y < 0.0f, blend_over(ring, ball), blend_over(ball, ring));
  }

  SkyDomeParams clear_ = volume_clouds_sky(clouds());
  TextureData disc_;
  TextureData bands_ = default_texture<T>(DefaultTexture::jupiter_map);
  TextureData storms_ = default_texture<T>(DefaultTexture::cones_storms);
};

}  // namespace showcase
