// node call_node.mjs FUNCTION < WRAPPER: prints the wrapper and a pixel shader that calls it. The
// inputs come from a cbuffer, so that the compiler can fold none of them away.
import { readFileSync } from "node:fs";
import { argv, stdout } from "node:process";

const name = argv[2];
const wrapper = readFileSync(0, "utf8");
const signature = wrapper.match(new RegExp(`^\\w+ ${name}\\(([^)]*)\\)`, "m"));
if (!signature) throw new Error(`the wrapper has no function ${name}`);

let resources = "";
let constants = "";
let setup = "";
const values = signature[1].split(",").map((parameter) => {
  const [type, word] = parameter.trim().split(/\s+/);
  const input = `input_${word}`;
  if (type === "out") return "result";
  if (word === "uv") return "uv";
  if (type === "UnityTexture2D") {
    resources += `Texture2D ${input}_texture;\nSamplerState ${input}_sampler;\n`;
    setup += `  UnityTexture2D ${input} = { ${input}_texture, ${input}_sampler };\n`;
  } else if (type === "Texture2D" || type === "SamplerState") {
    resources += `${type} ${input};\n`;
  } else {
    constants += `  ${type} ${input};\n`;
  }
  return input;
});
const call = `${name}(${values.join(", ")})`;

stdout.write(`struct UnityTexture2D { Texture2D tex; SamplerState samplerstate; };
${wrapper}
${resources}cbuffer Inputs {
${constants}};
float4 main(float2 uv : TEXCOORD0) : SV_Target {
${setup}  float4 result;
  ${values.includes("result") ? call : `result = ${call}`};
  return result;
}
`);
