// Every effect on one value type. The build compiles this once per back end and instruction set,
// with WHORL_VALUE as the type and WHORL_KERNELS as the name of the result.
//
// Nothing here may run before the choice of instruction set: no static initialisers.
#include "render/material_kernels.hpp"
#include "whorl/raster/post.hpp"

namespace whorl::tool {
namespace {

template <class Entry>
void shade_entry(const Scene& scene, const Surface& surface, int threads) {
  const auto shader = [in = Inputs<Entry>(scene),
                       canvas = canvas_of(surface)](const Vec2<PixelValue>& uv) {
    return Entry::pixel(in.params, in.frame, in.textures.data(), canvas, uv);
  };
  shade<PixelValue>(surface, shader, threads);
}

constexpr auto pillar_shader = [](Data data) { return pillar_pixel(data); };
constexpr auto marker_shader = [](Data data) { return marker_pixel(data); };

template <class Entry>
void rasterize_entry(const Scene& scene, const Surface& surface, int threads) {
  Inputs<Entry> in(scene);
  const SwooshStage& stage = in.params.stage;
  const bool is_solid = scene.staging == Staging::solid;
  Canvas canvas =
      canvas_of(Vec2<float>(surface.width, surface.height) * static_cast<float>(scene.supersample));
  canvas.pixel *= scene.filter_width;
  if (is_solid) in.frame = detail::orbit_swoosh_frame(stage, in.frame, scene.studio, canvas);
  TriangleList pillar(surface.width, surface.height, scene.supersample);
  TriangleList swooshes = pillar;
  TriangleList markers = pillar;

  pillar.add_mesh<T>(*scene.meshes[0], [&](auto position, auto, auto normal) {
    return pillar_vertex(stage, in.frame, position, normal);
  });
  for (int i = 0; i < stage.count; ++i) {
    const SwooshInstance one = swoosh_instance(stage, in.frame, i);
    if (is_solid) {
      swooshes.add_mesh<T>(*scene.meshes[1], [in, one, canvas](auto... attributes) {
        return Entry::solid_vertex(in.params, one, in.frame.camera, canvas, attributes...);
      });
    } else {
      swooshes.add_mesh<T>(*scene.meshes[1], [in, one](auto... attributes) {
        return Entry::vertex(in.params, one, in.frame.camera, attributes...);
      });
    }
  }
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
  rasterize(scene, surface, threads, [&](Tile<PixelValue>& tile) {
    tile.draw(pillar, Blend::opaque, pillar_shader);
    if (is_solid) {
      tile.draw(swooshes, Entry::blend, with_footprint(scene, solid_fragment));
    } else {
      tile.draw(swooshes, Entry::blend, fragment);
    }
    tile.draw(markers, Blend::alpha, marker_shader);
  });
}

void draw_users_effect(const Scene& scene, const Surface& surface, int threads) {
  const auto material = [&](const auto& point) {
    Material<PixelValue> here;
    scene.user->material(scene.user_state, &point, &here);
    return here;
  };
  const auto picture = [&](const Vec2<PixelValue>& uv) {
    Data color;
    scene.user->picture(scene.user_state, &uv, &color);
    return color;
  };
  if (scene.staging == Staging::picture) return shade<PixelValue>(surface, picture, threads);
  if (!scene.is_on_sphere) return draw_sheet(scene, surface, threads, material);
  const Globe globe = detail::airless_globe();
  draw_planet(scene, surface, threads, globe, globe_frame(globe, 0.0), material);
}

void render(const Scene& scene, const Surface& surface, int threads) {
  if (scene.user != nullptr) return draw_users_effect(scene, surface, threads);
  std::size_t index = 0;
  for_each_entry([&]<class Entry>(Entry) {
    if (index++ != scene.effect) return;
    if constexpr (requires { Entry::blend; }) {
      rasterize_entry<Entry>(scene, surface, threads);
    } else if (scene.staging == Staging::picture) {
      shade_entry<Entry>(scene, surface, threads);
    } else if constexpr (requires { Entry::is_dome; }) {
      draw_dome<Entry>(scene, surface, threads);
    } else {
      draw_material<Entry>(scene, surface, threads);
    }
  });
}

}  // namespace

extern const Kernels WHORL_KERNELS;
constinit const Kernels WHORL_KERNELS = {render, to_bytes<T>};

}  // namespace whorl::tool
