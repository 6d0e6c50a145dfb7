// What every effect of Whorl's needs in three.js. Import the effect's own module, not this one.
import * as THREE from "three";

/** @typedef {Record<string, any>} Values */
/** @typedef {{url: string, isColor: boolean, filter: string, repeats: boolean}} Slot */
/** @typedef {{glsl: string, look: () => Values, textures: Record<string, Slot>}} Effect */
/** @typedef {{glsl: string, params: Values, textures: Values}} Inputs */
/** @typedef {Record<"life" | "arrival", (params: Values) => number>} Timing */

/** @type {Map<string, Promise<any>>} */
const loaded = new Map();

/** @param {Slot} slot */
async function loadTexture({ url, isColor, filter, repeats }) {
  const texture = await new THREE.TextureLoader().loadAsync(url).catch(() => {
    loaded.delete(url);
    throw new Error(`cannot load ${url}`);
  });
  texture.colorSpace = isColor ? THREE.SRGBColorSpace : THREE.NoColorSpace;
  texture.wrapS = texture.wrapT = repeats ? THREE.RepeatWrapping : THREE.ClampToEdgeWrapping;
  texture.magFilter = filter === "nearest" ? THREE.NearestFilter : THREE.LinearFilter;
  texture.generateMipmaps = filter === "mipmapped";
  if (texture.generateMipmaps) texture.anisotropy = 16;
  else texture.minFilter = texture.magFilter;
  return texture;
}

/** @param {string} what @param {Values} given @param {Values} known */
function requireKnown(what, given, known) {
  const stranger = Object.keys(given).find((name) => !Object.hasOwn(known, name));
  if (stranger !== undefined)
    throw new Error(`unknown ${what} "${stranger}"; there are: ${Object.keys(known).join(", ")}`);
}

/** Materials share the textures that are loaded here. @param {Effect} effect @param {{params?: Values, textures?: Values}} options @returns {Promise<Inputs>} */
export async function load(effect, { params = {}, textures = {} }) {
  requireKnown("parameter", params, effect.look());
  requireKnown("texture", textures, effect.textures);
  const maps = Object.entries(effect.textures).map(async ([name, slot]) => {
    if (!textures[name] && !loaded.has(slot.url)) loaded.set(slot.url, loadTexture(slot));
    return [name, textures[name] ?? (await loaded.get(slot.url))];
  });
  return {
    glsl: effect.glsl,
    params: Object.seal({ ...effect.look(), ...params }),
    textures: Object.seal(Object.fromEntries(await Promise.all(maps))),
  };
}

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

/** A uniform that is read anew for each draw. @param {() => unknown} read */
const live = (read) => ({
  get value() {
    return read();
  },
});

/** The shader numbers the parameters and the textures in their order. @param {{params: Values, textures: Values, seconds?: number | null}} owner */
function uniformsOf(owner) {
  const numbered = (/** @type {string} */ prefix, /** @type {"params" | "textures"} */ group) =>
    Object.entries(owner[group]).map(([name, first], i) => {
      const read = () => {
        const value = owner[group][name];
        if (typeof value !== typeof first)
          throw new TypeError(`${group}.${name} must stay a ${first.constructor.name}`);
        return value;
      };
      return [prefix + i, live(read)];
    });
  return Object.fromEntries([
    ...numbered("whorl_in_", "params"),
    ...numbered("whorl_map_", "textures"),
    ["whorl_seconds", live(() => owner.seconds ?? performance.now() / 1000)],
  ]);
}

/** Light is added, and alpha hides what is behind. */
const premultiplied = {
  transparent: true,
  blending: THREE.CustomBlending,
  blendSrc: THREE.OneFactor,
  blendDst: THREE.OneMinusSrcAlphaFactor,
  side: THREE.DoubleSide,
  forceSinglePass: true,
  depthWrite: false,
};

const surfaceInputs = `
#ifdef WHORL_SPHERE
  varying vec3 whorl_place;
  varying mat3 whorl_to_view;
#else
  varying vec2 whorl_place;
#endif
uniform float whorl_height_scale;
`;

/** What follows each chunk of three.js's standard vertex shader. */
const surfaceVertex = {
  begin_vertex: `
    #ifdef WHORL_SPHERE
      whorl_place = position;
      whorl_to_view = normalMatrix;
      #ifdef USE_INSTANCING
        whorl_to_view *= mat3(instanceMatrix);
      #endif
      #ifdef WHORL_DISPLACES
        transformed *= 1.0 + whorl_height_scale * whorl_surface(position, vec3(0.0), vec3(0.0)).height;
      #endif
    #else
      whorl_place = vec2(uv.x, 1.0 - uv.y);
      #ifdef WHORL_DISPLACES
        transformed += normal * whorl_height_scale * whorl_surface(whorl_place, vec2(0.0), vec2(0.0)).height;
      #endif
    #endif`,
};

/** The same for its fragment shader. */
const surfaceFragment = {
  color_fragment: `
    WhorlMaterial whorl_here = whorl_surface(whorl_place, dFdx(whorl_place), dFdy(whorl_place));
    diffuseColor.rgb *= whorl_here.albedo;`,
  roughnessmap_fragment: "roughnessFactor *= whorl_here.roughness;",
  normal_fragment_maps: `
    #if defined(WHORL_LAMPS) && NUM_DIR_LIGHTS > 0
      whorl_here.emission *= whorl_engine_night(normal, directionalLights[0].direction);
    #endif
    #ifdef WHORL_SPHERE
      normal = normalize(whorl_to_view * whorl_here.normal);
    #else
      normal = whorl_engine_sheet_normal(whorl_here.normal, normal, -dFdx(vViewPosition),
          -dFdy(vViewPosition), dFdx(whorl_place), dFdy(whorl_place));
    #endif`,
  opaque_fragment: `
    float whorl_cover = whorl_engine_cover(whorl_here.emission, whorl_here.alpha);
    if (whorl_cover < 0.001) discard;
    gl_FragColor.rgb = (gl_FragColor.rgb * whorl_here.alpha + whorl_here.emission) / whorl_cover;`,
  fog_fragment: `
    gl_FragColor.rgb *= whorl_cover;
    #ifdef USE_FOG
      // Fog swallows a glow, and takes the place only of what the surface covers.
      gl_FragColor.rgb -= fogColor * fogFactor * (whorl_cover - whorl_here.alpha);
    #endif
    gl_FragColor = vec4(gl_FragColor.rgb, whorl_here.alpha) * gl_FragColor.a;`,
};

/** @param {string} shader @param {Record<string, string>} additions */
function extended(shader, additions) {
  for (const [chunk, text] of Object.entries(additions)) {
    const line = `#include <${chunk}>`;
    if (!shader.includes(line)) throw new Error(`this release of three.js has no ${chunk}`);
    shader = shader.replace(line, () => `${line}\n${text}\n`);
  }
  return shader;
}

export class SurfaceMaterial extends THREE.MeshStandardMaterial {
  /** @type {number | null} */
  seconds = null;
  heightScale = 1;

  /** A solid is opaque. A relief is blended and writes depth; a film is only blended. @param {Inputs} inputs @param {"solid" | "relief" | "film"} form */
  constructor({ glsl, params, textures }, form) {
    super(form === "solid" ? {} : { ...premultiplied, depthWrite: form === "relief" });
    this.glsl = glsl;
    this.params = params;
    this.textures = textures;
    this.form = form;
  }

  /** @param {any} shader */
  onBeforeCompile(shader) {
    Object.assign(shader.uniforms, uniformsOf(this), {
      whorl_height_scale: live(() => this.heightScale),
    });
    const start = this.glsl + surfaceInputs;
    shader.vertexShader = start + extended(shader.vertexShader, surfaceVertex);
    shader.fragmentShader = start + extended(shader.fragmentShader, surfaceFragment);
  }

  customProgramCacheKey() {
    return this.glsl;
  }

  clone() {
    const copied = Object.entries(this.params).map(([name, value]) => [
      name,
      value.clone?.() ?? value,
    ]);
    const inputs = {
      glsl: this.glsl,
      params: Object.seal(Object.fromEntries(copied)),
      textures: Object.seal({ ...this.textures }),
    };
    const { seconds, heightScale } = this;
    const twin = /** @type {this} */ (new SurfaceMaterial(inputs, this.form));
    return Object.assign(twin.copy(this), { seconds, heightScale });
  }
}

const encodeOutput = `
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
`;

/**
 * Its shader places its vertices, so its geometry is nothing to cull or to pick.
 * @template {THREE.BufferGeometry} Geometry
 * @extends {THREE.Mesh<Geometry, THREE.ShaderMaterial, THREE.Object3DEventMap & {arrived: {tag: unknown}}>}
 */
class Placeless extends THREE.Mesh {
  frustumCulled = false;

  raycast() {}

  /** @returns {never} */
  clone() {
    throw new Error("a sky or a spawner cannot be cloned; create another");
  }
}

/** @extends {Placeless<THREE.PlaneGeometry>} */
export class Sky extends Placeless {
  /** @type {number | null} */
  seconds = null;
  /** @type {any} */
  light = null;

  /** @param {Inputs} inputs */
  constructor({ glsl, params, textures }) {
    super(new THREE.PlaneGeometry(2, 2));
    this.params = params;
    this.textures = textures;
    this.material = new THREE.ShaderMaterial({
      uniforms: uniformsOf(this),
      depthWrite: false,
      vertexShader: `
        varying vec3 whorl_ray;
        void main() {
          whorl_ray = (inverse(projectionMatrix) * vec4(position.xy, 0.0, 1.0)).xyz * mat3(viewMatrix);
          gl_Position = vec4(position.xy, 1.0, 1.0);
        }`,
      fragmentShader: `${glsl}
        varying vec3 whorl_ray;
        void main() {
          gl_FragColor = vec4(whorl_sky(whorl_ray, dFdx(whorl_ray), dFdy(whorl_ray)), 1.0);
          ${encodeOutput}
        }`,
    });
  }

  onBeforeRender() {
    if (!this.light || !this.params.sun) return;
    const target = this.light.target.getWorldPosition(new THREE.Vector3());
    this.light.getWorldPosition(this.params.sun).sub(target).normalize();
  }
}

const capacity = 64;

/** @typedef {{start: any, goal: any, size: number, tag: unknown, seed: number, age: number, hasArrived: boolean}} Spawned */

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

  /** @param {any} start @param {any} goal @param {number} size @param {unknown} tag */
  addEvent(start, goal, size, tag) {
    if (!start?.isVector3) throw new TypeError("a place in the world is a THREE.Vector3");
    if (this.events.length === capacity) return false;
    const seed = this.#nextSeed;
    this.#nextSeed = (seed + 1) & 0xffff;
    this.events.push({
      start: start.clone(),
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
    this.events.forEach(({ start, goal, size, seed, age }, i) => {
      const end = goal.isObject3D ? goal.getWorldPosition(new THREE.Vector3()) : goal;
      this.#numbers.set(
        [...start, age, end.x, end.y, end.z ?? 0, size, seed, goal.isVector2 ? 1 : 0],
        12 * i,
      );
    });
    this.geometry.instanceCount = this.events.length;
    this.material.uniformsNeedUpdate = true;
  }
}

export class RingSpawner extends Spawner {
  /** @param {any} position @param {{size?: number, normal?: any, tag?: unknown}} options */
  spawn(position, { size = 1, normal = new THREE.Vector3(0, 1, 0), tag } = {}) {
    const oldest = this.events.length === capacity ? this.events.shift() : undefined;
    this.addEvent(position, normal, size, tag);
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
