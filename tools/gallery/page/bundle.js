// Saves a look as a zip of a parameter file and all that it names, and loads such files.
/* global whorlCatalogue, whorlImages, whorlArchive, whorlScenes, parameterFile, Look */
/* exported whorlBundles */

const whorlBundles = (() => {
  /** As the command does, it takes comments and trailing commas. @param {File} file */
  async function jsonOf(file) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
    const keepString = (/** @type {string} */ _, /** @type {string?} */ string) => string ?? "";
    const text = new TextDecoder(encoding)
      .decode(bytes)
      .replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, keepString)
      .replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, keepString);
    try {
      const value = JSON.parse(text);
      if (value?.constructor === Object) return value;
    } catch (error) {
      throw new Error(`${file.name} is not JSON: ${/** @type {Error} */ (error).message}`, {
        cause: error,
      });
    }
    throw new Error(`${file.name} is not a JSON object`);
  }

  /** A value of a parameter file, as `Look.set` takes it. @param {Param} param @param {any} value */
  function valueOf(param, value) {
    if (param.choices) return `${value}`;
    if (param.type !== "color" || typeof value !== "string") return [value].flat();
    const digits = /^#([0-9a-f]{6}|[0-9a-f]{8})$/i.test(value) ? `${value}ff` : "";
    const byteAt = (/** @type {number} */ at) => parseInt(digits.slice(at, at + 2), 16) / 255;
    return [1, 3, 5].map((at) => whorlImages.toLinear(byteAt(at)) * byteAt(7));
  }

  /** @param {Look} look @param {Record<string, any>} values */
  function setValues(look, values) {
    for (const [name, value] of Object.entries(values).filter(([key]) => !key.startsWith("$"))) {
      const param = look.effect.params.find((one) => one.name === name);
      if (!param) throw new Error(`${look.effect.name} has no parameter ${name}`);
      const wanted = valueOf(param, value);
      const isInRange =
        typeof wanted === "string" || wanted.every((x) => x >= param.min && x <= param.max);
      if (!isInRange || !look.set(param, wanted))
        throw new Error(`${name} cannot be ${JSON.stringify(value)}`);
    }
  }

  /** A parameter file may leave out its effect and its preset. @param {any} settings @param {Look} current */
  function lookOf(settings, current) {
    if (settings.version !== 1)
      throw new Error(`this page reads version 1, not ${settings.version}`);
    const effect = whorlCatalogue.effects.find(
      ({ name }) => name === (settings.effect ?? current.effect.name),
    );
    if (!effect) throw new Error(`this gallery has no effect ${settings.effect}`);
    const preset = effect.presets.find(
      ({ name }) => name === (settings.preset ?? effect.presets[0].name),
    );
    if (!preset) throw new Error(`${effect.name} has no preset ${settings.preset}`);
    const look = Object.assign(new Look(effect, preset), { paused: current.paused });
    const isTriple = (/** @type {any} */ value) =>
      value?.length === 3 && value.every?.(Number.isFinite);
    if (isTriple(settings.camera)) look.orbitTo(settings.camera);
    if (isTriple(settings.light)) look.light = settings.light;
    if (Number.isFinite(settings.time)) look.time = settings.time;
    return look;
  }

  return {
    /** Gives the zip's name. @param {Look} look */
    async save(look) {
      const named = look.copy();
      /** @type {[string, Uint8Array][]} */
      const files = [];
      for (const [slot, { image }] of look.files) {
        named.files.set(slot, { name: `${slot}.png`, image });
        files.push([`${slot}.png`, await whorlArchive.pngOf(image)]);
      }
      // The gallery's own scene file goes in too, unless it names pictures that the page has not got.
      if (look.effect.water?.file) named.scene ??= look.effect.water.scene;
      if (named.scene) files.push(...(await whorlScenes.filesOf(named.scene)));
      files.push(["look.json", whorlArchive.utf8(parameterFile(named))]);
      const name = `${look.effect.name}_${look.preset.name}_look`;
      return whorlArchive.offer(
        `${name}.zip`,
        whorlArchive.zip(files.map(([path, bytes]) => [`${name}/${path}`, bytes])),
      );
    },

    /**
     * Takes a zip, or a parameter file or a water's scene with the files that it names. `notes` say
     * where the page differs from the command.
     * @param {File[]} chosen @param {Look} current
     */
    async load(chosen, current) {
      const files = (
        await Promise.all(
          chosen.map((file) => (/\.zip$/i.test(file.name) ? whorlArchive.unzip(file) : file)),
        )
      ).flat();
      const fileAt = (/** @type {unknown} */ path) => {
        const file = files.find(({ name }) => name === `${path}`.split(/[/\\]/).at(-1));
        if (!file) throw new Error(`it names ${path}; choose that file along with it`);
        return file;
      };
      const objects = await Promise.all(
        files.filter(({ name }) => /^[^.].*\.json$/i.test(name)).map(jsonOf),
      );
      if (objects.length === 0)
        throw new Error("there is no parameter file or scene among these files");
      const values = objects.find((object) => !("version" in object));
      if (!values) {
        if (!current.effect.water) throw new Error("this is a water's scene; open water first");
        const scene = await whorlScenes.read(objects[0], fileAt, current.effect);
        return { look: Object.assign(current.copy(), { scene }), notes: [] };
      }

      const settings = values.$whorl ?? { version: 1 };
      const look = lookOf(settings, current);
      setValues(look, values);
      const notes = ["mesh", "channel", "bloom", "exposure", "tonemap"]
        .filter(
          (key) =>
            settings[key] &&
            settings[key] !== "lit" &&
            !(key === "exposure" && settings[key] === 1),
        )
        .map((key) => `The page leaves out its ${key}.`);
      for (const [name, path] of Object.entries({
        ...settings.$other_textures,
        ...settings.textures,
      })) {
        const slot = [
          ...look.slots,
          ...look.effect.textures,
          ...look.effect.material_textures,
        ].find((one) => one.name === name);
        if (!slot) throw new Error(`${look.effect.name} has no texture ${name}`);
        const file = fileAt(path);
        look.files.set(name, {
          name: file.name,
          image: whorlImages.fitToSlot(slot, await whorlImages.fromFile(file)),
        });
        if (settings.textures?.[name] && settings.read?.[name] !== "as_is")
          notes.push(`The page takes ${file.name} as it is; the command may convert it.`);
      }
      const isGallerysScene = settings.scene === look.effect.water?.file && objects.length === 1;
      if (settings.scene && !isGallerysScene)
        look.scene = await whorlScenes.read(
          await jsonOf(fileAt(settings.scene)),
          fileAt,
          look.effect,
        );
      return { look, notes };
    },
  };
})();
