// The part of render/kernels.cpp that flies an effect's ribbons among the stage's props.
#pragma once

#include "render/kernel_inputs.hpp"

namespace whorl::tool {
namespace {

inline constexpr auto pillar_shader = [](Data data) { return pillar_pixel(data); };
inline constexpr auto marker_shader = [](Data data) { return marker_pixel(data); };

template <class Entry>
void draw_ribbons(const Scene& scene, const Surface& surface, int threads) {
  Inputs<Entry> in(scene);
  const SwooshStage stage = Entry::stage(in.params);
  const bool is_solid = scene.staging == Staging::solid;
  Canvas canvas =
      canvas_of(Vec2<float>(surface.width, surface.height) * static_cast<float>(scene.supersample));
  canvas.pixel *= scene.filter_width;
  if (is_solid) in.frame = detail::orbit_swoosh_frame(stage, in.frame, scene.studio, canvas);
  TriangleList pillar(surface.width, surface.height, scene.supersample);
  TriangleList markers = pillar;

  pillar.add_mesh<T>(*scene.meshes[0], [&](auto position, auto, auto normal) {
    return pillar_vertex(stage, in.frame, position, normal);
  });
  const auto add_swoosh = [&](TriangleList& swooshes, int i) {
    const SwooshInstance one = swoosh_instance(stage, in.frame, i);
    if (is_solid) {
      swooshes.add_mesh<T>(*scene.meshes[1], [in, one, canvas](auto... attributes) {
        return Entry::solid_vertex(in.params, one, in.frame.camera, canvas, attributes...);
      });
    } else {
      swooshes.add_mesh<T>(*scene.meshes[1], [in, one, canvas](auto... attributes) {
        return Entry::vertex(in.params, one, in.frame.camera, canvas, attributes...);
      });
    }
  };
  for (int i = 0; i < 2; ++i) {
    markers.add_mesh<T>(*scene.meshes[2], [&](auto position, auto, auto) {
      return marker_vertex(stage, in.frame, i, Vec2<T>(position));
    });
  }

  const auto fragment = [params = in.params, textures = in.textures](auto data) {
    return Entry::fragment(params, textures.data(), data);
  };
  const auto solid_fragment = [params = in.params, textures = in.textures](Data data, Data dx,
                                                                           Data dy) {
    return Entry::solid_fragment(params, textures.data(), data, dx, dy);
  };
  const auto draw_pillar = [&](Tile<PixelValue>& tile) {
    tile.draw(pillar, Blend::opaque, pillar_shader);
  };
  const auto draw = [&](Tile<PixelValue>& tile, const TriangleList& swooshes) {
    if (is_solid) {
      tile.draw(swooshes, Entry::solid_blend, with_footprint(scene, solid_fragment));
    } else {
      tile.draw(swooshes, Entry::blend, fragment);
    }
  };
  const auto draw_markers = [&](Tile<PixelValue>& tile) {
    tile.draw(markers, Blend::alpha, marker_shader);
  };
  rasterize_instances(scene, surface, threads,
                      {stage.count, add_swoosh, draw_pillar, draw, draw_markers});
}

}  // namespace
}  // namespace whorl::tool
