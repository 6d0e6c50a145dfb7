// A look: an effect with its preset, values, textures and scene. It can go through a URL, or a record
// for storage.
/* global whorlCatalogue */
/* exported Look */

/** A URL's keys for the page itself. A parameter with such a name is written as `set.NAME`. */
const pageKeys = ["effect", "preset", "camera", "light", "time"];

class Look {
  /** @param {Effect} effect @param {Preset} preset */
  constructor(effect, preset = effect.presets[0]) {
    this.effect = effect;
    this.preset = preset;
    /** @type {Record<string, any>} */
    this.values = structuredClone(preset.values);
    this.time = whorlCatalogue.posterSeconds;
    this.paused = false;
    /** Yaw, pitch and distance in the 3D view; null in the flat one. */
    this.camera = /** @type {number[]?} */ (null);
    /** Toward the sun in the 3D view, once it has been moved. */
    this.light = /** @type {number[]?} */ (null);
    /** The user's own textures, by slot. A URL cannot hold them. */
    this.files = /** @type {Map<string, OwnFile>} */ (new Map());
    /** A water's scene, once it differs from the gallery's. */
    this.scene = /** @type {Scene?} */ (null);
  }

  /** It shares its files and its scene, which are replaced and never changed. @returns {Look} */
  copy() {
    return Object.assign(new Look(this.effect), this, {
      values: structuredClone(this.values),
      files: new Map(this.files),
    });
  }

  /** Whether they differ at most in the camera and the time, which undo leaves alone. @param {Look} other */
  hasSameWork(other) {
    return (
      this.preset === other.preset &&
      this.scene === other.scene &&
      `${this.light}` === `${other.light}` &&
      this.effect.params.every(({ name }) => `${this.values[name]}` === `${other.values[name]}`) &&
      this.files.size === other.files.size &&
      [...this.files].every(([slot, file]) => other.files.get(slot) === file)
    );
  }

  /** It has only the values that differ from the preset's. */
  toRecord() {
    const { effect, preset, light, files, scene } = this;
    const values = Object.fromEntries(this.changed().map(({ name }) => [name, this.values[name]]));
    return { effect: effect.name, preset: preset.name, values, light, files, scene };
  }

  /** What the catalogue no longer has is left out. @param {ReturnType<Look["toRecord"]>} record */
  static fromRecord({ effect: effectName, preset, values, light, files, scene }) {
    const effect = whorlCatalogue.effects.find(({ name }) => name === effectName);
    if (!effect) return null;
    const look = Object.assign(
      new Look(
        effect,
        effect.presets.find(({ name }) => name === preset),
      ),
      { light, files, scene },
    );
    for (const param of effect.params) {
      const value = values[param.name];
      if (value !== undefined) look.set(param, typeof value === "string" ? value : [value].flat());
    }
    return look;
  }

  /** Gives a slot a file, or with null its default. The result is a remark for the user. @param {Slot} slot @param {OwnFile?} file */
  useTexture(slot, file) {
    if (file) this.files.set(slot.name, file);
    else this.files.delete(slot.name);
    if (slot.name !== "flow_map" || this.preset.bakes.height === undefined)
      return file ? "It is taken as it is, with no conversion." : "";
    // As in the command, the default banks go with the default flow map.
    if (!file && this.files.get("height")?.name === "no_banks.png") this.files.delete("height");
    if (!file || this.files.has("height") || this.values.level > 1) return "";
    const image = { width: 1, height: 1, values: Float32Array.of(0, 0, 0, 1) };
    this.files.set("height", { name: "no_banks.png", image, isUnsaved: true });
    return "With your own flow map there are no banks, until you give a height too.";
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
      const text = query.get(`set.${param.name}`) ?? query.get(param.name);
      if (text) look.set(param, param.choices ? text : text.split(",").map(Number));
    }
    const triple = (/** @type {string} */ name) => {
      const numbers = query.get(name)?.split(",").map(Number);
      return numbers?.length === 3 && numbers.every((x) => Math.abs(x) < 1e4) ? numbers : null;
    };
    const [camera, light] = [triple("camera"), triple("light")];
    if (camera) look.orbitTo(camera);
    if (look.camera && light?.some((x) => Math.abs(x) > 1e-3)) look.light = light;
    const time = parseFloat(query.get("time") ?? "");
    look.paused = Math.abs(time) <= 1e6;
    if (look.paused) look.time = time;
    return look;
  }

  /** The same look in a catalogue that has changed. A parameter that was left alone takes its new default. */
  carriedOver() {
    const next = Object.assign(Look.fromRecord(this.toRecord()) ?? this.copy(), {
      time: this.time,
      paused: this.paused,
      camera: null,
    });
    if (this.camera) next.orbitTo(this.camera);
    return next;
  }

  toHash() {
    const pairs = [
      ["effect", this.effect.name],
      ["preset", this.preset.name],
    ];
    const changed = this.changed();
    for (const param of this.effect.params) {
      const value = `${this.values[param.name]}`;
      // A parameter named like one of the page's keys is always written, or it would take that key's value.
      if (pageKeys.includes(param.name)) pairs.push([`set.${param.name}`, value]);
      else if (changed.includes(param)) pairs.push([param.name, value]);
    }
    for (const [name, value] of Object.entries(this.studio())) pairs.push([name, `${value}`]);
    if (this.paused) pairs.push(["time", `${this.time}`]);
    return `#${pairs.map((pair) => pair.join("=")).join("&")}`;
  }

  /** The settings of the 3D view, as the command names them. @returns {Record<string, number[]>} */
  studio() {
    if (!this.camera) return {};
    return this.light ? { camera: this.camera, light: this.light } : { camera: this.camera };
  }

  /** Stores a camera, brought into range. @param {number[]} camera */
  orbitTo([yaw, pitch, distance]) {
    if (this.effect.kind === "screen") return;
    const nearest = this.effect.kind === "sphere" ? 0.55 : 0.05;
    this.camera = [
      yaw - 360 * Math.round(yaw / 360),
      Math.min(Math.max(pitch, -90), 90),
      Math.min(Math.max(distance, nearest), 50),
    ].map((x) => Number(x.toFixed(3)));
  }

  /** Toward the sun in the 3D view. @returns {number[]} */
  get sun() {
    return this.light ?? (this.values.sun?.length === 3 ? this.values.sun : whorlCatalogue.sun);
  }

  get slots() {
    return this.camera ? this.effect.material_textures : this.effect.textures;
  }

  get passes() {
    return this.camera ? this.effect.solidPasses : this.effect.passes;
  }

  /** The name of a slot's default texture. @param {Slot} slot */
  bakeOf(slot) {
    return (this.camera ? this.preset.solidBakes : this.preset.bakes)[slot.name];
  }

  /** The names of the built-in images that it draws with: one for each slot, and then a water's own. */
  get bakes() {
    const names = this.slots.map((slot) => this.bakeOf(slot));
    return this.effect.water ? [...names, "water_texels"] : names;
  }

  /** Stores a choice, or numbers brought into range, and gives whether it could. @param {Param} param @param {string | number[]} value */
  set(param, value) {
    if (typeof value === "string") {
      if (param.choices?.includes(value)) this.values[param.name] = value;
      return this.values[param.name] === value;
    }
    if (value.length !== [param.default].flat().length || !value.every(Number.isFinite))
      return false;
    const numbers = value.map((number) => {
      const clamped = Math.min(Math.max(number, param.min), param.max);
      return param.type === "int" ? Math.round(clamped) : Number(clamped.toFixed(6));
    });
    this.values[param.name] = numbers.length === 1 ? numbers[0] : numbers;
    return true;
  }

  /** The parameters that differ from `baseline`. @param {Preset} baseline */
  changed(baseline = this.preset) {
    return this.effect.params.filter(
      ({ name }) => `${this.values[name]}` !== `${baseline.values[name]}`,
    );
  }
}
