// The gallery's page in Chromium, for tests that run in a folder with a gallery in gallery/. WHORL
// and CHROMIUM name the two programs.
import assert from "node:assert/strict";
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { after, afterEach } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const whorl = (...words) => execFileSync(process.env.WHORL, words, { encoding: "utf8" });
export const gallery = pathToFileURL(resolve("gallery/index.html")).href;
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--host-resolver-rules=MAP * ~NOTFOUND",
  ],
});
after(() => browser.close());

const complaints = [];
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  assert.deepEqual(complaints.splice(0), []);
});

export async function newPage(options = {}) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(120_000);
  // Reading a canvas back, as only these tests do, draws a hint about speed from the driver.
  page.on(
    "console",
    (message) => /ReadPixels/.test(message.text()) || complaints.push(message.text()),
  );
  page.on("pageerror", (error) => complaints.push(`${error}`));
  page.on(
    "request",
    (request) => /^(file|data|blob):/.test(request.url()) || complaints.push(request.url()),
  );
  return page;
}

export async function open(query, options) {
  const page = await newPage(options);
  await page.goto(`${gallery}#${query}`);
  await drawn(page);
  return page;
}

export const drawn = (page, name = "/") => page.waitForSelector(`body[data-drawn*="${name}"]`);

export async function canvasOf(page) {
  const url = await page.$eval("#canvas", (canvas) => canvas.toDataURL());
  return Buffer.from(url.split(",")[1], "base64");
}

function compared(expected, png, limits) {
  writeFileSync("canvas.png", png);
  const words = ["compare", expected, "canvas.png", ...limits.split(" ")];
  const result = spawnSync(process.env.WHORL, words, { encoding: "utf8" });
  if (process.env.WHORL_PRINT_ERRORS) console.log(expected, result.stdout);
  return result;
}

// The page keeps samples as half floats, and SwiftShader places vertices more coarsely than
// llvmpipe. So a pixel may be off by 4/255, where the other back ends get 2.
export function assertMatches(expected, png) {
  const limits = "--pixel-error 4 --outlier-share 0.002 --cluster 12 --mean-error 0.5 --specks 4";
  const { status, stdout } = compared(expected, png, limits);
  assert.equal(status, 0, `${expected}: ${stdout}`);
}

export async function exported(page, format) {
  await page.$eval("#export", (details) => (details.open = true));
  await page.getByRole("button", { name: format, exact: true }).click();
  return page.inputValue("#code");
}

// SwiftShader filters anisotropically in its own way, as every GPU may. So a 3D view is held to the
// CPU's only loosely, which still fails a camera that is a few degrees off.
export function isNear(expected, png) {
  const limits = "--pixel-error 24 --outlier-share 0.005 --cluster 200 --mean-error 1";
  return compared(expected, png, limits).status === 0;
}

export async function renderExported(page) {
  execSync(await exported(page, "Command"), { env: { PATH: dirname(process.env.WHORL) } });
}

/** Presses the mouse at the first place in the picture, in uv, and moves it through the rest. */
export async function dragOver(page, ...places) {
  await page.$eval("#canvas", (canvas) => canvas.scrollIntoView({ block: "center" }));
  const box = await page.locator("#canvas").boundingBox();
  for (const [i, [u, v]] of places.entries()) {
    await page.mouse.move(box.x + u * box.width, box.y + v * box.height, { steps: i ? 3 : 1 });
    if (i === 0) await page.mouse.down();
  }
  await page.mouse.up();
  await drawn(page);
}

export async function dropFile(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([own, numbers]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(numbers)], own));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent("#stage", "drop", { dataTransfer });
}

/** Clicks a button that gives a zip, and unpacks that. */
export async function unzipped(page, button, folder) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  await download.saveAs(`${folder}.zip`);
  execFileSync("unzip", ["-qo", `${folder}.zip`, "-d", folder]);
}
