// What the pools share: when their events start, arrive and end, and how that is saved.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "whorl/core/saved.hpp"
#include "whorl/events/life.hpp"

namespace whorl::detail {

/// Up to `Capacity` events. `Event` is a pool's own data for each. It lists its numbers in a static
/// function `transfer(archive, event)`.
template <class Event, int Capacity>
class Lives {
 public:
  using State = LifeState;

  struct Slot : Life {
    int tag = 0;
    int seed = 0;
    Event event = {};

    double age(double seconds) const { return age_of(*this, seconds); }
  };

  std::array<Slot, static_cast<std::size_t>(Capacity)> slots = {};

  /// Null if there is none.
  Slot* unused_slot() {
    for (Slot& slot : slots) {
      if (slot.state == State::unused) return &slot;
    }
    return nullptr;
  }

  /// With no `seed`, the event gets the pool's next serial number.
  void start(Slot& slot, double seconds, int tag, std::optional<int> seed, const Event& event) {
    slot = {{State::on_its_way, seconds, 0.0}, tag, seed.value_or(next_seed_), event};
    if (!seed) next_seed_ = (next_seed_ + 1) & 0xFFFF;
  }

  /// The time of the last `advance`.
  double seconds() const { return seconds_; }

  /// If the duration has changed, each event keeps the share of its life that it has lived.
  void set_duration(float duration) {
    if (duration == duration_) return;
    for (Life& life : slots) life = stretched_life(life, seconds_, duration_, duration);
    duration_ = duration;
  }

  /// Calls `arrived(tag)` for each event that has come to the age `arrival`, and frees the slots of
  /// those that have ended.
  template <class Arrived>
  void advance(double seconds, float arrival, Arrived& arrived) {
    seconds_ = seconds;
    for (Slot& slot : slots) {
      if (advance_life(slot, seconds, arrival, duration_)) arrived(int{slot.tag});
    }
  }

  /// A batch of `make(slot)` for each event that is alive.
  template <class Items, class Make>
  Items collect(float duration, double seconds, const Make& make) const {
    Items batch;
    if (!are_finite(seconds, duration)) return batch;
    for (const Slot& slot : slots) {
      if (is_alive(slot, seconds, duration))
        batch.items[static_cast<std::size_t>(batch.count++)] = make(slot);
    }
    return batch;
  }

  void save(Saver& saver) const {
    const auto is_used = [](const Slot& slot) { return slot.state != State::unused; };
    saver(next_seed_, seconds_, duration_,
          static_cast<int>(std::count_if(slots.begin(), slots.end(), is_used)));
    for (const Slot& slot : slots) {
      if (!is_used(slot)) continue;
      saver(static_cast<int>(&slot - slots.data()));
      transfer(saver, slot);
    }
  }

  /// Call it only on an empty object. `delay` is added to every time.
  void restore(Restorer& restorer, double delay) {
    if (!is_finite(delay)) restorer.fail("the delay is NaN or infinite");
    int count = 0;
    restorer.up_to(next_seed_, 0xFFFF);
    restorer(seconds_, duration_, count);
    seconds_ += delay;
    if (count > Capacity) {
      restorer.fail("it has " + std::to_string(count) + " events, and this pool has room for " +
                    std::to_string(Capacity));
    }
    restorer.require(count >= 0);
    for (int i = 0; i < count && !restorer.has_failed(); ++i) {
      std::size_t index = 0;
      restorer.up_to(index, 0x7FFFFFFF);
      // An event keeps its place in the batches, unless it comes from a larger pool.
      const bool has_place = index < slots.size() && slots[index].state == State::unused;
      Slot& slot = has_place ? slots[index] : *unused_slot();
      transfer(restorer, slot);
      slot.start += delay;
    }
  }

 private:
  template <class Archive, class AnySlot>
  static void transfer(Archive& archive, AnySlot& slot) {
    archive.up_to(slot.state, 2);
    archive(slot.start, slot.lead, slot.tag, slot.seed);
    Event::transfer(archive, slot.event);
  }

  int next_seed_ = 0;
  double seconds_ = 0.0;
  float duration_ = 0.0f;
};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
