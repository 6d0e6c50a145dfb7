// Written by `whorl describe`. Do not edit.
// clang-format off
#pragma once
#include "whorl/effects/water.hpp"
#include "whorl/parameters/description.hpp"
#include "whorl/whorl.hpp"
#include "whorl/core/macros_push.hpp"

namespace whorl::detail {

template <>
struct Description<::whorl::WhirlpoolParams> {
  using Params = ::whorl::WhirlpoolParams;

  static constexpr ParameterInfo parameters[] = {
      {"center", ParameterInfo::Kind::real, 2, -1.0f, 2.0f, true, {}, "The drain, in uv."},
      {"speed", ParameterInfo::Kind::real, 1, -4.0f, 4.0f, true, {}, "Texture repeats that fall into the drain per second; negative flows outward."},
      {"spin", ParameterInfo::Kind::real, 1, -20.0f, 20.0f, true, {}, "Turning of the whole pool, in radians per unit of `speed`."},
      {"swirl", ParameterInfo::Kind::real, 1, -10.0f, 10.0f, true, {}, "Extra turning where the motion mask is 1, in radians per second."},
      {"swirliness", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "Added to the radius before it is inverted; small values make a deep funnel."},
      {"repeat", ParameterInfo::Kind::whole, 1, 1.0f, 16.0f, true, {}, "Copies of the texture around the drain."},
      {"cycle", ParameterInfo::Kind::real, 1, 0.0f, 60.0f, true, {}, "Seconds after which the swirl restarts; 0 winds up for ever, as `classic` does."},
      {"twist", ParameterInfo::Kind::real, 1, -10.0f, 10.0f, true, {}, "Bends the texture into spirals, in radians per repeat of depth."},
      {"layers", ParameterInfo::Kind::whole, 1, 1.0f, 3.0f, true, {}, "Translucent layers of the colour texture."},
      {"layer_speed", ParameterInfo::Kind::real, 1, -2.0f, 2.0f, true, {}, "What each further layer adds to `speed`."},
      {"relief", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The depth of the funnel and the steepness of its waves."},
      {"foam", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "How much of the surface foams. From 1 to 2 it turns to a toon style: matt, with hard edges."},
      {"foam_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of foam and highlights."},
      {"arms", ParameterInfo::Kind::whole, 1, 0.0f, 8.0f, true, {}, "Spiral arms of foam."},
      {"eye", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The radius within which the water darkens; 0 for no eye."},
      {"eye_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour at the bottom of the eye."},
      {"rim", ParameterInfo::Kind::real, 1, 0.0f, 0.5f, true, {}, "The width of the fade that ends at radius 1/2; 0 fills the image."}};
  static constexpr const char* presets[] = {
      "water",
      "maelstrom",
      "portal",
      "classic",
      "abyss",
      "toon"};
  static constexpr SlotInfo slots[] = {
      {"color", "as_is"},
      {"motion", "as_is,alpha,srgb"},
      {"surface", "as_is,normal_map,directx_normal_map,bump_map,srgb"}};
  static constexpr EffectInfo effect = {"whirlpool", parameters, presets, slots, "", true, false, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "color", true, DefaultTexture::water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"maelstrom", "color", true, DefaultTexture::storm_water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"portal", "color", true, DefaultTexture::portal, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"toon", "color", true, DefaultTexture::toon_water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"", "motion", true, DefaultTexture::motion_mask, {TextureKind::data, Filter::mipmapped, WrapMode::clamp}},
      {"", "surface", true, DefaultTexture::waves, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"abyss", "surface", true, DefaultTexture::surf, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"toon", "surface", true, DefaultTexture::toon_foam, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "color", false, DefaultTexture::water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"maelstrom", "color", false, DefaultTexture::storm_water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"portal", "color", false, DefaultTexture::portal, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"toon", "color", false, DefaultTexture::toon_water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"", "motion", false, DefaultTexture::motion_mask, {TextureKind::data, Filter::bilinear, WrapMode::clamp}},
      {"", "surface", false, DefaultTexture::waves, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"abyss", "surface", false, DefaultTexture::surf, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"toon", "surface", false, DefaultTexture::toon_foam, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::whirlpool_water(),
        ::whorl::whirlpool_maelstrom(),
        ::whorl::whirlpool_portal(),
        ::whorl::whirlpool_classic(),
        ::whorl::whirlpool_abyss(),
        ::whorl::whirlpool_toon()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.center);
    function(parameters[1], params.speed);
    function(parameters[2], params.spin);
    function(parameters[3], params.swirl);
    function(parameters[4], params.swirliness);
    function(parameters[5], params.repeat);
    function(parameters[6], params.cycle);
    function(parameters[7], params.twist);
    function(parameters[8], params.layers);
    function(parameters[9], params.layer_speed);
    function(parameters[10], params.relief);
    function(parameters[11], params.foam);
    function(parameters[12], params.foam_color);
    function(parameters[13], params.arms);
    function(parameters[14], params.eye);
    function(parameters[15], params.eye_color);
    function(parameters[16], params.rim);
  }

  using Frame = ::whorl::WhirlpoolFrame;
  template <class Time>
  static ::whorl::WhirlpoolFrame frame(::whorl::WhirlpoolFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::whirlpool_frame(params, seconds);
  }
};

template <>
struct Description<::whorl::RingParams> {
  using Params = ::whorl::RingParams;

  static constexpr ParameterInfo::Choice choices_7[] = {
      {"linear", 0},
      {"in_quad", 1},
      {"out_quad", 2},
      {"in_out_quad", 3},
      {"in_cubic", 4},
      {"out_cubic", 5},
      {"in_out_cubic", 6},
      {"in_quart", 7},
      {"out_quart", 8},
      {"in_out_quart", 9},
      {"in_quint", 10},
      {"out_quint", 11},
      {"in_out_quint", 12},
      {"in_sine", 13},
      {"out_sine", 14},
      {"in_out_sine", 15},
      {"in_expo", 16},
      {"out_expo", 17},
      {"in_out_expo", 18},
      {"in_circ", 19},
      {"out_circ", 20},
      {"in_out_circ", 21},
      {"in_back", 22},
      {"out_back", 23},
      {"in_out_back", 24},
      {"in_elastic", 25},
      {"out_elastic", 26},
      {"in_out_elastic", 27},
      {"in_bounce", 28},
      {"out_bounce", 29},
      {"in_out_bounce", 30}};
  static constexpr ParameterInfo::Choice choices_8[] = {
      {"loop", 0},
      {"once", 1}};
  static constexpr ParameterInfo::Choice choices_22[] = {
      {"color", 0},
      {"normal", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"center", ParameterInfo::Kind::real, 2, -1.0f, 2.0f, true, {}, "Where rings start, in uv."},
      {"duration", ParameterInfo::Kind::real, 1, 0.0f, 60.0f, true, {}, "A ring's life, in seconds."},
      {"min_radius", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The radius at birth."},
      {"max_radius", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The radius at death."},
      {"min_thickness", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far the band reaches to each side at death."},
      {"max_thickness", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far the band reaches to each side at birth."},
      {"softness", ParameterInfo::Kind::real, 1, 0.0f, 16.0f, true, {}, "The exponent of the band's profile; large values give it a flat top."},
      {"easing", ParameterInfo::Kind::choice, 1, 0.0f, 30.0f, true, choices_7, "How a ring's life follows time."},
      {"playback", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_8, "Whether rings are born again."},
      {"count", ParameterInfo::Kind::whole, 1, 0.0f, 32.0f, true, {}, "Rings alive at once, born at even intervals."},
      {"scatter", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far from `center` a ring may start, in uv."},
      {"variations", ParameterInfo::Kind::whole, 1, 1.0f, 256.0f, true, {}, "Lifetimes after which the scattered places repeat."},
      {"seed", ParameterInfo::Kind::whole, 1, 0.0f, 65535.0f, true, {}, "Chooses the scattered places."},
      {"uv_scale", ParameterInfo::Kind::real, 1, 0.0f, 16.0f, true, {}, "Scales the radius at which the noise is read."},
      {"spin", ParameterInfo::Kind::real, 1, -4.0f, 4.0f, true, {}, "Turns of the noise per second."},
      {"outward_speed", ParameterInfo::Kind::real, 1, -4.0f, 4.0f, true, {}, "Repeats of the noise that pass outward per second."},
      {"smoothness", ParameterInfo::Kind::real, 1, 0.0f, 8.0f, true, {}, "The exponent on the noise; large values leave only its peaks."},
      {"strength", ParameterInfo::Kind::real, 1, 0.0f, 64.0f, true, {}, "The hardness of the dissolving edge."},
      {"tint", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of the ring; above 1 it is brighter than white."},
      {"embers", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far thin parts cool toward `ember_color`."},
      {"ember_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of thin parts, and of the glow."},
      {"glow", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The brightness of the halo around the ring."},
      {"draw", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_22, "What to draw."}};
  static constexpr const char* presets[] = {
      "shockwave",
      "footstep",
      "rain",
      "classic",
      "foam",
      "toon"};
  static constexpr SlotInfo slots[] = {
      {"noise", "as_is,alpha,srgb"}};
  static constexpr EffectInfo effect = {"ring", parameters, presets, slots, "", true, false, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "noise", true, DefaultTexture::noise, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"toon", "noise", true, DefaultTexture::blobs, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "noise", false, DefaultTexture::noise, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"toon", "noise", false, DefaultTexture::blobs, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::ring_shockwave(),
        ::whorl::ring_footstep(),
        ::whorl::ring_rain(),
        ::whorl::ring_classic(),
        ::whorl::ring_foam(),
        ::whorl::ring_toon()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.shape.center);
    function(parameters[1], params.shape.duration);
    function(parameters[2], params.shape.min_radius);
    function(parameters[3], params.shape.max_radius);
    function(parameters[4], params.shape.min_thickness);
    function(parameters[5], params.shape.max_thickness);
    function(parameters[6], params.shape.softness);
    function(parameters[7], params.shape.easing);
    function(parameters[8], params.shape.playback);
    function(parameters[9], params.shape.count);
    function(parameters[10], params.shape.scatter);
    function(parameters[11], params.shape.variations);
    function(parameters[12], params.shape.seed);
    function(parameters[13], params.uv_scale);
    function(parameters[14], params.spin);
    function(parameters[15], params.outward_speed);
    function(parameters[16], params.smoothness);
    function(parameters[17], params.strength);
    function(parameters[18], params.tint);
    function(parameters[19], params.embers);
    function(parameters[20], params.ember_color);
    function(parameters[21], params.glow);
    function(parameters[22], params.draw);
  }

  using Frame = ::whorl::RingFrame;
  template <class Time>
  static ::whorl::RingFrame frame(::whorl::RingFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::ring_frame(params, seconds);
  }
  template <class Time>
  static ::whorl::RingClock frame(::whorl::RingClock*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::ring_clock(params, seconds);
  }
};

template <>
struct Description<::whorl::RingWaveParams> {
  using Params = ::whorl::RingWaveParams;

  static constexpr ParameterInfo::Choice choices_7[] = {
      {"linear", 0},
      {"in_quad", 1},
      {"out_quad", 2},
      {"in_out_quad", 3},
      {"in_cubic", 4},
      {"out_cubic", 5},
      {"in_out_cubic", 6},
      {"in_quart", 7},
      {"out_quart", 8},
      {"in_out_quart", 9},
      {"in_quint", 10},
      {"out_quint", 11},
      {"in_out_quint", 12},
      {"in_sine", 13},
      {"out_sine", 14},
      {"in_out_sine", 15},
      {"in_expo", 16},
      {"out_expo", 17},
      {"in_out_expo", 18},
      {"in_circ", 19},
      {"out_circ", 20},
      {"in_out_circ", 21},
      {"in_back", 22},
      {"out_back", 23},
      {"in_out_back", 24},
      {"in_elastic", 25},
      {"out_elastic", 26},
      {"in_out_elastic", 27},
      {"in_bounce", 28},
      {"out_bounce", 29},
      {"in_out_bounce", 30}};
  static constexpr ParameterInfo::Choice choices_8[] = {
      {"loop", 0},
      {"once", 1}};
  static constexpr ParameterInfo::Choice choices_21[] = {
      {"color", 0},
      {"normal", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"center", ParameterInfo::Kind::real, 2, -1.0f, 2.0f, true, {}, "Where rings start, in uv."},
      {"duration", ParameterInfo::Kind::real, 1, 0.0f, 60.0f, true, {}, "A ring's life, in seconds."},
      {"min_radius", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The radius at birth."},
      {"max_radius", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The radius at death."},
      {"min_thickness", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far the band reaches to each side at death."},
      {"max_thickness", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far the band reaches to each side at birth."},
      {"softness", ParameterInfo::Kind::real, 1, 0.0f, 16.0f, true, {}, "The exponent of the band's profile; large values give it a flat top."},
      {"easing", ParameterInfo::Kind::choice, 1, 0.0f, 30.0f, true, choices_7, "How a ring's life follows time."},
      {"playback", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_8, "Whether rings are born again."},
      {"count", ParameterInfo::Kind::whole, 1, 0.0f, 32.0f, true, {}, "Rings alive at once, born at even intervals."},
      {"scatter", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far from `center` a ring may start, in uv."},
      {"variations", ParameterInfo::Kind::whole, 1, 1.0f, 256.0f, true, {}, "Lifetimes after which the scattered places repeat."},
      {"seed", ParameterInfo::Kind::whole, 1, 0.0f, 65535.0f, true, {}, "Chooses the scattered places."},
      {"strength", ParameterInfo::Kind::real, 1, 0.0f, 0.25f, true, {}, "How far the ring wobbles."},
      {"frequency", ParameterInfo::Kind::real, 1, 0.0f, 200.0f, true, {}, "The wobble's frequency, in radians per canvas unit."},
      {"speed", ParameterInfo::Kind::real, 1, -4.0f, 4.0f, true, {}, "How fast the wobble drifts, in canvas units per second."},
      {"tint", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of the ring; above 1 it is brighter than white."},
      {"edge", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far the band's edges shade toward `edge_color`."},
      {"edge_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of the band's edges."},
      {"crests", ParameterInfo::Kind::real, 1, 0.0f, 8.0f, true, {}, "Thin crests that the band is split into, on each side of the brightest."},
      {"fade", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far a ring has faded by its death."},
      {"draw", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_21, "What to draw."}};
  static constexpr const char* presets[] = {
      "shockwave",
      "footstep",
      "rain",
      "classic",
      "ripples"};
  static constexpr EffectInfo effect = {"ring_wave", parameters, presets, {}, "", true, false, false, false};
  static constexpr List<TextureInfo> textures = {};

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::ring_wave_shockwave(),
        ::whorl::ring_wave_footstep(),
        ::whorl::ring_wave_rain(),
        ::whorl::ring_wave_classic(),
        ::whorl::ring_wave_ripples()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.shape.center);
    function(parameters[1], params.shape.duration);
    function(parameters[2], params.shape.min_radius);
    function(parameters[3], params.shape.max_radius);
    function(parameters[4], params.shape.min_thickness);
    function(parameters[5], params.shape.max_thickness);
    function(parameters[6], params.shape.softness);
    function(parameters[7], params.shape.easing);
    function(parameters[8], params.shape.playback);
    function(parameters[9], params.shape.count);
    function(parameters[10], params.shape.scatter);
    function(parameters[11], params.shape.variations);
    function(parameters[12], params.shape.seed);
    function(parameters[13], params.strength);
    function(parameters[14], params.frequency);
    function(parameters[15], params.speed);
    function(parameters[16], params.tint);
    function(parameters[17], params.edge);
    function(parameters[18], params.edge_color);
    function(parameters[19], params.crests);
    function(parameters[20], params.fade);
    function(parameters[21], params.draw);
  }

  using Frame = ::whorl::RingWaveFrame;
  template <class Time>
  static ::whorl::RingWaveFrame frame(::whorl::RingWaveFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::ring_wave_frame(params, seconds);
  }
  template <class Time>
  static ::whorl::RingClock frame(::whorl::RingClock*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::ring_wave_clock(params, seconds);
  }
};

template <>
struct Description<::whorl::FlowParams> {
  using Params = ::whorl::FlowParams;

  static constexpr ParameterInfo::Choice choices_3[] = {
      {"none", 0},
      {"x", 1},
      {"y", 2},
      {"both", 3}};
  static constexpr ParameterInfo parameters[] = {
      {"speed", ParameterInfo::Kind::real, 1, -1.0f, 1.0f, true, {}, "How far the pattern travels in one cycle at full flow, in canvas units."},
      {"cycle", ParameterInfo::Kind::real, 1, 0.0f, 60.0f, true, {}, "Seconds after which each layer restarts; 0 stands still."},
      {"tiling", ParameterInfo::Kind::real, 1, 0.0f, 32.0f, true, {}, "Repeats of the textures per canvas unit."},
      {"flip", ParameterInfo::Kind::choice, 1, 0.0f, 3.0f, true, choices_3, "Which channels of the flow map point the other way."},
      {"dead_zone", ParameterInfo::Kind::real, 1, 0.0f, 0.5f, true, {}, "Velocities this small are still; the default covers the bytes 127 and 128."},
      {"phase_noise", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "Cycles by which noise shifts the phase from place to place, which hides pulsing."},
      {"layer_offset", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The shift between the two layers, in repeats. It hides repetition."},
      {"jump", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far a layer jumps each cycle, in repeats. It hides repetition."},
      {"variations", ParameterInfo::Kind::whole, 1, 1.0f, 256.0f, true, {}, "Cycles after which the jumps repeat."},
      {"centering", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "At 1 a layer is undistorted when it is most visible; at 0, when it starts."},
      {"keep_contrast", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How much of the contrast that blending loses is restored."},
      {"ripple", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The steepness of the ripples, which light and refract."},
      {"foam", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How much foam gathers in fast and shallow water."},
      {"foam_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of foam."},
      {"glint_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of highlights on the ripples."},
      {"level", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The water level, in the height map's units; 2 covers all the ground."},
      {"clarity", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The depth down to which the ground shows through."},
      {"brightness", ParameterInfo::Kind::real, 1, 0.0f, 16.0f, true, {}, "Multiplies the colour texture."},
      {"bank_glow", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "Light that the liquid casts on its banks."}};
  static constexpr const char* presets[] = {
      "river",
      "lava",
      "classic",
      "rapids"};
  static constexpr SlotInfo slots[] = {
      {"color", "as_is"},
      {"flow_map", "as_is,signed,srgb"},
      {"ripples", "as_is,normal_map,directx_normal_map,bump_map,srgb"},
      {"ground", "as_is"},
      {"height", "as_is,alpha,srgb"}};
  static constexpr EffectInfo effect = {"flow", parameters, presets, slots, "", true, false, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "color", true, DefaultTexture::river_water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"lava", "color", true, DefaultTexture::lava, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"classic", "color", true, DefaultTexture::water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"", "flow_map", true, DefaultTexture::flow_channel, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"classic", "flow_map", true, DefaultTexture::flow_vortex, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "ripples", true, DefaultTexture::waves, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "color", false, DefaultTexture::river_water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"lava", "color", false, DefaultTexture::lava, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"classic", "color", false, DefaultTexture::water, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"", "flow_map", false, DefaultTexture::flow_river, {TextureKind::data, Filter::bilinear, WrapMode::clamp}},
      {"classic", "flow_map", false, DefaultTexture::flow_vortex, {TextureKind::data, Filter::bilinear, WrapMode::clamp}},
      {"", "ripples", false, DefaultTexture::waves, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "ground", false, DefaultTexture::river_ground, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"lava", "ground", false, DefaultTexture::lava_ground, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"rapids", "ground", false, DefaultTexture::rapids_ground, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"", "height", false, DefaultTexture::river_height, {TextureKind::data, Filter::bilinear, WrapMode::clamp}},
      {"rapids", "height", false, DefaultTexture::rapids_height, {TextureKind::data, Filter::bilinear, WrapMode::clamp}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::flow_river(),
        ::whorl::flow_lava(),
        ::whorl::flow_classic(),
        ::whorl::flow_rapids()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.speed);
    function(parameters[1], params.cycle);
    function(parameters[2], params.tiling);
    function(parameters[3], params.flip);
    function(parameters[4], params.dead_zone);
    function(parameters[5], params.phase_noise);
    function(parameters[6], params.layer_offset);
    function(parameters[7], params.jump);
    function(parameters[8], params.variations);
    function(parameters[9], params.centering);
    function(parameters[10], params.keep_contrast);
    function(parameters[11], params.ripple);
    function(parameters[12], params.foam);
    function(parameters[13], params.foam_color);
    function(parameters[14], params.glint_color);
    function(parameters[15], params.level);
    function(parameters[16], params.clarity);
    function(parameters[17], params.brightness);
    function(parameters[18], params.bank_glow);
  }

  using Frame = ::whorl::FlowFrame;
  template <class Time>
  static ::whorl::FlowFrame frame(::whorl::FlowFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::flow_frame(params, seconds);
  }
};

template <>
struct Description<::whorl::GasPlanetParams> {
  using Params = ::whorl::GasPlanetParams;

  static constexpr ParameterInfo::Choice choices_0[] = {
      {"globe", 0},
      {"faces", 1},
      {"equirect", 2}};
  static constexpr ParameterInfo::Choice choices_9[] = {
      {"octahedral", 0},
      {"classic", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"projection", ParameterInfo::Kind::choice, 1, 0.0f, 2.0f, true, choices_0, "How the 2D view projects the sphere."},
      {"radius", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The globe's radius, in canvas units."},
      {"spin", ParameterInfo::Kind::real, 1, -1.0f, 1.0f, true, {}, "Turns about the poles per second."},
      {"yaw", ParameterInfo::Kind::real, 1, -7.0f, 7.0f, true, {}, "The turn about the poles at time 0, in radians."},
      {"pitch", ParameterInfo::Kind::real, 1, -1.6f, 1.6f, true, {}, "How far the north pole leans toward the viewer, in radians."},
      {"roll", ParameterInfo::Kind::real, 1, -3.2f, 3.2f, true, {}, "How far the north pole leans to the left, in radians."},
      {"sun", ParameterInfo::Kind::real, 3, -1.0f, 1.0f, true, {}, "Toward the sun: x is right, y is up and z is toward the viewer."},
      {"ambient", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The light on the night side."},
      {"air_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of the air at the limb; black for none."},
      {"cone_layout", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_9, "How the cone map's texels are laid out."},
      {"max_rotation", ParameterInfo::Kind::real, 1, -30.0f, 30.0f, true, {}, "How far a storm of full strength is wound at its centre, in radians."},
      {"storm_speed", ParameterInfo::Kind::real, 1, -4.0f, 4.0f, true, {}, "How fast a storm of full strength turns at its centre, in radians per second."},
      {"jet_speed", ParameterInfo::Kind::real, 1, -1.0f, 1.0f, true, {}, "How fast the bands stream, in radians per second."},
      {"jets", ParameterInfo::Kind::real, 1, 0.0f, 16.0f, true, {}, "Pairs of opposed jets from pole to pole."},
      {"cycle", ParameterInfo::Kind::real, 1, 0.0f, 60.0f, true, {}, "Seconds after which the motion restarts; 0 stands still."},
      {"storm_tint", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How strongly storms take their own colours."},
      {"storm_stretch", ParameterInfo::Kind::real, 1, 1.0f, 3.0f, true, {}, "How much wider than tall a storm is."},
      {"great_storm_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of large storms."},
      {"small_storm_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of small storms."}};
  static constexpr const char* presets[] = {
      "jupiter",
      "neptune",
      "classic"};
  static constexpr SlotInfo slots[] = {
      {"color", "as_is,cross,upright_cross,column,openexr_cube,map"},
      {"cones", "as_is,cross,upright_cross,column,openexr_cube"}};
  static constexpr EffectInfo effect = {"gas_planet", parameters, presets, slots, "", true, true, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "color", true, DefaultTexture::jupiter_map, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"neptune", "color", true, DefaultTexture::neptune_map, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"", "cones", true, DefaultTexture::cones_storms, {TextureKind::data, Filter::nearest, WrapMode::clamp}},
      {"neptune", "cones", true, DefaultTexture::cones_few_storms, {TextureKind::data, Filter::nearest, WrapMode::clamp}},
      {"", "color", false, DefaultTexture::jupiter, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"neptune", "color", false, DefaultTexture::neptune, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"", "cones", false, DefaultTexture::cones_storms, {TextureKind::data, Filter::nearest, WrapMode::clamp}},
      {"neptune", "cones", false, DefaultTexture::cones_few_storms, {TextureKind::data, Filter::nearest, WrapMode::clamp}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::gas_planet_jupiter(),
        ::whorl::gas_planet_neptune(),
        ::whorl::gas_planet_classic()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.globe.projection);
    function(parameters[1], params.globe.radius);
    function(parameters[2], params.globe.spin);
    function(parameters[3], params.globe.yaw);
    function(parameters[4], params.globe.pitch);
    function(parameters[5], params.globe.roll);
    function(parameters[6], params.globe.sun);
    function(parameters[7], params.globe.ambient);
    function(parameters[8], params.globe.air_color);
    function(parameters[9], params.globe.cone_layout);
    function(parameters[10], params.max_rotation);
    function(parameters[11], params.storm_speed);
    function(parameters[12], params.jet_speed);
    function(parameters[13], params.jets);
    function(parameters[14], params.cycle);
    function(parameters[15], params.storm_tint);
    function(parameters[16], params.storm_stretch);
    function(parameters[17], params.great_storm_color);
    function(parameters[18], params.small_storm_color);
  }

  using Frame = ::whorl::GasPlanetFrame;
  template <class Time>
  static ::whorl::GasPlanetFrame frame(::whorl::GasPlanetFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::gas_planet_frame(params, seconds);
  }
};

template <>
struct Description<::whorl::CratersParams> {
  using Params = ::whorl::CratersParams;

  static constexpr ParameterInfo::Choice choices_0[] = {
      {"globe", 0},
      {"faces", 1},
      {"equirect", 2}};
  static constexpr ParameterInfo::Choice choices_9[] = {
      {"octahedral", 0},
      {"classic", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"projection", ParameterInfo::Kind::choice, 1, 0.0f, 2.0f, true, choices_0, "How the 2D view projects the sphere."},
      {"radius", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The globe's radius, in canvas units."},
      {"spin", ParameterInfo::Kind::real, 1, -1.0f, 1.0f, true, {}, "Turns about the poles per second."},
      {"yaw", ParameterInfo::Kind::real, 1, -7.0f, 7.0f, true, {}, "The turn about the poles at time 0, in radians."},
      {"pitch", ParameterInfo::Kind::real, 1, -1.6f, 1.6f, true, {}, "How far the north pole leans toward the viewer, in radians."},
      {"roll", ParameterInfo::Kind::real, 1, -3.2f, 3.2f, true, {}, "How far the north pole leans to the left, in radians."},
      {"sun", ParameterInfo::Kind::real, 3, -1.0f, 1.0f, true, {}, "Toward the sun: x is right, y is up and z is toward the viewer."},
      {"ambient", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The light on the night side."},
      {"air_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of the air at the limb; black for none."},
      {"cone_layout", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_9, "How the cone map's texels are laid out."},
      {"depth", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The depth of a bowl, as a share of its cone's radius."},
      {"rim_height", ParameterInfo::Kind::real, 1, 0.0f, 0.5f, true, {}, "The height of a rim, as a share of its cone's radius."},
      {"rim_radius", ParameterInfo::Kind::real, 1, 0.1f, 0.9f, true, {}, "Where the rim lies, as a share of its cone's radius."},
      {"layers", ParameterInfo::Kind::whole, 1, 1.0f, 4.0f, true, {}, "Rotated copies of the cone map to add up, so that craters overlap."},
      {"ejecta", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How much rims are brightened and floors darkened."},
      {"roughness", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The steepness of the relief map."},
      {"tint", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "Multiplies the colour texture."}};
  static constexpr const char* presets[] = {
      "moon",
      "rust"};
  static constexpr SlotInfo slots[] = {
      {"color", "as_is,cross,upright_cross,column,openexr_cube,map"},
      {"cones", "as_is,cross,upright_cross,column,openexr_cube"},
      {"relief", "as_is,normal_map,directx_normal_map,bump_map,cross,upright_cross,column,openexr_cube,map,srgb"}};
  static constexpr EffectInfo effect = {"craters", parameters, presets, slots, "", true, true, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "color", true, DefaultTexture::moon_map, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"", "cones", true, DefaultTexture::cones_craters, {TextureKind::data, Filter::nearest, WrapMode::clamp}},
      {"", "relief", true, DefaultTexture::relief_map, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "color", false, DefaultTexture::moon, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"", "cones", false, DefaultTexture::cones_craters, {TextureKind::data, Filter::nearest, WrapMode::clamp}},
      {"", "relief", false, DefaultTexture::relief, {TextureKind::data, Filter::bilinear, WrapMode::clamp}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::craters_moon(),
        ::whorl::craters_rust()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.globe.projection);
    function(parameters[1], params.globe.radius);
    function(parameters[2], params.globe.spin);
    function(parameters[3], params.globe.yaw);
    function(parameters[4], params.globe.pitch);
    function(parameters[5], params.globe.roll);
    function(parameters[6], params.globe.sun);
    function(parameters[7], params.globe.ambient);
    function(parameters[8], params.globe.air_color);
    function(parameters[9], params.globe.cone_layout);
    function(parameters[10], params.depth);
    function(parameters[11], params.rim_height);
    function(parameters[12], params.rim_radius);
    function(parameters[13], params.layers);
    function(parameters[14], params.ejecta);
    function(parameters[15], params.roughness);
    function(parameters[16], params.tint);
  }

  using Frame = ::whorl::GlobeFrame;
  template <class Time>
  static ::whorl::GlobeFrame frame(::whorl::GlobeFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::craters_frame(params, seconds);
  }
};

template <>
struct Description<::whorl::CityLightsParams> {
  using Params = ::whorl::CityLightsParams;

  static constexpr ParameterInfo::Choice choices_0[] = {
      {"globe", 0},
      {"faces", 1},
      {"equirect", 2}};
  static constexpr ParameterInfo::Choice choices_9[] = {
      {"octahedral", 0},
      {"classic", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"projection", ParameterInfo::Kind::choice, 1, 0.0f, 2.0f, true, choices_0, "How the 2D view projects the sphere."},
      {"radius", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The globe's radius, in canvas units."},
      {"spin", ParameterInfo::Kind::real, 1, -1.0f, 1.0f, true, {}, "Turns about the poles per second."},
      {"yaw", ParameterInfo::Kind::real, 1, -7.0f, 7.0f, true, {}, "The turn about the poles at time 0, in radians."},
      {"pitch", ParameterInfo::Kind::real, 1, -1.6f, 1.6f, true, {}, "How far the north pole leans toward the viewer, in radians."},
      {"roll", ParameterInfo::Kind::real, 1, -3.2f, 3.2f, true, {}, "How far the north pole leans to the left, in radians."},
      {"sun", ParameterInfo::Kind::real, 3, -1.0f, 1.0f, true, {}, "Toward the sun: x is right, y is up and z is toward the viewer."},
      {"ambient", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The light on the night side."},
      {"air_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of the air at the limb; black for none."},
      {"cone_layout", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_9, "How the cone map's texels are laid out."},
      {"light_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of suburbs and roads."},
      {"core_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of city centres."},
      {"brightness", ParameterInfo::Kind::real, 1, 0.0f, 16.0f, true, {}, "Multiplies all the lights."},
      {"sprawl", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How brightly roads and villages shine between the cities."},
      {"clouds", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How opaque the clouds are."}};
  static constexpr const char* presets[] = {
      "earth",
      "neon"};
  static constexpr SlotInfo slots[] = {
      {"color", "as_is,cross,upright_cross,column,openexr_cube,map"},
      {"cones", "as_is,cross,upright_cross,column,openexr_cube"},
      {"terrain", "as_is,elevation,sea_mask,land_heights,heights,earth,cross,upright_cross,column,openexr_cube,map,srgb"}};
  static constexpr EffectInfo effect = {"city_lights", parameters, presets, slots, "", true, true, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "color", true, DefaultTexture::earth_map, {TextureKind::color, Filter::mipmapped, WrapMode::repeat}},
      {"", "cones", true, DefaultTexture::cones_cities, {TextureKind::data, Filter::nearest, WrapMode::clamp}},
      {"", "terrain", true, DefaultTexture::terrain_map, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "color", false, DefaultTexture::earth, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"", "cones", false, DefaultTexture::cones_cities, {TextureKind::data, Filter::nearest, WrapMode::clamp}},
      {"", "terrain", false, DefaultTexture::terrain, {TextureKind::data, Filter::bilinear, WrapMode::clamp}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::city_lights_earth(),
        ::whorl::city_lights_neon()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.globe.projection);
    function(parameters[1], params.globe.radius);
    function(parameters[2], params.globe.spin);
    function(parameters[3], params.globe.yaw);
    function(parameters[4], params.globe.pitch);
    function(parameters[5], params.globe.roll);
    function(parameters[6], params.globe.sun);
    function(parameters[7], params.globe.ambient);
    function(parameters[8], params.globe.air_color);
    function(parameters[9], params.globe.cone_layout);
    function(parameters[10], params.light_color);
    function(parameters[11], params.core_color);
    function(parameters[12], params.brightness);
    function(parameters[13], params.sprawl);
    function(parameters[14], params.clouds);
  }

  using Frame = ::whorl::GlobeFrame;
  template <class Time>
  static ::whorl::GlobeFrame frame(::whorl::GlobeFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::city_lights_frame(params, seconds);
  }
};

template <>
struct Description<::whorl::BiomesParams> {
  using Params = ::whorl::BiomesParams;

  static constexpr ParameterInfo::Choice choices_0[] = {
      {"globe", 0},
      {"faces", 1},
      {"equirect", 2}};
  static constexpr ParameterInfo::Choice choices_9[] = {
      {"octahedral", 0},
      {"classic", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"projection", ParameterInfo::Kind::choice, 1, 0.0f, 2.0f, true, choices_0, "How the 2D view projects the sphere."},
      {"radius", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The globe's radius, in canvas units."},
      {"spin", ParameterInfo::Kind::real, 1, -1.0f, 1.0f, true, {}, "Turns about the poles per second."},
      {"yaw", ParameterInfo::Kind::real, 1, -7.0f, 7.0f, true, {}, "The turn about the poles at time 0, in radians."},
      {"pitch", ParameterInfo::Kind::real, 1, -1.6f, 1.6f, true, {}, "How far the north pole leans toward the viewer, in radians."},
      {"roll", ParameterInfo::Kind::real, 1, -3.2f, 3.2f, true, {}, "How far the north pole leans to the left, in radians."},
      {"sun", ParameterInfo::Kind::real, 3, -1.0f, 1.0f, true, {}, "Toward the sun: x is right, y is up and z is toward the viewer."},
      {"ambient", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The light on the night side."},
      {"air_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of the air at the limb; black for none."},
      {"cone_layout", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_9, "How the cone map's texels are laid out."},
      {"border", ParameterInfo::Kind::real, 1, 0.0f, 0.25f, true, {}, "The width of the blend between two cells, in radians."},
      {"raggedness", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "How far the terrain bends the borders."},
      {"sea_level", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The sea level, in the terrain map's units; 0 drains it."},
      {"sea_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of deep water."},
      {"shore_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of shallow water."},
      {"moisture", ParameterInfo::Kind::real, 1, -1.0f, 1.0f, true, {}, "Makes every biome wetter, or drier."},
      {"cold", ParameterInfo::Kind::real, 1, -1.0f, 1.0f, true, {}, "Makes every biome colder, or warmer."},
      {"relief", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The steepness of the mountains."},
      {"clouds", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How opaque the clouds are."}};
  static constexpr const char* presets[] = {
      "temperate",
      "arid",
      "continents"};
  static constexpr SlotInfo slots[] = {
      {"color", "as_is,earth"},
      {"cones", "as_is,cross,upright_cross,column,openexr_cube"},
      {"terrain", "as_is,elevation,sea_mask,land_heights,heights,earth,cross,upright_cross,column,openexr_cube,map,srgb"}};
  static constexpr EffectInfo effect = {"biomes", parameters, presets, slots, "", true, true, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "color", true, DefaultTexture::biome_palette, {TextureKind::color, Filter::mipmapped, WrapMode::clamp}},
      {"continents", "color", true, DefaultTexture::biome_zones, {TextureKind::color, Filter::mipmapped, WrapMode::clamp}},
      {"", "cones", true, DefaultTexture::cones_biomes, {TextureKind::data, Filter::nearest, WrapMode::clamp}},
      {"", "terrain", true, DefaultTexture::terrain_map, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"continents", "terrain", true, DefaultTexture::ranges_map, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "color", false, DefaultTexture::biome_palette, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"continents", "color", false, DefaultTexture::biome_zones, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"", "cones", false, DefaultTexture::cones_biomes, {TextureKind::data, Filter::nearest, WrapMode::clamp}},
      {"", "terrain", false, DefaultTexture::terrain, {TextureKind::data, Filter::bilinear, WrapMode::clamp}},
      {"continents", "terrain", false, DefaultTexture::ranges, {TextureKind::data, Filter::bilinear, WrapMode::clamp}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::biomes_temperate(),
        ::whorl::biomes_arid(),
        ::whorl::biomes_continents()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.globe.projection);
    function(parameters[1], params.globe.radius);
    function(parameters[2], params.globe.spin);
    function(parameters[3], params.globe.yaw);
    function(parameters[4], params.globe.pitch);
    function(parameters[5], params.globe.roll);
    function(parameters[6], params.globe.sun);
    function(parameters[7], params.globe.ambient);
    function(parameters[8], params.globe.air_color);
    function(parameters[9], params.globe.cone_layout);
    function(parameters[10], params.border);
    function(parameters[11], params.raggedness);
    function(parameters[12], params.sea_level);
    function(parameters[13], params.sea_color);
    function(parameters[14], params.shore_color);
    function(parameters[15], params.moisture);
    function(parameters[16], params.cold);
    function(parameters[17], params.relief);
    function(parameters[18], params.clouds);
  }

  using Frame = ::whorl::GlobeFrame;
  template <class Time>
  static ::whorl::GlobeFrame frame(::whorl::GlobeFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::biomes_frame(params, seconds);
  }
};

template <>
struct Description<::whorl::SwooshParams> {
  using Params = ::whorl::SwooshParams;

  static constexpr ParameterInfo::Choice choices_0[] = {
      {"arc", 0},
      {"helix", 1},
      {"bundle", 2}};
  static constexpr ParameterInfo::Choice choices_4[] = {
      {"world", 0},
      {"screen", 1},
      {"both", 2}};
  static constexpr ParameterInfo::Choice choices_9[] = {
      {"fixed", 0},
      {"target", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"ribbon", ParameterInfo::Kind::choice, 1, 0.0f, 2.0f, true, choices_0, "The mesh that swooshes are drawn with."},
      {"count", ParameterInfo::Kind::whole, 1, 0.0f, 4096.0f, true, {}, "Swooshes in flight, started at even intervals."},
      {"duration", ParameterInfo::Kind::real, 1, 0.0f, 60.0f, true, {}, "A swoosh's life, in seconds."},
      {"origin", ParameterInfo::Kind::real, 3, -20.0f, 20.0f, true, {}, "Where swooshes start."},
      {"target_space", ParameterInfo::Kind::choice, 1, 0.0f, 2.0f, true, choices_4, "Where swooshes fly to."},
      {"target", ParameterInfo::Kind::real, 3, -20.0f, 20.0f, true, {}, "The target in the world."},
      {"screen_target", ParameterInfo::Kind::real, 2, -1.0f, 2.0f, true, {}, "The target on the screen, in uv."},
      {"orbit", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The radius of the circle that the world target moves in."},
      {"orbit_speed", ParameterInfo::Kind::real, 1, -4.0f, 4.0f, true, {}, "Turns of the world target per second."},
      {"facing", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_9, "Whether ribbons turn to face their target."},
      {"size", ParameterInfo::Kind::real, 1, 0.0f, 8.0f, true, {}, "The scale of a ribbon."},
      {"divergence", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "How much swooshes differ from each other."},
      {"seed", ParameterInfo::Kind::whole, 1, 0.0f, 65535.0f, true, {}, "Chooses how they differ."},
      {"marker", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The radius of the coin that marks a target; 0 for none."},
      {"obstacle", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The radius of a pillar in front of the swooshes; 0 for none."},
      {"tint", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "Multiplies the texture; above 1 it is brighter than white."},
      {"opacity", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How much the streak hides what is behind it; 0 only adds light."},
      {"tiling", ParameterInfo::Kind::real, 2, 0.0f, 16.0f, true, {}, "Repeats of the texture along and across the ribbon."},
      {"scroll_from", ParameterInfo::Kind::real, 1, -16.0f, 16.0f, true, {}, "The texture's offset at the start; 1 keeps the streak just short of the ribbon."},
      {"scroll_to", ParameterInfo::Kind::real, 1, -16.0f, 16.0f, true, {}, "The texture's offset at the end; minus the tiling takes the streak just past it."},
      {"fade", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The share of each half of the ribbon over which its end fades."},
      {"wisp", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far the second, wispy texture tears the streak up."}};
  static constexpr const char* presets[] = {
      "coin",
      "spawn",
      "tail_swipe",
      "obstacle",
      "classic",
      "spiral",
      "daylight"};
  static constexpr SlotInfo slots[] = {
      {"color", "as_is,on_black"},
      {"wisps", "as_is,alpha,srgb"}};
  static constexpr EffectInfo effect = {"swoosh", parameters, presets, slots, "", false, false, true, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "color", true, DefaultTexture::streak, {TextureKind::color, Filter::mipmapped, WrapMode::clamp}},
      {"spiral", "color", true, DefaultTexture::thread, {TextureKind::color, Filter::mipmapped, WrapMode::clamp}},
      {"daylight", "color", true, DefaultTexture::brush_stroke, {TextureKind::color, Filter::mipmapped, WrapMode::clamp}},
      {"", "wisps", true, DefaultTexture::wisps, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "color", false, DefaultTexture::streak, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"spiral", "color", false, DefaultTexture::thread, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"daylight", "color", false, DefaultTexture::brush_stroke, {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
      {"", "wisps", false, DefaultTexture::wisps, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::swoosh_coin(),
        ::whorl::swoosh_spawn(),
        ::whorl::swoosh_tail_swipe(),
        ::whorl::swoosh_obstacle(),
        ::whorl::swoosh_classic(),
        ::whorl::swoosh_spiral(),
        ::whorl::swoosh_daylight()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.stage.ribbon);
    function(parameters[1], params.stage.count);
    function(parameters[2], params.stage.duration);
    function(parameters[3], params.stage.origin);
    function(parameters[4], params.stage.target_space);
    function(parameters[5], params.stage.target);
    function(parameters[6], params.stage.screen_target);
    function(parameters[7], params.stage.orbit);
    function(parameters[8], params.stage.orbit_speed);
    function(parameters[9], params.stage.facing);
    function(parameters[10], params.stage.size);
    function(parameters[11], params.stage.divergence);
    function(parameters[12], params.stage.seed);
    function(parameters[13], params.stage.marker);
    function(parameters[14], params.stage.obstacle);
    function(parameters[15], params.tint);
    function(parameters[16], params.opacity);
    function(parameters[17], params.tiling);
    function(parameters[18], params.scroll_from);
    function(parameters[19], params.scroll_to);
    function(parameters[20], params.fade);
    function(parameters[21], params.wisp);
  }

  using Frame = ::whorl::SwooshFrame;
  template <class Time>
  static ::whorl::SwooshFrame frame(::whorl::SwooshFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::swoosh_frame(params, canvas, seconds);
  }
};

template <>
struct Description<::whorl::SwooshParticlesParams> {
  using Params = ::whorl::SwooshParticlesParams;

  static constexpr ParameterInfo::Choice choices_0[] = {
      {"arc", 0},
      {"helix", 1},
      {"bundle", 2}};
  static constexpr ParameterInfo::Choice choices_4[] = {
      {"world", 0},
      {"screen", 1},
      {"both", 2}};
  static constexpr ParameterInfo::Choice choices_9[] = {
      {"fixed", 0},
      {"target", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"ribbon", ParameterInfo::Kind::choice, 1, 0.0f, 2.0f, true, choices_0, "The mesh that swooshes are drawn with."},
      {"count", ParameterInfo::Kind::whole, 1, 0.0f, 4096.0f, true, {}, "Swooshes in flight, started at even intervals."},
      {"duration", ParameterInfo::Kind::real, 1, 0.0f, 60.0f, true, {}, "A swoosh's life, in seconds."},
      {"origin", ParameterInfo::Kind::real, 3, -20.0f, 20.0f, true, {}, "Where swooshes start."},
      {"target_space", ParameterInfo::Kind::choice, 1, 0.0f, 2.0f, true, choices_4, "Where swooshes fly to."},
      {"target", ParameterInfo::Kind::real, 3, -20.0f, 20.0f, true, {}, "The target in the world."},
      {"screen_target", ParameterInfo::Kind::real, 2, -1.0f, 2.0f, true, {}, "The target on the screen, in uv."},
      {"orbit", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The radius of the circle that the world target moves in."},
      {"orbit_speed", ParameterInfo::Kind::real, 1, -4.0f, 4.0f, true, {}, "Turns of the world target per second."},
      {"facing", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_9, "Whether ribbons turn to face their target."},
      {"size", ParameterInfo::Kind::real, 1, 0.0f, 8.0f, true, {}, "The scale of a ribbon."},
      {"divergence", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "How much swooshes differ from each other."},
      {"seed", ParameterInfo::Kind::whole, 1, 0.0f, 65535.0f, true, {}, "Chooses how they differ."},
      {"marker", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The radius of the coin that marks a target; 0 for none."},
      {"obstacle", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The radius of a pillar in front of the swooshes; 0 for none."},
      {"tint", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of a new spark; above 1 it is brighter than white."},
      {"ember_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of a dying spark."},
      {"spark_size", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "Half the width of the largest spark."},
      {"life", ParameterInfo::Kind::real, 1, 0.0f, 0.95f, true, {}, "The share of the ramp that a spark lives for, at most."},
      {"drift", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "How far a spark drifts in its life."},
      {"gravity", ParameterInfo::Kind::real, 1, -4.0f, 4.0f, true, {}, "How far a spark falls in its life; negative rises."}};
  static constexpr const char* presets[] = {
      "coin",
      "spawn",
      "tail_swipe"};
  static constexpr SlotInfo slots[] = {
      {"color", "as_is,on_black"}};
  static constexpr EffectInfo effect = {"swoosh_particles", parameters, presets, slots, "", false, false, true, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "color", true, DefaultTexture::spark, {TextureKind::color, Filter::mipmapped, WrapMode::clamp}},
      {"", "color", false, DefaultTexture::spark, {TextureKind::color, Filter::bilinear, WrapMode::clamp}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::swoosh_particles_coin(),
        ::whorl::swoosh_particles_spawn(),
        ::whorl::swoosh_particles_tail_swipe()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.stage.ribbon);
    function(parameters[1], params.stage.count);
    function(parameters[2], params.stage.duration);
    function(parameters[3], params.stage.origin);
    function(parameters[4], params.stage.target_space);
    function(parameters[5], params.stage.target);
    function(parameters[6], params.stage.screen_target);
    function(parameters[7], params.stage.orbit);
    function(parameters[8], params.stage.orbit_speed);
    function(parameters[9], params.stage.facing);
    function(parameters[10], params.stage.size);
    function(parameters[11], params.stage.divergence);
    function(parameters[12], params.stage.seed);
    function(parameters[13], params.stage.marker);
    function(parameters[14], params.stage.obstacle);
    function(parameters[15], params.tint);
    function(parameters[16], params.ember_color);
    function(parameters[17], params.spark_size);
    function(parameters[18], params.life);
    function(parameters[19], params.drift);
    function(parameters[20], params.gravity);
  }

  using Frame = ::whorl::SwooshFrame;
  template <class Time>
  static ::whorl::SwooshFrame frame(::whorl::SwooshFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::swoosh_particles_frame(params, canvas, seconds);
  }
};

template <>
struct Description<::whorl::SkyDomeParams> {
  using Params = ::whorl::SkyDomeParams;

  static constexpr ParameterInfo::Choice choices_0[] = {
      {"perspective", 0},
      {"disc", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"view", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_0, "How the 2D view projects the sky."},
      {"pitch", ParameterInfo::Kind::real, 1, -1.6f, 1.6f, true, {}, "How far the camera looks up, in radians."},
      {"yaw", ParameterInfo::Kind::real, 1, -7.0f, 7.0f, true, {}, "How far the camera turns to the left, in radians."},
      {"field_of_view", ParameterInfo::Kind::real, 1, 0.1f, 2.8f, true, {}, "The camera's view across the shorter side, in radians."},
      {"sun", ParameterInfo::Kind::real, 3, -1.0f, 1.0f, true, {}, "Toward the sun; y is up. Below the horizon it brings dusk, and then night."},
      {"wind", ParameterInfo::Kind::real, 2, -1.0f, 1.0f, true, {}, "Repeats of the clouds that pass per second, along x and z."},
      {"tiling", ParameterInfo::Kind::real, 1, 0.0f, 8.0f, true, {}, "Repeats of the clouds per unit of the disc, at the zenith."},
      {"flatness", ParameterInfo::Kind::real, 1, 0.0f, 0.95f, true, {}, "How much clouds crowd toward the horizon, as a flat layer does."},
      {"cover", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How much of the sky is cloud."},
      {"zenith_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The sky overhead."},
      {"horizon_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The sky at the horizon."},
      {"sun_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "Sunlight on clouds. If its blue exceeds its red, the night has a moon and stars. They are at full strength once the difference is 0.1."},
      {"shadow_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "Clouds in shadow."}};
  static constexpr const char* presets[] = {
      "day",
      "sunset",
      "fisheye",
      "afternoon",
      "night"};
  static constexpr SlotInfo slots[] = {
      {"clouds", "as_is,alpha,srgb"}};
  static constexpr EffectInfo effect = {"sky_dome", parameters, presets, slots, "", false, false, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "clouds", true, DefaultTexture::clouds, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"afternoon", "clouds", true, DefaultTexture::heaps, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "clouds", false, DefaultTexture::clouds, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"afternoon", "clouds", false, DefaultTexture::heaps, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::sky_dome_day(),
        ::whorl::sky_dome_sunset(),
        ::whorl::sky_dome_fisheye(),
        ::whorl::sky_dome_afternoon(),
        ::whorl::sky_dome_night()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.view);
    function(parameters[1], params.pitch);
    function(parameters[2], params.yaw);
    function(parameters[3], params.field_of_view);
    function(parameters[4], params.sun);
    function(parameters[5], params.wind);
    function(parameters[6], params.tiling);
    function(parameters[7], params.flatness);
    function(parameters[8], params.cover);
    function(parameters[9], params.zenith_color);
    function(parameters[10], params.horizon_color);
    function(parameters[11], params.sun_color);
    function(parameters[12], params.shadow_color);
  }

  using Frame = ::whorl::SkyDomeFrame;
  template <class Time>
  static ::whorl::SkyDomeFrame frame(::whorl::SkyDomeFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::sky_dome_frame(params, seconds);
  }
};

template <>
struct Description<::whorl::SplashParams> {
  using Params = ::whorl::SplashParams;

  static constexpr ParameterInfo parameters[] = {
      {"duration", ParameterInfo::Kind::real, 1, 0.0f, 60.0f, true, {}, "A splash's life, in seconds."},
      {"radius", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "How far the ripples run."},
      {"crests", ParameterInfo::Kind::real, 1, 0.0f, 8.0f, true, {}, "Crests in the ring."},
      {"foam", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "How much foam is left on the water. From 1 to 2, edges harden into a toon style."},
      {"crown_radius", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The radius of the crown's foot."},
      {"crown_height", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "How high the crown rises."},
      {"flare", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "How far the crown leans out, per unit of its height."},
      {"crown_life", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The share of the splash's life for which the crown lasts."},
      {"repeat", ParameterInfo::Kind::whole, 1, 1.0f, 8.0f, true, {}, "Copies of the noise around the crown."},
      {"droplets", ParameterInfo::Kind::whole, 1, 0.0f, 64.0f, true, {}, "Droplets in the burst."},
      {"droplet_size", ParameterInfo::Kind::real, 1, 0.0f, 0.1f, true, {}, "The radius of the largest droplet."},
      {"spray", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "How high the highest droplet flies."},
      {"foam_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of foam, rims and highlights."},
      {"water_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of a clear sheet of water."},
      {"count", ParameterInfo::Kind::whole, 1, 0.0f, 32.0f, true, {}, "Splashes alive at once, born at even intervals."},
      {"scatter", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How far from the middle one may land."},
      {"variations", ParameterInfo::Kind::whole, 1, 1.0f, 256.0f, true, {}, "Lifetimes after which the scattered places repeat."},
      {"seed", ParameterInfo::Kind::whole, 1, 0.0f, 65535.0f, true, {}, "Chooses the places and the patterns."},
      {"water", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The opacity of the water that they land in; 0 shows them by themselves."}};
  static constexpr const char* presets[] = {
      "footstep",
      "raindrop",
      "impact",
      "toon"};
  static constexpr SlotInfo slots[] = {
      {"noise", "as_is,alpha,srgb"},
      {"color", "as_is"},
      {"flow_map", "as_is,signed,srgb"},
      {"ripples", "as_is,normal_map,directx_normal_map,bump_map,srgb"}};
  static constexpr EffectInfo effect = {"splash", parameters, presets, slots, "", false, false, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "noise", true, DefaultTexture::noise, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"toon", "noise", true, DefaultTexture::blobs, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "noise", false, DefaultTexture::noise, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"toon", "noise", false, DefaultTexture::blobs, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::splash_footstep(),
        ::whorl::splash_raindrop(),
        ::whorl::splash_impact(),
        ::whorl::splash_toon()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.duration);
    function(parameters[1], params.radius);
    function(parameters[2], params.crests);
    function(parameters[3], params.foam);
    function(parameters[4], params.crown_radius);
    function(parameters[5], params.crown_height);
    function(parameters[6], params.flare);
    function(parameters[7], params.crown_life);
    function(parameters[8], params.repeat);
    function(parameters[9], params.droplets);
    function(parameters[10], params.droplet_size);
    function(parameters[11], params.spray);
    function(parameters[12], params.foam_color);
    function(parameters[13], params.water_color);
    function(parameters[14], params.stage.count);
    function(parameters[15], params.stage.scatter);
    function(parameters[16], params.stage.variations);
    function(parameters[17], params.stage.seed);
    function(parameters[18], params.stage.water);
  }

  using Frame = ::whorl::SplashFrame;
  template <class Time>
  static ::whorl::SplashFrame frame(::whorl::SplashFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::splash_frame(params, seconds);
  }
};

template <>
struct Description<::whorl::VolumeCloudsParams> {
  using Params = ::whorl::VolumeCloudsParams;

  static constexpr ParameterInfo::Choice choices_0[] = {
      {"perspective", 0},
      {"disc", 1}};
  static constexpr ParameterInfo parameters[] = {
      {"view", ParameterInfo::Kind::choice, 1, 0.0f, 1.0f, true, choices_0, "How the 2D view projects the sky."},
      {"pitch", ParameterInfo::Kind::real, 1, -1.6f, 1.6f, true, {}, "How far the camera looks up, in radians."},
      {"yaw", ParameterInfo::Kind::real, 1, -7.0f, 7.0f, true, {}, "How far the camera turns to the left, in radians."},
      {"field_of_view", ParameterInfo::Kind::real, 1, 0.1f, 2.8f, true, {}, "The camera's view across the shorter side, in radians."},
      {"sky", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The opacity of the clear sky behind the clouds; 0 leaves the clouds alone."},
      {"steps", ParameterInfo::Kind::whole, 1, 4.0f, 96.0f, true, {}, "Samples along each ray. The cost grows with them."},
      {"sun", ParameterInfo::Kind::real, 3, -1.0f, 1.0f, true, {}, "Toward the sun; y is up. Below the horizon it brings dusk, and then night."},
      {"wind", ParameterInfo::Kind::real, 2, -1.0f, 1.0f, true, {}, "Repeats of the weather that pass per second, along x and z."},
      {"churn", ParameterInfo::Kind::real, 1, -1.0f, 1.0f, true, {}, "Repeats of the billows that rise through the clouds per second."},
      {"tiling", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "Repeats of the weather per unit of length."},
      {"cover", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How much of the sky is cloud."},
      {"thickness", ParameterInfo::Kind::real, 1, 0.05f, 2.0f, true, {}, "From the clouds' base to their highest top."},
      {"density", ParameterInfo::Kind::real, 1, 0.0f, 100.0f, true, {}, "How much light a cloud stops per unit of length."},
      {"billows", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "How far billows bulge from the clouds."},
      {"anisotropy", ParameterInfo::Kind::real, 1, 0.0f, 0.9f, true, {}, "How much sunlight scatters onward, and lines the clouds near the sun."},
      {"haze", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How much of a cloud the air hides per unit of distance."},
      {"zenith_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The sky overhead."},
      {"horizon_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The sky at the horizon."},
      {"sun_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "Sunlight on clouds."},
      {"shadow_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The sky's light on clouds."}};
  static constexpr const char* presets[] = {
      "cumulus",
      "overcast",
      "sunset",
      "vista"};
  static constexpr SlotInfo slots[] = {
      {"volume", "as_is,srgb"}};
  static constexpr EffectInfo effect = {"volume_clouds", parameters, presets, slots, "", false, false, false, false};
  static constexpr TextureInfo texture_rows[] = {
      {"", "volume", true, DefaultTexture::cloud_volume, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "volume", false, DefaultTexture::cloud_volume, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::volume_clouds_cumulus(),
        ::whorl::volume_clouds_overcast(),
        ::whorl::volume_clouds_sunset(),
        ::whorl::volume_clouds_vista()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.view);
    function(parameters[1], params.pitch);
    function(parameters[2], params.yaw);
    function(parameters[3], params.field_of_view);
    function(parameters[4], params.sky);
    function(parameters[5], params.steps);
    function(parameters[6], params.sun);
    function(parameters[7], params.wind);
    function(parameters[8], params.churn);
    function(parameters[9], params.tiling);
    function(parameters[10], params.cover);
    function(parameters[11], params.thickness);
    function(parameters[12], params.density);
    function(parameters[13], params.billows);
    function(parameters[14], params.anisotropy);
    function(parameters[15], params.haze);
    function(parameters[16], params.zenith_color);
    function(parameters[17], params.horizon_color);
    function(parameters[18], params.sun_color);
    function(parameters[19], params.shadow_color);
  }

  using Frame = ::whorl::VolumeCloudsFrame;
  template <class Time>
  static ::whorl::VolumeCloudsFrame frame(::whorl::VolumeCloudsFrame*, [[maybe_unused]] const Params& params, [[maybe_unused]] Canvas canvas, Time seconds) {
    return ::whorl::volume_clouds_frame(params, seconds);
  }
};

template <>
struct Description<::whorl::WaterParams> {
  using Params = ::whorl::WaterParams;

  static constexpr ParameterInfo parameters[] = {
      {"color", ParameterInfo::Kind::color, 3, 0.0f, 1.0f, true, {}, "The colour of deep water."},
      {"absorption", ParameterInfo::Kind::real, 3, 0.0f, 64.0f, true, {}, "How quickly red, green and blue fade in it, per metre."},
      {"mottle", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "How much lighter and darker patches drift in that colour."},
      {"tile", ParameterInfo::Kind::real, 1, 0.25f, 32.0f, true, {}, "Metres after which the fine waves repeat. The coarse ones are about four times as large."},
      {"chop", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The steepness of those waves."},
      {"roughness", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "The perceptual roughness: 0 is a mirror."},
      {"refraction", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "How far the waves displace what lies below."},
      {"caustics", ParameterInfo::Kind::real, 1, 0.0f, 4.0f, true, {}, "The strength of the caustics on a shallow bed."},
      {"edge", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "The depth over which the water fades in at its edges, in metres."},
      {"foam_color", ParameterInfo::Kind::color, 3, 0.0f, 16.0f, true, {}, "The colour of foam. Above 1 it glows, like the cracks in a crust of lava."},
      {"foam", ParameterInfo::Kind::real, 1, 0.0f, 2.0f, true, {}, "How much foam there is in rapids, whirlpools and wakes."},
      {"calm_foam", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "How much foam there is on calm water."},
      {"contact_foam", ParameterInfo::Kind::real, 1, 0.0f, 8.0f, true, {}, "Foam gathers where the bed or anything else is nearer below the surface than this, in metres."},
      {"toon", ParameterInfo::Kind::real, 1, 0.0f, 1.0f, true, {}, "At 1 the colours are flat bands, and the foam has hard edges."}};
  static constexpr const char* presets[] = {
      "lake",
      "sea",
      "lava",
      "toon"};
  static constexpr SlotInfo slots[] = {
      {"waves", "as_is,srgb"}};
  static constexpr EffectInfo effect = {"water", parameters, presets, slots, "", true, false, false, true};
  static constexpr TextureInfo texture_rows[] = {
      {"", "waves", true, DefaultTexture::chop, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}},
      {"", "waves", false, DefaultTexture::chop, {TextureKind::data, Filter::mipmapped, WrapMode::repeat}}};
  static constexpr List<TextureInfo> textures = texture_rows;

  static Params preset(std::size_t index) {
    const Params all[] = {
        ::whorl::water_lake(),
        ::whorl::water_sea(),
        ::whorl::water_lava(),
        ::whorl::water_toon()};
    return all[index];
  }

  template <class Own, class Visit>
  static void visit(Own& params, Visit& function) {
    function(parameters[0], params.color);
    function(parameters[1], params.absorption);
    function(parameters[2], params.mottle);
    function(parameters[3], params.tile);
    function(parameters[4], params.chop);
    function(parameters[5], params.roughness);
    function(parameters[6], params.refraction);
    function(parameters[7], params.caustics);
    function(parameters[8], params.edge);
    function(parameters[9], params.foam_color);
    function(parameters[10], params.foam);
    function(parameters[11], params.calm_foam);
    function(parameters[12], params.contact_foam);
    function(parameters[13], params.toon);
  }

  using Frame = void;
};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
