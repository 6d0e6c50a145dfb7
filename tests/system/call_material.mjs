// Reads emitted GLSL, and prints a fragment shader that calls the material which the argument names
// as an engine would: parameters from a uniform block, and a footprint from screen derivatives.
import { readFileSync } from "node:fs";

const name = `whorl_${process.argv[2]}`;
const text = readFileSync(0, "utf8");
const parameters = text
  .match(new RegExp(`^WhorlMaterial ${name}\\(([^)]*)\\)`, "m"))[1]
  .split(",")
  .map((parameter) => parameter.trim().split(/\s+/));
const [point] = parameters.pop();
const place = point === "WhorlUvPoint" ? "data.xy" : "data.xyz";
const uniforms = parameters.map(([type, label]) => `uniform ${type} ${label};`);
const labels = parameters.map(([, label]) => label);

console.log(`#version 450
${text}
${uniforms.join("\n")}
in vec4 data;
out vec4 result;
void main() {
  WhorlMaterial m = ${name}(${labels.join(", ")}, ${point}(${place}, dFdx(${place}), dFdy(${place})));
  result = vec4(m.albedo, m.alpha) + vec4(m.normal, m.roughness) + vec4(m.emission, m.height);
}`);
