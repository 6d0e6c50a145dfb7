// What users wait for: a whole render to PNG, baking cones, compiling the header; and memory.
#include <malloc.h>

#include <filesystem>
#include <fstream>

#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>

#include "render/assets.hpp"
#include "render/renderer.hpp"
#include "suite.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace whorl::bench {
namespace {

using namespace whorl::tool;

constexpr int png_side = 2048;

std::map<std::string, double>& kibibytes() {
  static std::map<std::string, double> by_benchmark;
  return by_benchmark;
}

/// All that `whorl render` does, on one thread: bake the textures, shade, encode and write.
void render_to_png(const Effect& effect, bool with_stock_stb, const std::string& path) {
  BakeRequest request;
  request.threads = 1;
  for (const Slot& slot : effect.slots)
    benchmark::DoNotOptimize(TextureData(bake_texture(slot.bake, request), slot.options).view());
  Look look(effect);
  look.width = look.height = png_side;
  const ByteImage image = Renderer(look).render_bytes(simd_builds().back().kernels, 0.4, 1);
  if (with_stock_stb) {
    stbi_write_png(path.c_str(), image.width, image.height, 4, image.channels.data(), 0);
  } else {
    save_file(path, png_bytes(image));
  }
}

double status_kibibytes(const std::string& field) {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != field) continue;
  double value = 0.0;
  status >> value;
  return value;
}

/// How far the resident memory rises while a frame is shaded into an image that already exists.
void measure_memory(const std::string& name, const Effect& effect, int side,
                    benchmark::State& state) {
  Look look(effect);
  look.width = look.height = side;
  const Renderer renderer(look);
  ByteImage image(side, side);
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << 5;  // This resets the high-water mark.
  const double before = status_kibibytes("VmHWM:");
  for ([[maybe_unused]] const auto step : state)
    simd_builds().back().kernels.render(renderer.scene(0.4), surface_of(image), 1);
  kibibytes()[name] = status_kibibytes("VmHWM:") - before;
}

void add_compile(const std::string& name, const std::string& header) {
  add("compile/" + name, [header](benchmark::State& state) {
    const test::Scratch scratch;
    scratch.write("a.cpp", "#include <" + header + ">\n");
    for ([[maybe_unused]] const auto step : state) {
      if (scratch.run(WHORL_COMPILER " -std=c++17 -O2 -c a.cpp -I'" WHORL_SOURCE "/include'")
              .status != 0)
        state.SkipWithError("it does not compile");
    }
  });
}

}  // namespace

void add_program_benchmarks() {
  for (const Effect& effect : catalogue()) {
    for (const bool with_stock_stb : {false, true}) {
      const std::string name = "png/" + effect.name + (with_stock_stb ? "/stb" : "/whorl");
      add(name, [&effect, with_stock_stb, name](benchmark::State& state) {
        const test::Scratch scratch;
        const Renderer warm{Look(effect)};  // The loop pays for one bake, not for the cache's too.
        for ([[maybe_unused]] const auto step : state)
          render_to_png(effect, with_stock_stb, scratch.path("a.png"));
        kibibytes()[name] =
            static_cast<double>(std::filesystem::file_size(scratch.path("a.png"))) / 1024.0;
      });
    }
  }
  for (const std::string effect : {"whirlpool", "swoosh"}) {
    for (const int side : {1024, 3238}) {
      const std::string name = "memory/" + effect + "/" + std::to_string(side);
      add(name,
          [=](benchmark::State& state) { measure_memory(name, find_effect(effect), side, state); });
    }
  }
  for (const int count : {100, 1000}) {
    add("cones/" + std::to_string(count), [count](benchmark::State& state) {
      for ([[maybe_unused]] const auto step : state)
        bake_texture("cones_craters", {.size = 512, .cone_count = count, .threads = 1});
    });
  }
  add_compile("whorl", "whorl/whorl.hpp");
  add_compile("glm", "glm/glm.hpp");
}

void print_program_tables(const Medians& median) {
  print_heading("A whole render to PNG",
                {"Effect", "Whorl, ms", "Stock stb, ms", "stb / Whorl", "File size / stb's"});
  for (const Effect& effect : catalogue()) {
    const std::string ours = "png/" + effect.name + "/whorl";
    const std::string stock = "png/" + effect.name + "/stb";
    print_row(effect.name, {median(ours), median(stock), median(stock) / median(ours),
                            kibibytes()[ours] / kibibytes()[stock]});
  }
  print_heading("Memory beyond the image and textures", {"Effect and side", "KiB"});
  for (const auto& [name, size] : kibibytes()) {
    if (name.starts_with("memory/")) print_row(name.substr(name.find('/') + 1), {size});
  }
  print_heading("Other costs", {"What", "ms", "Baseline, ms", "Ratio"});
  print_row("1,000 cones against 100", {median("cones/1000"), median("cones/100"),
                                        median("cones/1000") / median("cones/100")});
  print_row("`whorl.hpp` against `glm.hpp`", {median("compile/whorl"), median("compile/glm"),
                                              median("compile/whorl") / median("compile/glm")});
}

}  // namespace whorl::bench
