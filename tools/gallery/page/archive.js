// Writes the two kinds of file that a download needs, PNG and zip, and reads a zip.
/* exported whorlArchive */

const whorlArchive = (() => {
  const crcTable = Uint32Array.from({ length: 256 }, (_, crc) => {
    for (let bit = 0; bit < 8; ++bit) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
    return crc;
  });

  /** @param {Uint8Array} bytes */
  const crc32 = (bytes) =>
    ~bytes.reduce((crc, byte) => crcTable[(crc ^ byte) & 255] ^ (crc >>> 8), -1) >>> 0;

  /** @param {ArrayLike<number>[]} parts */
  function concatenated(...parts) {
    const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
    parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
    return bytes;
  }

  /** @param {number} count @param {number[]} numbers */
  const littleEndian = (count, ...numbers) =>
    numbers.flatMap((number) =>
      Array.from({ length: count }, (_, i) => (number >>> (8 * i)) & 255),
    );
  const bigEndian = (/** @type {number} */ number) => littleEndian(4, number).reverse();
  const utf8 = (/** @type {string} */ text) => new TextEncoder().encode(text);

  /** @param {string} type @param {ArrayLike<number>} data */
  function chunk(type, data) {
    const body = concatenated(utf8(type), data);
    return concatenated(bigEndian(data.length), body, bigEndian(crc32(body)));
  }

  return {
    utf8,
    crc32,

    /** A canvas would lose the colour under low alpha. @param {number} width @param {Uint8Array} rgba */
    async png(width, rgba, bits = 8) {
      const pitch = (width * bits) / 2;
      const height = rgba.length / pitch;
      const rows = new Uint8Array((pitch + 1) * height);
      for (let y = 0; y < height; ++y) {
        // Each byte is stored as its difference from the one above.
        rows[y * (pitch + 1)] = 2;
        for (let x = 0, at = y * pitch; x < pitch; ++x, ++at)
          rows[at + y + 1] = rgba[at] - (y > 0 ? rgba[at - pitch] : 0);
      }
      const packed = new Blob([rows]).stream().pipeThrough(new CompressionStream("deflate"));
      return concatenated(
        [137, ...utf8("PNG\r\n\x1a\n")],
        chunk("IHDR", [...bigEndian(width), ...bigEndian(height), bits, 6, 0, 0, 0]),
        chunk("IDAT", new Uint8Array(await new Response(packed).arrayBuffer())),
        chunk("IEND", []),
      );
    },

    /** In the image's own 8 or 16 bits. @param {StoredImage} image */
    pngOf({ width, values, bits = 8 }) {
      const bytes = new DataView(new ArrayBuffer((values.length * bits) / 8));
      values.forEach((value, i) =>
        bits === 16
          ? bytes.setUint16(2 * i, Math.round(65535 * value))
          : bytes.setUint8(i, Math.round(255 * value)),
      );
      return this.png(width, new Uint8Array(bytes.buffer), bits);
    },

    /** Starts a download, and gives its name. @param {string} download @param {Uint8Array<ArrayBuffer>} bytes */
    offer(download, bytes) {
      const href = URL.createObjectURL(new Blob([bytes]));
      Object.assign(document.createElement("a"), { href, download }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      return download;
    },

    /** The files in a zip, without their folders. @param {File} zip */
    async unzip(zip) {
      const view = new DataView(await zip.arrayBuffer());
      const short = (/** @type {number} */ at) => view.getUint16(at, true);
      const long = (/** @type {number} */ at) => view.getUint32(at, true);
      let end = view.byteLength - 22;
      while (end >= 0 && long(end) !== 0x06054b50) --end;
      if (end < 0) throw new Error(`${zip.name} is not a whole zip`);
      const files = [];
      for (let at = long(end + 16), left = short(end + 10); left > 0; --left) {
        const name = (await zip.slice(at + 46, at + 46 + short(at + 28)).text()).split("/").at(-1);
        const header = long(at + 42);
        const start = header + 30 + short(header + 26) + short(header + 28);
        const stream = zip.slice(start, start + long(at + 20)).stream();
        const bytes = new Uint8Array(
          await new Response(
            short(at + 10) === 8
              ? stream.pipeThrough(new DecompressionStream("deflate-raw"))
              : stream,
          ).arrayBuffer(),
        );
        if (crc32(bytes) !== long(at + 16)) throw new Error(`${name} in ${zip.name} is damaged`);
        if (name) files.push(new File([bytes], name));
        at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
      }
      return files;
    },

    /** The files are stored as they are, and dated 1980. @param {[string, Uint8Array][]} files */
    zip(files) {
      const [bodies, directory] = /** @type {Uint8Array[][]} */ ([[], []]);
      let offset = 0;
      for (const [path, bytes] of files) {
        const name = utf8(path);
        const about = [
          ...littleEndian(2, 10, 0x800, 0, 0, 33),
          ...littleEndian(4, crc32(bytes), bytes.length, bytes.length),
          ...littleEndian(2, name.length, 0),
        ];
        const body = concatenated(utf8("PK\x03\x04"), about, name, bytes);
        directory.push(
          concatenated(
            utf8("PK\x01\x02"),
            [10, 0],
            about,
            littleEndian(2, 0, 0, 0),
            littleEndian(4, 0, offset),
            name,
          ),
        );
        bodies.push(body);
        offset += body.length;
      }
      const listing = concatenated(...directory);
      return concatenated(
        ...bodies,
        listing,
        utf8("PK\x05\x06"),
        littleEndian(2, 0, 0, files.length, files.length),
        littleEndian(4, listing.length, offset),
        [0, 0],
      );
    },
  };
})();
