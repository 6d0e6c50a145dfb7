// Files into and out of the page: textures, painted maps and downloads.
import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { PNG } from "pngjs";
import {
  assertMatches,
  canvasOf,
  dragOver,
  drawn,
  dropFile,
  isNear,
  open,
  renderExported,
  whorl,
} from "./gallery.mjs";

test("a download is the folder that `whorl export` writes for the look", async () => {
  whorl("bake", "lava", "--size", "32", "-o", "own.png");
  for (const [engine, title, effect, preset, settings, slot] of [
    [
      "godot",
      "Godot",
      "craters",
      "rust",
      ["depth=0.125", "projection=faces", "air_color=0.3,2,0.001"],
    ],
    ["three", "three.js", "swoosh", "spawn", ["ribbon=bundle", "tiling=2,0.00001"]],
    ["unity", "Unity", "whirlpool", "portal", ["arms=5", "center=0.25,0.6"], "color"],
    ["unreal", "Unreal", "ring", "rain", ["easing=in_cubic"]],
  ]) {
    const page = await open(`effect=${effect}&preset=${preset}&time=0&${settings.join("&")}`);
    if (slot) {
      await page.setInputFiles("#slots input[type=file]", "own.png");
      await page.waitForFunction(() => document.querySelector("#code").value.includes("own.png"));
    }
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.click(`#engines :text-is("${title}")`),
    ]);
    execFileSync("unzip", ["-q", await download.path(), "-d", "from_page"]);
    const folder = `${effect}_${preset}`;
    whorl(
      "export",
      effect,
      "--engine",
      engine,
      "--preset",
      preset,
      "-o",
      `from_command/${folder}`,
      ...settings.flatMap((setting) => ["--set", setting]),
      ...(slot ? ["--texture", `${slot}=own.png`] : []),
    );
    execSync(`diff -r -x '*.png' -x .whorl-export from_page/${folder} from_command/${folder}`, {
      stdio: "inherit",
    });
    for (const name of readdirSync(`from_command/${folder}/textures`).filter((file) =>
      file.endsWith(".png"),
    )) {
      const [ours, theirs] = ["page", "command"].map((side) =>
        PNG.sync.read(readFileSync(`from_${side}/${folder}/textures/${name}`)),
      );
      assert.ok(ours.width === theirs.width && ours.data.equals(theirs.data), name);
    }
    // The zip's record must own each file, or the command would keep it or refuse.
    whorl("export", effect, "--engine", engine, "-o", `from_page/${folder}`);
    whorl("export", effect, "--engine", engine, "-o", `from_command/${folder}`);
    execSync(`diff -r from_page/${folder} from_command/${folder}`, { stdio: "inherit" });
    await page.context().close();
  }
});

test("a user's own textures are drawn as the command draws them", async () => {
  whorl("bake", "flow_curl", "--size", "64", "-o", "my flow.png");
  const page = await open("effect=flow&preset=classic&time=0.4");
  await dropFile(page, "my flow.png", readFileSync("my flow.png"));
  await page.getByText("flow_map: my flow.png").waitFor();
  await drawn(page);
  await renderExported(page);
  assertMatches("flow.png", await canvasOf(page));

  await page.setInputFiles('input[name="texture.color"]', {
    name: "<i>.png",
    mimeType: "image/png",
    buffer: Buffer.from("no"),
  });
  await page.getByText("Cannot use <i>.png").waitFor();
});

test("painted banks and flow are drawn, and saved as files that the command takes", async () => {
  const page = await open("effect=flow&time=0.4");
  const paint = async (brush, ...places) => {
    if (await page.isHidden(`#brushes [value="${brush}"][aria-pressed="true"]`))
      await page.click(`#brushes [value="${brush}"]`);
    await dragOver(page, ...places);
  };
  const saved = async (name) => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.click(`#saves [value="${name}"]`),
    ]);
    await download.saveAs(`${name}.png`);
    const { width, data } = PNG.sync.read(readFileSync(`${name}.png`));
    return (u, v) => data.subarray(4 * (Math.floor(v * width) * width + Math.floor(u * width)));
  };

  // A pier from the upper bank stills the water where it stands, and hurries it past its end.
  await paint("bank", [0.45, 0.15], [0.45, 0.5]);
  let flow = await saved("flow_map");
  assert.deepEqual([...flow(0.45, 0.4).subarray(0, 2)], [128, 128]);
  assert.ok(flow(0.45, 0.65)[0] > flow(0.05, 0.6)[0] + 20 && flow(0.05, 0.6)[0] > 140);
  await paint("flow", [0.1, 0.8], [0.1, 0.4]);
  flow = await saved("flow_map");
  assert.ok(flow(0.1, 0.6)[1] < 40);

  await saved("height");
  await saved("ground");
  await renderExported(page);
  assert.ok(isNear("flow.png", await canvasOf(page)));
  assert.equal((await saved("mask"))(0.45, 0.4)[0], 0);
  whorl("bake", "flow", "--from", "mask.png", "-o", "fine.png", "--height", "bed.png");

  await paint("bank", [0.45, 0.5], [0.45, 0.95]);
  assert.match(await page.textContent("#status"), /no way/);
  await paint("water", [0.3, 0.65], [0.6, 0.65]);
  assert.equal(await page.textContent("#status"), "");
});
