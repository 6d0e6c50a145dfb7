// The controls for painting a river: brushes, strokes on the picture, and saving the maps.
/* global whorlArchive, byId, press, say */
/* exported Easel */

class Easel {
  /** With none, a click paints nothing. */
  brush = "";
  /** Each stroke paints on copies of the maps, so that undo keeps the old ones. @type {Painting?} */
  #painting = null;
  #start;
  #show;

  /**
   * @param {() => Painting?} start gives a painting of what is shown, if it can have one yet
   * @param {(maps: Record<string, StoredImage>) => void} show takes the maps that have changed
   */
  constructor(start, show) {
    this.#start = start;
    this.#show = show;
    const buttons = (/** @type {string} */ id) => byId(id).querySelectorAll("button");
    for (const button of buttons("brushes")) button.onclick = () => this.#choose(button.value);
    for (const button of buttons("saves")) button.onclick = () => this.#save(button.value);
  }

  /** Starts a stroke, and gives whether it could. @param {number[]} uv */
  press(uv) {
    this.#painting = this.brush && !byId("paint").hidden ? this.#start() : null;
    if (this.#painting) this.#show(this.#painting.maps);
    this.stroke(uv, uv);
    return this.#painting !== null;
  }

  /** @param {number[]} from @param {number[]} to in uv */
  stroke(from, to) {
    if (!this.#painting) return;
    const radius = /** @type {HTMLInputElement} */ (byId("brush-size")).valueAsNumber;
    this.#painting.stroke(this.brush, from, to, radius);
    const { flow_map, height, ground } = this.#painting.maps;
    this.#show(this.brush === "flow" ? { flow_map } : { height, ground });
  }

  /** Ends a stroke. New banks set the flow afresh. */
  lift() {
    if (!this.#painting) return;
    if (this.brush !== "flow")
      say(this.#painting.settle() ? "" : "The water has no way from edge to edge.");
    // From here on the page shows what a saved PNG holds.
    for (const { values } of Object.values(this.#painting.maps))
      values.forEach((value, i) => (values[i] = Math.round(255 * value) / 255));
    this.#show(this.#painting.maps);
    this.#painting = null;
  }

  /** A second click puts the brush down. @param {string} brush */
  #choose(brush) {
    this.brush = brush === this.brush ? "" : brush;
    press(byId("brushes"), (button) => button.value === this.brush);
    this.#show({});
  }

  /** @param {string} name */
  async #save(name) {
    const painting = this.#start();
    const png = painting && (await whorlArchive.pngOf(painting.maps[name] ?? painting.mask()));
    if (png) say(`Saved ${whorlArchive.offer(`${name}.png`, png)}.`);
  }
}
