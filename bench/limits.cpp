// What limits a frame: its arithmetic alone and its lookups alone, against the whole. The parts
// run on `WideLanes`, and the whole may have wider ones.
#include <chrono>

#include "render/renderer.hpp"
#include "suite.hpp"
#include "taped.hpp"

namespace whorl::bench {
namespace {

using namespace whorl::tool;

/// A tape of one row of tiles stays in the cache. Each call sets the triangles up again, so the
/// time of a call without rows is taken off all but one.
double arithmetic_seconds(Scene scene, ByteImage& image) {
  const auto time = [&](int first, int end) {
    Surface band = surface_of(image);
    band.first_row = first;
    scene.end_row = end;
    render_taped(scene, band, Tape::keep_results);
    const auto start = std::chrono::steady_clock::now();
    render_taped(scene, band, Tape::play_results);
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  double seconds = time(0, detail::tile_side);
  for (int y = detail::tile_side; y < image.height; y += detail::tile_side)
    seconds += time(y, y + detail::tile_side) - time(y, y);
  return seconds;
}

}  // namespace

void add_limit_benchmarks() {
  const auto build = std::ranges::find_if(simd_builds(), [](const SimdBuild& one) {
    return one.set == InstructionSet::avx2 || one.set == InstructionSet::neon;
  });
  if (build == simd_builds().end()) return;
  for (const Effect& effect : catalogue()) {
    add("limit/" + effect.name + "/arithmetic", [&effect](benchmark::State& state) {
      const Renderer renderer(look_of(effect));
      ByteImage image(renderer.look().width, renderer.look().height);
      for ([[maybe_unused]] const auto step : state)
        state.SetIterationTime(arithmetic_seconds(renderer.scene(frame_seconds), image));
    })->UseManualTime();
    add("limit/" + effect.name + "/lookups", [&effect](benchmark::State& state) {
      const Renderer renderer(look_of(effect));
      ByteImage image(renderer.look().width, renderer.look().height);
      // The scene owns the water's textures, so it must outlive the tape, which points into them.
      const Scene scene = renderer.scene(frame_seconds);
      render_taped(scene, surface_of(image), Tape::keep_places);
      for ([[maybe_unused]] const auto step : state) play_lookups();
    });
  }
}

void print_limit_table(const Medians& median) {
  const auto figures = [&](const std::string& effect) -> std::vector<double> {
    const bool is_neon = chosen_simd_build().set == InstructionSet::neon;
    const double frame = median("frame/" + effect + (is_neon ? "/simd" : "/avx2"));
    const double arithmetic = median("limit/" + effect + "/arithmetic");
    const double lookups = median("limit/" + effect + "/lookups");
    return {arithmetic, find_effect(effect).flat.slots.empty() ? 0.0 : lookups,
            frame / (arithmetic + lookups)};
  };
  print_table("What limits a frame",
              {"Effect", "Arithmetic alone, ms", "Lookups alone, ms", "Frame / their sum"},
              row_per_effect(figures), 1);
}

}  // namespace whorl::bench
