// The `classic` presets on AVX2 lanes, against the same shaders in ISPC. It is built where ISPC is.
#include <array>
#include <cstdint>

#include "render/renderer.hpp"
#include "suite.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "whorl/effects/flow.hpp"
#include "whorl/effects/ring.hpp"
#include "whorl/effects/whirlpool.hpp"

namespace whorl::bench {

// As classic.ispc has them.
struct IspcLevel {
  const std::uint32_t* texels;
  int side;
};

struct IspcMipmaps {
  std::array<IspcLevel, 16> levels;
  int count;
};

extern "C" {
void ispc_whirlpool(const float* pool, const IspcMipmaps* color, const IspcMipmaps* motion,
                    int side, void* pixels);
void ispc_ring(const float* ring, const IspcMipmaps* noise, int side, void* pixels);
void ispc_flow(const float* flow, const IspcMipmaps* color, const IspcMipmaps* map, int side,
               void* pixels);
}

namespace {

using namespace whorl::tool;

constexpr std::array<const char*, 3> classic_effects = {"whirlpool", "ring", "flow"};

/// A look's textures in the form that the baseline reads.
class IspcTextures {
 public:
  explicit IspcTextures(const std::vector<Texture>& textures) {
    for (const Texture& texture : textures) {
      IspcMipmaps& mipmaps = all_.emplace_back(IspcMipmaps{{}, texture.level_count});
      for (std::size_t i = 0; i < static_cast<std::size_t>(texture.level_count); ++i) {
        const detail::TextureLevel& level = texture.levels[i];
        std::vector<std::uint32_t>& words = planes_.emplace_back();
        for (std::size_t at = 0; at < square(std::size_t{level.stride}); ++at) {
          const auto field = [&](std::size_t c, float most) {
            return to_uint(level.texels[4 * at + c] * most + 0.5f);
          };
          words.push_back(field(0, 2047) | field(1, 2047) << 11u | field(2, 1023) << 22u);
        }
        mipmaps.levels[i] = {words.data(), static_cast<int>(level.width)};
      }
    }
  }

  const IspcMipmaps* operator[](std::size_t slot) const { return &all_[slot]; }

 private:
  std::vector<std::vector<std::uint32_t>> planes_;
  std::vector<IspcMipmaps> all_;
};

void draw_with_ispc(const std::string& effect, const IspcTextures& textures, ByteImage& image) {
  void* pixels = image.channels.data();
  if (effect == "whirlpool") {
    const WhirlpoolParams look = whirlpool_classic();
    const WhirlpoolFrame frame = whirlpool_frame(look, frame_seconds);
    const std::array pool = {frame.zoom.x, frame.spin, frame.winding.x, look.swirliness,
                             static_cast<float>(look.repeat)};
    ispc_whirlpool(pool.data(), textures[0], textures[1], frame_side, pixels);
  } else if (effect == "ring") {
    const RingParams look = ring_classic();
    const RingFrame frame = ring_frame(look, frame_seconds);
    const RingInstance one = frame.set.rings[0];
    const std::array ring = {one.life,        one.radius,    one.thickness,  look.shape.softness,
                             look.smoothness, look.strength, frame.scroll.x, frame.scroll.y,
                             look.tint.x,     look.tint.y,   look.tint.z};
    ispc_ring(ring.data(), textures[0], frame_side, pixels);
  } else {
    const FlowParams look = flow_classic();
    const std::array flow = {flow_frame(look, frame_seconds).cycles, look.speed, look.dead_zone};
    ispc_flow(flow.data(), textures[0], textures[1], frame_side, pixels);
  }
}

/// The mean difference, in steps of 1/255, between two pictures over black.
double distance(const ByteImage& a, const ByteImage& b) {
  double sum = 0.0;
  for (std::size_t i = 0; i < a.channels.size(); ++i)
    sum +=
        std::abs(a.channels[i] * a.channels[i | 3u] - b.channels[i] * b.channels[i | 3u]) / 255.0;
  return sum / static_cast<double>(a.channels.size());
}

void race(benchmark::State& state, const std::string& name, const Kernels& lanes, bool is_ispc) {
  const Effect& effect = find_named(catalogue(), "effect", name);
  Look look(effect, static_cast<std::size_t>(&find_named(effect.presets, "preset", "classic") -
                                             effect.presets.data()));
  look.width = look.height = frame_side;
  const Renderer renderer(look);
  const Scene scene = renderer.scene(frame_seconds);
  const IspcTextures textures(scene.textures);
  ByteImage ours(frame_side, frame_side);
  ByteImage theirs(frame_side, frame_side);
  lanes.render(scene, surface_of(ours), 1);
  draw_with_ispc(name, textures, theirs);
  if (distance(ours, theirs) > 0.25) state.SkipWithError("the two pictures differ");
  for ([[maybe_unused]] const auto step : state) {
    if (is_ispc) draw_with_ispc(name, textures, theirs);
    if (!is_ispc) lanes.render(scene, surface_of(ours), 1);
  }
}

}  // namespace

void add_classic_benchmarks() {
  for (const SimdBuild& build : simd_builds()) {
    if (build.set != InstructionSet::avx2) continue;
    for (const std::string name : classic_effects) {
      for (const bool is_ispc : {false, true}) {
        add("classic/" + name + (is_ispc ? "/ispc" : "/avx2"),
            [=, &build](benchmark::State& state) { race(state, name, build.kernels, is_ispc); });
      }
    }
  }
}

void print_classic_table(const Medians& median) {
  std::vector<Row> rows;
  for (const std::string name : classic_effects) {
    const double lanes = median("classic/" + name + "/avx2");
    const double ispc = median("classic/" + name + "/ispc");
    rows.push_back({name, {lanes, ispc, ispc / lanes}});
  }
  print_table("Classic presets, against ISPC " WHORL_ISPC_VERSION,
              {"Effect", "Lanes, ms", "ISPC, ms", "ISPC / lanes"}, rows, 1);
}

}  // namespace whorl::bench
