// What every effect of Whorl's needs in three.js. Import the effect's own module, not this one.
import * as THREE from "three";

/** @typedef {Record<string, any>} Values */
/** @typedef {{url: string, isColor: boolean, filter: string, repeats: boolean}} Slot */
/** @typedef {{glsl: string, look: () => Values, textures: Record<string, Slot>, timing?: any}} Effect */
/** @typedef {{glsl: string, look: Values, params: Values, textures: Values, timing?: any}} Inputs */

/** @type {Map<string, Promise<any>>} */
const loaded = new Map();
/** How many materials use each texture that was loaded here. @type {WeakMap<THREE.Texture, number>} */
const users = new WeakMap();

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
  users.set(texture, 0);
  return texture;
}

/** @param {string} what @param {Values} given @param {Values} known */
export function requireKnown(what, given, known) {
  const stranger = Object.keys(given).find((name) => !Object.hasOwn(known, name));
  if (stranger !== undefined)
    throw new Error(`unknown ${what} "${stranger}"; there are: ${Object.keys(known).join(", ")}`);
}

/** @param {string} what @param {any} value */
export function requireVector(what, value) {
  if (!value?.isVector3 || !Number.isFinite(value.lengthSq()))
    throw new TypeError(`${what} is a THREE.Vector3 of finite numbers`);
}

/** @param {any} renderer */
export function requireWebGl(renderer) {
  if (!renderer.isWebGLRenderer)
    throw new Error("Whorl's effects are GLSL, and need a WebGLRenderer");
}

/** @param {string} url */
export async function loadJson(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot load ${url}`);
  return response.json();
}

/** Materials share the textures that are loaded here. @param {Effect} effect @param {{params?: Values, textures?: Values}} options @returns {Promise<Inputs>} */
export async function load(effect, options) {
  requireKnown("option", options, { params: 0, textures: 0 });
  const { params = {}, textures = {} } = options;
  const look = effect.look();
  requireKnown("parameter", params, look);
  requireKnown("texture", textures, effect.textures);
  const maps = Object.entries(effect.textures).map(async ([name, slot]) => {
    if (!textures[name] && !loaded.has(slot.url)) loaded.set(slot.url, loadTexture(slot));
    return [name, textures[name] ?? (await loaded.get(slot.url))];
  });
  const own = Object.seal({ ...effect.look(), ...params });
  for (const name in params) parameter(own, look, name);
  return {
    ...effect,
    look,
    params: own,
    textures: Object.seal(Object.fromEntries(await Promise.all(maps))),
  };
}

/** It gives the function that lets go of them again. The last to do so frees a texture. @param {Values} textures */
export function hold(textures) {
  const held = Object.values(textures).filter((texture) => users.has(texture));
  const count = (/** @type {THREE.Texture} */ texture, /** @type {number} */ more) =>
    users.set(texture, (users.get(texture) ?? 0) + more).get(texture);
  for (const texture of held) count(texture, 1);
  return () => {
    for (const texture of held.splice(0)) if (count(texture, -1) === 0) texture.dispose();
  };
}

/** A colour may be given as three.js takes one anywhere. @param {Values} params @param {Values} look @param {string} name */
function parameter(params, look, name) {
  const [value, usual] = [params[name], look[name]];
  if (usual.isColor && ["number", "string"].includes(typeof value))
    return (params[name] = new THREE.Color(value));
  if (typeof value === "boolean" && typeof usual === "number") return Number(value);
  if (typeof value !== typeof usual || value === null)
    throw new TypeError(`params.${name} must be a ${usual.constructor.name}`);
  return value;
}

/** Puts parameters where the formulas want them. @param {Values} params @param {Record<string, number>} places @param {Float64Array} numbers */
export function readNumbers(params, places, numbers) {
  for (const name in places) {
    let place = places[name];
    for (const number of params[name]?.[Symbol.iterator] ? params[name] : [params[name]])
      numbers[place++] = Number(number);
  }
}

/** Draws into a target in the midst of a frame. @param {THREE.WebGLRenderer} renderer @param {THREE.WebGLRenderTarget} target @param {THREE.Object3D} scene @param {any} camera */
export function renderAside(renderer, target, scene, camera) {
  const { xr, shadowMap } = renderer;
  const [old, face, level] = [
    renderer.getRenderTarget(),
    renderer.getActiveCubeFace(),
    renderer.getActiveMipmapLevel(),
  ];
  const settings = [xr.enabled, shadowMap.autoUpdate, renderer.autoClear];
  const viewport = renderer.getCurrentViewport(new THREE.Vector4());
  [xr.enabled, shadowMap.autoUpdate, renderer.autoClear] = [false, false, true];
  renderer.setRenderTarget(target);
  renderer.state.buffers.depth.setMask(true);
  renderer.render(scene, camera);
  [xr.enabled, shadowMap.autoUpdate, renderer.autoClear] = settings;
  renderer.setRenderTarget(old, face, level);
  renderer.state.viewport(viewport);
}

/** A uniform that is read anew for each draw. @param {() => unknown} read */
export const live = (read) => ({
  get value() {
    return read();
  },
});

/** The shader numbers the parameters and the textures in their order. @param {any} owner @param {Values} look @param {import("./whorl_clock.js").Clock} [clock] */
export function uniformsOf(owner, look, clock) {
  /** @param {string} name */
  const texture = (name) => {
    if (!owner.textures[name]?.isTexture) throw new TypeError(`textures.${name} must be a Texture`);
    return owner.textures[name];
  };
  return Object.fromEntries([
    ...Object.keys(look).map((name, i) => [
      `whorl_in_${i}`,
      live(() => parameter(owner.params, look, name)),
    ]),
    ...Object.keys(owner.textures).map((name, i) => [`whorl_map_${i}`, live(() => texture(name))]),
    ...(clock ? [["whorl_frame", live(() => clock.frame(owner))]] : []),
  ]);
}

/** Releases of three.js differ in these macros. */
export const depthMacros = `
  #if defined(USE_REVERSED_DEPTH_BUFFER) || defined(USE_REVERSEDEPTHBUF)
    #define WHORL_REVERSED_DEPTH
  #endif
  #if defined(USE_LOGARITHMIC_DEPTH_BUFFER) || defined(USE_LOGDEPTHBUF)
    #define WHORL_LOGARITHMIC_DEPTH
  #endif
`;

/** Light is added, and alpha hides what is behind. */
export const premultiplied = {
  transparent: true,
  blending: THREE.CustomBlending,
  blendSrc: THREE.OneFactor,
  blendDst: THREE.OneMinusSrcAlphaFactor,
  side: THREE.DoubleSide,
  forceSinglePass: true,
  depthWrite: false,
};

export const encodeOutput = `
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
`;

/** Call it in `onBeforeRender`. It leaves the mesh out under an override material, and returns whether it is drawn. @param {THREE.Mesh} mesh @param {any} renderer @param {unknown} material */
export function prepareToDraw(mesh, renderer, material) {
  requireWebGl(renderer);
  mesh.geometry.setDrawRange(0, material === mesh.material ? Infinity : 0);
  return material === mesh.material;
}

/**
 * Its shader places its vertices, so its geometry is nothing to cull, to pick or to put in a box.
 * @template {THREE.BufferGeometry} Geometry
 * @extends {THREE.Mesh<Geometry, THREE.ShaderMaterial, THREE.Object3DEventMap & {arrived: {tag: unknown}}>}
 */
export class Placeless extends THREE.Mesh {
  frustumCulled = false;
  boundingBox = new THREE.Box3();
  #release;

  /** @param {Geometry} geometry @param {Inputs} inputs */
  constructor(geometry, { params, textures }) {
    super(geometry);
    this.params = params;
    this.textures = textures;
    this.#release = hold(textures);
  }

  raycast() {}

  dispose() {
    this.geometry.dispose();
    this.material.dispose();
    this.#release();
  }

  /** @returns {never} */
  clone() {
    throw new Error("a sky or a spawner cannot be cloned; create another");
  }
}
