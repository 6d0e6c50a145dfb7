// The events of one spawner, with nothing to draw. It reports them as Whorl's pools do in C++.
import * as THREE from "three";
import { readNumbers } from "./whorl.js";

/** @typedef {{formulas: Record<string, Function>, places: Record<string, number>, defaults: number[], flies: boolean}} Timing */
/** @typedef {{numbers: Float64Array, tag: unknown, goal: THREE.Object3D | null}} Spawned */

/** The shader has room for this many. */
export const capacity = 64;

// Where an event's numbers lie, and what its state can be.
const [state, start, origin, target, onScreen] = [0, 1, 3, 9, 14];
const [unused, onItsWay] = [0, 1];

const place = new THREE.Vector3();

export class Events {
  /** @type {Spawned[]} */
  #events = [];
  /** The tags of those that gave way since the last `advance`. @type {unknown[]} */
  #early = [];
  #seconds = 0;
  #duration = 0;
  #nextSeed = 0;
  #params;
  #vectors = new Float32Array(12);
  #phases = new Float64Array(4);
  #timing;

  /** @param {Timing} timing */
  constructor(timing) {
    this.#timing = timing;
    this.#params = Float64Array.from(timing.defaults);
  }

  #room() {
    const events = this.#events;
    const free = events.find(({ numbers }) => numbers[state] === unused);
    if (free) return free;
    if (events.length < capacity)
      return events[events.push({ numbers: new Float64Array(20), tag: null, goal: null }) - 1];
    if (this.#timing.flies) return null;
    const oldest = events.reduce((a, b) => (b.numbers[start] < a.numbers[start] ? b : a));
    if (oldest.numbers[state] === onItsWay) this.#early.push(oldest.tag);
    return oldest;
  }

  /** `goal` is an object to follow, a Vector3, or a Vector2 on the screen. @param {THREE.Vector3} from @param {any} goal @param {{size: number, tag: unknown, seed?: number, drift?: THREE.Vector3}} more */
  add(from, goal, { size, tag, seed, drift }) {
    const event = this.#room();
    if (!event) return false;
    event.numbers
      .fill(0)
      .set([
        onItsWay,
        this.#seconds,
        0,
        ...from,
        ...(drift ?? [0, 0, 0]),
        0,
        0,
        0,
        size,
        seed ?? this.#nextSeed,
        goal.isVector2 ? 1 : 0,
      ]);
    if (seed === undefined) this.#nextSeed = (this.#nextSeed + 1) & 0xffff;
    event.tag = tag;
    this.#aim(event, goal);
    return true;
  }

  /** @param {Spawned} event @param {any} goal */
  #aim(event, goal) {
    event.goal = goal.isObject3D ? goal : null;
    (event.goal?.getWorldPosition(place) ?? goal).toArray(event.numbers, target);
  }

  /** @param {unknown} tag @param {any} goal */
  retarget(tag, goal) {
    for (const event of this.#events) {
      if (event.tag === tag && event.numbers[onScreen] > 0 === Boolean(goal.isVector2))
        this.#aim(event, goal);
    }
  }

  /** @param {THREE.Vector3} offset */
  shift(offset) {
    for (const { numbers } of this.#events) {
      for (const first of this.#timing.flies && numbers[onScreen] === 0
        ? [origin, target]
        : [origin])
        place.fromArray(numbers, first).add(offset).toArray(numbers, first);
    }
  }

  clear() {
    this.#early = [];
    for (const { numbers } of this.#events) numbers[state] = unused;
  }

  /** @param {import("./whorl.js").Values} params @param {number} seconds @param {(tag: unknown) => void} arrived */
  advance(params, seconds, arrived) {
    const { formulas, places } = this.#timing;
    readNumbers(params, places, this.#params);
    const duration = formulas.life(this.#params);
    const arrival = formulas.arrival(this.#params);
    if (!Number.isFinite(duration + arrival)) return;
    for (const { numbers } of this.#events)
      formulas.stretch_event(numbers, this.#seconds, this.#duration, duration);
    this.#seconds += seconds;
    this.#duration = duration;
    // A listener may spawn more, or clear them.
    for (let due = this.#early.length; due > 0 && this.#early.length > 0; --due)
      arrived(this.#early.shift());
    for (const { numbers, tag } of this.#events) {
      formulas.pattern(this.#params, numbers, this.#seconds - seconds, this.#seconds, this.#phases);
      if (formulas.advance_event(numbers, this.#seconds, duration, arrival, this.#phases))
        arrived(tag);
    }
  }

  /** Writes three vectors for each event that is alive, and gives their count. @param {Float32Array} numbers */
  show(numbers) {
    let count = 0;
    for (const event of this.#events) {
      if (event.goal) this.#aim(event, event.goal);
      this.#timing.formulas.event_vectors(
        event.numbers,
        this.#seconds,
        this.#duration,
        this.#vectors,
      );
      if (this.#vectors[3] >= 0) numbers.set(this.#vectors, 12 * count++);
    }
    return count;
  }
}
