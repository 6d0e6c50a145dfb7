// Uses the exports in three.js as a game does, and reports what play.test.mjs asks. It runs in a page,
// from the folder that holds them.
import * as THREE from "three";
import * as flow from "./flow/flow.js";
import * as gasPlanet from "./gas_planet/gas_planet.js";
import * as once from "./once/ring.js";
import * as ring from "./ring/ring.js";
import * as skyDome from "./sky_dome/sky_dome.js";
import * as splash from "./splash/splash.js";
import * as swoosh from "./swoosh/swoosh.js";
import * as clouds from "./volume_clouds/volume_clouds.js";
import { createDemo } from "./water/demo.js";
import { createWater, River, Whirlpool } from "./water/water.js";
import * as whirlpool from "./whirlpool/whirlpool.js";

const report = { revision: THREE.REVISION };
const vector = (...numbers) => new THREE.Vector3(...numbers);
const sceneOf = (...things) =>
  new THREE.Scene().add(new THREE.AmbientLight(0xffffff, 3), ...things);
const magenta = (size, more) =>
  new THREE.Mesh(
    new THREE.BoxGeometry(...size),
    new THREE.MeshBasicMaterial({ color: 0xff00ff, ...more }),
  );

function rendererWith(options) {
  const made = new THREE.WebGLRenderer(options);
  made.setSize(128, 128);
  return made;
}
const renderer = rendererWith();

function eyeAt(place, target = vector()) {
  const camera = new THREE.PerspectiveCamera(40, 1, 0.1, 1000);
  camera.position.set(...place);
  camera.lookAt(target);
  return camera;
}
const above = eyeAt([0, 1.4, 0.1]);

function shoot(title, scene, camera = above, using = renderer) {
  using.render(scene, camera);
  report[title] = using.domElement.toDataURL().split(",")[1];
}

async function scenario(steps) {
  const spawners = { swoosh: await swoosh.createSpawner(), splash: await splash.createSpawner() };
  const meshes = {
    whirlpool: await whirlpool.createMesh(),
    flow: await flow.createMesh(),
    gas_planet: await gasPlanet.createMesh(),
    sky_dome: await skyDome.createSky(),
  };
  const clocks = Object.fromEntries(
    Object.entries(meshes).map(([name, mesh]) => [name, mesh.advance ? mesh : mesh.material]),
  );
  for (const clock of Object.values(clocks)) clock.seconds = 0;
  renderer.render(sceneOf(...Object.values(meshes)), above);
  const water = await createWater();
  const log = (report.log = []);
  spawners.swoosh.addEventListener("arrived", ({ tag }) => log.push(["flown", tag]));
  spawners.splash.addEventListener("arrived", ({ tag }) => log.push(["landed", tag]));
  const both = Object.values(spawners);
  const calls = {
    step: (seconds) =>
      [...both, ...Object.values(clocks), water].forEach((one) => one.advance(seconds)),
    set: (effect, name, value) => ((spawners[effect] ?? clocks[effect]).params[name] = value),
    fly: (tag, ...n) =>
      spawners.swoosh.spawn(vector(...n), vector(...n.slice(3)), { tag }) || log.push(["full"]),
    screen: (tag, ...n) =>
      spawners.swoosh.spawnToScreen(vector(...n), new THREE.Vector2(n[3], n[4]), { tag }) ||
      log.push(["full"]),
    land: (tag, ...n) =>
      spawners.splash.spawn(vector(...n), { size: n[3], drift: vector(n[4]), tag }),
    retarget: (tag, ...n) => spawners.swoosh.retarget(tag, vector(...n)),
    retarget_screen: (tag, u, v) => spawners.swoosh.retargetOnScreen(tag, new THREE.Vector2(u, v)),
    shift: (...n) => both.forEach((one) => one.shift(vector(...n))),
    clear: () => both.forEach((one) => one.reset()),
    ripple: (x, z, radius) => water.addRipple(vector(x, 0, z), { radius, height: 0.1 }),
    wake: (x, z, u, v, seconds) => water.addWake(vector(x, 0, z), vector(u, 0, v), seconds),
    sample(x, z) {
      const { height, normal, velocity, depth } = water.sample(vector(x, 0, z));
      log.push(["sample", height, ...normal, ...velocity, depth]);
    },
    look() {
      for (const [name, spawner] of Object.entries(spawners)) {
        spawner.onBeforeRender(renderer, null, null, null, spawner.material);
        for (let i = 0; i < spawner.geometry.instanceCount; ++i) {
          const [x, y, z, age, u, v, w, , seed, onScreen] =
            spawner.material.uniforms.whorl_events.value.subarray(12 * i);
          log.push([
            name,
            seed,
            age,
            ...[x, y, z, u, v, w].slice(0, name === "splash" ? 3 : onScreen ? 0 : 6),
          ]);
        }
      }
      for (const [name, { material }] of Object.entries(meshes))
        log.push([name, ...renderer.properties.get(material).uniforms.whorl_frame.value]);
    },
  };
  for (const line of steps.split("\n")) {
    const [call, ...words] = line.split(" ");
    calls[call](...words.map((word) => (isNaN(word) ? word : Number(word))));
  }
}

async function clocks() {
  const pool = await whirlpool.createMesh();
  const wait = () => new Promise((done) => setTimeout(done, 250));
  const scene = sceneOf(pool);
  shoot("no script", scene);
  await wait();
  shoot("no script later", scene);
  shoot("running", scene);
  pool.material.advance(0.25);
  shoot("paused", scene);
  await wait();
  shoot("still paused", scene);
  pool.material.advance(600);
  shoot("before", scene);
  pool.material.advance(1 / 60);
  shoot("steady", scene);
  pool.material.params.speed *= 1.05;
  pool.material.advance(1 / 60);
  shoot("faster", scene);

  const twin = await whirlpool.createMesh({ params: { speed: pool.material.params.speed } });
  twin.material.copyClock(pool.material);
  shoot("in step", sceneOf(twin));

  const one = await once.createMesh();
  for (const title of ["once", "once over", "once again"]) {
    if (title === "once again") one.material.play();
    one.material.advance(title === "once over" ? 30 : 0.5);
    shoot(title, sceneOf(one));
  }
}

async function spawnedRing() {
  const rings = await ring.createSpawner();
  rings.spawn(vector());
  rings.advance(0.4);
  return rings;
}

async function instances() {
  const [first, second] = [await whirlpool.createMaterial(), await whirlpool.createMaterial()];
  report.shared = [second, first.clone()].map(
    (other) => (other.params.foam_color.set(0xff0000), first.params.foam_color.g === 0),
  );
  const rings = await spawnedRing();
  shoot("beside a duplicate", sceneOf(rings, await ring.createSpawner()));
  report.box = new THREE.Box3().setFromObject(
    new THREE.Group().add(rings, magenta([1, 1, 1]).translateX(50)),
  ).min.x;

  const own = rendererWith();
  const skies = [await clouds.createSky(), await clouds.createSky()];
  report.textures = [];
  for (const sky of skies) own.render(sceneOf(Object.assign(sky, { discSize: 8 })), above);
  for (const sky of [null, ...skies]) {
    sky?.dispose();
    report.textures.push(own.info.memory.textures);
  }
}

async function settings() {
  const scene = sceneOf(await spawnedRing());
  shoot("clear air", scene);
  Object.assign(scene.children.at(-1).params, { spin: 1.3, outward_speed: 1.3 });
  scene.children.at(-1).advance(0);
  shoot("ring tweened", scene);
  shoot("fog", Object.assign(scene, { fog: new THREE.Fog(0, 0.1, 0.5) }));
  scene.fog = null;
  renderer.clippingPlanes = [new THREE.Plane(vector(0, 1, 0), -0.5)];
  shoot("clipped", scene);
  renderer.clippingPlanes = [];
  const sky = await skyDome.createSky();
  shoot(
    "overridden",
    Object.assign(sceneOf(sky, await spawnedRing()), {
      overrideMaterial: new THREE.MeshBasicMaterial({ side: THREE.DoubleSide }),
    }),
  );

  const depths = {
    logarithmic: { logarithmicDepthBuffer: true },
    reversed: { reversedDepthBuffer: true },
  };
  for (const [name, options] of Object.entries(depths)) {
    const [own, eye, swooshes] = [
      rendererWith(options),
      eyeAt([0, 0, 6]),
      await swoosh.createSpawner(),
    ];
    swooshes.spawnToScreen(vector(-1, -1, -9), new THREE.Vector2(0.75, 0.25));
    swooshes.advance(1.5);
    shoot(`${name} wall`, sceneOf(sky, magenta([2, 2, 2])), eye, own);
    shoot(`${name} swoosh`, sceneOf(swooshes, magenta([20, 20, 2], { color: 0 })), eye, own);
  }

  const smoke = magenta([0.5, 0.5, 0.5], { transparent: true, depthWrite: false });
  smoke.position.set(0, 0.7, -2);
  const river = await flow.createMesh();
  river.scale.setScalar(40);
  for (const z of [4, -8])
    shoot(`smoke from ${z}`, sceneOf(river, smoke), eyeAt([0, 2, z], smoke.position));
}

/** As in Godot's test, with y down. */
async function flat() {
  const world = new THREE.OrthographicCamera(872, 1128, 372, 628, -1, 1);
  const ui = new THREE.OrthographicCamera(0, 128, 0, 128, -1, 1);
  for (const title of ["2D ring", "UI ring", "2D splash", "2D swoosh"]) {
    const module = { ring, splash, swoosh }[title.slice(3)];
    const spawner = await module.createSpawner();
    if (module === swoosh) spawner.spawn(vector(900, 600), vector(1064, 436), { width: 30 });
    else if (title === "UI ring")
      spawner.spawn(vector(96, 32), { size: 50, normal: vector(0, 0, 1) });
    else
      spawner.spawn(vector(1064, 436), {
        size: 100,
        normal: module === ring ? vector(0, 0, 1) : vector(0, -1, 0),
      });
    spawner.advance(module === swoosh ? 1.5 : 0.4);
    shoot(title, sceneOf(spawner), title === "UI ring" ? ui : world);
  }
}

async function discs() {
  const sky = Object.assign(await clouds.createSky(), { discSize: 384, discSlices: 4, seconds: 0 });
  const [scene, eye] = [sceneOf(sky), eyeAt([0, 0, 0], vector(0, 1, -1))];
  shoot("first disc", scene, eye);
  for (let frame = 0; frame < 15; ++frame) {
    sky.advance(frame < 4 ? 0.5 : 0);
    shoot("later disc", scene, eye);
  }
  sky.discSize = 0;
  shoot("marched", scene, eye);
}

/** A long Bezier river and a whirlpool that grows from nothing, both in a copy of a group. */
async function parts() {
  const water = Object.assign(await createWater({ scene: null }), { sea: null });
  const curve = new THREE.CubicBezierCurve3(
    vector(-40, 2, 0),
    vector(-40, 2, 70),
    vector(40, 2, 70),
    vector(40, 2, 0),
  );
  const group = new THREE.Group()
    .add(new River(curve, { widths: 6 }), new Whirlpool({ radius: 0 }))
    .translateX(7)
    .clone();
  const pool = group.children[1];
  curve.getPoint(0.5, pool.position);
  water.add(group).advance(0);
  pool.radius = 2;
  water.advance(1);
  report.parts = [0.1, 0.35, 0.5, 0.62, 0.9].map(
    (t) => water.sample(curve.getPoint(t).add(group.position)).depth,
  );
}

async function floating() {
  const { scene, camera, water, crate, advance } = await createDemo();
  const [probe, eye] = [
    magenta([0.04, 0.002, 0.04]),
    new THREE.OrthographicCamera(-0.25, 0.25, 0.25, -0.25, 0.1, 50).rotateX(-Math.PI / 2),
  ];
  /** How much red there is in a magenta speck 2 cm over the crate's place, and 2 cm under it. */
  function probeSurface() {
    const usual = { ...water.params };
    Object.assign(water.params, {
      absorption: vector(64, 64, 64),
      edge: 0,
      foam: 0,
      contact_foam: 0,
      refraction: 0,
    });
    crate.visible = false;
    const reds = [0.02, -0.02].map((gap) => {
      probe.position.copy(crate.position).y += gap;
      eye.position.copy(crate.position).y += 3;
      renderer.setSize(33, 33);
      renderer.render(scene.add(probe), eye);
      const [gl, pixel] = [renderer.getContext(), new Uint8Array(4)];
      gl.readPixels(16, 16, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return pixel[0] / 255;
    });
    scene.remove(probe);
    crate.visible = true;
    Object.assign(water.params, usual);
    return reds;
  }
  [report.way, report.probes] = [[], []];
  for (let frame = 1; frame <= 600; ++frame) {
    advance(0.05);
    if (frame === 460) water.addRipple(crate.position, { radius: 5, height: 0.06 });
    if (frame % 100 !== 0) continue;
    report.way.push(["crate", ...crate.position]);
    report.probes.push(probeSurface());
    if (frame !== 500) continue;
    const smooth = new THREE.WebGLRenderer({ antialias: true });
    smooth.setSize(800, 400);
    shoot("water", scene, camera, smooth);
  }
  // The game moves its origin.
  const before = water.sample(crate.position).height;
  for (const thing of scene.children) thing.position.add(vector(-5000, 30, 700));
  report.shifted = [water.sample(crate.position).height - before, probeSurface()];
}

async function errors() {
  const [rings, water] = [await ring.createSpawner(), await createWater({ scene: null })];
  const tags = [];
  rings.addEventListener("arrived", ({ tag }) => tags.push(tag));
  for (let tag = 0; tag < 64; ++tag) rings.spawn(vector(), { tag });
  const attempts = {
    "a place in the world": () => rings.spawn([0, 0, 0]),
    "a normal": () => rings.spawn(vector(), { normal: [0, 1, 0] }),
    "a size": () => rings.spawn(vector(), { size: "big" }),
    "a drift": () => rings.spawn(vector(), { drift: vector(NaN) }),
    'unknown option "scale"': () => rings.spawn(vector(), { scale: 2 }),
    'unknown option "speed"': () => whirlpool.createMesh({ speed: 2 }),
    "params.center must be a": () => whirlpool.createMesh({ params: { center: 1 } }),
    "need a WebGLRenderer": async () =>
      (await whirlpool.createMesh()).onBeforeRender({ isWebGPURenderer: true }),
    "a ripple needs": () => water.addRipple(vector(), { radius: 0 }),
    "a river needs widths": () =>
      water.add(new River(new THREE.LineCurve3(vector(), vector(9)), { widths: 0 })).advance(0),
  };
  report.errors = [];
  for (const [cause, attempt] of Object.entries(attempts))
    report.errors.push([cause, await (async () => attempt())().then(() => "no error", String)]);
  rings.advance(9);
  report.kept = tags.length;
  report.red = (
    await whirlpool.createMaterial({ params: { foam_color: 0xff0000 } })
  ).params.foam_color.toArray();
}

globalThis.play = async (steps) => {
  for (const part of [scenario, clocks, instances, settings, flat, discs, parts, floating, errors])
    await part(steps);
  return report;
};
