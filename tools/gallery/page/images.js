// Loads images as {width, height, values}: straight RGBA floats, as they are stored.
/* exported whorlImages */

/** @typedef {{width: number, height: number, values: Float32Array}} StoredImage */

const whorlImages = (() => {
  /** @type {Map<string, Promise<StoredImage>>} */
  const loaded = new Map();
  /** @type {Map<string, (png: string) => void>} */
  const waiting = new Map();

  /** @param {string} text */
  const fromBase64 = (text) => {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; ++i) bytes[i] = binary.charCodeAt(i);
    return bytes;
  };

  /**
   * Decodes a PNG that Whorl wrote: RGBA, one data chunk, every row Paeth-filtered. The browser's
   * own decoder would drop the low byte of a 16-bit map, and the colour under zero alpha.
   * @param {string} base64
   * @returns {Promise<StoredImage>}
   */
  async function decodePng(base64) {
    const file = fromBase64(base64);
    const header = new DataView(file.buffer);
    const [width, height, wide] = [header.getUint32(16), header.getUint32(20), file[24] === 16];
    const packed = new Blob([file.subarray(41, 41 + header.getUint32(33))]).stream();
    const rows = new Uint8Array(
      await new Response(packed.pipeThrough(new DecompressionStream("deflate"))).arrayBuffer(),
    );
    const pixel = wide ? 8 : 4;
    const pitch = width * pixel + 1;
    const values = new Float32Array(width * height * 4);
    for (let y = 0; y < height; ++y) {
      const start = y * pitch + 1;
      for (let x = 0, at = start; x < pitch - 1; ++x, ++at) {
        const left = x >= pixel ? rows[at - pixel] : 0;
        const up = y > 0 ? rows[at - pitch] : 0;
        const corner = x >= pixel && y > 0 ? rows[at - pitch - pixel] : 0;
        const [a, b, c] = [
          Math.abs(up - corner),
          Math.abs(left - corner),
          Math.abs(left + up - 2 * corner),
        ];
        rows[at] += a <= b && a <= c ? left : b <= c ? up : corner;
      }
      for (let i = 0; i < width * 4; ++i) {
        values[y * width * 4 + i] = wide
          ? (rows[start + 2 * i] * 256 + rows[start + 2 * i + 1]) / 65535
          : rows[start + i] / 255;
      }
    }
    return { width, height, values };
  }

  return {
    fromBase64,

    /** @param {number} encoded */
    toLinear: (encoded) =>
      encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4,

    /** @param {number} light */
    toSrgb: (light) => (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055),

    /** Called by each script in data/. @param {string} name @param {string} png */
    receive: (name, png) => waiting.get(name)?.(png),

    /** One of the built-in textures. @param {string} name */
    builtIn(name) {
      const image =
        loaded.get(name) ??
        new Promise((resolve, reject) => {
          waiting.set(name, resolve);
          const onerror = () => reject(new Error(`data/${name}.js is missing`));
          document.head.append(
            Object.assign(document.createElement("script"), { src: `data/${name}.js`, onerror }),
          );
        }).then(decodePng);
      loaded.set(name, image);
      return image;
    },

    /** The image as a slot can take it. @param {Slot} slot @param {StoredImage} image @returns {StoredImage} */
    fitToSlot(slot, image) {
      const { width, height, values } = image;
      if (!slot.cube || width === 6 * height) return image;
      if (slot.filter === "nearest")
        throw new Error("a cone map is six times as wide as it is high");
      // A sphere map that is four times as wide as high would be taken for a cube strip.
      const times = Math.floor(width / (4 * height)) + 1;
      const taller = new Float32Array(values.length * times);
      for (let y = 0; y < height * times; ++y) {
        const start = 4 * width * Math.floor(y / times);
        taller.set(values.subarray(start, start + 4 * width), 4 * width * y);
      }
      return { width, height: height * times, values: taller };
    },

    /** @param {File} file @returns {Promise<StoredImage>} */
    async fromFile(file) {
      const bitmap = await createImageBitmap(file, {
        colorSpaceConversion: "none",
        premultiplyAlpha: "none",
      });
      const { width, height } = bitmap;
      if (Math.max(width, height) > 4096)
        throw new Error("the page takes up to 4096 pixels a side");
      const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
        new OffscreenCanvas(width, height).getContext("2d")
      );
      context.drawImage(bitmap, 0, 0);
      return {
        width,
        height,
        values: Float32Array.from(
          context.getImageData(0, 0, width, height).data,
          (byte) => byte / 255,
        ),
      };
    },
  };
})();
