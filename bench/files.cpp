// Large files: a whole render to PNG, a render in bands, and a planet's map of 8192x4096.
#include <malloc.h>

#include <filesystem>
#include <fstream>

#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>

#include "catalogue/assets.hpp"
#include "formats/images.hpp"
#include "render/frames.hpp"
#include "suite.hpp"
#include "support/process.hpp"
#include "whorl/stages/globe.hpp"

namespace whorl::bench {
namespace {

using namespace whorl::tool;

constexpr int png_side = 2048;
constexpr int map_height = 4096;

/// The size of a file, or the peak of memory, in bytes.
std::map<std::string, double>& bytes_of() {
  static std::map<std::string, double> by_benchmark;
  return by_benchmark;
}

double status_bytes(const std::string& field) {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != field) continue;
  double kibibytes = 0.0;
  status >> kibibytes;
  return 1024.0 * kibibytes;
}

/// How far the resident memory rises during `work`.
double peak_bytes(const std::function<void()>& work) {
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << 5;  // This resets the high-water mark.
  const double before = status_bytes("VmHWM:");
  work();
  return status_bytes("VmHWM:") - before;
}

void write_as_command(Look look, const std::string& path, int threads) {
  look.time = frame_seconds;
  write_frames(Renderer(look), chosen_simd_build().kernels, {}, {path, ".png"}, threads);
}

/// All that a first `whorl render` does: bake the textures, shade, encode and write.
void add_png(const Effect& effect, const std::string& side, int threads) {
  const std::string name = "png/" + effect.name + "/" + side;
  add(name, [=, &effect](benchmark::State& state) {
    const test::Scratch scratch;
    const std::string path = scratch.path("a.png");
    const Renderer renderer(look_of(effect, png_side));
    BakeRequest request;
    request.threads = threads;
    for ([[maybe_unused]] const auto step : state) {
      for (const Slot& slot : effect.flat.slots)
        benchmark::DoNotOptimize(
            TextureData(bake_texture(slot.bake, request), slot.options).view());
      if (side != "stb") {
        write_as_command(renderer.look(), path, threads);
        continue;
      }
      const ByteImage image = renderer.render_bytes(chosen_simd_build().kernels, frame_seconds, 1);
      stbi_write_png(path.c_str(), image.width, image.height, 4, image.channels.data(), 0);
    }
    bytes_of()[name] = static_cast<double>(std::filesystem::file_size(path));
  });
}

/// The gas giant's own clouds, as an artist's JPEG or PNG.
std::string map_file(const std::string& extension) {
  static const test::Scratch scratch;
  std::string path = scratch.path("map." + extension);
  if (scratch.has("map." + extension)) return path;
  Look look(find_effect("gas_planet"));
  write_param(look.params, find_param(*look.effect, "projection"),
              static_cast<int>(Projection::equirect));
  look.width = 2 * map_height;
  look.height = map_height;
  if (extension == "png") {
    write_as_command(look, path, 0);
  } else {
    const ByteImage image = Renderer(look).render_bytes(chosen_simd_build().kernels, 0.0);
    stbi_write_jpg(path.c_str(), image.width, image.height, 4, image.channels.data(), 92);
  }
  return path;
}

void add_map(const std::string& extension) {
  add("map/" + extension + "/decode", [=](benchmark::State& state) {
    const std::string path = map_file(extension);
    for ([[maybe_unused]] const auto step : state) load_large_image(path, false);
  });
  add("map/" + extension + "/render", [=](benchmark::State& state) {
    const test::Scratch scratch;
    Look look = look_of(find_effect("gas_planet"));
    look.textures["color"] = map_file(extension);
    for ([[maybe_unused]] const auto step : state) {
      bytes_of()["map/" + extension] =
          peak_bytes([&] { write_as_command(look, scratch.path("a.png"), 1); });
    }
  });
}

}  // namespace

void add_file_benchmarks() {
  for (const Effect& effect : catalogue()) {
    add_png(effect, "whorl", 1);
    add_png(effect, "stb", 1);
    add_png(effect, "two_threads", 2);
  }
  for (const std::string effect : {"whirlpool", "swoosh"}) {
    add("largest/" + effect, [=](benchmark::State& state) {
      const test::Scratch scratch;
      const Look look = look_of(find_effect(effect), max_image_side);
      for ([[maybe_unused]] const auto step : state)
        bytes_of()[effect] = peak_bytes([&] { write_as_command(look, scratch.path("a.png"), 2); });
    })->Repetitions(1);
  }
  add_map("jpg");
  add_map("png");
}

void print_file_tables(const Medians& median) {
  const auto png = [&](const std::string& effect) -> std::vector<double> {
    const std::string ours = "png/" + effect + "/whorl";
    const std::string stock = "png/" + effect + "/stb";
    return {median(ours), median(stock), median(stock) / median(ours),
            bytes_of()[ours] / bytes_of()[stock],
            median(ours) / median("png/" + effect + "/two_threads")};
  };
  print_table("A whole render to PNG",
              {"Effect", "Whorl, ms", "Stock stb, ms", "stb / Whorl", "File size / stb's",
               "Speed on two threads"},
              row_per_effect(png), 3);
  const auto largest = [&](const std::string& effect) -> std::vector<double> {
    return {median("largest/" + effect) / 1000.0, bytes_of()[effect] / (1 << 20)};
  };
  print_table("A PNG of 16384²", {"Effect", "Seconds on two threads", "Peak, MiB"},
              row_per_effect(largest));
  std::vector<Row> maps;
  for (const std::string extension : {"jpg", "png"}) {
    const double decode = median("map/" + extension + "/decode");
    const double render = median("map/" + extension + "/render");
    maps.push_back({extension,
                    {render, decode, render / decode,
                     bytes_of()["map/" + extension] / (2.0 * map_height * map_height)}});
  }
  print_table("A planet from a map of 8192x4096",
              {"File", "Render, ms", "Decoding alone, ms", "Ratio", "Peak, bytes per texel"}, maps);
}

}  // namespace whorl::bench
