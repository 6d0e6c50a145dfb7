// Swooshes that a game spawns and forgets, and that say when they arrive.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/finite.hpp"
#include "whorl/effects/swoosh.hpp"
#include "whorl/effects/swoosh_particles.hpp"
#include "whorl/events/batch.hpp"

namespace whorl {

/// Up to `Capacity` swooshes of one look. It never allocates, and a swoosh keeps its way whatever
/// happens to the others. `seconds` is the game's clock, and a `tag` is any number of the game's
/// own, such as what was picked up. A call with a NaN or an infinity in it changes nothing.
template <int Capacity = 32>
class SwooshPool {
 public:
  /// `up` is the way that swooshes in the world arch.
  explicit SwooshPool(Vec3<float> up = Vec3<float>(0.0f, 1.0f, 0.0f)) : up_(up) {}

  /// Starts a swoosh to `target` in the world, `width` across. It gives false if the pool is full
  /// or a number is not finite: that swoosh will not arrive, so give its reward at once.
  bool spawn(double seconds, Vec3<float> origin, Vec3<float> target, int tag = 0,
             float width = 0.5f) {
    return add({State::flying, false, seconds, origin, target, width, tag, 0});
  }

  /// Starts a swoosh to `place` on the screen, in uv. `width` is a share of the screen's height.
  bool spawn_to_screen(double seconds, Vec3<float> origin, Vec2<float> place, int tag = 0,
                       float width = 0.1f) {
    return add({State::flying, true, seconds, origin, Vec3<float>(place, 0.0f), width, tag, 0});
  }

  /// Moves the target of every swoosh in the world that has this tag. They still arrive on time.
  void retarget(int tag, Vec3<float> target) {
    if (!detail::is_finite(target)) return;
    for (Slot& slot : slots_) {
      if (slot.tag == tag && !slot.on_screen) slot.target = target;
    }
  }

  /// The same for swooshes to the screen.
  void retarget_on_screen(int tag, Vec2<float> place) {
    if (!detail::is_finite(place)) return;
    for (Slot& slot : slots_) {
      if (slot.tag == tag && slot.on_screen) slot.target = Vec3<float>(place, 0.0f);
    }
  }

  /// Forgets every swoosh, with no arrivals. Call it when the clock starts again.
  void clear() { slots_ = {}; }

  /// Call it each frame. It gives the swooshes to draw, and calls `arrived(tag)` exactly once for
  /// each, even if a long frame passes over its whole life. `arrived` may spawn more.
  template <class Arrived>
  Batch<SwooshInstance, Capacity> update(const SwooshParams& params, const Camera& camera,
                                         double seconds, Arrived&& arrived) {
    return advance(params.stage.duration, swoosh_arrival(params), camera, seconds, arrived);
  }

  /// The same for sparks.
  template <class Arrived>
  Batch<SwooshInstance, Capacity> update(const SwooshParticlesParams& params, const Camera& camera,
                                         double seconds, Arrived&& arrived) {
    return advance(params.stage.duration, swoosh_particles_arrival(params), camera, seconds,
                   arrived);
  }

 private:
  /// After it has arrived, a swoosh's tail is still on its way.
  enum class State { unused, flying, arrived };

  struct Slot {
    State state = State::unused;
    bool on_screen = false;
    double start = 0.0;
    Vec3<float> origin = Vec3<float>(0.0f);
    Vec3<float> target = Vec3<float>(0.0f);
    float width = 0.0f;
    int tag = 0;
    int seed = 0;
  };

  bool add(const Slot& fresh) {
    if (!detail::are_finite(fresh.start, fresh.origin, fresh.target, fresh.width, up_))
      return false;
    for (Slot& slot : slots_) {
      if (slot.state != State::unused) continue;
      slot = fresh;
      slot.seed = next_seed_;
      next_seed_ = (next_seed_ + 1) & 0xFFFF;
      return true;
    }
    return false;
  }

  template <class Arrived>
  Batch<SwooshInstance, Capacity> advance(float duration, float arrival, const Camera& camera,
                                          double seconds, Arrived& arrived) {
    if (!detail::are_finite(seconds, duration, arrival)) return {};
    for (Slot& slot : slots_) {
      const double age = seconds - slot.start;
      const bool arrives = slot.state == State::flying && age >= arrival;
      if (arrives) slot.state = State::arrived;
      if (slot.state == State::arrived && age >= duration) slot.state = State::unused;
      if (arrives) arrived(int{slot.tag});
    }
    Batch<SwooshInstance, Capacity> batch;
    for (const Slot& slot : slots_) {
      if (slot.state == State::unused || seconds < slot.start) continue;
      SwooshInstance& one = batch.items[static_cast<std::size_t>(batch.count++)];
      one = slot.on_screen ? aim_swoosh_at_screen(camera, slot.origin, Vec2<float>(slot.target),
                                                  slot.width, slot.seed)
                           : aim_swoosh(slot.origin, slot.target, up_, slot.width, slot.seed);
      one.ramp = swoosh_ramp(seconds, slot.start, duration);
    }
    return batch;
  }

  Vec3<float> up_;
  std::array<Slot, static_cast<std::size_t>(Capacity)> slots_ = {};
  int next_seed_ = 0;
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
