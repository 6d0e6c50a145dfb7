// Undo and redo for one effect.
/* exported UndoHistory */

class UndoHistory {
  /** @type {Look[]} */
  #steps = [];
  #at = -1;
  /** The gesture that made the last step. All that one drag changes is undone together. */
  #gesture = NaN;

  /** The look of the present step. Copy it before you change it. @returns {Look | undefined} */
  get look() {
    return this.#steps[this.#at];
  }

  /** Gives whether the look had changed. @param {Look} look @param {number} gesture */
  record(look, gesture = NaN) {
    if (this.look?.hasSameWork(look)) return false;
    const isFirst = this.#steps.length === 0;
    if (gesture !== this.#gesture) ++this.#at;
    this.#steps.splice(this.#at, Infinity, look.copy());
    this.#gesture = isFirst ? NaN : gesture;
    // A stroke of paint takes 8 MB, so the oldest steps give way.
    while (this.#at > 1 && (this.#at > 1000 || this.#imageBytes() > 400e6)) {
      this.#steps.shift();
      --this.#at;
    }
    return true;
  }

  /** @param {number} by -1 to undo, and 1 to redo */
  canStep(by) {
    return this.#steps[this.#at + by] !== undefined;
  }

  /** @param {number} by */
  step(by) {
    if (this.canStep(by)) this.#at += by;
    this.#gesture = NaN;
  }

  /** Forgets what a gesture changed, and gives whether it changed anything. @param {number} gesture */
  cancel(gesture) {
    if (gesture !== this.#gesture) return false;
    this.#steps.length = this.#at--;
    this.#gesture = NaN;
    return true;
  }

  /** How a preset was last tuned. @param {Preset} preset */
  latestWith(preset) {
    return this.#steps.slice(0, this.#at + 1).findLast((look) => look.preset === preset);
  }

  /** Follows a change of the catalogue. */
  carryOver() {
    this.#steps = this.#steps.map((look) => look.carriedOver());
  }

  #imageBytes() {
    const images = new Set(
      this.#steps.flatMap(({ files }) => [...files.values()].map(({ image }) => image)),
    );
    return [...images].reduce((sum, { values }) => sum + values.byteLength, 0);
  }
}
