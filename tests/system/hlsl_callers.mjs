// Complete HLSL shaders around Whorl's functions and nodes. Every input comes from a cbuffer, or
// varies from pixel to pixel, so that a compiler can fold none of them away.
import { readFileSync } from "node:fs";

/** A pixel shader that gives the sum of all that `call` gives. `parameters` are its inputs and outputs. */
export function caller(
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
      const varies =
        /^(uv|p|direction|position|toeye|data)(_pin)?$/i.test(name) && /^float\d$/.test(type);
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

/** What a post process material of Unreal's has. */
const sceneTextures = `Texture2D PostProcessInput;
SamplerState PostProcessSampler;
float2 ViewportUVToSceneTextureUV(float2 uv, const uint id) { return uv * ResolvedView.ViewSizeAndInvSize.zw; }
float2 ClampSceneTextureUV(float2 uv, const uint id) { return saturate(uv); }
float4 SceneTextureLookup(float2 uv, int id, bool filtered) { return PostProcessInput.SampleLevel(PostProcessSampler, uv, 0.0); }
`;

/**
 * A pixel shader and a vertex shader for each node of an export to Unreal. The editor makes a
 * function of the node's pins and code. A pin takes the type of what it is given.
 */
export function unrealShaders(folder, effect) {
  const read = (path) => readFileSync(`${folder}/${path}`, "utf8");
  const nodes = read(`${effect}_node.txt`)
    .split(/^End Object/m)
    .slice(0, -1);
  return nodes.map((node) => {
    const include = read(`Shaders/${node.match(/"\/Project\/(.*)"/)[1]}`).replace(
      "#pragma once",
      "",
    );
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
      view +
      (include.includes("SceneTextureLookup") ? sceneTextures : "") +
      include +
      caller(floats(node.match(/ OutputType=CMOT_Float(\d)/)[1]), pins, call, stage);
    return {
      role: node.match(/Description="\w+ (\w+)"/)[1],
      pixel: `#define PIXELSHADER 1\n${text()}`,
      vertex: `#define PIXELSHADER 0\n${text("float4 main(float4 place : POSITION) : SV_Position")}`,
    };
  });
}
