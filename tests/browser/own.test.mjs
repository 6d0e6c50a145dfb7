// Users' effects in the page, and a page that follows their header.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { assertMatches, canvasOf, drawn, isNear, newPage, root, whorl } from "./gallery.mjs";

test("a sky, events and a screen pass are drawn as the CPU draws them", async () => {
  const headers = ["tests/engines/kinds_header.hpp", "examples/tutorial/zap.hpp"];
  whorl("gallery", ...headers.map((path) => root + path), "-o", "kinds", "--size", "256");
  for (const effect of ["dusk", "blot", "slide", "zap"]) {
    const page = await newPage();
    await page.goto(`${pathToFileURL(resolve("kinds/index.html"))}#effect=${effect}&time=0.4`);
    await drawn(page, effect);
    if (effect === "zap") assert.ok(isNear("kinds/zap.png", await canvasOf(page)));
    else assertMatches(`kinds/${effect}.png`, await canvasOf(page));
    assert.equal(await page.isVisible('[data-view="solid"]'), effect !== "slide");
  }
});

test("a link keeps a parameter apart from the page's setting of the same name", async () => {
  writeFileSync(
    "dial.hpp",
    `#include <whorl/whorl.hpp>
    using namespace whorl;
    struct Params {
      float time = 0.25f; ///< @range 0 1
    };
    template <class T> Vec3<T> dial(Params params, Vec2<T> uv) { return Vec3<T>(params.time); }`,
  );
  whorl("gallery", "dial.hpp", "-o", "dial", "--size", "16");
  const first = await newPage();
  await first.goto(`${pathToFileURL(resolve("dial/index.html"))}#effect=dial&time=7`);
  await drawn(first);
  await first.fill('input[name="time"]', "0.75");
  await first.waitForURL(/0\.75/);
  const second = await newPage();
  await second.goto(first.url());
  await drawn(second);
  assert.equal(await second.inputValue('input[name="time"]'), "0.75");
  assert.equal(new URLSearchParams(new URL(second.url()).hash.slice(1)).get("time"), "7");
});

test("a watched page shows each save, keeps its sliders, and shows an error", async (context) => {
  const header = (color, blue = 0) => `#include <whorl/whorl.hpp>
    #include "level.hpp"
    using namespace whorl;
    struct Params {
      float red = 0.0f; ///< @range 0 1
      float blue = ${blue};
    };
    template <class T> Vec3<T> flat(Params params, Vec2<T> uv) { return Vec3<T>(${color}); }`;
  const good = "params.red, level, params.blue";
  writeFileSync("level.hpp", "constexpr float level = 0.0f;");
  writeFileSync("my flat.hpp", header("params.red, <b>"));
  const command = spawn(process.env.WHORL, ["gallery", "my flat.hpp", "--watch", "--size", "16"]);
  context.after(() => command.kill());
  const [printed] = await once(command.stdout, "data");
  const page = await newPage();
  await page.goto(`${printed}`.match(/file:\S+/)[0]);
  const shows = async (expected) => {
    for (let tries = 0; tries < 600; ++tries) {
      const pixel = await canvasOf(page).then(
        (png) => PNG.sync.read(png).data.subarray(0, 3),
        () => [],
      );
      if (`${[...pixel]}` === `${expected}`) return;
      await page.waitForTimeout(50);
    }
    assert.fail(`the page never showed ${expected}`);
  };

  assert.match(await page.locator("#problem:visible").textContent(), /^my flat.hpp:8:\d+: .*'<'/);
  writeFileSync("my flat.hpp", header(good));
  await drawn(page);
  await page.fill('input[name="red"]', "1");
  await shows([255, 0, 0]);

  writeFileSync("level.hpp", "constexpr float level = 1.0f;");
  await shows([255, 255, 0]);
  writeFileSync("my flat.hpp", header("params.gren"));
  await page.locator("#problem:visible", { hasText: "no member 'gren'" }).waitFor();
  await shows([255, 255, 0]);

  // As many editors save. The slider that was moved stays, and the other takes its new default.
  writeFileSync("draft", header(good, 1));
  renameSync("draft", "my flat.hpp");
  await shows([255, 255, 255]);
  await page.waitForSelector("#problem", { state: "hidden" });
  assert.equal(await page.inputValue('input[name="red"]'), "1");
});
