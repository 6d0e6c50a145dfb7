// node look_shaders.mjs WHORL: writes looks/EFFECT.LOOK.hlsl, the pixel shader of each preset's
// export to Unreal, and prints their names. In the look `uniforms` every parameter is a pin.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";

import { unrealShaders } from "../tests/system/hlsl_callers.mjs";

const whorl = process.argv[2];

/** A parameter that the material does not read can have no pin, and is left out. */
function exportLook(effect, flags, exposed) {
  const pins = exposed.flatMap((name) => ["--expose", name]);
  const words = ["export", effect, "--engine", "unreal", "-o", effect, ...flags, ...pins];
  const { status, stderr } = spawnSync(whorl, words, { encoding: "utf8" });
  if (status === 0)
    return unrealShaders(effect, effect).findLast(({ role }) => role !== "atmosphere").pixel;
  const unread = stderr.match(/does not read '(\w+)'/)?.[1];
  if (!exposed.includes(unread)) throw new Error(stderr);
  return exportLook(
    effect,
    flags,
    exposed.filter((name) => name !== unread),
  );
}

function save(name, text) {
  writeFileSync(`looks/${name}.hlsl`, text);
  console.log(name);
}

mkdirSync("looks");
const effects = JSON.parse(execFileSync(whorl, ["list", "--json"]));
for (const { name, params, presets } of effects.filter((effect) => !effect.takes_scene)) {
  save(
    `${name}.uniforms`,
    exportLook(
      name,
      [],
      params.map((param) => param.name),
    ),
  );
  for (const preset of presets)
    save(`${name}.${preset}`, exportLook(name, ["--preset", preset], []));
}
