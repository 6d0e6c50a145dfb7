// A way to call each portable function from its bytes. A test fails if one is missing here.
#pragma once

#include <cstring>
#include <functional>
#include <map>
#include <string>

#include "whorl/lanes.hpp"
#include "whorl/whorl.hpp"

namespace whorl::test {

/// Reads each argument from a buffer, and writes the result to another. A mask becomes 0 or 1.
using Thunk = std::function<void(const void* const* arguments, void* result)>;

template <class Value>
Value from_bytes(const void* bytes) {
  Value value;
  std::memcpy(static_cast<void*>(&value), bytes, sizeof value);
  return value;
}

template <class T, class Result, class... Arguments>
Thunk thunk_of(Result (*function)(Arguments...)) {
  return [function](const void* const* arguments, void* result) {
    const Result value = [&]<std::size_t... I>(std::index_sequence<I...>) {
      return function(from_bytes<Arguments>(arguments[I])...);
    }
    (std::index_sequence_for<Arguments...>());
    if constexpr (std::is_same_v<Result, Mask<T>>) {
      const T number = select(value, T(1), T(0));
      std::memcpy(result, &number, sizeof number);
    } else {
      std::memcpy(result, &value, sizeof value);
    }
  };
}

#define VALUE(name) \
  { "whorl::" #name, thunk_of<T>(&whorl::name<T>) }
#define TIME(name) \
  { "whorl::" #name, thunk_of<T>(&whorl::name<typename detail::Backend<T>::Element>) }
#define PLAIN(name) \
  { "whorl::" #name, thunk_of<float>(&whorl::name) }

// clang-format off
template <class T>
const std::map<std::string, Thunk>& function_table() {
  static const std::map<std::string, Thunk> table = {
      // math/camera.hpp
      PLAIN(near_plane_depth), PLAIN(camera_of), PLAIN(detail::camera_with_axes),
      PLAIN(look_at_camera), VALUE(screen_to_world), VALUE(pixel_width_at), VALUE(press_to_screen),
      // math/canvas.hpp
      PLAIN(canvas_of), VALUE(canvas_offset), VALUE(mip_level), PLAIN(tiled_mip_level),
      // math/color.hpp
      VALUE(srgb_to_linear), VALUE(linear_to_srgb), VALUE(luminance), VALUE(blend_over),
      VALUE(tone_map), VALUE(to_display),
      // math/cone.hpp
      VALUE(encode_cone), VALUE(decode_cone), VALUE(nearest_cone), VALUE(cone_weight), VALUE(whirl),
      // math/cube.hpp
      VALUE(direction_to_cube), VALUE(cube_to_direction), VALUE(cube_strip_uv), VALUE(sample_cube),
      VALUE(equirect_to_direction), VALUE(direction_to_equirect), VALUE(direction_to_octahedral),
      VALUE(octahedral_to_direction),
      // math/easing.hpp
      VALUE(detail::pin_ends), VALUE(detail::fold_halves), VALUE(detail::join_halves),
      VALUE(detail::pull_back), VALUE(detail::wind_up), VALUE(ease_linear), VALUE(ease_in_quad),
      VALUE(ease_out_quad), VALUE(ease_in_out_quad), VALUE(ease_in_cubic), VALUE(ease_out_cubic),
      VALUE(ease_in_out_cubic), VALUE(ease_in_quart), VALUE(ease_out_quart),
      VALUE(ease_in_out_quart), VALUE(ease_in_quint), VALUE(ease_out_quint),
      VALUE(ease_in_out_quint), VALUE(ease_in_sine), VALUE(ease_out_sine), VALUE(ease_in_out_sine),
      VALUE(ease_in_expo), VALUE(ease_out_expo), VALUE(ease_in_out_expo), VALUE(ease_in_circ),
      VALUE(ease_out_circ), VALUE(ease_in_out_circ), VALUE(ease_in_back), VALUE(ease_out_back),
      VALUE(ease_in_out_back), VALUE(ease_in_elastic), VALUE(ease_out_elastic),
      VALUE(ease_in_out_elastic), VALUE(ease_out_bounce), VALUE(ease_in_bounce),
      VALUE(ease_in_out_bounce), VALUE(ease),
      // math/flow.hpp
      VALUE(decode_flow), VALUE(flow_static), VALUE(flow_single_phase), VALUE(flow_phases),
      VALUE(mix_keeping_contrast),
      // math/footprint.hpp
      VALUE(sample_point), VALUE(blurred_step), VALUE(detail::sample_filtered),
      VALUE(detail::shifted), VALUE(detail::footprint_size), VALUE(detail::lost_contrast),
      // math/material.hpp
      VALUE(clear_material), VALUE(detail::roughened), PLAIN(detail::glowing_share),
      // math/noise.hpp
      VALUE(hash_bits), VALUE(hash_cell), VALUE(hash_cell_3d), VALUE(hash_to_unit),
      VALUE(hash_to_unit_3), VALUE(detail::tile_cell), VALUE(detail::noise_corner),
      VALUE(detail::noise_fade), VALUE(detail::noise_fade_slope), VALUE(value_noise),
      VALUE(gradient_noise_slope), VALUE(gradient_noise), VALUE(curl_noise), VALUE(fbm),
      VALUE(cellular_noise), VALUE(gradient_noise_slope_3d), VALUE(gradient_noise_3d),
      VALUE(fbm_3d),
      // math/polar.hpp
      VALUE(to_polar), VALUE(from_polar), VALUE(to_polar_turns), VALUE(from_polar_turns),
      VALUE(to_polar_unity), VALUE(polar_gradient), VALUE(polar_point), VALUE(twirl),
      VALUE(radial_shear), VALUE(spherize), VALUE(hemisphere_to_disc), VALUE(disc_to_hemisphere),
      // math/rotation.hpp
      VALUE(rotate_2d), VALUE(rotate_about_axis), VALUE(rotate_about_pivot), VALUE(rotation_matrix),
      // math/scalar.hpp
      VALUE(wrap), VALUE(inverse_mix), VALUE(remap), VALUE(smoothstep), VALUE(smootherstep),
      VALUE(ping_pong), VALUE(square),
      // math/sdf.hpp
      VALUE(circle_sdf), VALUE(ring_sdf), VALUE(detail::chord_distance), VALUE(arc_sdf),
      VALUE(dashed_ring_sdf), VALUE(sdf_union), VALUE(sdf_subtract), VALUE(sdf_smooth_union),
      VALUE(sdf_coverage),
      // math/sphere_map.hpp
      PLAIN(detail::is_strip), VALUE(detail::unit_point), VALUE(detail::sphere_footprint_size),
      VALUE(detail::east_of), VALUE(detail::sphere_map_point), VALUE(sample_sphere),
      VALUE(detail::sample_beside),
      // math/time.hpp
      TIME(turn_phase), TIME(cycle_count),
      // lights/daylight.hpp
      VALUE(world_normal), VALUE(detail::fresnel), VALUE(detail::sun_glint), VALUE(light_material),
      // lights/planet_light.hpp
      VALUE(planet_night), VALUE(detail::lit_air), VALUE(detail::lit_ground),
      VALUE(detail::air_density), VALUE(detail::air_halo), VALUE(detail::at_night),
      VALUE(light_planet),
      // effects/biomes.hpp
      PLAIN(detail::daylight_globe), TIME(biomes_frame), VALUE(detail::probe_cells),
      VALUE(detail::biome_ground), VALUE(detail::under_clouds), VALUE(blend_cells),
      VALUE(biomes_material), VALUE(biomes), PLAIN(biomes_temperate), PLAIN(biomes_arid),
      // effects/city_lights.hpp
      PLAIN(detail::night_globe), TIME(city_lights_frame), VALUE(detail::city_density),
      VALUE(detail::settled_ground), VALUE(city_lights_material), VALUE(city_lights),
      PLAIN(city_lights_earth), PLAIN(city_lights_neon),
      // effects/craters.hpp
      PLAIN(detail::airless_globe), TIME(craters_frame), VALUE(detail::rounded_crater),
      VALUE(detail::cratered_ground), VALUE(crater_profile), VALUE(craters_material),
      VALUE(craters), PLAIN(craters_moon), PLAIN(craters_rust),
      // effects/flow.hpp
      TIME(flow_frame), VALUE(detail::flow_layer_uv), VALUE(detail::tiled_flow_layers),
      VALUE(detail::blend_layers), VALUE(detail::ripple_steepness), VALUE(detail::flow_froth),
      VALUE(flow_layers), VALUE(sample_flowing), VALUE(flow_material), VALUE(flow),
      PLAIN(flow_river), PLAIN(flow_lava), PLAIN(flow_classic),
      // effects/gas_planet.hpp
      TIME(gas_planet_frame), VALUE(detail::stretch_latitude), VALUE(detail::gas_source),
      VALUE(detail::gas_clouds), VALUE(gas_planet_material), VALUE(gas_planet),
      PLAIN(gas_planet_jupiter), PLAIN(gas_planet_neptune), PLAIN(gas_planet_classic),
      // effects/ring.hpp
      TIME(ring_clock), TIME(ring_frame), PLAIN(ring_event), PLAIN(ring_reach),
      PLAIN(detail::numbered_ring), VALUE(detail::ring_pattern), VALUE(detail::ring_light),
      VALUE(detail::paint_ring), VALUE(ring_material), VALUE(ring_scheduled_material), VALUE(ring),
      VALUE(ring_scheduled), PLAIN(ring_shockwave), PLAIN(ring_footstep), PLAIN(ring_rain),
      PLAIN(ring_classic),
      // effects/ring_decal.hpp
      VALUE(ring_decal_vertex),
      // effects/ring_filter.hpp
      VALUE(detail::ring_filter), VALUE(detail::ring_tap), VALUE(detail::filtered_reach),
      VALUE(detail::glowing_ring), VALUE(detail::add_ring_material),
      // effects/ring_set.hpp
      PLAIN(ring_instance), TIME(detail::scheduled_ring), TIME(detail::ring_lives),
      PLAIN(detail::seeded_phase), TIME(ring_set), VALUE(ring_band), VALUE(detail::misses_circle),
      VALUE(detail::ring_swell), VALUE(detail::add_ring_light), VALUE(detail::scheduled_normals),
      VALUE(ring_normal),
      // effects/ring_wave.hpp
      TIME(ring_wave_clock), TIME(ring_wave_frame), PLAIN(ring_wave_event), PLAIN(ring_wave_reach),
      VALUE(detail::ring_wobble), VALUE(detail::ring_wave_light), VALUE(detail::paint_ring_wave),
      VALUE(ring_wave_material), VALUE(ring_wave_scheduled_material), VALUE(ring_wave),
      VALUE(ring_wave_scheduled), PLAIN(ring_wave_shockwave), PLAIN(ring_wave_footstep),
      PLAIN(ring_wave_rain), PLAIN(ring_wave_classic),
      // effects/sky_dome.hpp
      TIME(sky_dome_frame), VALUE(detail::cloud_crowding), VALUE(detail::cloud_place),
      VALUE(detail::shade_sky), VALUE(sky_dome_filtered), VALUE(sky_color), VALUE(sky_dome),
      PLAIN(sky_dome_day), PLAIN(sky_dome_sunset), PLAIN(sky_dome_fisheye),
      // effects/swoosh.hpp
      TIME(swoosh_frame), PLAIN(swoosh_arrival), VALUE(swoosh_ribbon_vertex),
      VALUE(detail::streak_place), VALUE(detail::streak_light), VALUE(swoosh_filtered),
      VALUE(swoosh), PLAIN(swoosh_coin), PLAIN(swoosh_spawn), PLAIN(swoosh_tail_swipe),
      PLAIN(swoosh_obstacle), PLAIN(swoosh_classic),
      // effects/swoosh_aim.hpp
      PLAIN(detail::swoosh_lean), PLAIN(detail::near_distance),
      PLAIN(aim_swoosh), PLAIN(aim_swoosh_at_screen),
      // effects/swoosh_particles.hpp
      PLAIN(detail::crowded_stage), TIME(swoosh_particles_frame), PLAIN(swoosh_particles_arrival),
      VALUE(detail::scaled_spark_vertex), VALUE(detail::spark_light), VALUE(swoosh_particle_vertex),
      VALUE(swoosh_spark_vertex), VALUE(swoosh_particles_filtered), VALUE(swoosh_particles),
      PLAIN(swoosh_particles_coin), PLAIN(swoosh_particles_spawn),
      PLAIN(swoosh_particles_tail_swipe),
      // effects/swoosh_path.hpp
      TIME(swoosh_ramp), PLAIN(facing_axes), VALUE(swoosh_world_position), VALUE(swoosh_project),
      VALUE(swoosh_vertex), VALUE(swoosh_spine_vertex),
      // effects/terrain.hpp
      VALUE(detail::terrain_scatter),
      // effects/whirlpool.hpp
      TIME(whirlpool_frame), VALUE(detail::whirlpool_stride), VALUE(detail::polar_pixel),
      VALUE(detail::sample_swirled), VALUE(detail::whirlpool_water_at),
      VALUE(detail::whirlpool_opacity), VALUE(detail::whirlpool_openness),
      VALUE(detail::funnel_normal), VALUE(detail::light_funnel), VALUE(detail::funnel_profile),
      VALUE(whirlpool_material), VALUE(whirlpool_mip_level), VALUE(whirlpool),
      PLAIN(whirlpool_water), PLAIN(whirlpool_maelstrom), PLAIN(whirlpool_portal),
      PLAIN(whirlpool_classic),
      // stages/globe.hpp
      TIME(globe_frame), VALUE(globe_point), VALUE(light_globe), VALUE(detail::globe_footprint),
      VALUE(detail::picture_point),
      // stages/orbit_stage.hpp
      PLAIN(orbit_camera), VALUE(detail::material_map), VALUE(detail::sphere_material_map),
      VALUE(detail::sheet_position), VALUE(detail::sheet_vertex), VALUE(detail::sheet_pixel),
      VALUE(detail::planet_vertex), VALUE(detail::planet_pixel), VALUE(detail::air_vertex),
      VALUE(detail::air_pixel), VALUE(detail::dome_vertex), VALUE(detail::dome_pixel),
      PLAIN(detail::orbit_swoosh_frame),
      // stages/swoosh_stage.hpp
      PLAIN(detail::seen_by), TIME(swoosh_stage_frame), PLAIN(swoosh_instance),
      VALUE(pillar_vertex), VALUE(pillar_pixel), VALUE(marker_vertex), VALUE(marker_pixel),
  };
  return table;
}
// clang-format on

#undef VALUE
#undef TIME
#undef PLAIN

}  // namespace whorl::test
