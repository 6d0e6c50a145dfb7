// Animations as a browser decodes them. WHORL and CHROMIUM name the two programs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--host-resolver-rules=MAP * ~NOTFOUND"],
});
after(() => browser.close());

const render = (flags) =>
  execFileSync(process.env.WHORL, `render ring --size 64 --frames 9 --fps 12 ${flags}`.split(" "), {
    stdio: "pipe",
  });

/** Runs in the page. It gives each frame over black. */
async function decode([bytes, type]) {
  const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type });
  await Promise.all([decoder.tracks.ready, decoder.completed]);
  const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
  const frames = [];
  let microseconds = 0;
  for (let frameIndex = 0; frameIndex < frameCount; ++frameIndex) {
    const { image } = await decoder.decode({ frameIndex });
    const context = new OffscreenCanvas(64, 64).getContext("2d");
    context.fillRect(0, 0, 64, 64);
    context.drawImage(image, 0, 0);
    frames.push([...context.getImageData(0, 0, 64, 64).data]);
    microseconds += image.duration;
  }
  return { frames, microseconds, loops: repetitionCount === Infinity };
}

for (const [flags, type, mean] of [
  ["--alpha srgb -o a.apng", "image/png", 0.3],
  ["--alpha srgb --quality 100 -o a.webp", "image/webp", 0.3],
  ["--alpha srgb -o a.webp", "image/webp", 2],
  ["--background #000000 -o a.gif", "image/gif", 1],
]) {
  test(`${flags} loops through the right frames in the right time`, async () => {
    render("--background #000000 -o frame#.png");
    render(flags);
    // The decoder needs a page with an origin that is trusted.
    writeFileSync("blank.html", "");
    const page = await browser.newPage();
    await page.goto(pathToFileURL(resolve("blank.html")).href);
    const movie = await page.evaluate(decode, [[...readFileSync(flags.split(" ").at(-1))], type]);
    assert.deepEqual([movie.frames.length, movie.loops], [9, true]);
    assert.ok(Math.abs(movie.microseconds - 750_000) < 10_000, `${movie.microseconds}`);
    movie.frames.forEach((frame, index) => {
      const { data } = PNG.sync.read(readFileSync(`frame${index}.png`));
      const error =
        frame.reduce((sum, value, i) => sum + Math.abs(value - data[i]), 0) / data.length;
      assert.ok(error < mean, `frame ${index} is off by ${error}`);
    });
  });
}
