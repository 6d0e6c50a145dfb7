// What every effect of Whorl's needs in three.js. Import the effect's own module, not this one.
import * as THREE from "three";

/** @typedef {Record<string, any>} Values */
/** @typedef {{url: string, isColor: boolean, filter: string, repeats: boolean}} Slot */
/** @typedef {{glsl: string, look: () => Values, textures: Record<string, Slot>}} Effect */
/** @typedef {{glsl: string, params: Values, textures: Values}} Inputs */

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

/** A uniform that is read anew for each draw. @param {() => unknown} read */
export const live = (read) => ({
  get value() {
    return read();
  },
});

/** The shader numbers the parameters and the textures in their order. @param {{params: Values, textures: Values, seconds?: number | null}} owner */
export function uniformsOf(owner) {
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

/**
 * Its shader places its vertices, so its geometry is nothing to cull or to pick.
 * @template {THREE.BufferGeometry} Geometry
 * @extends {THREE.Mesh<Geometry, THREE.ShaderMaterial, THREE.Object3DEventMap & {arrived: {tag: unknown}}>}
 */
export class Placeless extends THREE.Mesh {
  frustumCulled = false;

  raycast() {}

  /** @returns {never} */
  clone() {
    throw new Error("a sky or a spawner cannot be cloned; create another");
  }
}
