// A water that runs in the page, by the same script that a three.js export has, and the crates on it.
/* global whorlDownloads, whorlScenes */
/* exported LiveWater */

class LiveWater {
  /** @type {any} */
  static #script = null;

  static get isLoaded() {
    return LiveWater.#script !== null;
  }

  /** A page on disk may not import its neighbours, but it may import their text. */
  static async load() {
    if (LiveWater.isLoaded) return;
    const { texts } = await whorlDownloads.folderOf("export-water-three");
    const [formulas, { WaterState }] = await Promise.all(
      ["water.formulas.js", "whorl_water_state.js"].map(
        (name) => import(`data:text/javascript,${encodeURIComponent(texts[name])}`),
      ),
    );
    LiveWater.#script = { formulas, WaterState };
  }

  /** Throws what is wrong with a scene. @param {Scene} scene */
  static check(scene) {
    new LiveWater(scene).advanceTo(0);
  }

  /** @type {{place: number[], turn: number, normal: number[]}[]} */
  crates = [];
  time = 0;

  /** @param {Scene} scene */
  constructor(scene) {
    const { formulas, WaterState } = LiveWater.#script;
    const { sea, swell, area } = scene;
    const lists = whorlScenes.listsOf(scene);
    const ground = Float32Array.from(lists.ground);
    this.scene = scene;
    this.state = new WaterState(formulas);
    const build = (/** @type {number} */ swellHeight) => {
      const head = [
        sea ? 1 : 0,
        sea?.level ?? 0,
        ...(sea?.current ?? [0, 0]),
        swellHeight,
        swell.length,
        ...swell.direction,
        scene.resolution,
      ];
      this.state.build(head.concat(lists.records), ground);
      this.state.advance(0);
    };
    // The camera circles the middle of the area, at the height of the still water or the land.
    build(0);
    const [x, z] = [area[0] + area[2] / 2, area[1] + area[3] / 2];
    this.focus = [x, this.heightAt(x, z), z];
    build(swell.height);
    this.advanceTo(0);
  }

  /** Of the water or the land, whichever is higher. @param {number} x @param {number} z */
  heightAt(x, z) {
    return Math.max(this.state.sample(x, z)[0], whorlScenes.groundAt(this.scene, x, z));
  }

  /** @param {number} time */
  advanceTo(time) {
    const pools = whorlScenes.listsOf({ ...this.scene, ground: undefined }).whirlpools;
    for (let i = 0; i < pools.length; i += 6) this.state.keepWhirlpool(i, pools.slice(i, i + 6));
    const passed = time - this.time;
    this.state.advance(passed);
    this.time = time;
    // A jump in time leaves the crates where they are.
    const step = Math.abs(passed) < 0.25 ? passed : 0;
    for (const crate of this.crates) {
      const [x, , z] = crate.place;
      const [, ...rest] = this.state.sample(x, z);
      const isAfloat = rest[6] > 0;
      const [vx, , vz] = isAfloat ? rest.slice(3) : [0, 0, 0];
      const ahead = this.state.sample(x + 0.5, z)[6];
      const aside = this.state.sample(x, z + 0.5)[4];
      crate.turn += isAfloat ? step * (ahead - vz - (aside - vx)) : 0;
      crate.normal = isAfloat ? rest.slice(0, 3) : [0, 1, 0];
      crate.place = [x + step * vx, this.heightAt(x, z), z + step * vz];
    }
  }

  /** The shader's frame, in the form of the catalogue's. @param {Record<string, number[]>} layout @returns {Record<string, number[]>} */
  uniforms(layout) {
    let at = 0;
    const entries = Object.entries(layout).map(([name, { length }]) => [
      name,
      [...this.state.numbers.subarray(at, (at += length))],
    ]);
    return { ...Object.fromEntries(entries), "start.area": this.scene.area };
  }
}
