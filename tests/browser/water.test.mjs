// Editing the water in the page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { canvasOf, dragOver, drawn, isNear, newPage, unzipped, whorl } from "./gallery.mjs";

/** The island's area is 80 m square, from (8, 8). */
const uvOf = (x, z) => [(x - 8) / 80, (z - 8) / 80];
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
function assertClose(actual, expected, within) {
  assert.equal(actual.length, expected.length);
  expected.forEach((x, i) =>
    assert.ok(Math.abs(actual[i] - x) < within, `${actual[i]} is not ${x}`),
  );
}

// SwiftShader takes seconds over a large picture of water.
const side = 160;
whorl("gallery", "water", "--size", `${side}`, "-o", "small");

async function openWater() {
  const page = await newPage();
  await page.goto(`${pathToFileURL(resolve("small/index.html"))}#time=0.4`);
  await drawn(page);
  return page;
}

async function useTool(page, tool) {
  await page.click(`#water-tools [value="${tool}"]`);
  await page.waitForSelector(`#water-tools [value="${tool}"][aria-pressed="true"]`);
  await drawn(page);
}

test("an edited scene is saved, exported, loaded and undone, and the command draws the same", async () => {
  const page = await openWater();
  await useTool(page, "move");
  assert.ok(
    isNear("small/water.png", await canvasOf(page)),
    "the page's own water is the command's",
  );
  await dragOver(page, uvOf(17, 23), uvOf(12, 27));
  await useTool(page, "whirlpool");
  await dragOver(page, uvOf(76, 40));
  const shown = await canvasOf(page);
  assert.ok(!isNear("small/water.png", shown));

  await unzipped(page, "#save", "edited");
  const scene = readJson("edited/water_lake_look/scene.json");
  assertClose(scene.rivers[0].points[3], [12, 2.3, 27], 0.3);
  assertClose(scene.whirlpools[1].center, [76, 40], 0.3);
  const look = ["water", "--params", "edited/water_lake_look/look.json"];
  whorl("render", ...look, "-o", "edited.png");
  assert.ok(isNear("edited.png", shown));
  // The river has a bed at its new place, so that its water shows there.
  const { data } = PNG.sync.read(shown);
  const [red, , blue] = data.subarray(
    4 * (side * Math.round(side * uvOf(12, 27)[1]) + Math.round(side * uvOf(12, 27)[0])),
  );
  assert.ok(blue > 0.9 * red);

  await unzipped(page, '#engines [value="godot"]', "for_godot");
  whorl("export", ...look, "--engine", "godot", "-o", "command_godot");
  const [ours, theirs] = ["for_godot/water_lake", "command_godot"].map((folder) =>
    readJson(`${folder}/scene.json`),
  );
  for (const list of ["records", "ground", "whirlpools"])
    assertClose(ours[list], theirs[list], 0.001);

  await page.click("#undo");
  await page.click("#undo");
  await drawn(page);
  assert.ok(isNear("small/water.png", await canvasOf(page)));
  await page.setInputFiles("#look-files", "edited.zip");
  await page.getByText("Loaded.").waitFor();
  await drawn(page);
  assert.ok(isNear("edited.png", await canvasOf(page)));

  await page.click("#reset-scene");
  await drawn(page);
  assert.ok(isNear("small/water.png", await canvasOf(page)));
  await page.click("#undo");
  await drawn(page);
  assert.ok(isNear("edited.png", await canvasOf(page)));
});

test("a click makes ripples, and a crate circles the whirlpool", async () => {
  const page = await openWater();
  const pauseAt = async (seconds) => {
    await page.fill("#time", `${seconds}`);
    await drawn(page);
  };
  const crate = () =>
    page.$eval("#overlay", (overlay) => {
      const { data, width } = overlay
        .getContext("2d")
        .getImageData(0, 0, overlay.width, overlay.height);
      const places = [...data.keys()]
        .filter((i) => i % 4 === 3 && data[i] > 0)
        .map((i) => [(i >> 2) % width, (i >> 2) / width]);
      return [0, 1].map(
        (axis) =>
          8 + (80 * places.reduce((sum, place) => sum + place[axis], 0)) / places.length / width,
      );
    });
  await useTool(page, "crate");
  await dragOver(page, uvOf(66, 60));
  await page.click("#play");
  const start = Math.round(100 * Number(await page.inputValue("#time")));
  for (let step = 1; step <= 10; ++step) await pauseAt((start + 20 * step) / 100);
  const [x, z] = await crate();
  // At 3 m/s it has gone some metres round, anticlockwise from above, and inward.
  assert.ok(z < 57 && Math.hypot(x - 60, z - 60) < 6, `the crate is at ${x}, ${z}`);

  await pauseAt(10);
  const calm = await canvasOf(page);
  await pauseAt(9);
  await useTool(page, "ripple");
  await dragOver(page, uvOf(78, 40));
  await pauseAt(10);
  const [before, after] = [calm, await canvasOf(page)].map((png) => PNG.sync.read(png).data);
  const changed = [...before.keys()]
    .filter((i) => i % 4 === 0 && Math.abs(before[i] - after[i]) > 20)
    .map((i) => [((i >> 2) % side) / side, (i >> 2) / side / side]);
  const near = changed.filter(
    ([u, v]) => Math.hypot(u - uvOf(78, 40)[0], v - uvOf(78, 40)[1]) < 0.15,
  );
  assert.ok(near.length > 20, `${near.length} pixels changed`);
});
