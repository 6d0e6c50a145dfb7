// The numbers of one water, with nothing to draw. Places are its own.

/** The module water.formulas.js. @typedef {Record<string, any>} Formulas */

/** An array as the formulas take it. @param {Float32Array} numbers */
const row = (numbers) => [numbers, numbers.length, 1];

export class WaterState {
  /** They start with the shader's frame. */
  numbers;
  texels = new Float32Array();
  width = 0;
  rows = 0;
  fixedRows = 0;
  #formulas;
  #live;
  #result = new Float64Array(8);
  /** @type {number[]} */
  #scene = [];
  /** @type {Float32Array | null} */
  #ground = null;

  /** @param {Formulas} formulas */
  constructor(formulas) {
    this.#formulas = formulas;
    this.numbers = new Float64Array(formulas.waterNumbers);
    this.#live = row(new Float32Array(formulas.liveNumbers));
  }

  /** It gives a mesh if the tiles are new. A fault is thrown, and leaves the water as it was. @param {number[]} scene @param {Float32Array} ground */
  build(scene, ground) {
    const differs = (/** @type {number} */ first, end = scene.length) =>
      scene.slice(first, end).some((number, i) => number !== this.#scene[first + i]);
    // The swell takes no new tiles.
    const isSameLand =
      ground === this.#ground &&
      scene.length === this.#scene.length &&
      !differs(0, 4) &&
      !differs(8);
    if (isSameLand && !differs(4, 8)) return null;
    const formulas = this.#formulas;
    const water = this.numbers.slice();
    const inputs = [...row(Float32Array.from(scene)), ...row(ground)];
    const result = this.#result;
    formulas.measure_water(water, ...inputs, result);
    const work = row(new Float32Array(result[0] || isSameLand ? 0 : result[1]));
    if (!result[0] && !isSameLand) formulas.lay_out_water(water, ...inputs, ...work, result);
    if (result[0]) throw new RangeError(formulas.faults[result[0]]);
    [this.numbers, this.#scene, this.#ground] = [water, scene, ground];
    if (isSameLand) return null;
    [, this.width, this.fixedRows, this.rows] = result;
    this.texels = new Float32Array(4 * this.width * this.rows);
    formulas.bake_water(water, ...inputs, ...work, this.texels, this.width, this.rows);
    const [positions, indices] = [new Float32Array(result[4]), new Float32Array(result[5])];
    formulas.water_mesh(water, ...work, ...row(positions), ...row(indices));
    return { positions, indices: Uint32Array.from(indices) };
  }

  /** Names a whirlpool for the next step. @param {number} id @param {number[]} values its x, z, radius, speed, funnel and way round */
  keepWhirlpool(id, values) {
    if (!this.#formulas.keep_whirlpool(this.numbers, ...this.#live, id, ...values))
      throw new RangeError("a whirlpool's values must be finite, and a water has at most 64");
  }

  /** @param {number[]} values its x, z, radius, height and duration */
  addRipple(values) {
    if (!this.#formulas.add_ripple(this.numbers, ...this.#live, ...values))
      throw new RangeError(
        "a ripple needs a finite place, a radius from 0.05 to 100, a height from 0 to 5, and a duration from 0.05 to 60",
      );
  }

  /** @param {number[]} values its x and z, its velocity along those, the seconds and the width */
  addWake(values) {
    if (
      !this.#formulas.add_wake(
        this.numbers,
        this.texels,
        this.width,
        this.rows,
        ...this.#live,
        ...values,
      )
    )
      throw new RangeError("a wake needs finite numbers, and a width from 0.05 to 25");
  }

  /** @param {number} seconds */
  advance(seconds) {
    this.#formulas.advance_water(
      this.numbers,
      this.texels,
      this.width,
      this.rows,
      ...this.#live,
      seconds,
    );
  }

  /** The height, the normal, the velocity and the depth, until the next call. @param {number} x @param {number} z */
  sample(x, z) {
    this.#formulas.sample_water(
      this.numbers,
      this.texels,
      this.width,
      this.rows,
      x,
      z,
      this.#result,
    );
    return this.#result;
  }
}
