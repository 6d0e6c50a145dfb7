// The exports in a game that is being played: in Godot, in two releases of three.js, and as C#. It runs in
// a scratch folder, and leaves the pictures in shots/. WHORL and CHROMIUM name the two programs, and
// ./scenario is tests/system/scenario.cpp. ONLY may name one engine.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { runGodot } from "./godot.mjs";
import { withPage } from "./page.mjs";
import { pixelsOf, whorl } from "./pictures.mjs";
import { clocks, scene, steps } from "./scenario.mjs";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const logOf = (...command) =>
  execFileSync(command[0], command.slice(1), { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.split(" "));

writeFileSync("steps.txt", steps());
writeFileSync("scene.json", JSON.stringify(scene));
const expectedLog = logOf("./scenario");
const looks = {
  ...Object.fromEntries(
    [...clocks, "swoosh", "splash", "ring", "volume_clouds"].map((name) => [name, [name]]),
  ),
  once: ["ring", "--set=playback=once"],
  water: ["water", "--scene=scene.json"],
};
function exportAll(engine) {
  for (const [folder, words] of Object.entries(looks))
    whorl("export", ...words, "--engine", engine, "-o", `${engine}/${folder}`);
}

async function inPage(html, folders) {
  return withPage({ files: { "/": html }, folders }, async (page) => {
    const complaints = [];
    // Reading a canvas back draws a hint about speed from the driver.
    page.on(
      "console",
      (message) => /ReadPixels/.test(message.text()) || complaints.push(message.text()),
    );
    await page.evaluate(() => import("/game/play.js"));
    return { report: await page.evaluate((text) => globalThis.play(text), steps()), complaints };
  });
}

const engines = {
  async godot() {
    exportAll("godot");
    const { results, complaints } = await runGodot("play.gd", "godot", { "steps.txt": steps() });
    return { report: results[0], complaints };
  },

  three() {
    exportAll("three");
    copyFileSync(beside("three_play.mjs"), "three/play.js");
    return inPage(
      '<script type="importmap">{"imports": {"three": "/three/three.module.js"}}</script>',
      {
        "/three/": beside("../../node_modules/three/build/"),
        "/game/": "three/",
      },
    );
  },

  async three_newest() {
    exportAll("three");
    copyFileSync(beside("three_play.mjs"), "three/play.js");
    await build({
      logLevel: "error",
      base: "/game/",
      resolve: {
        alias: { three: beside("../../node_modules/three-newest/build/three.module.js") },
      },
      build: {
        outDir: resolve("built"),
        rollupOptions: { input: resolve("three/play.js"), output: { entryFileNames: "play.js" } },
      },
    });
    return inPage("<p>", { "/game/": "built/" });
  },

  unity() {
    exportAll("unity");
    const sources = readdirSync("unity", { recursive: true })
      .filter((name) => name.endsWith(".cs"))
      .map((name) => `unity/${name}`);
    execFileSync(
      "mcs",
      [
        "-warnaserror",
        "-out:play.exe",
        beside("unity/StandIns.cs"),
        beside("unity/Play.cs"),
        ...sources,
      ],
      { stdio: "inherit" },
    );
    return {
      report: { log: logOf("mono", "play.exe"), way: logOf("mono", "play.exe", "demo") },
      complaints: [],
    };
  },
};

function checkLog(log, context) {
  // A script works in doubles where C++ has floats.
  const worst = {};
  expectedLog.forEach(([head, ...numbers], i) => {
    const message = `line ${i} is ${log[i]}, not ${expectedLog[i]}`;
    assert.equal(log[i]?.[0], head, message);
    // The rest of a sample means nothing on dry land.
    if (head === "sample" && Number(numbers[7]) === 0)
      return assert.ok(Number(log[i][8]) < 0.002, message);
    numbers.forEach((number, k) => {
      const error = Math.abs(log[i][k + 1] - number);
      const kind = head === "sample" && k === 0 ? "height" : head;
      worst[kind] = Math.max(worst[kind] ?? 0, error);
      assert.ok(error < (head === "sample" ? 0.005 : 0.001), message);
    });
  });
  assert.equal(log.length, expectedLog.length);
  context.diagnostic(JSON.stringify(worst));
}

function checkPictures(engine, report) {
  const pixels = (title) => {
    const png = Buffer.from(report[title], "base64");
    writeFileSync(`shots/${engine}_${title.replace(/\W+/g, "_")}.png`, png);
    return pixelsOf(png);
  };
  const apart = (first, second) => {
    const [a, b] = [pixels(first), pixels(second)];
    return (
      (255 *
        a.reduce(
          (sum, pixel, i) => sum + Math.max(...[0, 1, 2].map((c) => Math.abs(pixel[c] - b[i][c]))),
          0,
        )) /
      a.length
    );
  };
  const where = (title, holds = (pixel) => Math.max(...pixel.slice(0, 3)) > 0.1) =>
    pixels(title).flatMap((pixel, i) => (holds(pixel) ? [[i % 128, Math.floor(i / 128)]] : []));
  const isMagenta = ([r, g, b]) => r > 0.9 && g < 0.1 && b > 0.9;
  const isNear = (places, [x, y], reach) =>
    places.some(([u, v]) => Math.hypot(u - x, v - y) < reach);

  test("an effect pauses with the game, and one with no script still moves", () => {
    assert.ok(apart("running", "paused") > 0.5);
    assert.equal(apart("paused", "still paused"), 0);
    assert.ok(apart("no script", "no script later") > 0.5);
  });
  test("a change of speed ten minutes in changes only the pace", () =>
    assert.ok(apart("steady", "faster") < 1.2 * apart("before", "steady")));
  test("a change of rate leaves a spawned ring's pattern where it is", () =>
    assert.ok(where("clear air").length > 200 && apart("clear air", "ring tweened") < 0.05));
  test("a copied clock is in step after that change", () =>
    assert.equal(apart("faster", "in step"), 0));
  test("a river follows the engine's curve, and a whirlpool can grow from nothing", () => {
    // The river is 2 deep along its middle, and the funnel a fifth of its radius.
    report.parts.forEach((depth, i) =>
      assert.ok(Math.abs(depth - (i === 2 ? 1.6 : 2)) < 0.1, `${report.parts}`),
    );
  });
  test("a ring that plays once shows, ends, and can be played again", () => {
    assert.ok(where("once").length > 200);
    assert.equal(where("once over").length, 0);
    assert.equal(apart("once", "once again"), 0);
  });
  test("instances share nothing", () => {
    assert.deepEqual(report.shared, [false, false]);
    assert.equal(apart("beside a duplicate", "clear air"), 0);
  });
  test("fog swallows a spawned ring", () =>
    assert.ok(where("clear air").length > 200 && where("fog").length === 0));
  test("smoke shows over a river from both sides", () => {
    for (const z of [4, -8]) assert.ok(where(`smoke from ${z}`, isMagenta).length > 150);
  });
  test("spawners draw in 2D and on the UI", () => {
    for (const title of ["2D ring", "UI ring"]) {
      const lit = where(title);
      const middle = [0, 1].map(
        (axis) =>
          (Math.min(...lit.map((place) => place[axis])) +
            Math.max(...lit.map((place) => place[axis]))) /
          2,
      );
      assert.ok(isNear([middle], [96, 32], 3), `${title} is at ${middle}`);
    }
    assert.ok(apart("2D ring", "UI ring") < 0.5);
    assert.ok(
      where("2D splash").filter(([, y]) => y < 28).length > 20 &&
        !where("2D splash").some(([, y]) => y > 40),
    );
    assert.ok(
      isNear(where("2D swoosh"), [96, 32], 6) && !isNear(where("2D swoosh"), [14, 114], 20),
    );
  });
  test("clouds that are drawn a slice per frame catch up with the marched ones", (context) => {
    context.diagnostic(
      `${apart("later disc", "marched")} against ${apart("first disc", "marched")}`,
    );
    assert.ok(apart("later disc", "marched") < 0.4 * apart("first disc", "marched"));
  });
  test("the crate is within 2 cm of the drawn surface, also after the origin moves", () => {
    pixels("water");
    assert.ok(Math.abs(report.shifted[0] - 30) < 0.005);
    for (const [over, under] of [...report.probes, report.shifted[1]])
      assert.ok(over > 0.98 && under < 0.9, `${report.probes.join(" ")} ${report.shifted}`);
  });
  if (engine === "godot") return;

  test("clipping planes, override materials, and other kinds of depth hold for effects too", () => {
    assert.equal(where("clipped").length + where("overridden").length, 0);
    for (const depth of ["logarithmic", "reversed"]) {
      assert.ok(
        isNear(where(`${depth} wall`, isMagenta), [64, 64], 1) &&
          where(`${depth} wall`).length === 128 * 128,
      );
      assert.ok(isNear(where(`${depth} swoosh`), [96, 32], 6));
    }
  });
  test("the last dispose frees a texture, and a spawner has no box", () => {
    const [both, one, none] = report.textures;
    assert.ok(both > one && one > none && both - one === one - none - 1, `${report.textures}`);
    assert.equal(report.box, 49.5);
  });
  test("a colour may be a number, and a failure names its cause and loses nothing", () => {
    assert.deepEqual(report.red, [1, 0, 0]);
    for (const [cause, message] of report.errors) assert.ok(message.includes(cause), message);
    assert.equal(report.kept, 64);
  });
}

for (const [engine, run] of Object.entries(engines)) {
  if ((process.env.ONLY ?? engine) !== engine) continue;
  const { report, complaints } = await run();
  describe(engine, () => {
    test("it does not complain", () => assert.deepEqual(complaints, []));
    test("its events, clocks and water are those of C++", (context) =>
      checkLog(report.log, context));
    test("the demo's crate drifts down the river and into the whirlpool", () => {
      const [first, last] = [report.way[0], report.way.at(-1)].map((line) =>
        line.slice(1).map(Number),
      );
      assert.ok(first[0] < -20 && first[1] > 1, `${first}`);
      assert.ok(Math.hypot(last[0] - 8, last[2]) < 6 && last[1] < -0.1, `${report.way.join(" ")}`);
    });
    if (engine !== "unity") checkPictures(engine, report);
  });
}
