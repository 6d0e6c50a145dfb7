// The game, and the C++ half of each effect's glue. The other half is in shaders/, marked alike.
#pragma once

#include <whorl/events/ring_pool.hpp>
#include <whorl/events/swoosh_pool.hpp>
#include <whorl/raster/ribbon.hpp>
#include <whorl/uniforms.hpp>

#include "game/looks.hpp"
#include "game/meshes.hpp"
#include "game/scenery.hpp"

namespace game {

/// The bytes of a uniform block that declares these two, in this order.
template <class Params, class State>
auto pack(const Params& params, const State& state) {
  struct Block {
    Params params;
    State state;
  };
  return whorl::pack_std140(Block{params, state});
}

class Game {
 public:
  explicit Game(Engine& engine) : engine_(engine) {
    using Map = whorl::DefaultTexture;
    engine.add("land", land_mesh(), {}, Layer::solid);
    // glue: sky
    engine.add("sky", quad_mesh(), {{"clouds", Map::clouds}});
    // glue: planet
    engine.add("planet", sphere_mesh(),
               {{"bands", Map::jupiter_map}, {"cones", Map::cones_storms}});
    // glue: sea
    engine.add("sea", sea_mesh(),
               {{"water", Map::water}, {"currents", Map::flow_curl}, {"waves", Map::waves}});
    // glue: river
    engine.add(
        "river", river_mesh(),
        {{"water", Map::river_water}, {"currents", Map::flow_channel}, {"waves", Map::waves}});
    // glue: whirlpool
    engine.add("whirlpool", pool_mesh(),
               {{"water", Map::water}, {"motion", Map::motion_mask}, {"waves", Map::waves}});
    // glue: rings
    engine.add("rings", quad_mesh());
    // end of glue
    engine.add("coins", quad_mesh());
    // glue: swooshes
    engine.add("swooshes", import_mesh(whorl::ribbon_spine(whorl::arc_ribbon())),
               {{"streak", Map::streak}, {"wisps", Map::wisps}});
    // end of glue
    engine.add("hud", quad_mesh());
  }

  /// Moves on to `seconds`, for a picture of `size` pixels. Time stays a double until the `_frame`
  /// functions have reduced it to phases, so the effects are as smooth after a week as at first.
  void update(double seconds, const whorl::Camera& camera, glm::vec2 size) {
    const whorl::Canvas canvas = whorl::canvas_of(size);
    const auto flying = play(seconds, camera, canvas);

    // glue: sky
    engine_.set("sky", pack(sky_look, whorl::sky_dome_frame(sky_look, seconds)));
    // glue: planet
    engine_.set("planet", pack(planet_look, whorl::gas_planet_frame(planet_look, seconds)));
    // glue: sea
    engine_.set("sea", pack(sea_look, whorl::flow_frame(sea_look, seconds)));
    // glue: river
    engine_.set("river", pack(river_look, whorl::flow_frame(river_look, seconds)));
    // glue: whirlpool
    engine_.set("whirlpool", pack(pool_look, whorl::whirlpool_frame(pool_look, seconds)));
    // glue: rings
    const auto alive = rings_.live(ring_look, seconds);
    engine_.set("rings", pack(ring_look, alive.items), alive.count);
    // glue: swooshes
    engine_.set("swooshes", pack(swoosh_look, flying.items), flying.count);
    // end of glue
    engine_.set("coins", whorl::pack_std140(coins_at(seconds)), coin_count);
    engine_.set("scene", whorl::pack_std140(scene_at(seconds, camera, canvas, score_)));
  }

  /// Plays from the start up to `seconds`, in steps so short that the pools never fill.
  void play_until(double seconds, const whorl::Camera& camera, glm::vec2 size) {
    for (int step = 0; step < seconds; ++step) play(step, camera, whorl::canvas_of(size));
    update(seconds, camera, size);
  }

 private:
  /// Collects the coins that are due, and counts the swooshes that arrive.
  whorl::Batch<whorl::SwooshInstance, 32> play(double seconds, const whorl::Camera& camera,
                                               const whorl::Canvas& canvas) {
    for (; pickup(pickups_).time <= seconds; ++pickups_) {
      const Pickup coin = pickup(pickups_);
      // glue: rings
      rings_.spawn(coin.time, coin.on_water, ring_size);
      // glue: swooshes
      if (!swooshes_.spawn_to_screen(coin.time, coin.position, counter_place(canvas))) ++score_;
      // end of glue
    }
    // glue: swooshes
    return swooshes_.update(swoosh_look, camera, seconds, [&](int) { ++score_; });
    // end of glue
  }

  Engine& engine_;
  int pickups_ = 0;
  int score_ = 0;
  // glue: rings
  whorl::RingPool<32> rings_;
  // glue: swooshes
  whorl::SwooshPool<32> swooshes_;
  // end of glue
};

}  // namespace game
