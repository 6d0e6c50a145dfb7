// The page's controls, its address, and the text that it exports.
import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import {
  assertMatches,
  canvasOf,
  drawn,
  exported,
  isNear,
  open,
  renderExported,
  root,
  whorl,
} from "./gallery.mjs";

test("the 3D view orbits, zooms and moves its sun, and its URL and exports keep them", async () => {
  const page = await open("effect=craters&time=0.4&camera=20,35,1.6");
  await renderExported(page);
  await page.press("#canvas", "ArrowLeft");
  await drawn(page);
  assert.ok(!isNear("craters.png", await canvasOf(page)));
  await page.waitForURL(/camera=23.6,35,1.6&/);

  await page.hover("#canvas");
  await page.mouse.wheel(0, 100);
  await page.waitForURL(/camera=23.6,35,1.76&/);
  await page.press("#canvas", "Shift+ArrowRight");
  await page.waitForURL(/camera=23.6,35,1.76&light=/);
  await page.fill('input[name="sun_yaw"]', "90");
  await page.fill('input[name="sun_pitch"]', "0");
  await page.waitForURL(/light=1,0,0&/);
  writeFileSync("solid.json", await exported(page, "JSON"));
  whorl("render", "craters", "--params", "solid.json", "-o", "solid.png");
  await drawn(page);
  const moved = await canvasOf(page);
  assert.ok(isNear("solid.png", moved));
  assert.deepEqual(await canvasOf(await open(page.url().split("#")[1])), moved);

  await page.click('[data-view="live"]');
  await drawn(page);
  assertMatches("gallery/craters.png", await canvasOf(page));
});

test("a changed look is drawn, kept in the URL, and reproduced by each export", async () => {
  const page = await open("effect=ring_wave&preset=footstep&time=0.4");
  const before = await canvasOf(page);
  await page.focus('input[name="max_radius"]');
  for (let i = 0; i < 4; ++i) await page.keyboard.press("ArrowRight");
  await drawn(page);
  assert.notDeepEqual(await canvasOf(page), before);
  await page.fill('input[name="tint"]', "#ff40c0");
  await page.selectOption('select[name="easing"]', "out_cubic");
  await page.fill("#time", "2.25");
  await drawn(page);
  const changed = await canvasOf(page);

  writeFileSync("look.json", await exported(page, "JSON"));
  whorl("render", "ring_wave", "--params", "look.json", "-o", "from_file.png");
  assertMatches("from_file.png", changed);
  await renderExported(page);
  assert.deepEqual(readFileSync("ring_wave.png"), readFileSync("from_file.png"));

  writeFileSync(
    "look.cpp",
    `${await exported(page, "C++")}int main() { return my_ring_wave().shape.easing != whorl::Easing::out_cubic; }`,
  );
  execFileSync("g++", ["-std=c++17", `-I${root}/include`, "look.cpp", "-o", "look"]);
  execFileSync("./look");
  writeFileSync("look.frag", `#version 300 es\n${await exported(page, "GLSL")}`);
  writeFileSync(
    "look.hlsl",
    `${await exported(page, "HLSL")}float4 main() : SV_Target { return my_ring_wave().fade; }`,
  );
  execSync("glslangValidator look.frag && glslangValidator -D -V -S frag -e main look.hlsl");
  const { create } = await import("webgpu");
  const gpu = create(["backend=null"]);
  const device = await (await gpu.requestAdapter()).requestDevice();
  const code = await exported(page, "WGSL");
  assert.match(code, /fn my_ring_wave.*\n.*\n {2}params\./);
  assert.deepEqual((await device.createShaderModule({ code }).getCompilationInfo()).messages, []);
  device.destroy();

  await page.waitForURL(/time=2.25/);
  assert.deepEqual(await canvasOf(await open(page.url().split("#")[1])), changed);
});

test("it plays, pauses, and shows the CPU's picture and the difference", async () => {
  const page = await open("effect=ring_wave&count=1e9&fade=x&easing=<b>");
  assert.equal(await page.inputValue('input[name="count"]'), "32");
  await page.waitForFunction(() => document.querySelector("#time").valueAsNumber > 0.6);
  await page.click("#play");
  await page.waitForURL(/time=/);
  await page.click('[data-view="cpu"]');
  assert.ok(await page.isVisible("#poster"));
  await page.click('[data-view="difference"]');
  await drawn(page);
  assertMatches("gallery/ring_wave.png", await canvasOf(page));
  assert.equal(await page.$eval("#poster", (image) => image.style.mixBlendMode), "difference");
});

test("dragging turns a planet, and keys move a target", async () => {
  const page = await open("effect=gas_planet&time=0");
  await page.dragAndDrop("#canvas", "#canvas", {
    sourcePosition: { x: 100, y: 100 },
    targetPosition: { x: 200, y: 100 },
  });
  await page.waitForURL(/yaw=0\.[1-9]/);
  await page.click('a[data-effect="swoosh"]');
  await page.press("#canvas", "ArrowLeft");
  await page.waitForURL(/target=1\.078,1\.05,0/);
});
