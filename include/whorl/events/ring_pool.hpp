// Rings and splashes that a game spawns and forgets.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>

#include "whorl/effects/ring.hpp"
#include "whorl/effects/ring_decal.hpp"
#include "whorl/effects/ring_wave.hpp"
#include "whorl/effects/splash.hpp"
#include "whorl/events/batch.hpp"
#include "whorl/events/lives.hpp"

namespace whorl {

/// Up to `Capacity` rings of one look. It never allocates, and a ring keeps its pattern whatever
/// happens to the others. `seconds` is the game's clock, and a `tag` is any number of the game's
/// own. A call with a NaN or an infinity in it changes nothing.
template <int Capacity = 32>
class RingPool {
 public:
  /// Starts a ring at `position`, on the plane that faces `normal`. `size` is the length in the
  /// world of one unit of the parameters' radii, and `drift` the velocity that carries it along.
  /// `seed` chooses its pattern; without one, the pool counts its rings. If the pool is full, the
  /// oldest ring is dropped, and its arrival is reported early.
  ///
  /// It returns whether `advance` will report this ring's arrival. At most twice `Capacity`
  /// arrivals can be outstanding; a ring beyond those is still drawn.
  bool spawn(double seconds, Vec3<float> position, float size = 1.0f,
             Vec3<float> normal = Vec3<float>(0.0f, 1.0f, 0.0f),
             Vec3<float> drift = Vec3<float>(0.0f), int tag = 0,
             std::optional<int> seed = std::nullopt) {
    if (!detail::are_finite(seconds, position, size, normal, drift)) return false;
    Slot* slot = lives_.unused_slot();
    if (!slot) {
      slot = &*std::min_element(lives_.slots.begin(), lives_.slots.end(),
                                [](const Slot& a, const Slot& b) { return a.start < b.start; });
      if (slot->state == State::on_its_way) early_tags_[early_count_++] = slot->tag;
    }
    lives_.start(*slot, seconds, tag, seed, {position, size, normal, drift});
    if (outstanding() <= early_tags_.size()) return true;
    slot->state = State::arrived;
    return false;
  }

  /// Adds `offset` to every place in the world, as when the game moves its origin.
  void shift(Vec3<float> offset) {
    if (!detail::is_finite(offset)) return;
    for (Slot& slot : lives_.slots) slot.event.position += offset;
  }

  /// Forgets every ring, with no arrivals. Call it when the clock starts again.
  void clear() {
    lives_.slots = {};
    early_count_ = 0;
  }

  /// Moves on to `seconds`, and calls `arrived(tag)` exactly once for each ring, when its life
  /// ends. `arrived` may spawn more. If you call it every frame, changing the duration or a rate
  /// never makes a ring jump.
  template <class Arrived>
  void advance(const RingParams& params, double seconds, Arrived&& arrived) {
    move_on(params.shape.duration, seconds, arrived,
            [&](float age) { return ring_clock(params, age).phase; });
  }

  template <class Arrived>
  void advance(const RingWaveParams& params, double seconds, Arrived&& arrived) {
    move_on(params.shape.duration, seconds, arrived,
            [&](float age) { return ring_wave_clock(params, age).phase; });
  }

  template <class Arrived>
  void advance(const SplashParams& params, double seconds, Arrived&& arrived) {
    move_on(params.duration, seconds, arrived, [](float /*age*/) { return Vec2<float>(0.0f); });
  }

  /// The rings that are alive, for `ring_decal_vertex` and `ring_material`, in any view.
  Batch<RingDecal, Capacity> live(const RingParams& params, double seconds) const {
    return decals(params, seconds, ring_event, ring_reach);
  }

  /// The same for `ring_wave_material`.
  Batch<RingDecal, Capacity> live(const RingWaveParams& params, double seconds) const {
    return decals(params, seconds, ring_wave_event, ring_wave_reach);
  }

  /// The same as splashes, for `splash_vertex`. A `size` is a splash's strength.
  Batch<SplashEvent, Capacity> live(const SplashParams& params, double seconds) const {
    return lives_.template collect<Batch<SplashEvent, Capacity>>(
        params.duration, seconds, [&](const Slot& slot) {
          const Ring& ring = slot.event;
          // A splash drifts by its age, so undo the part of the age that is only `lead`.
          return SplashEvent{ring.position - ring.drift * static_cast<float>(slot.lead),
                             static_cast<float>(slot.age(seconds)),
                             normalize(ring.normal),
                             abs(ring.size),
                             ring.drift,
                             slot.seed};
        });
  }

  /// Serialises it. `restore` reads the bytes on any machine and in any later release.
  std::string save() const {
    detail::Saver saver(kind, version);
    lives_.save(saver);
    saver(static_cast<int>(early_count_));
    for (std::size_t i = 0; i < early_count_; ++i) saver(early_tags_[i]);
    return saver.finish();
  }

  /// Loads what `save` wrote. On an error the pool is unchanged. `delay` is how far the game's
  /// clock is ahead of the saved pool's.
  Status restore(std::string_view bytes, double delay = 0.0) {
    detail::Restorer restorer(bytes, kind, version);
    RingPool saved;
    saved.lives_.restore(restorer, delay);
    restorer.up_to(saved.early_count_, 0x7FFFFFFF);
    if (saved.outstanding() > early_tags_.size())
      restorer.fail("it has more arrivals to report than this pool has room for");
    for (std::size_t i = 0; i < saved.early_count_ && !restorer.has_failed(); ++i)
      restorer(saved.early_tags_[i]);
    Status status = restorer.finish();
    if (status) *this = saved;
    return status;
  }

 private:
  static constexpr const char* kind = "ring pool";
  static constexpr int version = 1;

  struct Ring {
    Vec3<float> position = Vec3<float>(0.0f);
    float size = 0.0f;
    Vec3<float> normal = Vec3<float>(0.0f);
    Vec3<float> drift = Vec3<float>(0.0f);
    /// What is added to its pattern's phase, to make up for earlier rates.
    Vec2<float> offset = Vec2<float>(0.0f);
    /// That phase at the last `advance`, without the offset, if the ring was alive then.
    Vec2<float> phase = Vec2<float>(0.0f);
    bool has_phase = false;

    template <class Archive, class Self>
    static void transfer(Archive& archive, Self& ring) {
      archive(ring.position, ring.size, ring.normal, ring.drift, ring.offset, ring.phase);
      archive.up_to(ring.has_phase, 1);
    }
  };
  using Slot = typename detail::Lives<Ring, Capacity>::Slot;
  using State = typename detail::Lives<Ring, Capacity>::State;

  /// How many arrivals are still to be reported.
  std::size_t outstanding() const {
    std::size_t count = early_count_;
    for (const Slot& slot : lives_.slots) count += slot.state == State::on_its_way ? 1u : 0u;
    return count;
  }

  template <class Arrived, class PhaseAt>
  void move_on(float duration, double seconds, Arrived& arrived, const PhaseAt& phase_at) {
    if (!detail::are_finite(seconds, duration, phase_at(1.0f))) return;
    lives_.set_duration(duration);
    for (Slot& slot : lives_.slots) {
      Ring& ring = slot.event;
      if (ring.has_phase)
        ring.offset += ring.phase - phase_at(static_cast<float>(slot.age(lives_.seconds())));
      const double age = slot.age(seconds);
      ring.has_phase = slot.state != State::unused && age >= 0.0 && age < duration;
      if (ring.has_phase) ring.phase = phase_at(static_cast<float>(age));
    }
    // If `arrived` spawns rings that push others out, those are reported in the next call.
    for (std::size_t due = early_count_; due > 0 && early_count_ > 0; --due) {
      const int tag = early_tags_[0];
      std::copy_n(early_tags_.begin() + 1, --early_count_, early_tags_.begin());
      arrived(int{tag});
    }
    lives_.advance(seconds, duration, arrived);
  }

  template <class Params, class MakeEvent, class Reach>
  Batch<RingDecal, Capacity> decals(const Params& params, double seconds, MakeEvent make_event,
                                    Reach reach) const {
    return lives_.template collect<Batch<RingDecal, Capacity>>(
        params.shape.duration, seconds, [&](const Slot& slot) {
          const Ring& ring = slot.event;
          RingDecal decal = detail::flat_decal(
              ring.position + ring.drift * static_cast<float>(seconds - slot.start), ring.normal,
              ring.size);
          decal.event = make_event(params, static_cast<float>(slot.age(seconds)), slot.seed);
          decal.event.phase += ring.offset;
          decal.extent = abs(decal.event.ring.radius) + reach(params, decal.event.ring);
          return decal;
        });
  }

  detail::Lives<Ring, Capacity> lives_;
  /// The tags of the rings that were pushed out since the last `advance`.
  std::array<int, 2 * static_cast<std::size_t>(Capacity)> early_tags_ = {};
  std::size_t early_count_ = 0;
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
