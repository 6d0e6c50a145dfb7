// Loads images as {width, height, values}: straight RGBA floats, as they are stored.
/* exported whorlImages */

/** @typedef {{width: number, height: number, values: Float32Array, bits?: number}} StoredImage */

/** A user's texture. One that is unsaved was made in the page. @typedef {{name: string, image: StoredImage, isUnsaved?: boolean}} OwnFile */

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

  /** Undoes a PNG's filters in place. @param {Uint8Array} rows @param {number} pitch @param {number} pixel in bytes */
  function unfilter(rows, pitch, pixel) {
    for (let start = 1; start < rows.length; start += pitch) {
      const filter = rows[start - 1];
      for (let x = 0, at = start; filter !== 0 && x < pitch - 1; ++x, ++at) {
        const left = x >= pixel ? rows[at - pixel] : 0;
        const up = at > pitch ? rows[at - pitch] : 0;
        if (filter < 4) {
          rows[at] += filter === 1 ? left : filter === 2 ? up : (left + up) >> 1;
          continue;
        }
        const corner = x >= pixel && at > pitch ? rows[at - pitch - pixel] : 0;
        const a = Math.abs(up - corner);
        const b = Math.abs(left - corner);
        const c = Math.abs(left + up - 2 * corner);
        rows[at] += a <= b && a <= c ? left : b <= c ? up : corner;
      }
    }
  }

  /** @param {{width: number, height: number}} size */
  function requireSmall({ width, height }) {
    if (Math.max(width, height) > 4096) throw new Error("the page takes up to 4096 pixels a side");
  }

  /**
   * The browser's own decoder would drop the low byte of 16 bits, and the colour under zero alpha.
   * This gives null for what is left to it: palettes, colour keys, interlacing and other formats.
   * @param {Uint8Array<ArrayBuffer>} file
   * @returns {Promise<StoredImage?>}
   */
  async function decodePng(file) {
    const view = new DataView(file.buffer);
    const channels = { 0: 1, 2: 3, 4: 2, 6: 4 }[file[25]];
    if (
      file.length < 33 ||
      view.getUint32(0) !== 0x89504e47 ||
      !channels ||
      file[24] < 8 ||
      file[28] !== 0
    )
      return null;
    const [width, height, bits] = [view.getUint32(16), view.getUint32(20), file[24]];
    requireSmall({ width, height });
    const parts = [];
    for (let at = 8; at + 8 < file.length; at += view.getUint32(at) + 12) {
      const type = String.fromCharCode(...file.subarray(at + 4, at + 8));
      if (type === "tRNS") return null;
      if (type === "IDAT") parts.push(file.subarray(at + 8, at + 8 + view.getUint32(at)));
    }
    const inflated = new Response(
      new Blob(parts).stream().pipeThrough(new DecompressionStream("deflate")),
    );
    const rows = new Uint8Array(await inflated.arrayBuffer().catch(() => new ArrayBuffer(0)));
    const pixel = (channels * bits) / 8;
    const pitch = width * pixel + 1;
    if (rows.length !== pitch * height) throw new Error("the PNG is damaged");
    unfilter(rows, pitch, pixel);
    const sources = channels < 3 ? [0, 0, 0, 1] : [0, 1, 2, 3];
    const values = new Float32Array(width * height * 4).fill(1);
    for (let i = 0; i < width * height; ++i) {
      const start = i * pixel + Math.floor(i / width) + 1;
      for (let c = 0; c < 4 && sources[c] < channels; ++c) {
        const at = start + (sources[c] * bits) / 8;
        values[4 * i + c] = bits === 16 ? (rows[at] * 256 + rows[at + 1]) / 65535 : rows[at] / 255;
      }
    }
    return { width, height, values, bits };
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
        }).then((png) => /** @type {Promise<StoredImage>} */ (decodePng(fromBase64(png))));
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
      return { ...image, height: height * times, values: taller };
    },

    /** @param {File} file @returns {Promise<StoredImage>} */
    async fromFile(file) {
      const png = await decodePng(new Uint8Array(await file.arrayBuffer()));
      if (png) return png;
      const bitmap = await createImageBitmap(file, {
        colorSpaceConversion: "none",
        premultiplyAlpha: "none",
      });
      const { width, height } = bitmap;
      requireSmall(bitmap);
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
