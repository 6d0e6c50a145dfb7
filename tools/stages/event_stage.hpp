// The part of render/kernels.cpp that draws an effect's events on their floor.
#pragma once

#include "render/kernel_inputs.hpp"

namespace whorl::tool {
namespace {

template <class Entry>
void draw_events(const Scene& scene, const Surface& surface, int threads) {
  using Uv = Vec2<PixelValue>;
  const Inputs<Entry> in(scene);
  const detail::Studio studio =
      scene.staging == Staging::solid ? scene.studio : detail::event_studio();
  Canvas canvas =
      canvas_of(Vec2<float>(surface.width, surface.height) * static_cast<float>(scene.supersample));
  canvas.pixel *= scene.filter_width;
  const Camera camera = orbit_camera(studio.orbit, canvas);
  TriangleList ground(surface.width, surface.height, scene.supersample);

  ground.add_mesh<T>(*scene.meshes[0],
                     [&](auto, auto uv, auto) { return detail::floor_vertex(camera, uv); });
  const auto add_event = [&](TriangleList& events, int i) {
    const auto one = Entry::event(in.params, in.frame, i);
    events.add_mesh<T>(*scene.meshes[1], [&](auto... attributes) {
      return Entry::vertex(in.params, one, camera, canvas, attributes...);
    });
  };

  const auto floor_shader = [in, studio, camera](Data data, Data dx, Data dy) {
    const UvPoint<PixelValue> point{Uv(data), Uv(dx), Uv(dy)};
    return detail::sheet_pixel(studio, camera,
                               Entry::floor(in.params, in.frame, in.textures.data(), point), data);
  };
  const auto event_shader = [in](Data data, Data dx, Data dy) {
    return Entry::fragment(in.params, in.textures.data(), data, dx, dy);
  };
  const auto draw_floor = [&](Tile<PixelValue>& tile) {
    tile.draw(ground, Blend::alpha, with_footprint(scene, floor_shader));
  };
  const auto draw = [&](Tile<PixelValue>& tile, const TriangleList& events) {
    tile.draw(events, Entry::blend, with_footprint(scene, event_shader));
  };
  rasterize_instances(scene, surface, threads,
                      {Entry::count(in.params), add_event, draw_floor, draw});
}

}  // namespace
}  // namespace whorl::tool
