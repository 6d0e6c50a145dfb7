// Paints a river: its banks into the height and the ground, and its flow into the flow map.
/* global currentIn */
/* exported Painting */

class Painting {
  /** Whether the look shows a flow between banks. @param {Look} look */
  static suits(look) {
    const has = (/** @type {string} */ name) => look.slots.some((slot) => slot.name === name);
    return !look.camera && ["flow_map", "height", "ground"].every(has);
  }

  /** `image` at `side` by `side` texels. @param {StoredImage} image @param {number} side @returns {StoredImage} */
  static resized(image, side) {
    const values = new Float32Array(4 * side * side);
    const nearest = (/** @type {number} */ at, /** @type {number} */ size) =>
      Math.floor(((at + 0.5) * size) / side);
    for (let i = 0; i < side * side; ++i) {
      const from =
        nearest(Math.floor(i / side), image.height) * image.width + nearest(i % side, image.width);
      values.set(image.values.subarray(4 * from, 4 * from + 4), 4 * i);
    }
    return { width: side, height: side, values };
  }

  /** Starts from the images that the look now shows. @param {(slot: string) => StoredImage} imageOf */
  constructor(imageOf) {
    /** @type {Record<string, StoredImage>} */
    this.maps = {
      flow_map: Painting.resized(imageOf("flow_map"), 128),
      height: Painting.resized(imageOf("height"), 512),
      ground: Painting.resized(imageOf("ground"), 512),
    };
    this.land = this.swatch(1);
    this.bed = this.swatch(-1);
  }

  /** The ground's highest or lowest square, as a function that tiles it. @param {number} sign */
  swatch(sign) {
    const { width, values } = this.maps.height;
    const colors = this.maps.ground.values.slice();
    const size = width / 8;
    let best = { corner: 0, least: -Infinity };
    for (let top = 0; top + size <= width; top += 16) {
      for (let left = 0; left + size <= width; left += 16) {
        const corner = top * width + left;
        let least = Infinity;
        for (let i = 0; i < size * size; i += 5)
          least = Math.min(
            least,
            sign * values[4 * (corner + Math.floor(i / size) * width + (i % size))],
          );
        if (least > best.least) best = { corner, least };
      }
    }
    const mirrored = (/** @type {number} */ at) => Math.abs((at % (2 * size - 2)) - size + 1);
    return (/** @type {number} */ x, /** @type {number} */ y, /** @type {number} */ channel) =>
      colors[4 * (best.corner + mirrored(y) * width + mirrored(x)) + channel];
  }

  /**
   * Calls `visit` for each texel within `reach` of a stroke, with its distance.
   * @param {StoredImage} image @param {number[]} from @param {number[]} to in uv @param {number} reach
   * @param {(at: number, distance: number, x: number, y: number) => void} visit
   */
  static along({ width }, from, to, reach, visit) {
    const way = [to[0] - from[0], to[1] - from[1]];
    const [[left, right], [top, bottom]] = [0, 1].map((i) => [
      Math.max(Math.floor(width * (Math.min(from[i], to[i]) - reach)), 0),
      Math.min(width * (Math.max(from[i], to[i]) + reach), width),
    ]);
    for (let y = top; y < bottom; ++y) {
      for (let x = left; x < right; ++x) {
        const [u, v] = [(x + 0.5) / width - from[0], (y + 0.5) / width - from[1]];
        const share = (u * way[0] + v * way[1]) / (way[0] ** 2 + way[1] ** 2 || 1);
        const within = Math.min(Math.max(share, 0), 1);
        const distance = Math.hypot(u - within * way[0], v - within * way[1]);
        if (distance < reach) visit(4 * (y * width + x), distance, x, y);
      }
    }
  }

  /** @param {string} brush "flow", "bank" or "water" @param {number[]} from @param {number[]} to in uv @param {number} radius */
  stroke(brush, from, to, radius) {
    const { flow_map: flow, height, ground } = this.maps;
    if (brush === "flow") {
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      Painting.along(flow, from, to, length > 0 ? 1.5 * radius : 0, (at, distance) => {
        const weight = Math.min(3 - (2 * distance) / radius, 1) * Math.min(length / radius, 1);
        for (const i of [0, 1])
          flow.values[at + i] +=
            weight * (0.5 + (0.45 * (to[i] - from[i])) / length - flow.values[at + i]);
      });
      return;
    }
    const sign = brush === "bank" ? 1 : -1;
    Painting.along(height, from, to, radius + 0.1, (at, distance, x, y) => {
      const level = 0.5 + sign * Math.min(5 * (radius - distance), 0.35);
      const change = sign * (level - height.values[at]);
      if (change <= 0) return;
      height.values.fill(level, at, at + 3);
      const grown = Math.min(Math.max((level - 0.57) / 0.03, 0), 1);
      for (const i of [0, 1, 2]) {
        const color = grown * this.land(x, y, i) + (1 - grown) * this.bed(x, y, i);
        ground.values[at + i] += Math.min(20 * change, 1) * (color - ground.values[at + i]);
      }
    });
  }

  /** White where the water is. @param {number} side */
  mask(side = this.maps.height.width) {
    const image = Painting.resized(this.maps.height, side);
    for (let at = 0; at < image.values.length; at += 4)
      image.values.fill(image.values[at] < 0.5 ? 1 : 0, at, at + 3);
    return image;
  }

  /** Fits the flow to the banks. It gives false, and leaves the flow, if there is no way through. */
  settle() {
    const { width, values } = this.maps.flow_map;
    const mask = this.mask(width).values;
    const wet = Uint8Array.from({ length: width * width }, (_, i) => mask[4 * i]);
    const current = currentIn(wet, width);
    if (current) values.set(current.values);
    return current !== null;
  }
}
