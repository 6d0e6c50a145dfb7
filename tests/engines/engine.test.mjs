// The exports in the engine that ENGINE names: godot or three. It runs in a scratch folder, and
// leaves the pictures in shots/. WHORL and CHROMIUM name the two programs.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import {
  difference,
  eyeOf,
  halfView,
  materialMaps,
  matte,
  overBlack,
  pixelsOf,
  pngOf,
  project,
  rendered,
} from "./pictures.mjs";
import { exported, shotOf, showcase } from "./shots.mjs";

const engine = process.env.ENGINE;
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

// In 1/255 of sRGB; docs/export.md says where the differences come from.
const flatLimit = { mean: 2, most: 6 };
const unlitLimit = { mean: 4, most: 12 };
const litLimit = { mean: 8, most: 24 };

// In 3D, Godot's Compatibility renderer darkens what is under 32/255 by up to 5, in any material.
const darkest = engine === "godot" ? 32 / 255 : 0;

const cases = [];
const add = (name, shot, check) => cases.push({ name, shot, check });
const fileOf = (name) => `shots/${name.replace(/\W+/g, "_")}`;

function assertNear({ name, shot, pixels, report }, expected, limit) {
  writeFileSync(`${fileOf(name)}_expected.png`, pngOf(shot, expected));
  const { mean, most } = difference(expected, pixels, limit === flatLimit ? 0 : darkest);
  report(`mean ${mean.toFixed(2)}, 95% within ${most.toFixed(1)}`);
  assert.ok(mean <= limit.mean && most <= limit.most, `mean ${mean}, 95% within ${most}`);
  return mean;
}

// The CLI's preview tilts and spins a planet. In an engine that is up to the node.
const upright = ["spin", "yaw", "pitch", "roll"].map((name) => `--set=${name}=0`);

function addMaterial(
  words,
  { effect = words[0], isSphere = false, hasLamps = false, isLit = true, isSmooth = false } = {},
) {
  const item = exported(engine, "mesh", words, effect);
  const title = [effect, ...words.slice(1)].join(" ");
  let maps;
  const expected = (shot, tilt) =>
    matte(
      shot,
      (maps ??= materialMaps(shot, [...words, ...(isSphere ? upright : [])])),
      { isSphere, hasLamps },
      tilt,
    );

  const night = eyeOf([200, -35, 1]);
  add(`${title}, unlit`, shotOf([item], { ambient: 1, sun: night }), (result) =>
    assertNear(result, expected(result.shot), unlitLimit),
  );
  if (!isLit) return;
  add(`${title}, lit`, shotOf([item], { sunlight: 1, sun: [0.75, 0.5, 0.45] }), (result) => {
    const error = assertNear(result, expected(result.shot), litLimit);
    const errorIf = (shot, tilt) => difference(expected(shot, tilt), result.pixels, darkest).mean;
    assert.ok(
      errorIf({ ...result.shot, sun: [-0.75, 0.3, 0.45] }) > 1.5 * error,
      "it does not follow the sun",
    );
    if (isSmooth) return;
    assert.ok(
      Math.min(errorIf(result.shot, [-1, 1]), errorIf(result.shot, [1, -1])) > error,
      "its normals are mirrored",
    );
  });
}

function addPicture(words, effect = words[0]) {
  const item = exported(engine, "picture", words, effect);
  // A planet's export has sphere maps, where the command's picture takes cube strips.
  const pathOf = (slot) => `exports/${item.folder}/textures/${slot}.png`;
  const maps = ["color", "terrain", "relief"].filter((slot) =>
    [slot, "cones"].map(pathOf).every(existsSync),
  );
  add(`${effect}, flat`, shotOf([item], { width: 512, height: 384 }), (result) =>
    assertNear(
      result,
      overBlack(
        rendered(result.shot, ...words, ...maps.map((slot) => `--texture=${slot}=${pathOf(slot)}`)),
      ),
      flatLimit,
    ),
  );
}

const cloth = [beside("awkward_header.hpp"), "--set", "glow=0.05,0.2,0.1", "--set", "step=1"];
const sonar = [beside("../../examples/tutorial/sonar.hpp"), "--preset", "amber"];
addMaterial(["whirlpool"]);
addMaterial(["whirlpool", "--preset", "portal", "--set", "arms=5"], { isLit: false });
addMaterial(["flow"]);
addMaterial(["flow", "--preset", "lava"], { isLit: false });
addMaterial(["ring"], { isLit: false });
addMaterial(["ring_wave"], { isLit: false });
addMaterial(["gas_planet"], { isSphere: true, isSmooth: true });
addMaterial(["craters"], { isSphere: true });
addMaterial(["biomes"], { isSphere: true });
addMaterial(["city_lights"], { isSphere: true, isSmooth: true, hasLamps: true });
addMaterial(cloth, { effect: "cloth" });
addMaterial([beside("orb_header.hpp")], { effect: "orb", isLit: false });
const namesake = engine === "godot" ? "colors" : "whorl_surface";
addMaterial([`${beside("namesakes_header.hpp")}:${namesake}`], { effect: namesake, isLit: false });
addMaterial(sonar, { effect: "sonar", isLit: false });
if (engine === "godot") {
  for (const effect of "whirlpool flow ring ring_wave gas_planet craters biomes city_lights sky_dome".split(
    " ",
  ))
    addPicture([effect]);
  addPicture(cloth, "cloth");
  addPicture(sonar, "sonar");
}

// The CLI draws the haze in the planet's own shader, and the halo on a quad behind it.
const withAir = (words, settings, turn = 0) =>
  shotOf(
    [
      { ...exported(engine, "mesh", words), turn },
      { ...exported(engine, "atmosphere", words), isChild: true },
    ],
    { sun: [0.75, 0.5, 0.45], ...settings },
  );
const asTheCliDraws = (shot, words) =>
  rendered(
    shot,
    ...words,
    ...upright,
    `--camera=${shot.orbit}`,
    `--light=${shot.sun}`,
    "--supersample=1",
    "--background=#000000",
  );
const blackPlanet = ["craters", "--set=tint=0,0,0", "--set=air_color=0.16,0.42,1"];
add("an atmosphere on a turned planet", withAir(blackPlanet, {}, 2), (result) =>
  assertNear(result, asTheCliDraws(result.shot, blackPlanet), unlitLimit),
);
if (engine === "three") {
  add(
    "an atmosphere under a point light",
    withAir(blackPlanet, { isSunAPoint: true }, 2),
    (result) => assertNear(result, asTheCliDraws(result.shot, blackPlanet), unlitLimit),
  );
  const faded = withAir(blackPlanet, {}, 2);
  Object.assign(faded.items[1], { opacity: 0.5, fade: 0.5 });
  add("an atmosphere's clone keeps its opacity, and can be faded", faded, (result) => {
    const whole = pixelsOf(readFileSync(`${fileOf("an atmosphere on a turned planet")}.png`));
    assertNear(
      result,
      whole.map((pixel) => pixel.map((x) => 0.25 * x)),
      flatLimit,
    );
  });
}
// Both engines blend sRGB values here, where light can only be added roughly.
add(
  "an atmosphere over lit ground",
  withAir(["biomes"], { sunlight: 1, hasShadows: true }),
  ({ shot, pixels, report }) => {
    const [ground, air] = ["biomes, lit", "an atmosphere on a turned planet"].map((name) =>
      pixelsOf(readFileSync(`${fileOf(name)}.png`)),
    );
    const summed = ground.map((pixel, i) => pixel.map((x, c) => Math.min(x + air[i][c], 1)));
    const expected = asTheCliDraws(shot, ["biomes"]);
    const [error, ...rivals] = [pixels, summed, ground].map(
      (each) => difference(expected, each, darkest).mean,
    );
    report(
      `mean ${error.toFixed(2)}; ${rivals.map((x) => x.toFixed(2))} for a plain sum, and for no air`,
    );
    assert.ok(error < 0.7 * Math.min(...rivals));
  },
);
// The camera is just above the ground, and looks up.
const airAlone = {
  ...exported(engine, "atmosphere", blackPlanet),
  position: [0, -10.1, 0],
  scale: 20,
};
add("an atmosphere from inside", shotOf([airAlone], { orbit: [0, -20, 0.1] }), ({ pixels }) =>
  assert.ok(pixels.every(([red, , blue]) => blue > 0.3 && blue > red)),
);

// The left half of these maps is a red bank, and the right half a river.
const halves = (left, right) =>
  pngOf(
    { width: 16, height: 1 },
    Array.from({ length: 16 }, (_, x) => (x < 8 ? left : right)),
  );
writeFileSync("height.png", halves([1, 1, 1], [0, 0, 0]));
writeFileSync("ground.png", halves([0.8, 0, 0], [0.8, 0, 0]));
writeFileSync("flow_map.png", halves([0.5, 0.5, 0], [0.5, 0.9, 0]));
const ownRiver = ["height", "ground", "flow_map"].map((slot) => `--texture=${slot}=${slot}.png`);
add(
  "a river of one's own",
  shotOf([exported(engine, "mesh", ["flow", ...ownRiver])], { ambient: 1 }),
  ({ shot, pixels }) => {
    const colorAt = (across) => {
      const [x, y] = project(shot, [across, 0, 0]).map(Math.floor);
      return pixels[y * shot.width + x];
    };
    // The map does not repeat, so the bank reaches the very edge.
    for (const [red, green] of [-0.49, -0.2].map(colorAt))
      assert.ok(Math.abs(red - 0.8) < 0.05 && green < 0.15, `the bank is ${red}, ${green}`);
    for (const [red, , blue] of [0.2, 0.49].map(colorAt)) assert.ok(blue > red);
  },
);

// The command's eye stands 0.01 behind the middle of a dome whose radius is 0.5.
const domeFov = (360 / Math.PI) * Math.atan(1.02 * halfView);
for (const [body, ...sky] of [
  ["sun", "sky_dome"],
  ["sun", "volume_clouds"],
  ["moon", "sky_dome", "--preset=night"],
  ["moon", "volume_clouds", "--set=sun=0,-1,0"],
]) {
  add(
    `${sky[0]} follows the ${body}`,
    shotOf([exported(engine, "sky", sky)], {
      orbit: [30, -35, 0.01],
      sunlight: 1,
      sun: [-0.3, 0.4, -0.8],
      fov: domeFov,
    }),
    (result) => {
      const { shot } = result;
      const sun = shot.sun.map((x) => (body === "moon" ? -x : x));
      assertNear(
        result,
        rendered(shot, ...sky, `--camera=${shot.orbit}`, `--light=${sun}`),
        unlitLimit,
      );
    },
  );
}

// A spawner's first splash has the seed 0. This one drifts to the origin.
const lone = [
  "splash",
  ..."count=1 scatter=0 seed=0 water=0".split(" ").map((pair) => `--set=${pair}`),
];
const landing = [{ from: [-0.4, 0, 0.2], drift: [1, 0, -0.5], size: 1, tag: 3 }, { seconds: 0.4 }];
add(
  "a spawned splash",
  shotOf([{ ...exported(engine, "spawner", ["splash"]), steps: landing }], {
    seconds: 0.4,
    orbit: [20, 25, 0.9],
  }),
  (result) => {
    const { shot, pixels } = result;
    assert.ok(pixels.filter(([red]) => red > 0.3).length > 0.02 * pixels.length);
    assertNear(
      result,
      overBlack(rendered(shot, ...lone, `--camera=${shot.orbit}`, "--supersample=1")),
      litLimit,
    );
  },
);

// With no pattern, a spawned ring is the first one that the effect schedules by itself. It floats
// 0.002 above where it is spawned.
writeFileSync("grey.png", pngOf({ width: 1, height: 1 }, [[0.8, 0.8, 0.8]]));
for (const words of [
  ["ring", "--texture", "noise=grey.png"],
  ["ring_wave", "--set", "strength=0"],
]) {
  const steps = [
    { from: [5, 0, 5], size: 1, tag: 7 },
    { seconds: 1.9 },
    { from: [0, -0.002, 0], size: 1, tag: 8 },
    { seconds: 0.15 },
    { seconds: 0.35 },
  ];
  const item = { ...exported(engine, "spawner", words), steps, position: [3, 4, 5] };
  add(`a spawned ${words[0]}`, shotOf([item], { seconds: 0.5 }), (result) => {
    assertNear(
      result,
      matte(result.shot, materialMaps(result.shot, [...words, "--set", "count=1"]), {}),
      unlitLimit,
    );
    assert.deepEqual(
      result.arrivals.map(([tag, seconds]) => [tag, seconds.toFixed(2)]),
      [[7, "2.05"]],
    );
  });
}

/** The brightest pixel within 16 of a place. */
function lightAt({ shot, pixels }, [x, y]) {
  const isNear = (_, i) => Math.hypot((i % shot.width) - x, i / shot.width - y) < 16;
  return Math.max(...pixels.filter(isNear).map(([red]) => red));
}

// Of 2 seconds: the head has scrolled 1.25 of 2.25, or a spark that lives 0.45 is the last to be born.
for (const [effect, arrival] of [
  ["swoosh", (2 * 1.25) / 2.25],
  ["swoosh_particles", 2 * (1 - 0.45)],
]) {
  const [from, to, screen] = [
    [-1.2, -0.6, 0],
    [1.1, -0.3, 0],
    [0.7, 0.15],
  ];
  const spawns = [
    { from, to, size: 0.5, tag: 1 },
    { from, screen, tag: 2 },
  ];
  const after = (...times) =>
    shotOf(
      [
        {
          ...exported(engine, "spawner", [effect]),
          steps: [...spawns, ...times.map((seconds) => ({ seconds }))],
        },
      ],
      { orbit: [10, 10, 4] },
    );
  const ends = (shot) => [project(shot, to), [screen[0] * shot.width, screen[1] * shot.height]];
  add(`${effect} sets out`, after(0.3), (result) => {
    assert.ok(lightAt(result, project(result.shot, from)) > 0.3);
    for (const end of ends(result.shot)) assert.equal(lightAt(result, end), 0);
    assert.deepEqual(result.arrivals, []);
  });
  add(`${effect} arrives`, after(arrival - 0.01, 0.02, 0.1), (result) => {
    for (const end of ends(result.shot)) assert.ok(lightAt(result, end) > 0.3);
    assert.deepEqual(
      result.arrivals.map(([tag, seconds]) => [tag, Math.round(100 * (seconds - arrival))]),
      [
        [1, 1],
        [2, 1],
      ],
    );
  });
  add(`${effect} arrives once in a long frame`, after(9, 9), ({ pixels, arrivals }) => {
    assert.ok(pixels.every(([red]) => red === 0));
    assert.deepEqual(arrivals, [
      [1, 9],
      [2, 9],
    ]);
  });
}

const kinds = (name) => `${beside("kinds_header.hpp")}:${name}`;
const dusk = exported(engine, "sky", [kinds("dusk")], "dusk");
add("a user's sky", shotOf([dusk], { orbit: [30, -35, 0.01], fov: domeFov }), (result) =>
  assertNear(
    result,
    rendered(result.shot, kinds("dusk"), `--camera=${result.shot.orbit}`),
    unlitLimit,
  ),
);

const zap = exported(
  engine,
  "spawner",
  [beside("../../examples/tutorial/zap.hpp"), "--set=stray=0"],
  "zap",
);
const strike = { from: [-1.2, -0.6, 0], to: [1.1, 0.5, 0], size: 0.8, tag: 1 };
const zapped = (...steps) => shotOf([{ ...zap, steps }], { orbit: [10, 10, 4] });
add(
  "a user's events fly",
  zapped(strike, { from: strike.from, screen: [0.2, 0.1], tag: 2 }, { seconds: 0.1 }),
  (result) => {
    const { shot } = result;
    for (const end of [
      project(shot, strike.from),
      project(shot, strike.to),
      [0.2 * shot.width, 0.1 * shot.height],
    ])
      assert.ok(lightAt(result, end) > 0.5);
    assert.equal(lightAt(result, project(shot, [1.1, -0.7, 0])), 0);
    assert.deepEqual(result.arrivals, []);
  },
);
add(
  "a user's events end",
  zapped(strike, { seconds: 0.5 }, { seconds: 0.25 }),
  ({ pixels, arrivals }) => {
    assert.ok(pixels.every(([red]) => red === 0));
    assert.deepEqual(arrivals, [[1, 0.75]]);
  },
);

// After 1.5 seconds its radius is 0.75 of its size.
const blot = {
  ...exported(engine, "spawner", [kinds("blot")], "blot"),
  steps: [{ from: [0.2, 0, 0], size: 0.4, tag: 1 }, { seconds: 1.5 }],
};
add("a user's events land", shotOf([blot]), ({ shot, pixels }) => {
  const redAt = (point) => {
    const [x, y] = project(shot, point).map(Math.floor);
    return pixels[y * shot.width + x][0];
  };
  assert.deepEqual(
    [-0.13, -0.04, 0.44, 0.53].map((x) => Math.round(redAt([x, 0, 0]))),
    [0, 1, 1, 0],
  );
});

// The command is given the engine's own frame, as the shot before drew it.
const backdrop = [dusk, exported(engine, "mesh", ["gas_planet"])];
add("a frame", shotOf(backdrop, { ambient: 1 }), ({ pixels }) =>
  assert.ok(pixels.some(([red]) => red > 0.5)),
);
add(
  "a user's screen pass",
  shotOf([...backdrop, exported(engine, "screen", [kinds("slide")], "slide")], { ambient: 1 }),
  (result) => {
    const scene = [`--texture=frame=${fileOf("a frame")}.png`, "--read=frame=as_is"];
    assertNear(result, rendered(result.shot, kinds("slide"), ...scene), flatLimit);
  },
);

add("showcase", showcase(engine), ({ pixels }) => {
  assert.ok(pixels.filter(([r, g, b]) => r + g + b === 0).length < 0.001 * pixels.length);
});

mkdirSync("shots", { recursive: true });
const { takeShots } = await import(`./${engine}.mjs`);
const shots = cases.map(({ shot }) => shot);
const runs = [];
for (const release of engine === "three" ? ["three", "three-newest"] : [engine])
  runs.push({ release, ...(await takeShots(shots, "exports", release)) });
for (const { release, results, complaints } of runs) {
  test(`${release} does not complain`, () => assert.deepEqual(complaints, []));
  cases.forEach(({ name, shot, check }, i) =>
    test(`${name} in ${release}`, (context) => {
      const png = Buffer.from(results[i].png, "base64");
      writeFileSync(`${fileOf(name)}.png`, png);
      check({
        name,
        shot,
        pixels: pixelsOf(png),
        arrivals: results[i].arrivals,
        report: (text) => context.diagnostic(text),
      });
    }),
  );
}
