// released_shots.mjs godot|three FOLDER: runs a release's own programs, which lie under the current
// folder, on the exports of the command that WHORL names. It writes their pictures and events.
import assert from "node:assert/strict";
import { rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [engine, folder] = process.argv.slice(2);
const released = (name) => import(pathToFileURL(`tests/engines/${name}.mjs`).href);
const { exported, shotOf, showcase } = await released("shots");
const { takeShots } = await released(engine);

rmSync("exports", { recursive: true, force: true });
const spawner = (effect, ...steps) => ({ ...exported(engine, "spawner", [effect]), steps });
const shots = [
  { ...showcase(engine), width: 320, height: 160 },
  shotOf([
    spawner(
      "splash",
      { from: [-0.4, 0, 0.2], drift: [1, 0, -0.5], size: 1, tag: 1 },
      { seconds: 0.4 },
    ),
    spawner(
      "swoosh",
      { from: [-0.5, 0, 0], screen: [0.8, 0.2], tag: 2 },
      { seconds: 0.7 },
      { seconds: 0.5 },
    ),
  ]),
  ...(engine === "godot"
    ? [shotOf([exported(engine, "picture", ["flow"])], { width: 96, height: 96 })]
    : []),
];
const { results, complaints } = await takeShots(shots, "exports");
assert.deepEqual(complaints, []);
results.forEach(({ png }, i) =>
  writeFileSync(`${folder}/${engine}_${i}.png`, Buffer.from(png, "base64")),
);
writeFileSync(`${folder}/${engine}.json`, JSON.stringify(results.map(({ arrivals }) => arrivals)));
