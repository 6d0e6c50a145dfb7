// Runs in a folder that holds a gallery in gallery/. WHORL and CHROMIUM name the two programs.
import assert from "node:assert/strict";
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { after, afterEach, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const whorl = (...words) => execFileSync(process.env.WHORL, words, { encoding: "utf8" });
const gallery = pathToFileURL(resolve("gallery/index.html")).href;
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

async function newPage(options = {}) {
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

async function open(query, options) {
  const page = await newPage(options);
  await page.goto(`${gallery}#${query}`);
  await drawn(page);
  return page;
}

const drawn = (page, name = "/") => page.waitForSelector(`body[data-drawn*="${name}"]`);

async function canvasOf(page) {
  const url = await page.$eval("canvas", (canvas) => canvas.toDataURL());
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
function assertMatches(expected, png) {
  const limits = "--pixel-error 4 --outlier-share 0.002 --cluster 12 --mean-error 0.5 --specks 4";
  const { status, stdout } = compared(expected, png, limits);
  assert.equal(status, 0, `${expected}: ${stdout}`);
}

async function exported(page, format) {
  await page.$eval("#export", (details) => (details.open = true));
  await page.getByRole("button", { name: format, exact: true }).click();
  return page.inputValue("#code");
}

test("every effect and preset matches the CPU's render", async () => {
  const page = await open("time=0.4");
  for (const { name, presets } of JSON.parse(whorl("list", "--json"))) {
    await page.click(`a[data-effect="${name}"]`);
    for (const preset of presets) {
      await page.click(`#presets [value="${preset}"]`);
      await drawn(page, `${name}/${preset}`);
      const poster = `gallery/${name}${preset === presets[0] ? "" : `-${preset}`}.png`;
      // A splash's picture is a 3D view.
      if (name === "splash") assert.ok(isNear(poster, await canvasOf(page)), poster);
      else assertMatches(poster, await canvasOf(page));
    }
  }
});

// SwiftShader filters anisotropically in its own way, as every GPU may. So a 3D view is held to the
// CPU's only loosely, which still fails a camera that is a few degrees off.
function isNear(expected, png) {
  const limits = "--pixel-error 24 --outlier-share 0.005 --cluster 200 --mean-error 1";
  return compared(expected, png, limits).status === 0;
}

async function renderExported(page) {
  execSync(await exported(page, "Command"), { env: { PATH: dirname(process.env.WHORL) } });
}

test("every effect in 3D matches the command's render", async () => {
  const page = await open("time=0.4");
  await page.click('[data-view="solid"]');
  for (const { name } of JSON.parse(whorl("list", "--json"))) {
    await page.click(`a[data-effect="${name}"]`);
    await renderExported(page);
    await drawn(page, `${name}/`);
    assert.ok(isNear(`${name}.png`, await canvasOf(page)), name);
  }
});

test("the 3D view orbits, zooms and moves its sun, and its URL and exports keep them", async () => {
  const page = await open("effect=craters&time=0.4&camera=20,35,1.6");
  await renderExported(page);
  await page.press("canvas", "ArrowLeft");
  await drawn(page);
  assert.ok(!isNear("craters.png", await canvasOf(page)));
  await page.waitForURL(/camera=23.6,35,1.6&/);

  await page.hover("canvas");
  await page.mouse.wheel(0, 100);
  await page.waitForURL(/camera=23.6,35,1.76&/);
  await page.press("canvas", "Shift+ArrowRight");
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
    execSync(`diff -r -x '*.png' from_page/${folder} from_command/${folder}`, { stdio: "inherit" });
    for (const name of readdirSync(`from_command/${folder}/textures`).filter((file) =>
      file.endsWith(".png"),
    )) {
      const [ours, theirs] = ["page", "command"].map((side) =>
        PNG.sync.read(readFileSync(`from_${side}/${folder}/textures/${name}`)),
      );
      assert.ok(ours.width === theirs.width && ours.data.equals(theirs.data), name);
    }
    await page.context().close();
  }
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
  await page.dragAndDrop("canvas", "canvas", {
    sourcePosition: { x: 100, y: 100 },
    targetPosition: { x: 200, y: 100 },
  });
  await page.waitForURL(/yaw=0\.[1-9]/);
  await page.click('a[data-effect="swoosh"]');
  await page.press("canvas", "ArrowLeft");
  await page.waitForURL(/target=1\.078,1\.05,0/);
});

test("a user's own textures are drawn as the command draws them", async () => {
  whorl("bake", "flow_curl", "--size", "64", "-o", "my flow.png");
  const page = await open("effect=flow&preset=classic&time=0.4");
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "my flow.png", { type: "image/png" }));
      return transfer;
    },
    [...readFileSync("my flow.png")],
  );
  await page.dispatchEvent("#stage", "drop", { dataTransfer });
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
    await page.click(`#brushes [value="${brush}"]`);
    await page.$eval("canvas", (canvas) => canvas.scrollIntoView({ block: "center" }));
    const box = await page.locator("canvas").boundingBox();
    for (const [i, [u, v]] of places.entries()) {
      await page.mouse.move(box.x + u * box.width, box.y + v * box.height, { steps: 3 });
      if (i === 0) await page.mouse.down();
    }
    await page.mouse.up();
    await drawn(page);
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

test("a user's header gets a live page, whose exported command draws the same", async () => {
  writeFileSync(
    "bands.hpp",
    `#include <whorl/whorl.hpp>
    namespace my {
    using namespace whorl;
    enum class Way { across = 3, down = 7 };
    struct BandsParams {
      Way way = Way::across;
      bool lit = true;
      unsigned count = 2;
      Vec4<float> tints[2] = {Vec4<float>(0.9f, 0.2f, 0, 1), Vec4<float>(0, 0.1f, 0.6f, 1)};
    };
    template <class T> Vec4<T> bands(BandsParams params, float seconds, Texture paper, Vec2<T> uv) {
      const T wave = sin((params.way == Way::down ? uv.y : uv.x) * 6 * params.count + seconds);
      const Vec4<T> tint = mix(params.tints[0], params.tints[1], 0.5f + 0.5f * wave);
      return params.lit ? tint : tint * sample_texture(paper, uv);
    }
    }`,
  );
  whorl(
    "gallery",
    "bands.hpp",
    resolve(root, "examples/tutorial/sonar.hpp"),
    "-o",
    "own",
    "--size",
    "256",
  );
  const page = await newPage();
  await page.goto(`${pathToFileURL(resolve("own/index.html")).href}#time=0.4`);
  await drawn(page, "bands/default");
  assertMatches("own/bands.png", await canvasOf(page));

  await page.selectOption('select[name="way"]', "down");
  await page.selectOption('select[name="lit"]', "false");
  await page.fill('input[name="count"]', "5");
  await page.fill('input[name="tints_1 w"]', "0.5");
  await drawn(page);
  const command = await exported(page, "Command");
  assert.match(command, /way=down.*lit=false.*count=5.*tints_1=0,0.1,0.6,0.5/);
  execSync(command.replace("whorl", `'${process.env.WHORL}'`));
  await drawn(page);
  assertMatches("bands.png", await canvasOf(page));

  await page.click('a[data-effect="sonar"]');
  await page.click('#presets [value="amber"]');
  await drawn(page, "sonar/amber");
  assertMatches("own/sonar-amber.png", await canvasOf(page));
  await page.click('[data-view="solid"]');
  await drawn(page);
  whorl(
    "render",
    resolve(root, "examples/tutorial/sonar.hpp"),
    "--preset=amber",
    "--time=0.4",
    "--size=256",
    "--camera=20,35,1.9",
    "--background=#0a0c14",
    "-o",
    "sonar.png",
  );
  assert.ok(isNear("sonar.png", await canvasOf(page)));
});

test("it fits a phone, and falls back to the PNGs without WebGL or scripts", async () => {
  const phone = await open("time=0", { viewport: { width: 360, height: 740 } });
  assert.equal(await phone.evaluate(() => document.documentElement.scrollWidth), 360);

  const plain = await newPage();
  await plain.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await plain.goto(`${gallery}#effect=flow&preset=lava`);
  assert.ok(await plain.isVisible('#poster[src="flow-lava.png"]'));
  assert.ok(await plain.isHidden("canvas"));

  const bare = await newPage({ javaScriptEnabled: false });
  await bare.goto(gallery);
  assert.equal(await bare.$eval("#banner", (image) => image.naturalWidth), 880);
  assert.ok(await bare.isVisible('a[href="sky_dome.png"] img'));
});

test("the flow shader runs in a three.js material", async () => {
  whorl("bake", "water", "-o", "color.png");
  whorl("bake", "flow_vortex", "-o", "map.png");
  whorl(
    "render",
    "flow",
    "--preset",
    "classic",
    "--size",
    "256",
    "--time",
    "0.3",
    "-o",
    "expected.png",
  );
  const page = await newPage();
  await page.addScriptTag({
    content: `const THREE = {}; ((exports) => {${readFileSync(`${root}/node_modules/three/build/three.cjs`)}})(THREE);`,
  });
  await page.addScriptTag({ path: `${root}/examples/three/flow_material.js` });
  const images = ["color.png", "map.png"].map(
    (name) => `data:image/png;base64,${readFileSync(name, "base64")}`,
  );
  await page.evaluate(
    async ([glsl, urls]) => {
      /* global THREE, flowMaterial */
      const material = flowMaterial(
        glsl,
        ...(await Promise.all(urls.map((url) => new THREE.TextureLoader().loadAsync(url)))),
      );
      material.uniforms.seconds.value = 0.3;
      const renderer = new THREE.WebGLRenderer({ preserveDrawingBuffer: true });
      renderer.setSize(256, 256);
      document.body.append(renderer.domElement);
      renderer.render(
        new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material),
        new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1),
      );
    },
    [readFileSync(`${root}/include/whorl/shaders/glsl/effects/flow.glsl`, "utf8"), images],
  );
  assertMatches("expected.png", await canvasOf(page));
});
