// Every effect on one value type. The build compiles this once per back end and instruction set,
// with WHORL_VALUE as the type and WHORL_KERNELS as the name of the result.
//
// Nothing here may run before the choice of instruction set: no static initialisers.
#include <algorithm>
#include <array>

#include "catalogue/entries.hpp"
#include "render/backend.hpp"
#include "whorl/lanes.hpp"
#include "whorl/raster/post.hpp"
#include "whorl/raster/shade.hpp"

namespace whorl::tool {
namespace {

using T = WHORL_VALUE;

/// Pixels are shaded two registers at a time.
using PixelValue = std::conditional_t<std::is_same_v<T, Lanes>, WideLanes, T>;

/// What a shader captures. As a value it cannot alias the pixels, so what depends on it is hoisted.
template <class Entry>
struct Inputs {
  using Frame = decltype(Entry::frame({}, {}, 0.0));

  explicit Inputs(const Scene& scene)
      : params(from_words<typename Entry::Params>(scene.params)),
        frame(from_words<Frame>(scene.frame)) {
    std::ranges::copy(scene.textures, textures.begin());
  }

  typename Entry::Params params;
  Frame frame;
  std::array<Texture, 8> textures = {};
};

template <class Entry>
void shade_entry(const Scene& scene, const Surface& surface, int threads) {
  const auto shader = [in = Inputs<Entry>(scene),
                       canvas = canvas_of(surface)](const Vec2<PixelValue>& uv) {
    return Entry::pixel(in.params, in.frame, in.textures.data(), canvas, uv);
  };
  shade<PixelValue>(surface, shader, threads);
}

template <class Entry>
void rasterize_entry(const Scene& scene, const Surface& surface, int threads) {
  const Inputs<Entry> in(scene);
  const SwooshStage& stage = in.params.stage;
  TriangleList pillar(surface.width, surface.height, scene.supersample);
  TriangleList swooshes = pillar;
  TriangleList markers = pillar;

  pillar.add_mesh<T>(*scene.meshes[0], [&](auto position, auto, auto normal) {
    return pillar_vertex(stage, in.frame, position, normal);
  });
  for (int i = 0; i < stage.count; ++i) {
    swooshes.add_mesh<T>(*scene.meshes[1],
                         [in, one = swoosh_instance(stage, in.frame, i)](auto... attributes) {
                           return Entry::vertex(in.params, one, in.frame.camera, attributes...);
                         });
  }
  for (int i = 0; i < 2; ++i) {
    markers.add_mesh<T>(*scene.meshes[2], [&](auto position, auto, auto) {
      return marker_vertex(stage, in.frame, i, Vec2<T>(position));
    });
  }

  const auto fragment = [params = in.params, textures = in.textures](auto data) {
    return Entry::fragment(params, textures.data(), data);
  };
  parallel_rows(surface.height, 32, threads, [&](int y, int rows) {
    rasterize_rect<PixelValue>(
        surface, Rect{0, y, surface.width, rows}, scene.supersample, [&](Tile<PixelValue>& tile) {
          tile.draw(pillar, Blend::opaque, [](auto data) { return pillar_pixel(data); });
          tile.draw(swooshes, Entry::blend, fragment);
          tile.draw(markers, Blend::alpha, [](auto data) { return marker_pixel(data); });
        });
  });
}

void render(const Scene& scene, const Surface& surface, int threads) {
  std::size_t index = 0;
  for_each_entry([&]<class Entry>(Entry) {
    if (index++ != scene.effect) return;
    if constexpr (requires { Entry::blend; }) {
      rasterize_entry<Entry>(scene, surface, threads);
    } else {
      shade_entry<Entry>(scene, surface, threads);
    }
  });
}

}  // namespace

extern const Kernels WHORL_KERNELS;
constinit const Kernels WHORL_KERNELS = {render, to_bytes<T>};

}  // namespace whorl::tool
