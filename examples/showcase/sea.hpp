// The water: an open sea, a river whose flow is baked from the land's own shape, and a whirlpool.
#pragma once

#include <stdexcept>

#include <whorl/bake/river.hpp>

#include "sky.hpp"

namespace showcase {

class Sea {
 public:
  /// A sheet that is finest at the whirlpool, in order from far to near.
  static Mesh mesh() {
    return grid_mesh(120, 120, [](double u, double v) {
      const auto spread = [](double t) { return 14.0 * t + 900.0 * std::pow(t, 11.0); };
      return MeshVertex{
          Place(drain_x + spread(2 * u - 1), 0.0, drain_z + spread(2 * v - 1)), {}, {}};
    });
  }

  /// `place` is (x, z) in the world, and so are the normal's x and y. Its height is in the world
  /// too.
  Material<T> material(const UvPoint<T>& place, double seconds) const {
    Material<T> water = flowing(open_sea(), curl_, within(place, {0.0f, 0.0f}, 30.0f), seconds);
    water.albedo *= Rgb(0.4f, 0.8f, 1.0f);
    const T fresh =
        smoothstep(6.0f, 2.0f, off_river(place.uv)) * smoothstep(-2.5f, 1.0f, inland(place.uv));
    if (!all_lanes(fresh <= 0.0f))
      water = mixed(water,
                    flowing(river(), current_, within(place, river_corner(), river_size), seconds),
                    fresh);

    const UvPoint<T> pool =
        within(place, Vec2<float>(drain_x, drain_z) - 0.5f * pool_size, pool_size);
    if (all_lanes(length(pool.uv - 0.5f) > 0.5f)) return water;
    WhirlpoolParams look = whirlpool_abyss();
    look.rim = 0.2f;
    look.eye = 0.27f;
    look.spin = 6.3f;
    look = whirlpool_loop(look, loop_seconds);
    const Material<T> funnel =
        whirlpool_material(look, whirlpool_frame(look, seconds), color_, motion_, surf_, pool);
    water = mixed(water, funnel, funnel.alpha);
    water.height = funnel.height * pool_size;
    return water;
  }

 private:
  static constexpr float drain_x = 7.6f;
  static constexpr float drain_z = -5.0f;
  static constexpr float pool_size = 15.0f;
  static constexpr float river_size = 32.0f;
  static Vec2<float> river_corner() { return {-32.0f, -26.0f}; }

  static UvPoint<T> within(const UvPoint<T>& place, Vec2<float> corner, float size) {
    return {(place.uv - corner) / size, place.dx / size, place.dy / size};
  }

  static Material<T> mixed(Material<T> a, const Material<T>& b, T share) {
    a.albedo = mix(a.albedo, b.albedo, share);
    a.normal = normalize(mix(a.normal, b.normal, share));
    a.roughness = mix(a.roughness, b.roughness, share);
    return a;
  }

  static FlowParams open_sea() {
    FlowParams look;
    look.speed = 0.07f;
    look.cycle = 3.0f;
    look.ripple = 0.7f;
    look.foam = 0.0f;
    return look;
  }

  static FlowParams river() {
    FlowParams look;
    look.speed = 0.08f;
    look.tiling = 4.0f;
    look.foam = 0.62f;
    return look;
  }

  Material<T> flowing(FlowParams look, Texture flow_map, const UvPoint<T>& point,
                      double seconds) const {
    look = flow_loop(look, loop_seconds);
    return flow_material(look, flow_frame(look, seconds), color_, flow_map, waves_, point);
  }

  static TextureData bake_current() {
    // The mask closes the sea off to the north, so that all the water comes down the river.
    const Result<RiverMaps> maps = bake_river(bake_square<T>({256}, [](const Vec2<T>& uv) {
      const Vec2<T> p = river_corner() + uv * river_size;
      const Mask<T> is_wet = ground_height(p) < 0.0f && (p.y > -13.0f || inland(p) > 4.0f);
      return Vec4<T>(select(is_wet, T(1), T(0)));
    }));
    if (!maps) throw std::runtime_error(maps.error);
    return TextureData(maps.value.flow_map,
                       {TextureKind::data, Filter::mipmapped, WrapMode::clamp});
  }

  TextureData color_ = default_texture<T>(DefaultTexture::water);
  TextureData waves_ = default_texture<T>(DefaultTexture::waves);
  TextureData surf_ = default_texture<T>(DefaultTexture::surf);
  TextureData motion_ = default_texture<T>(DefaultTexture::motion_mask);
  TextureData curl_ = default_texture<T>(DefaultTexture::flow_curl);
  TextureData current_ = bake_current();
};

}  // namespace showcase
