// The folder of `whorl export` for the current look, as a zip. export/folder.hpp describes its holes.
/* global whorlImages, whorlArchive, whorlScenes */
/* exported whorlDownloads */

const whorlDownloads = (() => {
  /** @type {Map<string, ExportFolder>} */
  const folders = new Map();

  /** @param {string} name @returns {Promise<ExportFolder>} */
  async function folderOf(name) {
    await new Promise((onload, reject) => {
      const onerror = () => reject(new Error(`data/${name}.js is missing`));
      document.head.append(
        Object.assign(document.createElement("script"), {
          src: `data/${name}.js?${Date.now()}`,
          onload,
          onerror,
        }),
      );
    });
    return /** @type {ExportFolder} */ (folders.get(name));
  }

  /** The fewest decimals that read back as the same float. @param {number} value */
  function decimal(value) {
    const single = Math.fround(value);
    let text = single.toFixed(1);
    for (let places = 2; Math.fround(Number(text)) !== single; ++places)
      text = single.toFixed(places);
    return text;
  }

  /** As `digest_of` in support/text.hpp. @param {string} text */
  function digest(text) {
    const bytes = whorlArchive.utf8(text);
    let hash = 0xcbf29ce484222325n;
    for (const byte of [...bytes, bytes.length])
      hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
    return hash.toString(16).padStart(16, "0");
  }

  /** @param {string} hole @param {Look} look @param {string} folderName */
  function filled(hole, look, folderName) {
    const [kind, name, ...texts] = [hole[0], ...hole.slice(2).split("|")];
    if (kind === "g") return digest(folderName);
    if (kind === "p") return folderName.replace(/(?:^|_+)(.?)/g, (_, first) => first.toUpperCase());
    const value = [look.values[name]].flat()[Number(hole[1])];
    if (kind === "f" || kind === "s")
      return decimal(kind === "s" ? Math.round(1e4 * whorlImages.toSrgb(value)) / 1e4 : value);
    const { choices, enumerators } = look.effect.params.find((param) => param.name === name) ?? {};
    if (texts.length > 0 && choices) return texts[choices.indexOf(value)];
    return `${kind === "i" && choices && enumerators ? enumerators.value[choices.indexOf(value)] : value}`;
  }

  /** @param {ExportFolder["textures"][0]} texture @param {Look} look */
  async function pngOf({ slot, bakes, isStacked }, look) {
    const own = look.files.get(slot);
    const { width, values, bits } =
      own?.image ?? (await whorlImages.builtIn(bakes[look.preset.name]));
    const stacks = isStacked && bits === 16;
    const bytes = new Uint8Array(values.length * (stacks ? 2 : 1));
    values.forEach((value, i) => {
      const whole = Math.round(value * (stacks ? 65535 : 255));
      bytes[i] = stacks ? whole >> 8 : whole;
      if (stacks) bytes[values.length + i] = whole;
    });
    return whorlArchive.png(width, bytes);
  }

  /** As support/own_folder.hpp describes it. @param {string} title @param {[string, Uint8Array][]} files */
  function record(title, files) {
    const lines = files.map(([path, bytes]) => {
      const crc = whorlArchive.crc32(bytes.filter((byte) => byte !== 13));
      return `${crc.toString(16).padStart(8, "0")} ${path}\n`;
    });
    return whorlArchive.utf8(`${title}\n${lines.join("")}`);
  }

  return {
    folderOf,

    /** Called by each script in data/. @param {string} name @param {ExportFolder} folder */
    receive: (name, folder) => folders.set(name, folder),

    /** Saves the zip, and gives its name. @param {Look} look @param {string} engine */
    async save(look, engine) {
      const isOwnRiver =
        look.effect.name === "flow" && !look.effect.header && look.files.has("flow_map");
      const { texts, textures } = await folderOf(
        `export-${isOwnRiver ? "own-river" : look.effect.name}-${engine}`,
      );
      if (look.scene) {
        // An export has its sea and its swell in its scripts, and the rest of its scene in this file.
        const settings = (/** @type {Scene?} */ scene) =>
          JSON.stringify([scene?.sea, scene?.swell, scene?.resolution]);
        if (settings(look.scene) !== settings(look.effect.water?.scene ?? null))
          throw new Error(
            "this scene has another sea than the gallery's; save the look, and use 'whorl export water --params look.json'",
          );
        texts["scene.json"] = `${JSON.stringify(whorlScenes.listsOf(look.scene))}\n`;
      }
      const folderName = `${look.effect.name}_${look.preset.name}`;
      /** @type {[string, Uint8Array][]} */
      const files = Object.entries(texts).map(([path, text]) => {
        const parts = text
          .split("\x02")
          .map((part, i) => (i % 2 ? filled(part, look, folderName) : part));
        return [path, whorlArchive.utf8(parts.join(""))];
      });
      for (const texture of textures) files.push([texture.path, await pngOf(texture, look)]);
      files.push([".whorl-export", record(texts["README.txt"].split("\n")[0], files)]);
      const zip = whorlArchive.zip(files.map(([path, bytes]) => [`${folderName}/${path}`, bytes]));
      return whorlArchive.offer(`${folderName}_${engine}.zip`, zip);
    },
  };
})();
