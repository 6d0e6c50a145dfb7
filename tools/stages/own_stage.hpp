// The part of render/kernels.cpp that finds an effect, and the stage that it brings with it.
#pragma once

#include "stages/event_stage.hpp"
#include "stages/flat_stage.hpp"
#include "stages/ribbon_stage.hpp"

namespace whorl::tool {
namespace {

/// Draws one of Whorl's effects, or calls `on_mesh(Entry())` if its material or its sky is wanted.
template <class OnMesh>
void draw_on_own_stage(const Scene& scene, const Surface& surface, int threads,
                       const OnMesh& on_mesh) {
  std::size_t index = 0;
  for_each_entry([&]<class Entry>(Entry entry) {
    if (index++ != scene.effect) return;
    if constexpr (requires { Entry::count({}); }) {
      draw_events<Entry>(scene, surface, threads);
    } else if constexpr (requires { Entry::blend; }) {
      draw_ribbons<Entry>(scene, surface, threads);
    } else if (scene.staging == Staging::picture) {
      shade_entry<Entry>(scene, surface, threads);
    } else {
      on_mesh(entry);
    }
  });
}

}  // namespace
}  // namespace whorl::tool
