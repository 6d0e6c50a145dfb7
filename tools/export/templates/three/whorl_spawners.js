// An effect's events, which a game spawns and forgets.
import * as THREE from "three";
import {
  depthMacros,
  encodeOutput,
  loadJson,
  Placeless,
  prepareToDraw,
  premultiplied,
  requireKnown,
  requireVector,
  uniformsOf,
} from "./whorl.js";
import { capacity, Events } from "./whorl_events.js";

/** @typedef {import("./whorl.js").Inputs} Inputs */

/** @param {string} url */
export async function loadGeometry(url) {
  const data = await loadJson(url);
  return new THREE.InstancedBufferGeometry()
    .setIndex(data.indices)
    .setAttribute("position", new THREE.Float32BufferAttribute(data.positions, 3))
    .setAttribute("uv", new THREE.Float32BufferAttribute(data.uvs, 2))
    .setAttribute("extra", new THREE.Float32BufferAttribute(data.extras, 3));
}

/** @param {any} start @param {number} size @param {number | undefined} seed */
function requirePlaced(start, size, seed) {
  requireVector("a place in the world", start);
  if (!Number.isFinite(Number(size))) throw new TypeError("a size or a width is a finite number");
  if (seed !== undefined && !Number.isInteger(seed))
    throw new TypeError("a seed is a whole number");
}

/** @param {any} target */
function requireTarget(target) {
  if (!target?.isObject3D) requireVector("a target that is no THREE.Object3D", target);
}

/** @param {any} place */
function requireOnScreen(place) {
  if (!place?.isVector2 || !Number.isFinite(place.lengthSq()))
    throw new TypeError("a place on the screen is a THREE.Vector2 of finite numbers");
}

const vertexShader = `${depthMacros}
  uniform vec4 whorl_events[${3 * capacity}];
  uniform vec2 whorl_size;
  attribute vec3 extra;
  varying vec4 whorl_data;
  flat varying vec2 whorl_offset;
  varying float whorl_in_world;
  #include <common>
  #include <fog_pars_vertex>
  #include <logdepthbuf_pars_vertex>
  #include <clipping_planes_pars_vertex>
  void main() {
    #ifdef WHORL_REVERSED_DEPTH
      WhorlCamera camera = whorl_camera_of(viewMatrix, projectionMatrix, whorl_depth_convention_reversed);
    #else
      WhorlCamera camera = whorl_camera_of(viewMatrix, projectionMatrix, whorl_depth_convention_opengl);
    #endif
    int first = 3 * gl_InstanceID;
    WhorlShadedVertex vertex = whorl_event_vertex(whorl_with_screen_top(camera, 1.0), whorl_size,
        whorl_events[first], whorl_events[first + 1], whorl_events[first + 2], position, uv, extra);
    gl_Position = vertex.position;
    whorl_data = vertex.data;
    whorl_offset = whorl_events[first + 2].zw;
    // What flies to the screen stays in front of all else, the fog too.
    whorl_in_world = 1.0 - whorl_events[first + 2].y;
    vec4 mvPosition = inverse(projectionMatrix) * gl_Position;
    mvPosition *= whorl_in_world / mvPosition.w;
    #include <fog_vertex>
    #include <clipping_planes_vertex>
    #include <logdepthbuf_vertex>
    #ifdef WHORL_LOGARITHMIC_DEPTH
      if (whorl_in_world < 0.5) vFragDepth = 1.0;
    #endif
  }`;

const fragmentShader = `
  varying vec4 whorl_data;
  flat varying vec2 whorl_offset;
  varying float whorl_in_world;
  #include <fog_pars_fragment>
  #include <logdepthbuf_pars_fragment>
  #include <clipping_planes_pars_fragment>
  void main() {
    #include <logdepthbuf_fragment>
    vec4 light = whorl_event_pixel(whorl_data, dFdx(whorl_data), dFdy(whorl_data), whorl_offset);
    if (whorl_in_world > 0.5) {
      #include <clipping_planes_fragment>
    }
    float cover = whorl_engine_cover(light.rgb, light.a);
    gl_FragColor = vec4(light.rgb / cover, 1.0);
    ${encodeOutput}
    #include <fog_fragment>
    gl_FragColor = vec4(gl_FragColor.rgb * cover, light.a);
    #ifdef USE_FOG
      // Fog swallows a glow, and takes the place only of what the event covers.
      gl_FragColor.rgb -= fogColor * fogFactor * (cover - light.a);
    #endif
  }`;

/** @extends {Placeless<THREE.InstancedBufferGeometry>} */
class Spawner extends Placeless {
  // It has no one distance to be sorted by, so it comes after the water and the like.
  renderOrder = 1;
  #numbers = new Float32Array(12 * capacity);
  #size = new THREE.Vector2();

  /** @param {Inputs} inputs @param {any} geometry */
  constructor(inputs, geometry) {
    super(geometry, inputs);
    this.pool = new Events(inputs.timing);
    geometry.instanceCount = 0;
    this.material = new THREE.ShaderMaterial({
      ...premultiplied,
      fog: true,
      clipping: true,
      uniforms: {
        ...THREE.UniformsUtils.clone(THREE.UniformsLib.fog),
        ...uniformsOf(this, inputs.look),
        whorl_events: { value: this.#numbers },
        whorl_size: { value: this.#size },
      },
      vertexShader: inputs.glsl + vertexShader,
      fragmentShader: inputs.glsl + fragmentShader,
    });
    this.advance(0);
  }

  /** @param {number} seconds */
  advance(seconds) {
    if (!Number.isFinite(seconds))
      throw new TypeError("advance takes the seconds since the last frame");
    this.pool.advance(this.params, seconds, (tag) => this.dispatchEvent({ type: "arrived", tag }));
  }

  /** @param {THREE.Vector3} offset */
  shift(offset) {
    requireVector("an offset", offset);
    this.pool.shift(offset);
  }

  reset() {
    this.pool.clear();
  }

  /** @param {any} renderer @param {any[]} rest */
  onBeforeRender(renderer, ...rest) {
    if (!prepareToDraw(this, renderer, rest[3])) return;
    const { z: width, w: height } = renderer.getCurrentViewport(new THREE.Vector4());
    this.#size.set(width, height);
    this.geometry.instanceCount = this.pool.show(this.#numbers);
    this.material.uniformsNeedUpdate = true;
  }
}

export class RingSpawner extends Spawner {
  /** @param {any} position @param {{size?: number, normal?: any, tag?: unknown, drift?: any, seed?: number}} options */
  spawn(position, options = {}) {
    requireKnown("option", options, { size: 0, normal: 0, tag: 0, drift: 0, seed: 0 });
    const { size = 1, normal = new THREE.Vector3(0, 1, 0), tag, drift, seed } = options;
    requirePlaced(position, size, seed);
    requireVector("a normal", normal);
    if (drift !== undefined) requireVector("a drift", drift);
    this.pool.add(position, normal, { size, tag, drift, seed });
  }
}

/** @typedef {{width?: number, tag?: unknown, seed?: number}} Flight */

export class SwooshSpawner extends Spawner {
  /** @param {any} origin @param {any} goal @param {Flight} options @param {number} usualWidth */
  #add(origin, goal, options, usualWidth) {
    requireKnown("option", options, { width: 0, tag: 0, seed: 0 });
    const { width = usualWidth, tag, seed } = options;
    requirePlaced(origin, width, seed);
    return this.pool.add(origin, goal, { size: width, tag, seed });
  }

  /** @param {any} origin @param {any} target @param {Flight} options */
  spawn(origin, target, options = {}) {
    requireTarget(target);
    return this.#add(origin, target, options, 0.5);
  }

  /** @param {any} origin @param {any} place @param {Flight} options */
  spawnToScreen(origin, place, options = {}) {
    requireOnScreen(place);
    return this.#add(origin, place, options, 0.1);
  }

  /** @param {unknown} tag @param {any} target */
  retarget(tag, target) {
    requireTarget(target);
    this.pool.retarget(tag, target);
  }

  /** @param {unknown} tag @param {any} place */
  retargetOnScreen(tag, place) {
    requireOnScreen(place);
    this.pool.retarget(tag, place);
  }
}
