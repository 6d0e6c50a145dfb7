// The controls for painting a river: brushes, strokes on the picture, and saving the maps.
/* global whorlDownloads, byId, press, say */
/* exported Easel */

class Easel {
  #brush = "bank";
  /** @type {Painting?} */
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
    this.#choose(this.#brush);
  }

  /** The next stroke starts from what is shown then. */
  forget() {
    this.#painting = null;
  }

  /** @param {number[][]} ends of a stroke, in the window */
  stroke(...ends) {
    const isFirst = !this.#painting;
    const painting = byId("paint").hidden ? null : (this.#painting ??= this.#start());
    if (!painting) return;
    const { left, top, width, height } = byId("canvas").getBoundingClientRect();
    const [from, to] = ends.map(([x, y]) => [(x - left) / width, (y - top) / height]);
    const radius = /** @type {HTMLInputElement} */ (byId("brush-size")).valueAsNumber;
    painting.stroke(this.#brush, from, to, radius);
    const { flow_map, height: banks, ground } = painting.maps;
    if (isFirst) this.#show(painting.maps);
    else this.#show(this.#brush === "flow" ? { flow_map } : { height: banks, ground });
  }

  /** Ends a stroke. New banks set the flow afresh. */
  lift() {
    if (!this.#painting || this.#brush === "flow" || byId("paint").hidden) return;
    say(this.#painting.settle() ? "" : "The water has no way from edge to edge.");
    this.#show({ flow_map: this.#painting.maps.flow_map });
  }

  /** @param {string} brush */
  #choose(brush) {
    this.#brush = brush;
    press(byId("brushes"), (button) => button.value === brush);
  }

  /** @param {string} name */
  async #save(name) {
    const painting = this.#painting ?? this.#start();
    if (painting)
      say(`Saved ${await whorlDownloads.saveImage(name, painting.maps[name] ?? painting.mask())}.`);
  }
}
