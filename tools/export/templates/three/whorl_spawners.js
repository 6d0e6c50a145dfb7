// An effect's events, which a game spawns and forgets.
import * as THREE from "three";
import { encodeOutput, Placeless, premultiplied, uniformsOf } from "./whorl.js";

/** @typedef {import("./whorl.js").Inputs} Inputs */
/** @typedef {Record<"life" | "arrival", (params: import("./whorl.js").Values) => number>} Timing */

/** @param {string} url */
export async function loadGeometry(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot load ${url}`);
  const data = await response.json();
  return new THREE.InstancedBufferGeometry()
    .setIndex(data.indices)
    .setAttribute("position", new THREE.Float32BufferAttribute(data.positions, 3))
    .setAttribute("uv", new THREE.Float32BufferAttribute(data.uvs, 2))
    .setAttribute("extra", new THREE.Float32BufferAttribute(data.extras, 3));
}

const capacity = 64;

/** @param {string} what @param {any} value */
function requireVector(what, value) {
  if (!value?.isVector3 || !Number.isFinite(value.lengthSq()))
    throw new TypeError(`${what} is a THREE.Vector3 of finite numbers`);
}

/** @param {any} start @param {number} size */
function requirePlaced(start, size) {
  requireVector("a place in the world", start);
  if (!Number.isFinite(Number(size))) throw new TypeError("a size or a width is a finite number");
}

/** @typedef {{start: any, drift: any, goal: any, size: number, tag: unknown, seed: number, age: number, hasArrived: boolean}} Spawned */

/** @extends {Placeless<THREE.InstancedBufferGeometry>} */
class Spawner extends Placeless {
  // It has no one distance to be sorted by, so it comes after the water and the like.
  renderOrder = 1;
  /** @type {Spawned[]} */
  events = [];
  #nextSeed = 0;
  #numbers = new Float32Array(12 * capacity);
  #size = new THREE.Vector2();
  #timing;

  /** @param {Inputs} inputs @param {any} geometry @param {Timing} timing */
  constructor({ glsl, params, textures }, geometry, timing) {
    super(geometry);
    this.params = params;
    this.textures = textures;
    this.#timing = timing;
    geometry.instanceCount = 0;
    this.material = new THREE.ShaderMaterial({
      ...premultiplied,
      uniforms: {
        ...uniformsOf(this),
        whorl_events: { value: this.#numbers },
        whorl_size: { value: this.#size },
      },
      vertexShader: `${glsl}
        uniform vec4 whorl_events[${3 * capacity}];
        uniform vec2 whorl_size;
        attribute vec3 extra;
        varying vec4 whorl_data;
        #include <common>
        #include <logdepthbuf_pars_vertex>
        void main() {
          int first = 3 * gl_InstanceID;
          WhorlShadedVertex vertex = whorl_event_vertex(
              whorl_camera_of(viewMatrix, projectionMatrix, whorl_depth_convention_opengl), whorl_size,
              whorl_events[first], whorl_events[first + 1], whorl_events[first + 2], position, uv, extra);
          gl_Position = vertex.position;
          whorl_data = vertex.data;
          #include <logdepthbuf_vertex>
          #ifdef USE_LOGDEPTHBUF
            // What flies to the screen stays in front.
            if (whorl_events[first + 2].y > 0.5) vFragDepth = 1.0;
          #endif
        }`,
      fragmentShader: `${glsl}
        varying vec4 whorl_data;
        #include <logdepthbuf_pars_fragment>
        void main() {
          #include <logdepthbuf_fragment>
          vec4 light = whorl_event_pixel(whorl_data, dFdx(whorl_data), dFdy(whorl_data));
          float cover = whorl_engine_cover(light.rgb, light.a);
          gl_FragColor = vec4(light.rgb / cover, 1.0);
          ${encodeOutput}
          gl_FragColor = vec4(gl_FragColor.rgb * cover, light.a);
        }`,
    });
  }

  /** @param {any} start @param {any} goal @param {number} size @param {unknown} tag @param {any} drift */
  addEvent(start, goal, size, tag, drift = new THREE.Vector3()) {
    requirePlaced(start, size);
    if (this.events.length === capacity) return false;
    const seed = this.#nextSeed;
    this.#nextSeed = (seed + 1) & 0xffff;
    this.events.push({
      start: start.clone(),
      drift: drift.clone(),
      goal: goal.isObject3D ? goal : goal.clone(),
      size,
      tag,
      seed,
      age: 0,
      hasArrived: false,
    });
    return true;
  }

  /** @param {Spawned} event */
  arrive(event) {
    if (event.hasArrived) return;
    event.hasArrived = true;
    this.dispatchEvent({ type: "arrived", tag: event.tag });
  }

  /** @param {number} seconds */
  advance(seconds) {
    if (!Number.isFinite(seconds))
      throw new TypeError("advance takes the seconds since the last frame");
    const life = this.#timing.life(this.params);
    const arrival = Math.min(this.#timing.arrival(this.params), life);
    // A listener may spawn more, or reset.
    const known = this.events;
    for (const event of known) event.age += seconds;
    this.events = known.filter(({ age }) => age < life);
    for (const event of known) if (event.age >= arrival) this.arrive(event);
  }

  reset() {
    for (const event of this.events.splice(0)) event.hasArrived = true;
  }

  /** @param {any} renderer */
  onBeforeRender(renderer) {
    const { z: width, w: height } = renderer.getCurrentViewport(new THREE.Vector4());
    this.#size.set(width, height);
    this.events.forEach(({ start, drift, goal, size, seed, age }, i) => {
      const place = start.clone().addScaledVector(drift, age);
      const end = goal.isObject3D ? goal.getWorldPosition(new THREE.Vector3()) : goal;
      this.#numbers.set(
        [...place, age, end.x, end.y, end.z ?? 0, size, seed, goal.isVector2 ? 1 : 0],
        12 * i,
      );
    });
    this.geometry.instanceCount = this.events.length;
    this.material.uniformsNeedUpdate = true;
  }
}

export class RingSpawner extends Spawner {
  /** @param {any} position @param {{size?: number, normal?: any, tag?: unknown, drift?: any}} options */
  spawn(position, { size = 1, normal = new THREE.Vector3(0, 1, 0), tag, drift } = {}) {
    // Nothing gives way to an event that is refused.
    requirePlaced(position, size);
    requireVector("a normal", normal);
    if (drift !== undefined) requireVector("a drift", drift);
    const oldest = this.events.length === capacity ? this.events.shift() : undefined;
    this.addEvent(position, normal, size, tag, drift);
    if (oldest) this.arrive(oldest);
  }
}

export class SwooshSpawner extends Spawner {
  /** @param {any} origin @param {any} target @param {{width?: number, tag?: unknown}} options */
  spawn(origin, target, { width = 0.5, tag } = {}) {
    if (!target?.isVector3 && !target?.isObject3D)
      throw new TypeError("a target is a THREE.Vector3 or a THREE.Object3D");
    return this.addEvent(origin, target, width, tag);
  }

  /** @param {any} origin @param {any} place @param {{width?: number, tag?: unknown}} options */
  spawnToScreen(origin, place, { width = 0.1, tag } = {}) {
    if (!place?.isVector2) throw new TypeError("a place on the screen is a THREE.Vector2");
    return this.addEvent(origin, place, width, tag);
  }
}
