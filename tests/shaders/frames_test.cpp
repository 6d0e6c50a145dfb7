// Whole frames of every preset, on every back end, against the double reference.
#include <doctest/doctest.h>

#include "gpu/gpu_renderer.hpp"
#include "shaders/device_frames.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl::test {
namespace {

StoredImage draw(const tool::Kernels& kernels, const tool::Scene& scene, const tool::Look& look) {
  ByteImage image(look.width, look.height);
  kernels.render(scene, surface_of(image), 0);
  return to_stored(image);
}

/// Calls `check(renderer, expected)` for each preset, and for the other ways to show an effect.
template <class Check>
void for_each_look(const Check& check) {
  const auto run = [&](tool::Look look) {
    look.width = 320;
    look.height = 240;
    look.time = 1.3;
    if (look.has_footprints()) look.anisotropy = 1;
    const tool::Renderer renderer(look);
    INFO(look.effect->name, " ", look.preset->name);
    check(renderer, draw(tool::reference_kernels, renderer.scene(look.time), look));
  };
  for (const tool::Effect& effect : tool::catalogue()) {
    for (std::size_t preset = 0; preset < effect.presets.size(); ++preset)
      run(tool::Look(effect, preset));
    for (const tool::Param& param : effect.params) {
      for (int choice = 1;
           (param.name == "projection" || param.name == "draw") && choice <= param.high; ++choice) {
        tool::Look look(effect);
        write_param(look.params, param, choice);
        INFO(param.name, " ", choice);
        run(look);
      }
    }
  }
}

/// Calls `check(renderer, scene)` for each preset in 3D, and for each channel of each material.
template <class Check>
void for_each_solid(const Check& check) {
  const auto run = [&](tool::Look look) {
    look.width = 200;
    look.height = 150;
    look.camera = Vec3<float>(20.0f, 35.0f, 1.6f);
    const tool::Renderer renderer(look);
    INFO(look.effect->name, " ", look.preset->name, " ", static_cast<int>(look.channel));
    check(renderer, renderer.scene(1.3));
  };
  for (const tool::Effect& effect : tool::catalogue()) {
    for (std::size_t preset = 0; preset < effect.presets.size(); ++preset)
      run(tool::Look(effect, preset));
    for (int channel = 1; channel <= 5 && effect.called.has_material(); ++channel) {
      tool::Look look(effect);
      look.channel = static_cast<detail::MaterialView>(channel);
      run(look);
    }
  }
}

void check_frame(const std::string& backend, const StoredImage& expected,
                 const StoredImage& actual) {
  const Comparison comparison = compare_images(expected, actual);
  CHECK_MESSAGE(comparison.percentile_999 <= 2.0, backend, ": ", comparison.failure);
  if (std::getenv("WHORL_PRINT_ERRORS") != nullptr)
    MESSAGE(backend, " outliers ", comparison.outliers, " largest ", comparison.max_error);
}

void check_language(const std::string& language, bool is_baseline = false) {
  for_each_look([&](const tool::Renderer& renderer, const StoredImage& expected) {
    if (is_baseline && renderer.look().params != renderer.look().effect->presets[0].params) return;
    GpuRenderer gpu(renderer, tool::find_language(language),
                    is_baseline ? GpuUse::baseline : GpuUse::exact);
    gpu.prepare(renderer.look().time);
    gpu.draw();
    if (is_baseline && renderer.look().has_footprints()) {
      // The baseline keeps the driver's own mip levels, as a game does.
      CHECK(compare_images(expected, to_stored(to_bytes<double>(gpu.read())), gpu_tolerance)
                .failure.empty());
      return;
    }
    const bool is_encoded = is_baseline && !renderer.look().uses_meshes();
    check_frame(language, expected,
                is_encoded ? StoredImage{gpu.read(), 8} : to_stored(to_bytes<double>(gpu.read())));
  });
}

/// OpenGL leaves anisotropic filtering to the driver, so both sides go without it.
void check_solids(const std::string& language) {
  for_each_solid([&](const tool::Renderer& renderer, tool::Scene scene) {
    for (Texture& texture : scene.textures) texture.anisotropy = 1;
    GpuRenderer gpu(renderer, tool::find_language(language));
    gpu.prepare(1.3);
    gpu.draw();
    check_frame(language, draw(tool::reference_kernels, scene, renderer.look()),
                to_stored(to_bytes<double>(gpu.read())));
  });
}

/// The device gets its uniforms as a user would pack them.
void check_device(const std::string& device) {
  for_each_look([&](const tool::Renderer& renderer, const StoredImage& expected) {
    check_frame(device, expected, to_stored(to_bytes<double>(render_on(device, renderer, 1.3))));
  });
  for_each_solid([&](const tool::Renderer& renderer, tool::Scene scene) {
    for (Texture& texture : scene.textures) texture.anisotropy = 1;
    check_frame(device, draw(tool::reference_kernels, scene, renderer.look()),
                to_stored(to_bytes<double>(render_on(device, renderer, 1.3))));
  });
}

}  // namespace

TEST_CASE("WGSL by Tint" * doctest::test_suite("tint_frames")) { check_device("tint"); }
TEST_CASE("WGSL by naga" * doctest::test_suite("naga_frames")) { check_device("naga"); }
TEST_CASE("FXC's bytecode on Direct3D 11" * doctest::test_suite("direct3d_frames")) {
  check_device("direct3d");
}

TEST_CASE("materials on scalar code and on each width of lanes" * doctest::test_suite("frames")) {
  for_each_solid([](const tool::Renderer& renderer, const tool::Scene& scene) {
    const StoredImage expected = draw(tool::reference_kernels, scene, renderer.look());
    check_frame("scalar", expected, draw(tool::scalar_kernels, scene, renderer.look()));
    for (const tool::SimdBuild& build : tool::simd_builds())
      check_frame(build.name, expected, draw(build.kernels, scene, renderer.look()));
  });
}

TEST_CASE("materials in GLSL" * doctest::test_suite("gpu_materials")) { check_solids("glsl"); }
TEST_CASE("materials in HLSL" * doctest::test_suite("gpu_materials")) { check_solids("hlsl"); }

TEST_CASE("frames on scalar code and on each width of lanes" * doctest::test_suite("frames")) {
  for_each_look([](const tool::Renderer& renderer, const StoredImage& expected) {
    const tool::Scene scene = renderer.scene(renderer.look().time);
    check_frame("scalar", expected, draw(tool::scalar_kernels, scene, renderer.look()));
    for (const tool::SimdBuild& build : tool::simd_builds()) {
      check_frame(build.name, expected, draw(build.kernels, scene, renderer.look()));
    }
  });
}

TEST_CASE("frames in GLSL" * doctest::test_suite("gpu_frames")) { check_language("glsl"); }
TEST_CASE("the benchmark's baseline draws the same frames" * doctest::test_suite("gpu_frames")) {
  check_language("glsl", true);
}
TEST_CASE("frames in HLSL" * doctest::test_suite("gpu_frames")) { check_language("hlsl"); }

}  // namespace whorl::test
