// node hlsl_shaders.mjs WHORL: writes into shaders/ a complete shader for each wrapper, each export
// to Unity and Unreal, each ring function that takes an array, and the water.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { caller, unrealShaders } from "./hlsl_callers.mjs";

const whorl = (...words) =>
  execFileSync(process.argv[2], words, { encoding: "utf8", maxBuffer: 1 << 26 });
const read = (path) => readFileSync(path, "utf8");
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const save = (name, text) => writeFileSync(`shaders/${name}.hlsl`, text);
mkdirSync("shaders");

const own = beside("../engines/awkward_header.hpp");
for (const [engine, ending] of [
  ["unity", "_float"],
  ["unreal", "_node"],
]) {
  const signatures = new RegExp(`^(\\w+) (\\w+${ending})\\(([^)]*)\\)`, "gm");
  for (const text of [
    whorl("emit", "--wrap", engine),
    whorl("emit", beside("../tool/everyday_header.hpp"), "--wrap", engine),
    whorl("emit", own, "--wrap", engine, "--only", "cloth_material"),
    whorl(
      "emit",
      "--wrap",
      engine,
      "--only",
      "whirlpool_material",
      "--preset",
      "classic",
      "--expose",
      "arms",
    ),
  ]) {
    for (const [, returned, name, list] of text.matchAll(signatures)) {
      const parameters = list.split(",").map((parameter) => `${parameter.trim()}_pin`);
      const call = `${name}(${parameters.map((parameter) => parameter.split(/\s+/).at(-1))})`;
      save(
        name + (text.includes("whorl_whirlpool_look") ? "_look" : ""),
        `struct UnityTexture2D { Texture2D tex; SamplerState samplerstate; };\n${text}${caller(returned, parameters, call)}`,
      );
    }
  }
}

for (const [effect, type, textures] of [
  ["ring", "Ring", ["Texture2D map", "SamplerState taps"]],
  ["ring_wave", "RingWave", []],
]) {
  const inputs = [`Whorl${type}Params params`, ...textures, "WhorlCanvas canvas", "float2 uv"];
  const rest = inputs.slice(1).map((input) => input.split(" ")[1]);
  const source = read(beside(`../../include/whorl/shaders/hlsl/effects/${effect}.hlsl`));
  save(
    `${effect}_from_seconds`,
    source +
      caller(
        "float4",
        [...inputs, "float seconds"],
        `whorl_${effect}(params, whorl_${effect}_frame(params, seconds), ${rest})`,
      ),
  );
  save(
    `${effect}_from_frame`,
    source +
      caller(
        "float4",
        [...inputs, `Whorl${type}Frame frame`],
        `whorl_${effect}(params, frame, ${rest})`,
      ),
  );
}

// The water's two shaders, as a game writes them.
const water = `${read(beside("../../include/whorl/shaders/hlsl/effects/water.hlsl"))}
WhorlWaterParams params;
WhorlWaterFrame frame;
float4x4 to_clip;
float3 eye;
Texture2D texels, waves, scene;
SamplerState plain, tiling;
`;
save(
  "water.vert",
  `${water}float4 main(float3 vertex : POSITION, out float3 world : TEXCOORD0) : SV_Position {
    world = whorl_water_position(frame, texels, plain, eye, vertex);
    return mul(to_clip, float4(world, 1));
  }`,
);
save(
  "water",
  `${water}float4 behind(float3 world) {
    float4 clip = mul(to_clip, float4(world, 1));
    return scene.SampleLevel(plain, 0.5 * clip.xy / clip.w + 0.5, 0) - float4(0, 0, 0, clip.w);
  }
  float4 main(float3 world : TEXCOORD0) : SV_Target {
    WhorlUvPoint at = {world.xz, ddx(world.xz), ddy(world.xz)};
    WhorlWaterPixel pixel = whorl_water_pixel(params, frame, texels, plain, waves, tiling, at);
    float4 straight = behind(world);
    float4 bent = behind(world + whorl_water_refraction(params, pixel, straight.w));
    WhorlMaterial water = whorl_water_over(params, pixel, straight, bent);
    return whorl_light_material(whorl_default_daylight(), water, water.normal.xzy, normalize(eye - world));
  }`,
);

function saveUnity(effect) {
  const folder = `unity/${effect}`;
  const included = (text, standIn) =>
    text.replace(/#include(?:_with_pragmas)? "(.*)"/g, (_, path) =>
      path.startsWith(effect)
        ? included(read(`${folder}/${path}`), standIn)
        : /Core|UnityCG/.test(path)
          ? standIn
          : "",
    );
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".shader"))) {
    [...read(`${folder}/${file}`).matchAll(/HLSLPROGRAM([^]*?)ENDHLSL/g)].forEach(
      ([, program], pass) => {
        const standIn = `${program.includes("_urp.hlsl") ? "#define UNIVERSAL\n" : ""}${read(beside("stand_ins/unity.hlsl"))}`;
        const text = included(program, standIn).replace(/#pragma (?!warning).*/g, "");
        const [vertex, fragment] = ["vertex", "fragment"].map(
          (stage) => program.match(`#pragma ${stage} (\\w+)`)[1],
        );
        const name = `unity_${file.slice(0, -7)}_${pass}`;
        // The later passes of URP differ little from one effect to the next.
        if (program.includes("_urp.hlsl") && pass > 0 && !["craters", "whirlpool"].includes(effect))
          return;
        save(name, `#define ${fragment} main\n${text}`);
        save(`${name}.vert`, `#define ${vertex} main\n${text}`);
      },
    );
  }
}

const effects = JSON.parse(whorl("list", "--json")).map(({ name }) => [name, name]);
for (const name of ["dusk", "blot", "slide"])
  effects.push([`${beside("../engines/kinds_header.hpp")}:${name}`, name]);
effects.push([own, "cloth"], [beside("../../examples/tutorial/zap.hpp"), "zap"]);
for (const [source, effect] of effects) {
  const exposed =
    { cloth: ["--expose", "weave", "--expose", "glow"], swoosh: ["--expose", "tint"] }[effect] ??
    [];
  whorl("export", source, "--engine", "unity", "-o", `unity/${effect}`);
  saveUnity(effect);
  if (effect === "water") continue;
  whorl("export", source, "--engine", "unreal", "-o", `unreal/${effect}`, ...exposed);
  unrealShaders(`unreal/${effect}`, effect).forEach(({ pixel, vertex }, number) => {
    save(`unreal_${effect}_${number}`, pixel);
    save(`unreal_${effect}_${number}.vert`, vertex);
  });
}
