// Whole frames, flat and in 3D: lanes, plain scalar code and llvmpipe. Each draws the same look,
// and ends with 8-bit sRGB pixels.
#include <chrono>

#include "gpu/gpu_renderer.hpp"
#include "suite.hpp"

namespace whorl::tool {
extern const Kernels avx2_scalar_kernels, avx512_scalar_kernels;
}

namespace whorl::bench {
namespace {

using namespace whorl::tool;

constexpr int large_side = 3238;  // ten times the pixels

const Kernels& scalar_kernels_for([[maybe_unused]] InstructionSet set) {
#if defined(__x86_64__)
  if (set == InstructionSet::avx2) return avx2_scalar_kernels;
  if (set == InstructionSet::avx512) return avx512_scalar_kernels;
#endif
  return scalar_kernels;
}

/// llvmpipe is compared without anisotropic filtering, which it does in another and far slower way.
Look solid_look_of(const Effect& effect, int anisotropy) {
  Look look = look_of(effect, frame_side / 2);
  look.camera = Vec3<float>(20.0f, 35.0f, 1.6f);
  look.anisotropy = anisotropy;
  return look;
}

void add_cpu(const std::string& name, const Look& look, const Kernels& kernels, int threads = 1) {
  add(name, [look, &kernels, threads](benchmark::State& state) {
    const Renderer renderer(look);
    const Scene scene = renderer.scene(frame_seconds);
    ByteImage image(look.width, look.height);
    // Like llvmpipe, it draws one frame before those that are timed.
    kernels.render(scene, surface_of(image), threads);
    for ([[maybe_unused]] const auto step : state)
      kernels.render(scene, surface_of(image), threads);
  });
}

/// The quicker of two frames, after one that compiles the shaders.
auto frame_time(test::GpuRenderer& gpu) {
  gpu.prepare(frame_seconds);
  gpu.draw();
  auto least = std::chrono::steady_clock::duration::max();
  for (int i = 0; i < 2; ++i) {
    const auto start = std::chrono::steady_clock::now();
    gpu.draw();
    least = std::min(least, std::chrono::steady_clock::now() - start);
  }
  return least;
}

/// For each slot in turn, whether llvmpipe is faster with a game's 8 or 16 bits than with floats.
std::vector<bool> fastest_formats(test::GpuRenderer& gpu, std::size_t slots) {
  std::vector<bool> choices;
  auto best = frame_time(gpu);
  for (std::size_t slot = 0; slot < slots; ++slot) {
    gpu.choose_texture(slot, true);
    const auto time = frame_time(gpu);
    choices.push_back(time < best);
    gpu.choose_texture(slot, time < best);
    best = std::min(best, time);
  }
  return choices;
}

/// On meshes llvmpipe stops at the float samples: averaging and encoding them is not charged.
void add_gpu(const std::string& name, const Look& look) {
  add(name, [name, look](benchmark::State& state) {
    const Renderer renderer(look);
    test::GpuRenderer gpu(renderer, find_language("glsl"), test::GpuUse::baseline);
    static std::map<std::string, std::vector<bool>> formats;
    if (!formats.contains(name)) formats[name] = fastest_formats(gpu, look.slots().size());
    for (std::size_t slot = 0; slot < look.slots().size(); ++slot)
      gpu.choose_texture(slot, formats[name][slot]);
    gpu.prepare(frame_seconds);
    gpu.draw();
    for ([[maybe_unused]] const auto step : state) gpu.draw();
  });
}

void print_ratios(const Medians& median, InstructionSet set, const std::string& simd,
                  const std::string& scalar) {
  const auto figures = [&](const std::string& effect) -> std::vector<double> {
    const double lanes = median("frame/" + effect + simd);
    const double plain = median("frame/" + effect + scalar);
    const double gpu = median("frame/" + effect + "/llvmpipe");
    return {lanes, plain, gpu, plain / lanes, gpu / lanes};
  };
  print_table(
      std::string("Frames, ") + instruction_set_name(set) + ", against " + test::gl_driver(),
      {"Effect", "Lanes, ms", "Scalar, ms", "llvmpipe, ms", "Scalar / lanes", "llvmpipe / lanes"},
      row_per_effect(figures), 2);
}

}  // namespace

void add_frame_benchmarks() {
  benchmark::AddCustomContext("llvmpipe", test::gl_driver());
  const SimdBuild& chosen = chosen_simd_build();
  for (const Effect& effect : catalogue()) {
    const std::string flat = "frame/" + effect.name;
    add_cpu(flat + "/simd", look_of(effect), chosen.kernels);
    add_cpu(flat + "/scalar", look_of(effect), scalar_kernels_for(chosen.set));
    add_gpu(flat + "/llvmpipe", look_of(effect));
    for (const SimdBuild& build : simd_builds()) {
      if (build.set != InstructionSet::avx2) continue;
      add_cpu(flat + "/avx2", look_of(effect), build.kernels);
      if (chosen.set != build.set)
        add_cpu(flat + "/avx2_scalar", look_of(effect), scalar_kernels_for(build.set));
    }
    add_cpu(flat + "/two_threads", look_of(effect), chosen.kernels, 2);
    add_cpu(flat + "/ten_times", look_of(effect, large_side), chosen.kernels);
    const std::string solid = "camera/" + effect.name;
    add_cpu(solid + "/simd", solid_look_of(effect, 1), chosen.kernels);
    add_cpu(solid + "/anisotropic", solid_look_of(effect, 16), chosen.kernels);
    add_gpu(solid + "/llvmpipe", solid_look_of(effect, 1));
  }
}

void print_frame_tables(const Medians& median) {
  print_ratios(median, chosen_simd_build().set, "/simd", "/scalar");
  print_ratios(median, InstructionSet::avx2, "/avx2", "/avx2_scalar");
  const auto solid = [&](const std::string& effect) -> std::vector<double> {
    const double lanes = median("camera/" + effect + "/simd");
    const double gpu = median("camera/" + effect + "/llvmpipe");
    return {lanes, gpu, median("camera/" + effect + "/anisotropic") / lanes, gpu / lanes};
  };
  print_table("In 3D, against " + test::gl_driver(),
              {"Effect", "Lanes, ms", "llvmpipe, ms", "Anisotropic / lanes", "llvmpipe / lanes"},
              row_per_effect(solid), 2);
  const auto scaling = [&](const std::string& effect) -> std::vector<double> {
    const auto time = [&](const char* name) { return median("frame/" + effect + name); };
    return {time("/simd") / time("/two_threads"),
            time("/ten_times") / time("/simd") / square(double{large_side} / frame_side)};
  };
  print_table("Scaling",
              {"Effect", "Speed on two threads", "Time per pixel at ten times the pixels"},
              row_per_effect(scaling), 2);
}

}  // namespace whorl::bench
