// Parameters that change while a game is played.
#include "whorl/clock.hpp"

#include <bit>
#include <functional>

#include "cpu/helpers.hpp"
#include "whorl/parameters.hpp"
#include "whorl/uniforms.hpp"

namespace whorl::test {
namespace {

using Samples = std::vector<Vec4<float>>;

constexpr double an_hour = 3600.0;
constexpr double frame_time = 1.0 / 30.0;

Texture soft_pattern() {
  static const TextureData texture =
      data_texture(painted(32, 16,
                           [](int x, int y) {
                             const Vec4<float> turns =
                                 Vec4<float>(1, 2, 1, 0) * (static_cast<float>(x) / 32.0f) +
                                 Vec4<float>(1, -1, 1, 0) * (static_cast<float>(y) / 16.0f);
                             return 0.55f + 0.4f * cos(turns * static_cast<float>(two_pi));
                           }),
                   Filter::mipmapped);
  return texture;
}

/// `shade(uv)` at scattered places.
Samples sampled(const std::function<Vec4<float>(Vec2<float>)>& shade) {
  Samples samples;
  for (int i = 0; i < 150; ++i)
    samples.push_back(
        shade(0.1f + 0.8f * fract(Vec2<float>(0.7548777f, 0.5698403f) * static_cast<float>(i))));
  return samples;
}

/// The most that the picture changes from one frame to the next.
float largest_change(int frames, const std::function<Samples(int)>& picture) {
  float largest = 0.0f;
  Samples before = picture(0);
  for (int frame = 1; frame <= frames; ++frame) {
    const Samples now = picture(frame);
    float change = 0.0f;
    for (std::size_t i = 0; i < now.size(); ++i) change += length(now[i] - before[i]);
    largest = worse_of(largest, change);
    before = now;
  }
  return largest;
}

template <class Params>
Params with_value(Params params, const std::string& name, float value) {
  bool is_found = false;
  for_each_parameter(params, [&]<class Member>(const ParameterInfo& info, Member& member) {
    if constexpr (std::is_same_v<Member, float> || std::is_same_v<Member, Vec2<float>>) {
      if (info.name == name) member = Member(value);
      is_found = is_found || info.name == name;
    }
  });
  REQUIRE(is_found);
  return params;
}

/// A rate, or a period, at a slow and a fast value.
struct Rate {
  std::string name;
  float slow;
  float fast;
};

/// Eases each rate up and back down, an hour in.
template <class Params, class Frame = typename detail::FrameOf<Params>::Type, class Draw>
void check_ramps(const Params& start, const std::vector<Rate>& rates, const Draw& draw) {
  for (const Rate& rate : rates) {
    const Params fastest = with_value(start, rate.name, rate.fast);
    Clock<Params, Frame> steady;
    const float limit = largest_change(
        120, [&](int) { return draw(fastest, steady.advance(fastest, frame_time)); });
    Clock<Params, Frame> clock;
    clock.advance(with_value(start, rate.name, rate.slow), an_hour);
    const float ramped = largest_change(120, [&](int frame) {
      const float eased = smoothstep(0.0f, 60.0f, ping_pong(static_cast<float>(frame), 60.0f));
      const Params params = with_value(start, rate.name, mix(rate.slow, rate.fast, eased));
      return draw(params, clock.advance(params, frame_time));
    });
    INFO(std::string(detail::Description<Params>::effect.name), " ", rate.name, ": ",
         ramped / limit);
    CHECK((ramped > 0.5f * limit && ramped <= 1.2f * limit));
  }
}

template <class Frame>
auto numbers_of(const Frame& frame) {
  const auto bytes = pack_std140(frame);
  return std::bit_cast<std::array<float, sizeof bytes / 4>>(bytes);
}

/// For each preset, the clock's frame is exactly `frame(params, seconds)`: forward, paused and
/// backward. The steps are exact in binary, so that their sum is too.
template <class Params, class Function>
void check_steady(const Function& frame) {
  for (const LookPreset<Params>& preset : presets_of<Params>()) {
    Clock<Params, decltype(frame(preset.params, 0.0))> clock;
    double seconds = 0.0;
    for (const double step :
         {0.0, 0.375, 1.0 / 64, 0.0, an_hour, -1.25, 604800.5, -608500.0, 0.125}) {
      seconds += step;
      CHECK_MESSAGE(numbers_of(clock.advance(preset.params, step)) ==
                        numbers_of(frame(preset.params, seconds)),
                    std::string(preset.name), " at ", seconds);
    }
  }
}

}  // namespace

TEST_CASE("with steady parameters a clock gives the frame function's frame") {
  check_steady<WhirlpoolParams>(whirlpool_frame<double>);
  check_steady<RingParams>(ring_frame<double>);
  check_steady<RingParams>(ring_clock<double>);
  check_steady<RingWaveParams>(ring_wave_frame<double>);
  check_steady<RingWaveParams>(ring_wave_clock<double>);
  check_steady<FlowParams>(flow_frame<double>);
  check_steady<GasPlanetParams>(gas_planet_frame<double>);
  check_steady<CratersParams>(craters_frame<double>);
  check_steady<CityLightsParams>(city_lights_frame<double>);
  check_steady<BiomesParams>(biomes_frame<double>);
  check_steady<SkyDomeParams>(sky_dome_frame<double>);
  check_steady<SplashParams>(splash_frame<double>);
  check_steady<VolumeCloudsParams>(volume_clouds_frame<double>);
  check_steady<SwooshParams>(
      [](const auto& params, double at) { return swoosh_frame(params, Canvas(), at); });
  check_steady<SwooshParticlesParams>(
      [](const auto& params, double at) { return swoosh_particles_frame(params, Canvas(), at); });
}

TEST_CASE("a rate that is eased an hour in changes the picture no faster than at its fastest") {
  const Texture t = soft_pattern();
  const Canvas canvas = canvas_of(Vec2<float>(64.0f));
  const auto flat = [&](auto picture, auto... textures) {
    return [=](const auto& params, const auto& frame) {
      return sampled(
          [&](Vec2<float> uv) { return picture(params, frame, textures..., canvas, uv); });
    };
  };
  check_ramps(whirlpool_water(),
              {{"speed", 0.1f, 0.5f},
               {"spin", 0, 6},
               {"swirl", 0, 3},
               {"layer_speed", 0, 1},
               {"cycle", 3, 1}},
              flat(whirlpool<float>, t, t, t));
  check_ramps(whirlpool_classic(), {{"speed", 0.1f, 0.5f}, {"swirl", 0, 3}},
              flat(whirlpool<float>, t, t, t));
  RingParams rings;
  rings.shape.min_thickness = rings.shape.max_thickness = 0.25f;
  rings.shape.count = 6;
  const std::vector<Rate> ring_rates = {
      {"duration", 4, 1.5f}, {"spin", 0, 1}, {"outward_speed", 0, 1}};
  check_ramps(rings, ring_rates, flat(ring<float>, t));
  check_ramps<RingParams, RingClock>(rings, ring_rates, flat(ring_scheduled<float>, t));
  RingWaveParams waves;
  waves.shape = rings.shape;
  waves.strength = 0.03f;
  waves.crests = 0.0f;
  check_ramps(waves, {{"duration", 4, 1.5f}, {"speed", 0, 0.5f}}, flat(ring_wave<float>));
  FlowParams river;
  river.level = 2.0f;
  check_ramps(river, {{"cycle", 3, 1}, {"speed", 0.05f, 0.3f}}, flat(flow<float>, t, t, t, t, t));
  // A longer cycle does not slow its clouds down. It fades between layers that are further apart.
  GasPlanetParams giant;
  giant.globe.spin = 0.0f;
  check_ramps(
      giant,
      {{"spin", 0, 0.1f}, {"storm_speed", 0.5f, 1}, {"jet_speed", 0.1f, 0.3f}, {"cycle", 2, 4}},
      flat(gas_planet<float>, t, t));
  check_ramps(SkyDomeParams(), {{"wind", 0, 0.1f}}, flat(sky_dome<float>, t));
  VolumeCloudsParams clouds;
  clouds.steps = 4;
  clouds.density = 2.0f;
  check_ramps(clouds, {{"wind", 0, 0.03f}, {"churn", 0, 0.5f}}, flat(volume_clouds<float>, t));

  // These pictures are made of what the frame places: a globe's turn, and a stage's events.
  const auto turned = [](const auto&, const GlobeFrame& frame) {
    return Samples{{frame.to_planet[0], 0}};
  };
  check_ramps(CratersParams(), {{"spin", 0, 0.1f}}, turned);
  check_ramps(CityLightsParams(), {{"spin", 0, 0.1f}}, turned);
  check_ramps(BiomesParams(), {{"spin", 0, 0.1f}}, turned);
  const auto on_circle = [](float turns) {
    return Vec4<float>(
        from_polar(Vec2<float>(1.0f, turns * static_cast<float>(two_pi)), Vec2<float>(0.0f)), 0, 0);
  };
  const auto stage = [&](const auto&, const SwooshFrame& frame) {
    return Samples{on_circle(frame.ramp), {frame.world_target * 20.0f, 0}};
  };
  check_ramps(SwooshParams(), {{"duration", 4, 1}, {"orbit_speed", 0, 1}}, stage);
  check_ramps(SwooshParticlesParams(), {{"duration", 4, 1}, {"orbit_speed", 0, 1}}, stage);
  check_ramps(SplashParams(), {{"duration", 4, 1}},
              [&](const auto&, SplashFrame frame) { return Samples{on_circle(frame.lives)}; });
}

TEST_CASE("a phase is the sum of rate times step, whatever the rates and the steps") {
  Random random;
  Clock<WhirlpoolParams> clock(an_hour);
  WhirlpoolParams params;
  double zoom = an_hour * params.speed;
  double spin = zoom * params.spin / two_pi;
  clock.advance(params, 0.0);
  for (int i = 0; i < 300; ++i) {
    params.speed = i % 7 == 0 ? 0.0f : random.real(-4, 4);
    params.spin = random.real(-20, 20);
    const double step = i % 5 == 0 ? 0.0 : random.between(-0.05, 0.1);
    zoom += params.speed * step;
    spin += static_cast<double>(params.speed) * params.spin / two_pi * step;
    const WhirlpoolFrame frame = clock.advance(params, step);
    CHECK_NEAR(std::remainder(frame.zoom.x - zoom, 1.0), 0.0, 1e-6);
    CHECK_NEAR(std::remainder(frame.spin - spin, 1.0), 0.0, 1e-6);
  }
}

TEST_CASE(
    "a paused whirlpool does not move when its rates change, nor when its swirl stops cycling") {
  WhirlpoolParams params;
  Clock<WhirlpoolParams> clock;
  const WhirlpoolFrame before = clock.advance(params, an_hour + 0.7);
  params.speed = 3.0f;
  params.layer_speed = -1.0f;
  params.swirl = -9.0f;
  params.cycle = 0.3f;
  const WhirlpoolFrame after = clock.advance(params, 0.0);
  CHECK(length(after.zoom - before.zoom) + length(after.winding - before.winding) < 1e-6f);
  CHECK_NEAR(after.blend, before.blend, 1e-6);
  // Two cycles on, each layer has started afresh: it is half a cycle's swirl from either end.
  const WhirlpoolFrame later = clock.advance(params, 0.6);
  CHECK_NEAR(later.winding.x, (0.35 - 0.5) * -9.0 * 0.3 / two_pi, 1e-5);
  params.cycle = 0.0f;
  const WhirlpoolFrame winding = clock.advance(params, 0.0);
  CHECK(length(winding.zoom - later.zoom) + abs(winding.spin - later.spin) < 1e-6f);
}

TEST_CASE("a cycle of 0 stops a flow where it is, and its variations can change") {
  FlowParams params;
  Clock<FlowParams> clock;
  CHECK_NEAR(clock.advance(params, an_hour + 2.25).cycles, 2.25, 1e-6);
  params.cycle = 0.0f;
  CHECK_NEAR(clock.advance(params, 5.0).cycles, 2.25, 1e-6);
  params.cycle = 2.0f;
  params.variations = 7;
  CHECK_NEAR(clock.advance(params, 1.0).cycles, 2.75, 1e-6);
}

TEST_CASE("a clock outlives a duration of 0, and a NaN") {
  RingParams params;
  Clock<RingParams, RingClock> clock;
  clock.advance(params, an_hour);
  for (const float bad : {0.0f, NAN, INFINITY}) {
    params.shape.duration = bad;
    clock.advance(params, 0.1);
    params.shape.duration = 2.0f;
    const float lives = clock.advance(params, NAN).lives;
    CHECK_NEAR(std::remainder(clock.advance(params, 0.5).lives - lives, 64.0), 0.25, 1e-4);
  }
  CHECK_NEAR(clock.seconds(), an_hour + 1.8, 1e-9);
}

TEST_CASE("a restored clock goes on as the first does, and another effect's is refused") {
  WhirlpoolParams params;
  Clock<WhirlpoolParams> host;
  for (const float speed : {0.25f, 0.375f, 0.5f, 0.0f, 0.0f, -1.0f}) {
    Clock<WhirlpoolParams> guest;
    REQUIRE(guest.restore(host.save()));
    params.speed = speed;
    params.layer_speed = speed > 0.0f ? 0.125f : 0.0f;
    CHECK(pack_std140(guest.advance(params, 77.7)) == pack_std140(host.advance(params, 77.7)));
  }
  CHECK(Clock<FlowParams>().restore(host.save()).error ==
        "cannot restore the clock of flow: the bytes are those of a clock of whirlpool");
  CHECK((!Clock<RingParams, RingClock>().restore(Clock<RingParams>().save())));
  static_assert(std::is_trivially_copyable_v<Clock<WhirlpoolParams>>);
}

}  // namespace whorl::test
