// Every effect on one value type. The build compiles this once per back end and instruction set,
// with WHORL_VALUE as the type and WHORL_KERNELS as the name of the result.
//
// Nothing here may run before the choice of instruction set: no static initialisers.
#include "stages/material_stages.hpp"
#include "stages/own_stage.hpp"
#include "whorl/raster/post.hpp"

namespace whorl::tool {
namespace {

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
  if (scene.staging == Staging::picture) return shade_flat(scene, surface, threads, picture);
  if (!scene.is_on_sphere) return draw_sheet(scene, surface, threads, material);
  const Globe globe = detail::airless_globe();
  draw_planet(scene, surface, threads, globe, globe_frame(globe, 0.0), material);
}

void render(const Scene& scene, const Surface& surface, int threads) {
  if (scene.user != nullptr) return draw_users_effect(scene, surface, threads);
  draw_on_own_stage(scene, surface, threads, [&]<class Entry>(Entry) {
    if constexpr (requires { Entry::is_sky; }) {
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
