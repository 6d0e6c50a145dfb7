// A shot is a small scene that an engine builds from exported folders, and draws once.
//
// Its camera faces the origin. Each item is a mesh, an atmosphere, a sky, a 2D view, a screen pass
// or a spawner. One with `isChild` is a child of the item before it. A spawner plays `steps`: each
// spawns something, or lets `seconds` pass. The engine gives back a PNG, and the tag and the time
// of each arrival.
//
// In three.js an atmosphere's material is given `opacity` and cloned, and then the clone's opacity is
// multiplied by `fade`.
import { eyeOf, halfView, whorl } from "./pictures.mjs";

export function shotOf(items, settings = {}) {
  const { orbit = [20, 35, 1.7] } = settings;
  const fov = (360 / Math.PI) * Math.atan(halfView);
  return {
    width: 256,
    height: 192,
    seconds: 1.3,
    ambient: 0,
    sunlight: 0,
    sun: [0.1, 1, 0],
    fov,
    orbit,
    eye: eyeOf(orbit),
    items,
    ...settings,
  };
}

const folders = new Map();

/** An item from `whorl export SOURCE FLAG...`, which writes into exports/. */
export function exported(engine, kind, words, effect = words[0]) {
  const key = words.join(" ");
  if (!folders.has(key)) {
    folders.set(key, `look${folders.size}`);
    whorl("export", ...words, "--engine", engine, "-o", `exports/${folders.get(key)}`);
  }
  return { kind, effect, folder: folders.get(key) };
}

/** The picture in the manual. */
export function showcase(engine) {
  const item = (kind, words, more) => ({ ...exported(engine, kind, words.split(" ")), ...more });
  const flights = Array.from({ length: 6 }, (_, tag) => [
    { from: [-1.15, 0.05, 1.1], to: [1.25, 0.85, -0.2], size: 0.2, tag },
    { seconds: 0.24 },
  ]).flat();
  const drops = [
    [1.0, 0, 2.0],
    [1.35, 0, 1.5],
    [-1.15, 0, 1.1],
  ].flatMap((from, tag) => [{ from, size: 1.1, tag }, { seconds: 0.25 }]);
  return shotOf(
    [
      item("sky", "sky_dome --preset sunset"),
      item("mesh", "whirlpool --set rim=0 --set relief=0.3 --set eye=0.1", { scale: 14 }),
      item("mesh", "gas_planet", { position: [-1.9, 0.95, -1.6], scale: 1.5 }),
      item("mesh", "city_lights", { position: [1.6, 0.85, -0.4], scale: 0.85 }),
      item("atmosphere", "gas_planet", { position: [-1.9, 0.95, -1.6], scale: 1.5 }),
      item("atmosphere", "city_lights", { position: [1.6, 0.85, -0.4], scale: 0.85 }),
      item("spawner", "ring --preset footstep", { steps: drops }),
      item("spawner", "swoosh", { steps: flights }),
      item("spawner", "swoosh_particles", { steps: flights }),
    ],
    {
      width: 800,
      height: 400,
      orbit: [0, 9, 4.2],
      fov: 42,
      ambient: 0.1,
      sunlight: 1.3,
      sun: [-0.9, 0.2, 0.3],
      isSmooth: true,
    },
  );
}
