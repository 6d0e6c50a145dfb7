// One water, with its rivers, lakes and whirlpools as children.
import * as THREE from "three";
import { live, renderAside, requireKnown, requireVector, requireWebGl } from "./whorl.js";
import { SurfaceMaterial } from "./whorl_surface.js";
import { WaterState } from "./whorl_water_state.js";

/** @typedef {import("./whorl.js").Values} Values */

/** Copies the settings too. */
class Part extends THREE.Object3D {
  /** @type {string[]} */
  #settings = [];

  /** @param {Values} options @param {Values} defaults */
  adopt(options, defaults) {
    requireKnown("option", options, defaults);
    Object.assign(this, defaults, options);
    this.#settings = ["curve", ...Object.keys(defaults)];
  }

  /** @param {any} source @param {boolean} [recursive] */
  copy(source, recursive) {
    for (const name of this.#settings)
      Object.assign(this, { [name]: source[name]?.clone?.() ?? source[name] });
    return super.copy(source, recursive);
  }
}

/** @param {any} curve @param {THREE.Matrix4} toWater @param {boolean} isRiver */
function pointsOf(curve, toWater, isRiver) {
  if (typeof curve?.getSpacedPoints !== "function")
    throw new TypeError("a river or a lake needs a THREE.Curve");
  const isOwnSpline =
    isRiver && curve.isCatmullRomCurve3 && curve.curveType === "centripetal" && !curve.closed;
  const points = isOwnSpline
    ? curve.points
    : curve.getSpacedPoints(Math.min(Math.ceil(curve.getLength() / 3), 1000) || 1);
  // A flat curve's y is the world's z.
  return /** @type {any[]} */ (points).map((point) =>
    (point.isVector2 ? new THREE.Vector3(point.x, 0, point.y) : point.clone()).applyMatrix4(
      toWater,
    ),
  );
}

/** By way of local places, so that moving the whole water changes none by a rounding. @param {THREE.Object3D} parent @returns {[any, THREE.Matrix4][]} */
function partsBelow(parent, toWater = new THREE.Matrix4()) {
  return parent.children
    .filter((child) => child.visible)
    .flatMap((child) => {
      if (child.matrixAutoUpdate) child.updateMatrix();
      const own = toWater.clone().multiply(child.matrix);
      return [[child, own], ...partsBelow(child, own)];
    });
}

export class River extends Part {
  /** @type {number | number[]} */
  widths = 8;
  speed = 1.5;
  depth = 2;

  /** @param {THREE.Curve<any>} curve @param {Values} options */
  constructor(curve, options = {}) {
    super();
    this.curve = curve;
    this.adopt(options, { widths: this.widths, speed: this.speed, depth: this.depth });
  }

  /** @param {THREE.Matrix4} toWater */
  waterRecord(toWater) {
    const [points, widths] = [pointsOf(this.curve, toWater, true), [this.widths].flat()];
    const widthAt = (/** @type {number} */ i) => {
      const at = (i * (widths.length - 1)) / Math.max(points.length - 1, 1);
      return THREE.MathUtils.lerp(widths[Math.floor(at)], widths[Math.ceil(at)], at % 1);
    };
    return [
      2,
      points.length,
      this.speed,
      this.depth,
      ...points.flatMap((point, i) => [...point, widthAt(i)]),
    ];
  }
}

export class Lake extends Part {
  depth = 5;
  current = new THREE.Vector2();
  swell = 0.2;

  /** @param {THREE.Curve<any>} curve @param {Values} options */
  constructor(curve, options = {}) {
    super();
    this.curve = curve;
    this.adopt(options, { depth: this.depth, current: this.current, swell: this.swell });
  }

  /** @param {THREE.Matrix4} toWater */
  waterRecord(toWater) {
    const points = pointsOf(this.curve, toWater, false);
    return [
      1,
      points.length,
      points[0]?.y ?? 0,
      this.depth,
      ...this.current,
      this.swell,
      ...points.flatMap(({ x, z }) => [x, z]),
    ];
  }
}

export class Whirlpool extends Part {
  isWhirlpool = true;
  radius = 8;
  speed = 3;
  funnel = 0.2;
  clockwise = false;

  /** @param {Values} options */
  constructor(options = {}) {
    super();
    const { radius, speed, funnel, clockwise } = this;
    this.adopt(options, { radius, speed, funnel, clockwise });
  }
}

const origin = new THREE.Vector3();

/** @extends {THREE.Mesh<THREE.BufferGeometry, SurfaceMaterial>} */
export class Water extends THREE.Mesh {
  frustumCulled = false;
  renderOrder = -1;
  #state;
  #exported;
  #ground;
  #tiles = new THREE.DataTexture();
  #lists = new THREE.DataTexture();
  #behind = new THREE.WebGLRenderTarget(1, 1, {
    type: THREE.HalfFloatType,
    depthTexture: new THREE.DepthTexture(1, 1),
  });

  /**
   * @param {import("./whorl.js").Inputs} inputs
   * @param {{formulas: import("./whorl_water_state.js").Formulas, vectors: number}} rules
   * @param {{sea: Values | null, swell: Values, resolution: number}} settings
   * @param {Record<"records" | "ground" | "whirlpools", number[]>} exported
   */
  constructor(inputs, rules, { sea, swell, resolution }, exported) {
    super(new THREE.BufferGeometry(), new SurfaceMaterial(inputs, "water"));
    this.params = inputs.params;
    this.textures = inputs.textures;
    this.sea = sea;
    this.swell = swell;
    this.resolution = resolution;
    // Its vertices follow the camera, so it adds nothing to a group's box.
    this.boundingBox = new THREE.Box3();
    this.#state = new WaterState(rules.formulas);
    this.#exported = exported;
    this.#ground = Float32Array.from(exported.ground);
    const frame = new Float32Array(4 * rules.vectors);
    this.material.moreUniforms = {
      whorl_frame: live(() => (frame.set(this.#state.numbers.subarray(0, frame.length)), frame)),
      whorl_tiles: live(() => this.#tiles),
      whorl_lists: live(() => this.#lists),
      whorl_screen: { value: this.#behind.texture },
      whorl_depth: { value: this.#behind.depthTexture },
    };
    this.advance(0);
  }

  /** @param {ArrayLike<number>} heights @param {number} columns @param {THREE.Box2} area */
  setGround(heights, columns, area) {
    this.#ground = new Float32Array(heights.length && 5 + heights.length);
    if (heights.length === 0) return;
    this.#ground.set([columns, ...area.min, ...area.getSize(new THREE.Vector2())]);
    this.#ground.set(heights, 5);
  }

  /** @param {number} seconds */
  advance(seconds) {
    if (!Number.isFinite(seconds))
      throw new TypeError("advance takes the seconds since the last frame");
    const { sea, swell } = this;
    const parts = partsBelow(this);
    const records = parts.flatMap(([part, toWater]) => part.waterRecord?.(toWater) ?? []);
    const head = [
      sea ? 1 : 0,
      sea?.level ?? 0,
      ...(sea?.current ?? [0, 0]),
      swell.height,
      swell.length,
      ...swell.direction,
      this.resolution,
    ];
    const mesh = this.#state.build(head.concat(this.#exported.records, records), this.#ground);
    if (mesh) this.#show(mesh);
    const { whirlpools } = this.#exported;
    for (let i = 0; i < whirlpools.length; i += 6)
      this.#state.keepWhirlpool(-1 - i, whirlpools.slice(i, i + 6));
    for (const [pool, { elements }] of parts) {
      // A float holds 24 bits of an id.
      if (pool.isWhirlpool)
        this.#state.keepWhirlpool(pool.id & 0xffffff, [
          elements[12],
          elements[14],
          pool.radius,
          pool.speed,
          pool.funnel,
          Number(pool.clockwise),
        ]);
    }
    this.#state.advance(seconds);
    this.#lists.needsUpdate = true;
  }

  /** @param {{positions: Float32Array, indices: Uint32Array}} mesh */
  #show({ positions, indices }) {
    for (const old of [this.geometry, this.#tiles, this.#lists]) old.dispose();
    this.geometry = new THREE.BufferGeometry()
      .setAttribute("position", new THREE.BufferAttribute(positions, 3))
      .setIndex(new THREE.BufferAttribute(indices, 1));
    const { texels, width, rows, fixedRows } = this.#state;
    const textureOf = (/** @type {number} */ first, /** @type {number} */ end) =>
      new THREE.DataTexture(
        texels.subarray(4 * width * first, 4 * width * end),
        width,
        end - first,
        THREE.RGBAFormat,
        THREE.FloatType,
      );
    this.#tiles = Object.assign(textureOf(0, fixedRows), {
      minFilter: THREE.LinearFilter,
      magFilter: THREE.LinearFilter,
      needsUpdate: true,
    });
    this.#lists = textureOf(fixedRows, rows);
  }

  /** @param {THREE.Vector3} place */
  #own(place) {
    requireVector("a place in the world", place);
    this.getWorldPosition(origin);
    return [place.x - origin.x, place.z - origin.z];
  }

  /** @param {THREE.Vector3} place */
  sample(
    place,
    result = { height: 0, normal: new THREE.Vector3(), velocity: new THREE.Vector3(), depth: 0 },
  ) {
    const [x, z] = this.#own(place);
    const numbers = this.#state.sample(x, z);
    result.height = numbers[0] + origin.y;
    result.normal.fromArray(numbers, 1);
    result.velocity.fromArray(numbers, 4);
    result.depth = numbers[7];
    return result;
  }

  /** @param {THREE.Vector3} place @param {Values} options */
  addRipple(place, options = {}) {
    const shape = { radius: 3, height: 0.03, duration: 2.5 };
    requireKnown("option", options, shape);
    this.#state.addRipple([...this.#own(place), ...Object.values({ ...shape, ...options })]);
  }

  /** @param {THREE.Vector3} place @param {THREE.Vector3} velocity @param {number} seconds */
  addWake(place, velocity, seconds, width = 2) {
    requireVector("a velocity", velocity);
    this.#state.addWake([...this.#own(place), velocity.x, velocity.z, seconds, width]);
  }

  /** It draws all that is opaque once more, for the colour and the depth behind the water. @param {any} renderer @param {THREE.Scene} scene @param {THREE.Camera} camera @param {unknown} _ @param {THREE.Material} material */
  onBeforeRender(renderer, scene, camera, _, material) {
    requireWebGl(renderer);
    this.geometry.setDrawRange(0, material === this.material ? Infinity : 0);
    if (material !== this.material) return;
    if (!renderer.extensions.has("OES_texture_float_linear"))
      throw new Error("water needs OES_texture_float_linear");
    const { z: width, w: height } = renderer.getCurrentViewport(new THREE.Vector4());
    this.#behind.setSize(width, height);
    /** @type {THREE.Material[]} */
    const hidden = [];
    scene.traverseVisible((/** @type {any} */ object) => {
      for (const own of [object.material ?? []].flat())
        if (own.transparent && own.visible) hidden.push(own);
    });
    for (const own of hidden) own.visible = false;
    renderAside(renderer, this.#behind, scene, camera);
    for (const own of hidden) own.visible = true;
  }

  raycast() {}

  /** @returns {never} */
  clone() {
    throw new Error("a water cannot be cloned; create another");
  }

  dispose() {
    for (const part of [this.geometry, this.material, this.#tiles, this.#lists, this.#behind])
      part.dispose();
  }
}
