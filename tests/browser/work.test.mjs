// An artist's work in the page is never lost: undo, reloads, saved looks, and small screens.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import {
  assertMatches,
  canvasOf,
  dragOver,
  drawn,
  dropFile,
  exported,
  gallery,
  newPage,
  open,
  unzipped,
  whorl,
} from "./gallery.mjs";

const picture = async (page) => (await drawn(page), canvasOf(page));
const assertShows = async (page, expected, what) =>
  assert.ok((await picture(page)).equals(expected), what);
const boxOf = (page, name) => page.locator(`input[name="${name}"] + input`);

/** A river with a changed value, a texture of one's own, and a stroke of paint. Gives the picture after each. */
async function workOnRiver(page) {
  whorl("bake", "portal", "--size", "32", "-o", "flower.png");
  const pictures = [await picture(page)];
  await page.fill('input[name="tiling"]', "3.5");
  pictures.push(await picture(page));
  await dropFile(page, "flower.png", readFileSync("flower.png"));
  await page.getByText("color: flower.png").waitFor();
  pictures.push(await picture(page));
  await dragOver(page, [0.45, 0.15], [0.45, 0.5]);
  await assertShows(page, pictures[2], "with no brush, a drag paints nothing");
  await page.click('#brushes [value="bank"]');
  await dragOver(page, [0.45, 0.15], [0.45, 0.3], [0.45, 0.5]);
  pictures.push(await picture(page));
  assert.equal(new Set(pictures.map((png) => png.toString("base64"))).size, 4);
  return pictures;
}

test("every change can be undone and redone, and survives views, presets, other effects and a reload", async () => {
  const page = await open("effect=flow&time=0.4");
  const pictures = await workOnRiver(page);
  for (const step of [2, 1, 0]) {
    await page.keyboard.press("Control+z");
    await assertShows(page, pictures[step], `undone to ${step}`);
  }
  assert.ok(await page.isDisabled("#undo"));
  for (const step of [1, 2, 3]) {
    await page.click("#redo");
    await assertShows(page, pictures[step], `redone to ${step}`);
  }

  for (const [away, back] of [
    ['[data-view="cpu"]', '[data-view="live"]'],
    ['[data-view="difference"]', '[data-view="live"]'],
    ['#presets [value="lava"]', '#presets [value="river"]'],
    ['a[data-effect="ring_wave"]', 'a[data-effect="flow"]'],
  ]) {
    await page.click(away);
    assert.ok(!(await picture(page)).equals(pictures[3]));
    await page.click(back);
    await assertShows(page, pictures[3], `after ${away}`);
  }
  await page.waitForURL(/effect=flow&preset=river&tiling=3.5/);
  await page.reload();
  await assertShows(page, pictures[3], "after a reload");

  // A link shows what it says, and what was there is one step back.
  await page.goto("about:blank");
  await page.goto(`${gallery}#effect=flow&time=0.4`);
  await assertShows(page, pictures[0], "from a link");
  await page.click("#undo");
  await assertShows(page, pictures[3], "back from a link");
});

test("a saved look is drawn by the command as the page showed it, and can be loaded", async () => {
  const page = await open("effect=flow&time=0.4");
  const shown = (await workOnRiver(page)).at(-1);
  await exported(page, "Command");
  await page.getByText("It names flow_map.png, height.png, ground.png").waitFor();
  await unzipped(page, "#save", "saved");
  whorl("render", "flow", "--params", "saved/flow_river_look/look.json", "-o", "saved.png");
  assertMatches("saved.png", shown);

  const other = await open("effect=ring_wave&time=0");
  await other.setInputFiles("#look-files", "saved.zip");
  await drawn(other, "flow/");
  await assertShows(other, shown, "from its zip");

  writeFileSync("short.zip", readFileSync("saved.zip").subarray(0, 999));
  writeFileSync("wrong.json", '{"tiling": 1e6}');
  for (const [file, cause] of [
    ["short.zip", "short.zip is not a whole zip"],
    ["wrong.json", "tiling cannot be 1000000"],
    ["saved/flow_river_look/look.json", "it names color.png"],
  ]) {
    await other.setInputFiles("#look-files", file);
    await other.getByText(`Cannot load that: ${cause}`).waitFor();
    await assertShows(other, shown, `after ${file}`);
  }

  writeFileSync(
    "hand.json",
    '{"$whorl": {"version": 1, "effect": "ring", "time": 0.5, "size": 512, "background": "#0a0c14"}, // red\n "tint": "#ff4020", }',
  );
  await other.setInputFiles("#look-files", "hand.json");
  await drawn(other, "ring/");
  whorl("render", "ring", "--params", "hand.json", "-o", "hand.png");
  assertMatches("hand.png", await canvasOf(other));
});

test("one's own flow map turns the banks off, as in the command, until it is removed", async () => {
  whorl("bake", "flow_curl", "--size", "64", "-o", "myFlow.png");
  const page = await open("effect=flow&time=0.4");
  await dropFile(page, "myFlow.png", readFileSync("myFlow.png"));
  await page.getByText("there are no banks").waitFor();
  const same = ["--size=512", "--time=0.4", "--background=#0a0c14"];
  whorl("render", "flow", "--texture=flow_map=myFlow.png", ...same, "-o", "own_flow.png");
  assertMatches("own_flow.png", await picture(page));
  await page.$eval("#textures", (details) => (details.open = true));
  await page.click('.row:has(:text-is("myFlow.png")) .reset');
  assertMatches("gallery/flow.png", await picture(page));
});

test("a texture keeps its 16 bits, and its colour under zero alpha", async () => {
  execSync(
    "convert -size 9x5 gradient:red-blue -alpha set -channel A -fx i/8 -depth 16 PNG64:clear.png",
  );
  const page = await open("effect=swoosh&time=0.4");
  await dropFile(page, "clear.png", readFileSync("clear.png"));
  await page.getByText("color: clear.png").waitFor();
  await unzipped(page, "#save", "kept");
  const [given, kept] = ["clear.png", "kept/swoosh_coin_look/color.png"].map((path) => [
    ...PNG.sync.read(readFileSync(path), { skipRescale: true }).data,
  ]);
  assert.ok(given[0] > 256 && given[3] === 0);
  assert.deepEqual(kept, given);
});

test("a box shows the value in use, steps by a part of its range, and can be reset", async () => {
  const page = await open("effect=whirlpool&time=0.4");
  await boxOf(page, "speed").fill("50");
  assert.equal(await boxOf(page, "speed").inputValue(), "4");
  await boxOf(page, "foam").press("ArrowUp");
  await page.waitForURL(/speed=4&foam=0.61&/);
  await page.getByRole("button", { name: "Reset speed" }).click();
  await page.waitForURL(/preset=water&foam=0.61&/);
  assert.equal(await boxOf(page, "speed").inputValue(), "0.25");
  assert.ok(await page.$eval('#presets [value="toon"] img', (image) => image.naturalWidth > 0));
});

test("the picture stays in view on a laptop and on a phone, where a swipe scrolls and a pinch zooms", async () => {
  const isInView = (page) =>
    page.$eval("#canvas", (canvas) => {
      const { top, bottom, width } = canvas.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight && width > 250;
    });
  const laptop = await open("effect=ring_wave&time=0.4", {
    viewport: { width: 1280, height: 720 },
  });
  const phone = await open("effect=ring_wave&time=0.4&camera=20,35,2", {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
  });
  const session = await phone.context().newCDPSession(phone);
  const touch = async (placesAt) => {
    for (let step = 0; step <= 8; ++step) {
      const touchPoints = placesAt(step).map(([x, y], id) => ({ x, y, id }));
      await session.send("Input.dispatchTouchEvent", {
        type: step ? "touchMove" : "touchStart",
        touchPoints,
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await touch((step) => [
    [150 - 3.75 * step, 300],
    [210 + 3.75 * step, 300],
  ]);
  await phone.waitForURL(/camera=20,35,(1|0\.99\d|1\.00\d)&/);
  const address = phone.url();
  await touch((step) => [[180 + step, 380 - 15 * step]]);
  await phone.waitForFunction(() => scrollY > 50);
  await phone.waitForTimeout(300);
  assert.equal(phone.url(), address);
  // With few effects, their thumbnails must not grow to fill the row.
  for (const effects of [["ring_wave"], ["ring_wave", "ring"]]) {
    whorl("gallery", ...effects, "--size", "64", "-o", `few${effects.length}`);
    const page = await newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${pathToFileURL(`few${effects.length}/index.html`)}#time=0.4`);
    await drawn(page);
    assert.ok(await isInView(page));
  }
  for (const page of [laptop, phone]) {
    assert.ok(await isInView(page));
    await page.locator('input[name="fade"]').scrollIntoViewIfNeeded();
    assert.ok(await isInView(page));
  }
});
