// The catalogue. To add an effect, write its header and add one entry here.
//
// An entry has `Params`, `frame`, and either `pixel` or, for a swoosh, `vertex` and `fragment`. For
// 3D it has `material`, or for a swoosh `solid_vertex` and `solid_fragment`, or `dome_pixel`.
// `describe` gives what the header cannot: presets, default textures and how to loop.
#pragma once

#include <numeric>

#include "catalogue/describe.hpp"
#include "catalogue/loop_fitter.hpp"
#include "whorl/whorl.hpp"

namespace whorl::tool {

inline Slot tiling(const char* name, const char* bake, TextureKind kind) {
  return {name, bake, {kind, Filter::mipmapped, WrapMode::repeat}};
}

inline Slot clamped(const char* name, const char* bake, TextureKind kind) {
  return {name, bake, {kind, Filter::bilinear, WrapMode::clamp}};
}

inline Slot cube(const char* name, const char* bake, TextureKind kind) {
  return {name, bake, {kind, Filter::bilinear, WrapMode::clamp}, true};
}

inline Slot cone_map(const char* bake) {
  return {"cones", bake, {TextureKind::data, Filter::nearest, WrapMode::clamp}, true};
}

inline void fit_rings(LoopFitter& loop) {
  loop.set("playback", static_cast<int>(Playback::loop));
  if (loop.get("scatter") > 0.0) {
    loop.varied_period("duration");
  } else {
    loop.period("duration");
  }
}

inline void fit_globe(LoopFitter& loop) { loop.main_rate("spin"); }

inline void fit_stage(LoopFitter& loop) {
  loop.period("duration");
  loop.rate("orbit_speed");
}

/// The pillar, then `swooshes`, then the markers: the order in which render/kernels.cpp draws.
inline std::vector<Pass> stage_passes(const Pass& swooshes) {
  return {{"pillar_pixel", "pillar", "pillar_vertex"},
          swooshes,
          {"marker_pixel", "marker", "marker_vertex", 2, Blend::alpha}};
}

/// The frame that an entry takes in 3D: its `clock` if it has one.
template <class Entry>
auto solid_frame(const typename Entry::Params& params, Canvas canvas, double seconds) {
  if constexpr (requires { Entry::clock(params, seconds); }) {
    return Entry::clock(params, seconds);
  } else {
    return Entry::frame(params, canvas, seconds);
  }
}

struct WhirlpoolEntry {
  using Params = WhirlpoolParams;
  static auto frame(const Params& p, Canvas, double seconds) { return whirlpool_frame(p, seconds); }
  static auto pixel(const Params& p, const auto& f, const Texture* t, Canvas c, auto uv) {
    return whirlpool(p, f, t[0], t[1], t[2], c, uv);
  }
  static auto material(const Params& p, const auto& f, const Texture* t, auto point) {
    return whirlpool_material(p, f, t[0], t[1], t[2], point);
  }
  static void fit_loop(LoopFitter& loop) {
    loop.main_rate("speed");
    loop.rate("layer_speed");
    // The pool looks the same after a part of a turn if the texture and the arms both do.
    const int symmetry =
        std::gcd(static_cast<int>(loop.get("repeat")), static_cast<int>(loop.get("arms")));
    loop.rate("spin", loop.get("speed") * symmetry / two_pi);
    if (loop.get("cycle") == 0.0 && loop.get("swirl") != 0.0) loop.set("cycle", Params().cycle);
    loop.period("cycle");
  }
  static Effect describe() {
    return {"whirlpool",
            {{"water", to_words(whirlpool_water())},
             {"maelstrom", to_words(whirlpool_maelstrom()), {{"color", "storm_water"}}},
             {"portal", to_words(whirlpool_portal()), {{"color", "portal"}}},
             {"classic", to_words(whirlpool_classic())}},
            {tiling("color", "water", TextureKind::color),
             clamped("motion", "motion_mask", TextureKind::data),
             tiling("surface", "waves", TextureKind::data)},
            {{"whirlpool"}},
            on_sheet("whirlpool_material", true),
            fit_loop,
            8.0};
  }
};

struct RingEntry {
  using Params = RingParams;
  static auto frame(const Params& p, Canvas, double seconds) { return ring_frame(p, seconds); }
  static auto pixel(const Params& p, const auto& f, const Texture* t, Canvas c, auto uv) {
    return ring(p, f, t[0], c, uv);
  }
  static auto clock(const Params& p, double seconds) { return ring_clock(p, seconds); }
  static auto material(const Params& p, const auto& f, const Texture* t, auto point) {
    return ring_scheduled_material(p, f, t[0], point);
  }
  static void fit_loop(LoopFitter& loop) {
    fit_rings(loop);
    loop.rate("spin");
    loop.rate("outward_speed");
  }
  static Effect describe() {
    return {"ring",
            {{"shockwave", to_words(ring_shockwave())},
             {"footstep", to_words(ring_footstep())},
             {"rain", to_words(ring_rain())},
             {"classic", to_words(ring_classic())}},
            {tiling("noise", "noise", TextureKind::data)},
            {{"ring"}},
            on_sheet("ring_scheduled_material"),
            fit_loop,
            2.0};
  }
};

struct RingWaveEntry {
  using Params = RingWaveParams;
  static auto frame(const Params& p, Canvas, double seconds) { return ring_wave_frame(p, seconds); }
  static auto pixel(const Params& p, const auto& f, const Texture*, Canvas c, auto uv) {
    return ring_wave(p, f, c, uv);
  }
  static auto clock(const Params& p, double seconds) { return ring_wave_clock(p, seconds); }
  static auto material(const Params& p, const auto& f, const Texture*, auto point) {
    return ring_wave_scheduled_material(p, f, point);
  }
  static void fit_loop(LoopFitter& loop) {
    fit_rings(loop);
    loop.rate("speed", loop.get("frequency") / two_pi);
  }
  static Effect describe() {
    return {"ring_wave",
            {{"shockwave", to_words(ring_wave_shockwave())},
             {"footstep", to_words(ring_wave_footstep())},
             {"rain", to_words(ring_wave_rain())},
             {"classic", to_words(ring_wave_classic())}},
            {},
            {{"ring_wave"}},
            on_sheet("ring_wave_scheduled_material"),
            fit_loop,
            2.0};
  }
};

struct FlowEntry {
  using Params = FlowParams;
  static auto frame(const Params& p, Canvas, double seconds) { return flow_frame(p, seconds); }
  static auto pixel(const Params& p, const auto& f, const Texture* t, Canvas c, auto uv) {
    return flow(p, f, t[0], t[1], t[2], t[3], t[4], c, uv);
  }
  static auto material(const Params& p, const auto& f, const Texture* t, auto point) {
    return flow_material(p, f, t[0], t[1], t[2], point);
  }
  static Effect describe() {
    return {
        "flow",
        {{"river", to_words(flow_river())},
         {"lava", to_words(flow_lava()), {{"color", "lava"}, {"ground", "lava_ground"}}},
         {"classic", to_words(flow_classic()), {{"color", "water"}, {"flow_map", "flow_vortex"}}}},
        {tiling("color", "river_water", TextureKind::color),
         clamped("flow_map", "flow_river", TextureKind::data),
         tiling("ripples", "waves", TextureKind::data),
         clamped("ground", "river_ground", TextureKind::color),
         clamped("height", "river_height", TextureKind::data)},
        {{"flow"}},
        {"flow_material", on_sheet("").passes, {{"flow_map", "flow_channel"}}},
        [](LoopFitter& loop) { loop.varied_period("cycle"); },
        3.0};
  }
};

struct GasPlanetEntry {
  using Params = GasPlanetParams;
  static auto frame(const Params& p, Canvas, double seconds) {
    return gas_planet_frame(p, seconds);
  }
  static auto pixel(const Params& p, const auto& f, const Texture* t, Canvas c, auto uv) {
    return gas_planet(p, f, t[0], t[1], c, uv);
  }
  static auto material(const Params& p, const auto& f, const Texture* t, auto point) {
    return gas_planet_material(p, f, t[0], t[1], point);
  }
  static void fit_loop(LoopFitter& loop) {
    loop.rate("spin");
    loop.period("cycle");
  }
  static Effect describe() {
    return {"gas_planet",
            {{"jupiter", to_words(gas_planet_jupiter())},
             {"neptune",
              to_words(gas_planet_neptune()),
              {{"color", "neptune"}, {"cones", "cones_few_storms"}}},
             {"classic", to_words(gas_planet_classic())}},
            {cube("color", "jupiter", TextureKind::color), cone_map("cones_storms")},
            {{"gas_planet"}},
            on_sphere("gas_planet_material"),
            fit_loop,
            4.0};
  }
};

struct CratersEntry {
  using Params = CratersParams;
  static auto frame(const Params& p, Canvas, double seconds) { return craters_frame(p, seconds); }
  static auto pixel(const Params& p, const auto& f, const Texture* t, Canvas c, auto uv) {
    return craters(p, f, t[0], t[1], t[2], c, uv);
  }
  static auto material(const Params& p, const auto&, const Texture* t, auto point) {
    return craters_material(p, t[0], t[1], t[2], point);
  }
  static Effect describe() {
    return {"craters",
            {{"moon", to_words(craters_moon())}, {"rust", to_words(craters_rust())}},
            {cube("color", "moon", TextureKind::color), cone_map("cones_craters"),
             cube("relief", "relief", TextureKind::data)},
            {{"craters"}},
            on_sphere("craters_material", true),
            fit_globe,
            10.0};
  }
};

struct CityLightsEntry {
  using Params = CityLightsParams;
  static auto frame(const Params& p, Canvas, double seconds) {
    return city_lights_frame(p, seconds);
  }
  static auto pixel(const Params& p, const auto& f, const Texture* t, Canvas c, auto uv) {
    return city_lights(p, f, t[0], t[1], t[2], c, uv);
  }
  static auto material(const Params& p, const auto&, const Texture* t, auto point) {
    return city_lights_material(p, t[0], t[1], t[2], point);
  }
  static Effect describe() {
    return {"city_lights",
            {{"earth", to_words(city_lights_earth())}, {"neon", to_words(city_lights_neon())}},
            {cube("color", "earth", TextureKind::color), cone_map("cones_cities"),
             cube("terrain", "terrain", TextureKind::data)},
            {{"city_lights"}},
            on_sphere("city_lights_material"),
            fit_globe,
            10.0};
  }
};

struct BiomesEntry {
  using Params = BiomesParams;
  static auto frame(const Params& p, Canvas, double seconds) { return biomes_frame(p, seconds); }
  static auto pixel(const Params& p, const auto& f, const Texture* t, Canvas c, auto uv) {
    return biomes(p, f, t[0], t[1], t[2], c, uv);
  }
  static auto material(const Params& p, const auto&, const Texture* t, auto point) {
    return biomes_material(p, t[0], t[1], t[2], point);
  }
  static Effect describe() {
    return {"biomes",
            {{"temperate", to_words(biomes_temperate())}, {"arid", to_words(biomes_arid())}},
            {clamped("color", "biome_palette", TextureKind::color), cone_map("cones_biomes"),
             cube("terrain", "terrain", TextureKind::data)},
            {{"biomes"}},
            on_sphere("biomes_material"),
            fit_globe,
            10.0};
  }
};

struct SwooshEntry {
  using Params = SwooshParams;
  static constexpr Blend blend = Blend::alpha;
  static auto frame(const Params& p, Canvas c, double seconds) {
    return swoosh_frame(p, c, seconds);
  }
  static auto vertex(const Params&, const SwooshInstance& one, const Camera& camera, auto position,
                     auto uv, auto) {
    return swoosh_ribbon_vertex(one, camera, position, uv);
  }
  static auto fragment(const Params& p, const Texture* t, auto data) {
    return swoosh(p, t[0], t[1], data);
  }
  static auto solid_vertex(const Params&, const SwooshInstance& one, const Camera& camera, Canvas c,
                           auto... attributes) {
    return swoosh_spine_vertex(one, camera, c, attributes...);
  }
  static auto solid_fragment(const Params& p, const Texture* t, auto data, auto dx, auto dy) {
    return swoosh_filtered(p, t[0], t[1], data, dx, dy);
  }
  static Effect describe() {
    return {"swoosh",
            {{"coin", to_words(swoosh_coin())},
             {"spawn", to_words(swoosh_spawn())},
             {"tail_swipe", to_words(swoosh_tail_swipe())},
             {"obstacle", to_words(swoosh_obstacle())},
             {"classic", to_words(swoosh_classic())}},
            {clamped("color", "streak", TextureKind::color),
             tiling("wisps", "wisps", TextureKind::data)},
            stage_passes({"swoosh", "ribbon", "swoosh_ribbon_vertex", 0, blend}),
            {"", stage_passes({"swoosh_filtered", "spine", "swoosh_spine_vertex", 0, blend})},
            fit_stage,
            4.0};
  }
};

struct SwooshParticlesEntry {
  using Params = SwooshParticlesParams;
  static constexpr Blend blend = Blend::additive;
  static auto frame(const Params& p, Canvas c, double seconds) {
    return swoosh_particles_frame(p, c, seconds);
  }
  static auto vertex(const Params& p, const SwooshInstance& one, const Camera& camera,
                     auto position, auto uv, auto corner) {
    return swoosh_particle_vertex(p, one, camera, position, uv, corner);
  }
  static auto fragment(const Params& p, const Texture* t, auto data) {
    return swoosh_particles(p, t[0], data);
  }
  static auto solid_vertex(const Params& p, const SwooshInstance& one, const Camera& camera,
                           Canvas c, auto... attributes) {
    return swoosh_spark_vertex(p, one, camera, c, attributes...);
  }
  static auto solid_fragment(const Params& p, const Texture* t, auto data, auto dx, auto dy) {
    return swoosh_particles_filtered(p, t[0], data, dx, dy);
  }
  static Effect describe() {
    return {"swoosh_particles",
            {{"coin", to_words(swoosh_particles_coin())},
             {"spawn", to_words(swoosh_particles_spawn())},
             {"tail_swipe", to_words(swoosh_particles_tail_swipe())}},
            {clamped("color", "spark", TextureKind::color)},
            stage_passes({"swoosh_particles", "particles", "swoosh_particle_vertex", 0, blend}),
            {"", stage_passes(
                     {"swoosh_particles_filtered", "particles", "swoosh_spark_vertex", 0, blend})},
            fit_stage,
            4.0};
  }
};

struct SkyDomeEntry {
  using Params = SkyDomeParams;
  static constexpr bool is_dome = true;
  static auto frame(const Params& p, Canvas, double seconds) { return sky_dome_frame(p, seconds); }
  static auto pixel(const Params& p, const auto& f, const Texture* t, Canvas c, auto uv) {
    return sky_dome(p, f, t[0], c, uv);
  }
  static auto dome_pixel(const detail::Studio& studio, const Params& p, const auto& f,
                         const Texture* t, auto data, auto dx, auto dy) {
    return detail::dome_pixel(studio, p, f, t[0], data, dx, dy);
  }
  static void fit_loop(LoopFitter& loop) {
    loop.main_rate("wind");
    loop.rate("wind");
  }
  static Effect describe() {
    return {"sky_dome",
            {{"day", to_words(sky_dome_day())},
             {"sunset", to_words(sky_dome_sunset())},
             {"fisheye", to_words(sky_dome_fisheye())}},
            {tiling("clouds", "clouds", TextureKind::data)},
            {{"sky_dome"}},
            {"", {{"dome_pixel", "dome", "dome_vertex"}}},
            fit_loop,
            20.0};
  }
};

template <class Visit>
void for_each_entry(const Visit& visit) {
  [&](auto... entry) { (visit(entry), ...); }(
      WhirlpoolEntry(), RingEntry(), RingWaveEntry(), FlowEntry(), GasPlanetEntry(), CratersEntry(),
      CityLightsEntry(), BiomesEntry(), SwooshEntry(), SwooshParticlesEntry(), SkyDomeEntry());
}

}  // namespace whorl::tool
