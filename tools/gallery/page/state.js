// The current look, and its round trip through the URL.
/* global whorlCatalogue */
/* exported Look */

class Look {
  /** @param {Effect} effect @param {Preset} preset */
  constructor(effect, preset = effect.presets[0]) {
    this.effect = effect;
    this.preset = preset;
    /** @type {Record<string, any>} */
    this.values = structuredClone(preset.values);
    this.time = whorlCatalogue.posterSeconds;
    this.paused = false;
    /** The user's own textures, by slot. A URL cannot hold them. */
    this.files = /** @type {Map<string, {name: string, texture: WebGLTexture}>} */ (new Map());
  }

  /** What a URL's fragment describes. Whatever is unknown or out of range is left at its default. @param {string} hash */
  static fromHash(hash) {
    const query = new URLSearchParams(hash.slice(1));
    const effect =
      whorlCatalogue.effects.find(({ name }) => name === query.get("effect")) ??
      whorlCatalogue.effects[0];
    const look = new Look(
      effect,
      effect.presets.find(({ name }) => name === query.get("preset")),
    );
    for (const param of effect.params) {
      const text = query.get(param.name);
      if (text) look.set(param, param.choices ? text : text.split(",").map(Number));
    }
    const time = parseFloat(query.get("time") ?? "");
    look.paused = Math.abs(time) <= 1e6;
    if (look.paused) look.time = time;
    return look;
  }

  toHash() {
    const pairs = [
      ["effect", this.effect.name],
      ["preset", this.preset.name],
    ];
    for (const { name } of this.changed()) pairs.push([name, `${this.values[name]}`]);
    if (this.paused) pairs.push(["time", `${this.time}`]);
    return `#${pairs.map((pair) => pair.join("=")).join("&")}`;
  }

  /** Stores a choice, or numbers brought into range. @param {Param} param @param {string | number[]} value */
  set(param, value) {
    if (typeof value === "string") {
      if (param.choices?.includes(value)) this.values[param.name] = value;
      return;
    }
    if (value.length !== [param.default].flat().length || !value.every(Number.isFinite)) return;
    const numbers = value.map((number) => {
      const clamped = Math.min(Math.max(number, param.min), param.max);
      return param.type === "int" ? Math.round(clamped) : Number(clamped.toFixed(6));
    });
    this.values[param.name] = numbers.length === 1 ? numbers[0] : numbers;
  }

  /** The parameters that differ from `baseline`. @param {Preset} baseline */
  changed(baseline = this.preset) {
    return this.effect.params.filter(
      ({ name }) => `${this.values[name]}` !== `${baseline.values[name]}`,
    );
  }
}
