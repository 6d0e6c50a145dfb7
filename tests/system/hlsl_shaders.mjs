// node hlsl_shaders.mjs WHORL: writes into shaders/ a complete shader for each wrapper, each export
// to Unity and Unreal, and each ring function that takes an array. Every input comes from a cbuffer,
// so that a compiler can fold none of them away.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const whorl = (...words) =>
  execFileSync(process.argv[2], words, { encoding: "utf8", maxBuffer: 1 << 26 });
const read = (path) => readFileSync(path, "utf8");
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const save = (name, text) => writeFileSync(`shaders/${name}.hlsl`, text);
mkdirSync("shaders");

/** A pixel shader that gives the sum of all that `call` gives. `parameters` are its inputs and outputs. */
function caller(
  returned,
  parameters,
  call,
  stage = "float4 main(float4 place : TEXCOORD0) : SV_Target",
) {
  let [resources, constants, setup, sum] = ["", "  float4 input_unused;\n", "", ""];
  const add = (type, name) =>
    (sum += `  sum += dot(${/\dx\d/.test(type) ? `${name}[0]` : name}, (${type.replace(/x\d/, "").replace("bool", "float")})1);\n`);
  for (const parameter of parameters) {
    const [name, type, direction] = parameter.trim().split(/\s+/).reverse();
    if (direction === "out") {
      setup += `  ${type} ${name};\n`;
      add(type, name);
    } else if (type === "UnityTexture2D") {
      resources += `Texture2D input_${name};\nSamplerState input_${name}_sampler;\n`;
      setup += `  UnityTexture2D ${name} = { input_${name}, input_${name}_sampler };\n`;
    } else {
      if (/Texture2D|SamplerState/.test(type)) resources += `${type} input_${name};\n`;
      else constants += `  ${type} input_${name};\n`;
      const varies = /^(uv|p|direction|position)(_pin)?$/i.test(name) && /^float\d$/.test(type);
      setup += `  ${type} ${name} = ${varies ? `(${type})place` : `input_${name}`};\n`;
    }
  }
  if (returned !== "void") add(returned, "returned");
  return `${resources}cbuffer Inputs {\n${constants}};
${stage} {
${setup}  ${returned === "void" ? "" : `${returned} returned = `}${call};
  float sum = 0.0;
${sum}  return sum;
}
`;
}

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
      "portal",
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

function saveUnity(effect) {
  [...read(`unity/${effect}/${effect}.shader`).matchAll(/HLSLPROGRAM([^]*?)ENDHLSL/g)].forEach(
    ([, program], pass) => {
      const standIn = `${program.includes("universal") ? "#define UNIVERSAL\n" : ""}${read(beside("stand_ins/unity.hlsl"))}`;
      const text = program
        .replace(/#pragma .*/g, "")
        .replace(/#include "(.*)"/g, (_, path) =>
          path.startsWith(effect)
            ? read(`unity/${effect}/${path}`)
            : /Core|UnityCG/.test(path)
              ? standIn
              : "",
        );
      save(`unity_${effect}_${pass}`, `#define whorl_fragment main\n${text}`);
      save(`unity_${effect}_${pass}.vert`, `#define whorl_vertex main\n${text}`);
    },
  );
}

/** The editor makes a function of the node's pins and code. A pin takes the type of what it is given. */
function saveUnreal(effect) {
  read(`unreal/${effect}/${effect}_node.txt`)
    .split(/^End Object/m)
    .slice(0, -1)
    .forEach((node, number) => {
      const include = read(
        `unreal/${effect}/Shaders/${node.match(/"\/Project\/(.*)"/)[1]}`,
      ).replace("#pragma once", "");
      const [, call] = node.match(/Code="return (.*);"/);
      const signature = include.slice(include.indexOf(call.split("(")[0]));
      const floats = (size) => `float${size}`.replace("1", "");
      const pins = [...node.matchAll(/InputName="(\w+)"/g)].flatMap(([, name]) => {
        const [, type] = signature.match(new RegExp(`(\\w+) ${name}\\b`));
        return type === "Texture2D"
          ? [`${type} ${name}`, `SamplerState ${name}Sampler`]
          : [`${type} ${name}`];
      });
      for (const [, name, size] of node.matchAll(/OutputName="(\w+)",OutputType=CMOT_Float(\d)/g))
        pins.push(`out ${floats(size)} ${name}`);
      const view =
        "struct View { float4x4 ViewToClip; float4 ViewSizeAndInvSize; float3 ViewRight, ViewUp, ViewForward; };\ncbuffer Views { View ResolvedView; };\n";
      const text = (stage) =>
        include +
        view +
        caller(floats(node.match(/ OutputType=CMOT_Float(\d)/)[1]), pins, call, stage);
      save(`unreal_${effect}_${number}`, `#define PIXELSHADER 1\n${text()}`);
      save(
        `unreal_${effect}_${number}.vert`,
        `#define PIXELSHADER 0\n${text("float4 main(float4 place : POSITION) : SV_Position")}`,
      );
    });
}

const effects = JSON.parse(whorl("list", "--json")).map(({ name }) => [name, name]);
for (const [source, effect] of [...effects, [own, "cloth"]]) {
  const exposed =
    { cloth: ["--expose", "weave", "--expose", "glow"], swoosh: ["--expose", "tint"] }[effect] ??
    [];
  whorl("export", source, "--engine", "unity", "-o", `unity/${effect}`);
  whorl("export", source, "--engine", "unreal", "-o", `unreal/${effect}`, ...exposed);
  saveUnity(effect);
  saveUnreal(effect);
}
