// Swooshes that a game spawns and forgets, and that say when they arrive.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/swoosh.hpp"
#include "whorl/effects/swoosh_particles.hpp"
#include "whorl/events/batch.hpp"
#include "whorl/events/lives.hpp"

namespace whorl {

/// Up to `Capacity` swooshes of one look. It never allocates, and a swoosh keeps its path whatever
/// happens to the others. `seconds` is the game's clock, and a `tag` is any number of the game's
/// own, such as what was picked up. A call with a NaN or an infinity in it changes nothing.
template <int Capacity = 32>
class SwooshPool {
 public:
  /// `up` is the direction in which swooshes in the world arch.
  explicit SwooshPool(Vec3<float> up = Vec3<float>(0.0f, 1.0f, 0.0f)) : up_(up) {}

  /// Starts a swoosh to `target` in the world, `width` across. It returns false if the pool is full
  /// or a number is not finite: that swoosh will not arrive, so give its reward at once. `seed`
  /// chooses its path; without one, the pool counts its swooshes.
  bool spawn(double seconds, Vec3<float> origin, Vec3<float> target, int tag = 0,
             float width = 0.5f, std::optional<int> seed = std::nullopt) {
    return add(seconds, tag, seed, {false, origin, target, width});
  }

  /// Starts a swoosh to `place` on the screen, in uv. `width` is a share of the screen's height.
  bool spawn_to_screen(double seconds, Vec3<float> origin, Vec2<float> place, int tag = 0,
                       float width = 0.1f, std::optional<int> seed = std::nullopt) {
    return add(seconds, tag, seed, {true, origin, Vec3<float>(place, 0.0f), width});
  }

  /// Moves the target of every swoosh in the world that has this tag. They still arrive on time.
  void retarget(int tag, Vec3<float> target) { move_targets(tag, false, target); }

  /// The same for swooshes to the screen.
  void retarget_on_screen(int tag, Vec2<float> place) {
    move_targets(tag, true, Vec3<float>(place, 0.0f));
  }

  /// Adds `offset` to every place in the world, as when the game moves its origin.
  void shift(Vec3<float> offset) {
    if (!detail::is_finite(offset)) return;
    for (Slot& slot : lives_.slots) {
      slot.event.origin += offset;
      if (!slot.event.on_screen) slot.event.target += offset;
    }
  }

  /// Forgets every swoosh, with no arrivals. Call it when the clock starts again.
  void clear() { lives_.slots = {}; }

  /// Moves on to `seconds`, and frees the slots of the swooshes that have ended. It calls
  /// `arrived(tag)` exactly once for each, even if a long step passes over its whole life.
  /// `arrived` may spawn more.
  template <class Arrived>
  void advance(const SwooshParams& params, double seconds, Arrived&& arrived) {
    move_on(params.stage.duration, swoosh_arrival(params), seconds, arrived);
  }

  /// The same for swooshes of particles.
  template <class Arrived>
  void advance(const SwooshParticlesParams& params, double seconds, Arrived&& arrived) {
    move_on(params.stage.duration, swoosh_particles_arrival(params), seconds, arrived);
  }

  /// The swooshes to draw in one view.
  Batch<SwooshInstance, Capacity> live(const SwooshParams& params, const Camera& camera,
                                       double seconds) const {
    return aimed(params.stage.duration, camera, seconds);
  }

  /// The same for swooshes of particles.
  Batch<SwooshInstance, Capacity> live(const SwooshParticlesParams& params, const Camera& camera,
                                       double seconds) const {
    return aimed(params.stage.duration, camera, seconds);
  }

  /// `advance` and then `live`, for a game with one view.
  template <class Arrived>
  Batch<SwooshInstance, Capacity> update(const SwooshParams& params, const Camera& camera,
                                         double seconds, Arrived&& arrived) {
    advance(params, seconds, arrived);
    return live(params, camera, seconds);
  }

  /// The same for swooshes of particles.
  template <class Arrived>
  Batch<SwooshInstance, Capacity> update(const SwooshParticlesParams& params, const Camera& camera,
                                         double seconds, Arrived&& arrived) {
    advance(params, seconds, arrived);
    return live(params, camera, seconds);
  }

  /// Serialises it. `restore` reads the bytes on any machine and in any later release.
  std::string save() const {
    detail::Saver saver(kind, version);
    saver(up_);
    lives_.save(saver);
    return saver.finish();
  }

  /// Loads what `save` wrote. On an error the pool is unchanged. `delay` is how far the game's
  /// clock is ahead of the saved pool's.
  Status restore(std::string_view bytes, double delay = 0.0) {
    detail::Restorer restorer(bytes, kind, version);
    SwooshPool saved;
    restorer(saved.up_);
    saved.lives_.restore(restorer, delay);
    Status status = restorer.finish();
    if (status) *this = saved;
    return status;
  }

 private:
  static constexpr const char* kind = "swoosh pool";
  static constexpr int version = 1;

  struct Flight {
    bool on_screen = false;
    Vec3<float> origin = Vec3<float>(0.0f);
    /// In the world, or a uv on the screen.
    Vec3<float> target = Vec3<float>(0.0f);
    float width = 0.0f;

    template <class Archive, class Self>
    static void transfer(Archive& archive, Self& flight) {
      archive.up_to(flight.on_screen, 1);
      archive(flight.origin, flight.target, flight.width);
    }
  };
  using Slot = typename detail::Lives<Flight, Capacity>::Slot;

  bool add(double seconds, int tag, std::optional<int> seed, const Flight& flight) {
    Slot* slot = lives_.unused_slot();
    if (!slot || !detail::are_finite(seconds, flight.origin, flight.target, flight.width, up_))
      return false;
    lives_.start(*slot, seconds, tag, seed, flight);
    return true;
  }

  void move_targets(int tag, bool on_screen, Vec3<float> target) {
    if (!detail::is_finite(target)) return;
    for (Slot& slot : lives_.slots) {
      if (slot.tag == tag && slot.event.on_screen == on_screen) slot.event.target = target;
    }
  }

  template <class Arrived>
  void move_on(float duration, float arrival, double seconds, Arrived& arrived) {
    if (!detail::are_finite(seconds, duration, arrival)) return;
    lives_.set_duration(duration);
    lives_.advance(seconds, arrival, arrived);
  }

  Batch<SwooshInstance, Capacity> aimed(float duration, const Camera& camera,
                                        double seconds) const {
    return lives_.template collect<Batch<SwooshInstance, Capacity>>(
        duration, seconds, [&](const Slot& slot) {
          const Flight& flight = slot.event;
          SwooshInstance one =
              flight.on_screen
                  ? aim_swoosh_at_screen(camera, flight.origin, Vec2<float>(flight.target),
                                         flight.width, slot.seed)
                  : aim_swoosh(flight.origin, flight.target, up_, flight.width, slot.seed);
          one.ramp = swoosh_ramp(slot.age(seconds), 0.0, duration);
          return one;
        });
  }

  Vec3<float> up_;
  detail::Lives<Flight, Capacity> lives_;
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
