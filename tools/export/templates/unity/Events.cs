using System;
using System.Collections.Generic;
using UnityEngine;

namespace {{NAMESPACE}} {
  // The events of one spawner, with nothing to draw. It reports them as Whorl's pools do in C++.
  class Events {
    public const int Capacity = 64;
    // Where an event's numbers lie, and what its state can be.
    const int State = 0, Start = 1, Origin = 3, Drift = 6, Target = 9, Size = 12, Seed = 13, OnScreen = 14;
    const int Unused = 0, OnItsWay = 1;

    class Spawned {
      public readonly double[] numbers = new double[20];
      public object tag;
      public Transform goal;
    }

    readonly List<Spawned> events = new List<Spawned>();
    // The tags of those that gave way since the last Advance.
    readonly Queue<object> early = new Queue<object>();
    // Unity gives no ids while a component is being constructed.
    static Property[] properties;
    readonly double[] parameters = { {{DEFAULTS}} };
    readonly double[] phases = new double[4];
    double seconds;
    double duration;
    int nextSeed;

    public bool Add(Vector3 origin, Vector3 target, Transform goal, float size, object tag, int seed, Vector3 drift, bool isOnScreen) {
      if (!Inputs.IsFinite(origin.sqrMagnitude + target.sqrMagnitude + drift.sqrMagnitude + size))
        throw new ArgumentException("A {{EVENT}}'s places and size must be finite.");
      Spawned one = Room();
      if (one == null) return false;
      Array.Clear(one.numbers, 0, one.numbers.Length);
      one.numbers[State] = OnItsWay;
      one.numbers[Start] = seconds;
      Put(one, Origin, origin);
      Put(one, Drift, drift);
      Put(one, Target, target);
      one.numbers[Size] = size;
      one.numbers[Seed] = seed < 0 ? nextSeed : seed;
      one.numbers[OnScreen] = isOnScreen ? 1 : 0;
      if (seed < 0) nextSeed = (nextSeed + 1) & 0xFFFF;
      one.tag = tag;
      one.goal = goal;
      return true;
    }

    public void Retarget(object tag, Vector3 target, Transform goal, bool isOnScreen) {
      foreach (Spawned one in events) {
        if (!Equals(one.tag, tag) || one.numbers[OnScreen] > 0 != isOnScreen || !Inputs.IsFinite(target.sqrMagnitude)) continue;
        Put(one, Target, target);
        one.goal = goal;
      }
    }

    public void Shift(Vector3 offset) {
      foreach (Spawned one in events) {
        for (int i = 0; i < 3 && Inputs.IsFinite(offset.sqrMagnitude); ++i) {
          one.numbers[Origin + i] += offset[i];
{{if FLIES}}
          if (one.numbers[OnScreen] == 0) one.numbers[Target + i] += offset[i];
{{end}}
        }
      }
    }

    public void Clear() {
      early.Clear();
      foreach (Spawned one in events) one.numbers[State] = Unused;
    }

    public void Advance(Material material, double secondsPassed, Action<object> arrived) {
      if (properties == null) properties = new Property[] { {{EVENT_PLACES}} };
      Property.Read(material, properties, parameters);
      double life = Formulas.life(parameters);
      double arrival = Formulas.arrival(parameters);
      if (!Inputs.IsFinite(secondsPassed + life + arrival)) return;
      foreach (Spawned one in events) Formulas.stretch_event(one.numbers, seconds, duration, life);
      seconds += secondsPassed;
      duration = life;
      // A listener may spawn more, or clear them.
      for (int due = early.Count; due > 0 && early.Count > 0; --due) arrived(early.Dequeue());
      for (int i = 0; i < events.Count; ++i) {
        Formulas.pattern(parameters, events[i].numbers, seconds - secondsPassed, seconds, phases);
        if (Formulas.advance_event(events[i].numbers, seconds, life, arrival, phases) > 0) arrived(events[i].tag);
      }
    }

    // Gives whether the event in this slot is alive, and then fills its three vectors.
    public bool Show(int slot, double[] vectors) {
      if (slot >= events.Count) return false;
      Spawned one = events[slot];
      // A target that has been destroyed stays where it was last seen.
      if (one.goal != null) Put(one, Target, one.goal.position);
      Formulas.event_vectors(one.numbers, seconds, duration, vectors);
      return vectors[3] >= 0;
    }

    static void Put(Spawned one, int first, Vector3 place) {
      for (int i = 0; i < 3; ++i) one.numbers[first + i] = place[i];
    }

    Spawned Room() {
      foreach (Spawned one in events) {
        if (one.numbers[State] == Unused) return one;
      }
      if (events.Count < Capacity) {
        events.Add(new Spawned());
        return events[events.Count - 1];
      }
{{if LANDS}}
      Spawned oldest = events[0];
      foreach (Spawned one in events) {
        if (one.numbers[Start] < oldest.numbers[Start]) oldest = one;
      }
      if (oldest.numbers[State] == OnItsWay) early.Enqueue(oldest.tag);
      return oldest;
{{else}}
      return null;
{{end}}
    }
  }
}
