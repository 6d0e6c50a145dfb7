// Rings and splashes that a game spawns and forgets.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>

#include "whorl/core/finite.hpp"
#include "whorl/effects/ring.hpp"
#include "whorl/effects/ring_decal.hpp"
#include "whorl/effects/ring_wave.hpp"
#include "whorl/effects/splash.hpp"
#include "whorl/events/batch.hpp"

namespace whorl {

/// Up to `Capacity` rings of one look. It never allocates, and a ring keeps its pattern whatever
/// happens to the others. `seconds` is the game's clock.
template <int Capacity = 32>
class RingPool {
 public:
  /// Starts a ring at `position`, on the plane that faces `normal`. `size` is the length in the
  /// world of one unit of the parameters' radii. If the pool is full, the oldest ring gives way.
  /// A call with a NaN or an infinity in it does nothing.
  void spawn(double seconds, Vec3<float> position, float size = 1.0f,
             Vec3<float> normal = Vec3<float>(0.0f, 1.0f, 0.0f)) {
    if (!detail::are_finite(seconds, position, size, normal)) return;
    const RingDecal decal = detail::flat_decal(position, normal, size);
    Slot& slot = *std::min_element(slots_.begin(), slots_.end(),
                                   [](const Slot& a, const Slot& b) { return a.birth < b.birth; });
    slot = {seconds, next_seed_, position, decal.along_u, decal.along_v};
    next_seed_ = (next_seed_ + 1) & 0xFFFF;
  }

  /// Forgets every ring. Call it when the clock starts again.
  void clear() { slots_ = {}; }

  /// The rings that are alive, for `ring_decal_vertex` and `ring_material`.
  Batch<RingDecal, Capacity> live(const RingParams& params, double seconds) const {
    return decals(params, seconds, ring_event, ring_reach);
  }

  /// The same for `ring_wave_material`.
  Batch<RingDecal, Capacity> live(const RingWaveParams& params, double seconds) const {
    return decals(params, seconds, ring_wave_event, ring_wave_reach);
  }

  /// The same as splashes, for `splash_vertex`. A `size` is a splash's strength.
  Batch<SplashEvent, Capacity> live(const SplashParams& params, double seconds) const {
    return collect<SplashEvent>(params.duration, seconds, [](const Slot& slot, float age) {
      return splash_event(slot.position, cross(normalize(slot.along_v), normalize(slot.along_u)),
                          length(slot.along_u), age, slot.seed);
    });
  }

 private:
  struct Slot {
    double birth = -1e300;
    int seed = 0;
    Vec3<float> position = Vec3<float>(0.0f);
    Vec3<float> along_u = Vec3<float>(0.0f);
    Vec3<float> along_v = Vec3<float>(0.0f);
  };

  /// `make(slot, age)` for each slot that is alive.
  template <class Item, class Make>
  Batch<Item, Capacity> collect(float duration, double seconds, Make make) const {
    Batch<Item, Capacity> batch;
    if (!detail::is_finite(seconds)) return batch;
    for (const Slot& slot : slots_) {
      const double age = seconds - slot.birth;
      if (age >= 0.0 && age < duration)
        batch.items[static_cast<std::size_t>(batch.count++)] = make(slot, static_cast<float>(age));
    }
    return batch;
  }

  template <class Params, class MakeEvent, class Reach>
  Batch<RingDecal, Capacity> decals(const Params& params, double seconds, MakeEvent make_event,
                                    Reach reach) const {
    return collect<RingDecal>(params.shape.duration, seconds, [&](const Slot& slot, float age) {
      const RingEvent event = make_event(params, age, slot.seed);
      return RingDecal{slot.position, slot.along_u, slot.along_v,
                       abs(event.ring.radius) + reach(params, event.ring), event};
    });
  }

  std::array<Slot, static_cast<std::size_t>(Capacity)> slots_ = {};
  int next_seed_ = 0;
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
