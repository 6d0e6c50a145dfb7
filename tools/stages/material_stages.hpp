// The part of render/kernels.cpp that puts materials on their meshes, or lays them out as maps.
#pragma once

#include <functional>

#include "render/kernel_inputs.hpp"

namespace whorl::tool {
namespace {

/// A material with its inputs bound. The stages call it through a pointer, so each material and
/// each stage is compiled once.
template <class Point>
using BoundMaterial = std::function<Material<PixelValue>(const Point&)>;

template <class Entry, class Point>
struct MaterialOf {
  explicit MaterialOf(const Scene& scene) : in(scene) {}

  WHORL_FLATTEN Material<PixelValue> operator()(const Point& point) const {
    return Entry::material(in.params, in.frame, in.textures.data(), point);
  }

  Inputs<Entry, decltype(Entry::solid_frame({}, {}, 0.0))> in;
};

inline void draw_sheet(const Scene& scene, const Surface& surface, int threads,
                       const BoundMaterial<UvPoint<PixelValue>>& material) {
  using Uv = Vec2<PixelValue>;
  const detail::Studio studio = scene.studio;
  if (scene.staging == Staging::map) {
    const Vec2<float> pixel = 1.0f / Vec2<float>(surface.width, surface.height);
    const auto shader = [&](const Uv& uv) {
      const Material<PixelValue> here = material({uv, Uv(pixel.x, 0.0f), Uv(0.0f, pixel.y)});
      return detail::material_map(studio.view, here, here.normal);
    };
    return shade_flat(scene, surface, threads, shader);
  }
  const Camera camera = orbit_camera(studio.orbit, canvas_of(surface));
  TriangleList sheet(surface.width, surface.height, scene.supersample);
  sheet.add_mesh<PixelValue>(*scene.meshes[0], [&](auto, Uv uv, auto) {
    return detail::sheet_vertex(
        camera, uv, scene.displaces ? material({uv, Uv(0.0f), Uv(0.0f)}).height : PixelValue(0));
  });
  rasterize(scene, surface, threads, [&](Tile<PixelValue>& tile) {
    tile.draw(
        sheet, Blend::opaque, with_footprint(scene, [&](Data data, Data dx, Data dy) {
          return detail::sheet_pixel(studio, camera, material({Uv(data), Uv(dx), Uv(dy)}), data);
        }));
  });
}

inline void draw_planet(const Scene& scene, const Surface& surface, int threads, const Globe& globe,
                        const GlobeFrame& frame,
                        const BoundMaterial<SpherePoint<PixelValue>>& material) {
  using Direction = Vec3<PixelValue>;
  const detail::Studio studio = scene.studio;
  const Canvas canvas = canvas_of(surface);
  if (scene.staging == Staging::map) {
    const auto shader = [&](const Vec2<PixelValue>& uv) {
      const GlobePoint<PixelValue> here = globe_point(globe, frame, canvas, uv);
      const Material<PixelValue> ground =
          material(detail::globe_footprint(globe, frame, canvas, here));
      return detail::sphere_material_map(studio.view, ground, here.direction) * here.cover;
    };
    return shade_flat(scene, surface, threads, shader);
  }
  const Camera camera = orbit_camera(studio.orbit, canvas);
  TriangleList air(surface.width, surface.height, scene.supersample);
  TriangleList ground(surface.width, surface.height, scene.supersample, Faces::front);
  air.add_mesh<T>(*scene.meshes[0], [&](auto position, auto, auto) {
    return detail::air_vertex(camera, Vec2<T>(position));
  });
  ground.add_mesh<PixelValue>(*scene.meshes[1], [&](Direction p, auto, auto) {
    const Direction zero(0.0f);
    return detail::planet_vertex(camera, frame, p,
                                 scene.displaces ? material({p, zero, zero}).height : zero.x);
  });
  rasterize(scene, surface, threads, [&](Tile<PixelValue>& tile) {
    tile.draw(air, Blend::additive,
              [&](Data data) { return detail::air_pixel(studio, camera, globe, data); });
    tile.draw(ground, Blend::opaque, with_footprint(scene, [&](Data data, Data dx, Data dy) {
                return detail::planet_pixel(
                    studio, camera, globe, frame, scene.has_lamps ? 1.0f : 0.0f,
                    material({Direction(data), Direction(dx), Direction(dy)}), data);
              }));
  });
}

template <class Entry>
void draw_material(const Scene& scene, const Surface& surface, int threads) {
  if constexpr (requires { Entry::globe({}); }) {
    const MaterialOf<Entry, SpherePoint<PixelValue>> material(scene);
    draw_planet(scene, surface, threads, Entry::globe(material.in.params),
                Entry::turn(material.in.frame), material);
  } else {
    const MaterialOf<Entry, UvPoint<PixelValue>> material(scene);
    draw_sheet(scene, surface, threads, material);
  }
}

template <class Entry>
void draw_dome(const Scene& scene, const Surface& surface, int threads) {
  const Camera camera = orbit_camera(scene.studio.orbit, canvas_of(surface));
  TriangleList dome(surface.width, surface.height, scene.supersample);
  dome.add_mesh<T>(*scene.meshes[0], [&](auto position, auto, auto) {
    return detail::dome_vertex(camera, position);
  });
  Inputs<Entry> in(scene);
  if constexpr (requires { in.params.sun; }) in.params.sun = scene.studio.sun;
  const auto shader = [in](Data data, Data dx, Data dy) {
    using Direction = Vec3<PixelValue>;
    const SpherePoint<PixelValue> point{Direction(data), Direction(dx), Direction(dy)};
    return detail::dome_pixel(Entry::sky(in.params, in.frame, in.textures.data(), point));
  };
  rasterize(scene, surface, threads, [&](Tile<PixelValue>& tile) {
    tile.draw(dome, Blend::opaque, with_footprint(scene, shader));
  });
}

}  // namespace
}  // namespace whorl::tool
