// The page draws what the command draws.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  assertMatches,
  canvasOf,
  drawn,
  exported,
  gallery,
  isNear,
  newPage,
  open,
  renderExported,
  root,
  whorl,
} from "./gallery.mjs";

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
  // The page starts once its database has opened, which may be after it has loaded.
  await plain.waitForSelector('#poster[src="flow-lava.png"]', { state: "visible" });
  assert.ok(await plain.isHidden("#canvas"));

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
      renderer.domElement.id = "canvas";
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
