// The current look as text, in each form that a user may want to take away.
/* global whorlCatalogue */
/* exported exportFormats, parameterFile */

/** @param {Look} look */
const sceneFileOf = (look) => (look.scene ? "scene.json" : look.effect.water?.file);

/** A material has fewer slots than its 2D view may have. @param {Look} look */
const filesInUse = (look) =>
  [...look.files].filter(([name]) => look.slots.some((slot) => slot.name === name));

/** The page converts no texture, so the command is told not to either. @param {Look} look */
function parameterFile(look) {
  const { posterSize, backdrop } = whorlCatalogue;
  const perFile = (/** @type {(file: OwnFile) => string} */ value) =>
    Object.fromEntries(filesInUse(look).map(([slot, file]) => [slot, value(file)]));
  const others = [...look.files]
    .filter(([slot]) => !filesInUse(look).some(([used]) => used === slot))
    .map(([slot, file]) => [slot, file.name]);
  const settings = {
    version: 1,
    effect: look.effect.name,
    preset: look.preset.name,
    size: posterSize,
    time: look.time,
    background: backdrop.hex,
    ...look.studio(),
    ...(sceneFileOf(look) && { scene: sceneFileOf(look) }),
    ...(filesInUse(look).length > 0 && {
      textures: perFile(({ name }) => name),
      read: perFile(() => "as_is"),
    }),
    // The command passes these over. They are for the other view, and the page loads them again.
    ...(others.length > 0 && { $other_textures: Object.fromEntries(others) }),
  };
  const entries = Object.entries({ $whorl: settings, ...look.values });
  return `{\n${entries.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(",\n")}\n}\n`;
}

const exportFormats = (() => {
  /** @param {string} text */
  const shellWord = (text) =>
    /^[\w.,=/+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

  /** @param {Look} look @param {Param} param @param {"cpp" | "glsl" | "hlsl" | "wgsl"} language */
  function assignment(look, param, language) {
    const dialect = language === "cpp" ? "cpp" : "shader";
    const value = look.values[param.name];
    const real = (/** @type {number} */ x) =>
      `${Number.isInteger(x) ? x.toFixed(1) : x}${language === "cpp" ? "f" : ""}`;
    const vector = { cpp: "glm::vecN", glsl: "vecN", hlsl: "floatN", wgsl: "vecNf" }[language];
    let text = `${value}`;
    if (param.choices && param.enumerators)
      text = param.enumerators[dialect][param.choices.indexOf(value)];
    if (param.isUnsigned) text += "u";
    if (param.type === "float") text = real(value);
    if (Array.isArray(value))
      text = `${vector.replace("N", `${value.length}`)}(${value.map(real).join(", ")})`;
    return `  params${param.path[language === "wgsl" ? language : dialect]} = ${text};\n`;
  }

  /** A function that gives the look's parameters. @param {Look} look @param {"cpp" | "glsl" | "hlsl" | "wgsl"} language */
  function lookFunction(look, language) {
    const { struct, presets, name } = look.effect;
    if (look.effect.params.length === 0) return "";
    const shader = `${struct.shader} my_${name}() {\n  ${struct.shader} params = ${struct.defaults}();`;
    const start = {
      cpp: `inline ${struct.cpp} my_${name}() {\n  ${struct.cpp} params;`,
      glsl: shader,
      hlsl: shader,
      wgsl: `fn my_${name}() -> ${struct.shader} {\n  var params = ${struct.defaults}();`,
    }[language];
    const lines = look.changed(presets[0]).map((param) => assignment(look, param, language));
    return `${start}\n${lines.join("")}  return params;\n}\n`;
  }

  /** @param {Look} look */
  function commandLine(look) {
    const { posterSize, backdrop } = whorlCatalogue;
    const words = [
      "whorl",
      "render",
      look.effect.header ? `${look.effect.header}:${look.effect.name}` : look.effect.name,
      "--preset",
      look.preset.name,
      "--size",
      `${posterSize}`,
      "--time",
      `${look.time}`,
      "--background",
      backdrop.hex,
    ];
    for (const [name, value] of Object.entries(look.studio())) words.push(`--${name}=${value}`);
    if (sceneFileOf(look)) words.push("--scene", `${sceneFileOf(look)}`);
    for (const { name } of look.changed()) words.push("--set", `${name}=${look.values[name]}`);
    for (const [slot, file] of filesInUse(look))
      words.push("--texture", `${slot}=${file.name}`, "--read", `${slot}=as_is`);
    return `${[...words, "-o", `${look.effect.name}.png`].map(shellWord).join(" ")}\n`;
  }

  /** @type {Record<string, (look: Look) => string>} */
  const formats = {
    JSON: parameterFile,
    Command: commandLine,
    "C++": (look) =>
      `#include ${look.effect.header ? `"${look.effect.header}"` : `<whorl/${look.effect.water ? "water" : "whorl"}.hpp>`}\n\n${lookFunction(look, "cpp")}`,
    GLSL: (look) => `${look.effect.source.glsl}\n${lookFunction(look, "glsl")}`,
    HLSL: (look) => `${look.effect.source.hlsl}\n${lookFunction(look, "hlsl")}`,
    WGSL: (look) => `${look.effect.source.wgsl}\n${lookFunction(look, "wgsl")}`,
  };
  return formats;
})();
