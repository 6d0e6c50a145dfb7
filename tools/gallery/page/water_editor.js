// The tools for a water: moving rivers and whirlpools, and dropping ripples and crates.
/* global LiveWater, WaterView, whorlScenes, byId, press, say, make, row, numberInputs */
/* exported WaterEditor */

class WaterEditor {
  /** "move", "whirlpool", "ripple" or "crate"; with none, the picture is only looked at. */
  tool = "";
  /** @type {LiveWater?} */
  #water = null;
  /** @type {Handle?} */
  #chosen = null;
  /** A river follows the pointer as a line, and gets its water when it is let go. @type {Scene?} */
  #draft = null;
  #isDragging = false;
  #restart = 0;
  #look;
  #changed;

  /** @param {() => Look} look @param {() => void} changed */
  constructor(look, changed) {
    this.#look = look;
    this.#changed = changed;
    for (const button of byId("water-tools").querySelectorAll("button"))
      button.onclick = async () => {
        await LiveWater.load();
        this.tool = this.tool === button.value ? "" : button.value;
        this.show();
        changed();
      };
    byId("clear-crates").onclick = () => {
      this.#water?.crates.splice(0);
      changed();
    };
    byId("reset-scene").onclick = () => {
      look().scene = null;
      this.show();
      changed();
    };
  }

  get #scene() {
    return this.#look().scene ?? this.#look().effect.water?.scene ?? null;
  }

  /** Shows the tools, and the values of what is chosen. */
  show() {
    byId("water").hidden = !this.#scene;
    if (!this.#scene) this.tool = "";
    press(byId("water-tools"), (button) => button.value === this.tool);
    const chosen =
      this.tool && this.#chosen && this.#scene?.[this.#chosen.part][this.#chosen.index]
        ? this.#chosen
        : null;
    this.#chosen = chosen;
    byId("water-part").replaceChildren(...(chosen ? this.#rowsOf(chosen) : []));
  }

  /** The water to draw, or null while the gallery's own picture of the scene will do. @param {Look} look */
  waterFor(look) {
    const scene = look.effect.water && (look.scene ?? look.effect.water.scene);
    if (!scene || !LiveWater.isLoaded || !(this.#water || this.tool || look.scene)) return null;
    const old = this.#water;
    if (!old || old.scene !== scene) {
      // While a whirlpool is dragged the water is not built anew. Its pattern then lags behind the command's, until it is.
      const isSameLand =
        old &&
        old.scene.rivers === scene.rivers &&
        old.scene.ground === scene.ground &&
        old.scene.whirlpools.length === scene.whirlpools.length;
      clearTimeout(this.#restart);
      if (isSameLand) {
        old.scene = scene;
        this.#restart = setTimeout(() => (this.#rebuild(scene), this.#changed()), 400);
      } else this.#rebuild(scene);
    }
    this.#water?.advanceTo(look.time);
    return this.#water;
  }

  /** @param {LiveWater?} water @param {Look} look */
  drawOverlay(water, look) {
    const pen = /** @type {CanvasRenderingContext2D} */ (
      /** @type {HTMLCanvasElement} */ (byId("overlay")).getContext("2d")
    );
    pen.clearRect(0, 0, pen.canvas.width, pen.canvas.height);
    if (!water) return;
    const view = new WaterView(water, look.camera);
    view.drawCrates(pen);
    if (this.tool === "move" || this.tool === "whirlpool")
      view.drawHandles(pen, this.#draft ?? water.scene, this.#chosen);
  }

  /** Gives whether the tool takes this press. One that it leaves turns the camera. @param {number[]} uv */
  press(uv) {
    const water = this.tool ? this.waterFor(this.#look()) : null;
    if (!water) return false;
    const view = new WaterView(water, this.#look().camera);
    const place = view.pick(uv);
    if (this.tool === "ripple" || this.tool === "crate") {
      if (!place) return false;
      const size = Math.max(...water.scene.area.slice(2));
      water.state.addRipple([
        ...place,
        Math.min(Math.max(size / 9, 1), 100),
        Math.min(size / 500, 5),
        3,
      ]);
      if (this.tool === "crate")
        water.crates = [
          ...water.crates.slice(-63),
          { place: [place[0], 0, place[1]], turn: place[0], normal: [0, 1, 0] },
        ];
      this.#look().paused = false;
    } else {
      const away = (/** @type {Handle} */ { place: at }) =>
        Math.hypot(...view.project(at).map((x, i) => x - uv[i]));
      this.#chosen =
        view
          .handles(water.scene)
          .filter((handle) => away(handle) < 0.04)
          .sort((a, b) => away(a) - away(b))[0] ?? null;
      if (!this.#chosen && this.tool === "whirlpool" && place) this.#addWhirlpool(water, place);
      this.#isDragging = this.#chosen !== null;
      this.show();
    }
    this.#changed();
    return this.#isDragging || this.tool !== "move";
  }

  /** @param {number[]} uv */
  drag(uv) {
    const [chosen, water, scene] = [this.#chosen, this.#water, this.#scene];
    const place =
      this.#isDragging &&
      chosen &&
      water &&
      new WaterView(water, this.#look().camera).pick(uv, chosen.place[1]);
    if (!place || !scene) return;
    const [x, z] = place.map((number) => Number(number.toFixed(2)));
    if (chosen.part === "whirlpools") this.#edit(chosen, { center: [x, z] });
    else {
      const river = scene.rivers[chosen.index];
      const points = river.points.with(chosen.point, [x, river.points[chosen.point][1], z]);
      this.#draft = { ...scene, rivers: scene.rivers.with(chosen.index, { ...river, points }) };
    }
    this.#changed();
  }

  /** @param {boolean} isKept */
  lift(isKept) {
    if (isKept && this.#draft && this.#chosen)
      this.#edit(this.#chosen, this.#draft.rivers[this.#chosen.index]);
    this.#draft = null;
    this.#isDragging = false;
    this.#changed();
  }

  /** @param {Scene} scene */
  #rebuild(scene) {
    this.#water = Object.assign(new LiveWater(scene), { crates: this.#water?.crates ?? [] });
  }

  /** A scene that the water refuses is not taken. @param {Scene} scene */
  #use(scene) {
    try {
      if (
        scene.rivers !== this.#scene?.rivers ||
        scene.whirlpools.length !== this.#scene.whirlpools.length
      )
        this.#rebuild(scene);
      this.#look().scene = scene;
    } catch (error) {
      say(`Cannot do that: ${/** @type {Error} */ (error).message}.`);
    }
  }

  /** @param {Handle} handle @param {object} values */
  #edit({ part, index }, values) {
    const scene = /** @type {any} */ (this.#scene);
    const edited = {
      ...scene,
      [part]: scene[part].with(index, { ...scene[part][index], ...values }),
    };
    this.#use(
      "points" in values || "widths" in values
        ? whorlScenes.dug(edited, edited.rivers[index])
        : edited,
    );
  }

  /** @param {LiveWater} water @param {number[]} place */
  #addWhirlpool({ scene, state }, place) {
    const [level, depth] = [0, 7].map((i) => state.sample(...place)[i]);
    if (depth <= 0) return say("A whirlpool needs water.");
    const center = place.map((number) => Number(number.toFixed(2)));
    const usual = /** @type {Scene["whirlpools"][0]} */ (
      this.#look().effect.water?.defaults.whirlpools[0]
    );
    this.#use({ ...scene, whirlpools: [...scene.whirlpools, { ...usual, center }] });
    this.#chosen = {
      part: "whirlpools",
      index: scene.whirlpools.length,
      point: 0,
      place: [center[0], level, center[1]],
    };
  }

  /** @param {Handle} handle */
  #rowsOf(handle) {
    const { part, index, point } = handle;
    const now = () => /** @type {any} */ (this.#scene)[part][index];
    /** @param {string} name @param {number} min @param {number} max @param {number} value @param {(value: number) => object} values */
    const slider = (name, min, max, value, values = (next) => ({ [name]: next })) => {
      const apply = (/** @type {number} */ next) => (
        this.#edit(handle, values(next)),
        this.#changed()
      );
      // A river takes too long to build for every move of a slider.
      return row(
        name,
        "",
        ...numberInputs(
          { min, max, type: "float" },
          `${part}.${name}`,
          value,
          apply,
          part === "rivers" ? "change" : "input",
        ),
      );
    };
    const button = (/** @type {string} */ text, /** @type {() => void} */ action) =>
      make(
        "button",
        { type: "button", onclick: () => (action(), this.show(), this.#changed()) },
        text,
      );
    const remove = button(part === "rivers" ? "Remove river" : "Remove whirlpool", () => {
      const scene = /** @type {any} */ (this.#scene);
      this.#use({ ...scene, [part]: scene[part].toSpliced(index, 1) });
      this.#chosen = null;
    });
    if (part === "whirlpools") {
      const reverse = button("Reverse", () => this.#edit(handle, { clockwise: !now().clockwise }));
      return [
        slider("radius", 1, 60, now().radius),
        slider("speed", 0, 15, now().speed),
        slider("funnel", 0, 0.5, now().funnel),
        make("div", { className: "choices" }, reverse, remove),
      ];
    }
    const widths = () =>
      now().points.map(
        (/** @type {unknown} */ _, /** @type {number} */ i) => now().widths[i] ?? now().widths[0],
      );
    const level = now().points[point]?.[1] ?? 0;
    return [
      slider("width", 1.5, 40, widths()[point] ?? 8, (width) => ({
        widths: widths().with(point, width),
      })),
      slider("level", Math.floor(level) - 10, Math.floor(level) + 10, level, (y) => ({
        points: now().points.with(point, now().points[point].with(1, y)),
      })),
      slider("speed", 0, 10, now().speed),
      make("div", { className: "choices" }, remove),
    ];
  }
}
