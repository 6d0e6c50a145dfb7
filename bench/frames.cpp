// Whole frames: lanes, plain scalar code and llvmpipe. Each draws the same look from the same
// float texels, and ends with 8-bit sRGB pixels.
#include <cmath>

#include "gpu/gpu_renderer.hpp"
#include "suite.hpp"

namespace whorl::tool {
extern const Kernels avx2_scalar_kernels, avx512_scalar_kernels;
}

namespace whorl::bench {
namespace {

using namespace whorl::tool;

constexpr int side = 1024;
constexpr int large_side = 3238;  // ten times the pixels
constexpr double seconds = 0.4;

Look look_of(const Effect& effect, int size) {
  Look look(effect);
  look.width = look.height = size;
  return look;
}

void add_cpu(const Effect& effect, const std::string& name, const Kernels& kernels, int threads = 1,
             int size = side) {
  add("frame/" + effect.name + "/" + name,
      [&effect, &kernels, threads, size](benchmark::State& state) {
        const Renderer renderer(look_of(effect, size));
        const Scene scene = renderer.scene(seconds);
        ByteImage image(size, size);
        for ([[maybe_unused]] const auto step : state)
          kernels.render(scene, surface_of(image), threads);
      });
}

/// For swooshes llvmpipe stops at the float samples: averaging and encoding them is not charged.
void add_gpu(const Effect& effect) {
  add("frame/" + effect.name + "/llvmpipe", [&effect](benchmark::State& state) {
    const Renderer renderer(look_of(effect, side));
    test::GpuRenderer gpu(renderer, find_language("glsl"), test::GpuUse::baseline);
    gpu.prepare(seconds);
    gpu.draw();  // This one compiles the shaders.
    for ([[maybe_unused]] const auto step : state) gpu.draw();
  });
}

void print_ratios(const Medians& median, const std::string& title, const std::string& simd,
                  const std::string& scalar) {
  print_heading(title, {"Effect", "Lanes, ms", "Scalar, ms", "llvmpipe, ms", "Scalar / lanes",
                        "llvmpipe / lanes"});
  double over_scalar = 1.0;
  double over_gpu = 1.0;
  for (const Effect& effect : catalogue()) {
    const auto time = [&](const std::string& name) {
      return median("frame/" + effect.name + "/" + name);
    };
    print_row(effect.name, {time(simd), time(scalar), time("llvmpipe"), time(scalar) / time(simd),
                            time("llvmpipe") / time(simd)});
    over_scalar *= time(scalar) / time(simd);
    over_gpu *= time("llvmpipe") / time(simd);
  }
  const double root = 1.0 / static_cast<double>(catalogue().size());
  print_row("Geometric mean | | |", {std::pow(over_scalar, root), std::pow(over_gpu, root)});
}

}  // namespace

void add_frame_benchmarks() {
  const SimdBuild& widest = simd_builds().back();
  const bool has_avx512 = widest.set == InstructionSet::avx512;
  for (const Effect& effect : catalogue()) {
    add_cpu(effect, "simd", widest.kernels);
    add_cpu(effect, "scalar", has_avx512 ? avx512_scalar_kernels : avx2_scalar_kernels);
    add_gpu(effect);
    add_cpu(effect, "avx2", avx2_kernels);
    add_cpu(effect, "avx2_scalar", avx2_scalar_kernels);
    add_cpu(effect, "two_threads", widest.kernels, 2);
    add_cpu(effect, "ten_times", widest.kernels, 1, large_side);
  }
}

void print_frame_tables(const Medians& median) {
  print_ratios(median, std::string("Frames, ") + instruction_set_name(simd_builds().back().set),
               "simd", "scalar");
  print_ratios(median, "Frames, AVX2", "avx2", "avx2_scalar");
  print_heading("Scaling",
                {"Effect", "Speed on two threads", "Time per pixel at ten times the pixels"});
  for (const Effect& effect : catalogue()) {
    const auto time = [&](const std::string& name) {
      return median("frame/" + effect.name + "/" + name);
    };
    print_row(effect.name, {time("simd") / time("two_threads"),
                            time("ten_times") / time("simd") / square(double{large_side} / side)});
  }
}

}  // namespace whorl::bench
