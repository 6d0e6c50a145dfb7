// Takes shots in three.js, with the exports loaded as modules.
import { fileURLToPath } from "node:url";
import { withPage } from "./page.mjs";

/** It runs in the page. */
async function shoot(shots) {
  const THREE = await import("three");
  // Later releases also mirror the ambient light in every material. The expected surfaces are matte.
  if (THREE.REVISION > 170) {
    THREE.ShaderChunk.lights_physical_fragment += `
      material.specularColor = material.specularColorBlended = vec3(0.0);
      material.specularF90 = 0.0;`;
  }
  const [plain, smooth] = [false, true].map((antialias) => new THREE.WebGLRenderer({ antialias }));
  const vector = (numbers) => new THREE.Vector3(...numbers);

  function play(spawner, steps, arrivals) {
    let clock = 0;
    spawner.addEventListener("arrived", ({ tag }) => arrivals.push([tag, clock]));
    for (const { seconds, from, to, screen, size, tag, drift } of steps) {
      if (seconds !== undefined) {
        clock += seconds;
        spawner.advance(seconds);
      } else if (screen) {
        spawner.spawnToScreen(vector(from), new THREE.Vector2(...screen), { tag });
      } else if (to) {
        const target = new THREE.Object3D();
        spawner.spawn(vector(from), target, { width: size, tag });
        target.position.set(...to);
      } else {
        spawner.spawn(vector(from), { size, tag, drift: drift && vector(drift) });
      }
    }
  }

  const results = [];
  for (const shot of shots) {
    const camera = new THREE.PerspectiveCamera(shot.fov, shot.width / shot.height, 0.05, 100);
    camera.position.set(...shot.eye);
    camera.lookAt(0, 0, 0);
    // A white surface under an intensity of pi is white.
    const Light = shot.isSunAPoint ? THREE.PointLight : THREE.DirectionalLight;
    const sun = new Light(0xffffff, Math.PI * shot.sunlight);
    sun.position.set(...shot.sun);
    const scene = new THREE.Scene().add(
      sun,
      new THREE.AmbientLight(0xffffff, Math.PI * shot.ambient),
    );
    const arrivals = [];
    let pass = null;
    for (const {
      folder,
      effect,
      kind,
      position = [0, 0, 0],
      scale = 1,
      turn = 0,
      isChild,
      opacity = 1,
      fade = 1,
      steps,
    } of shot.items) {
      const module = await import(`/effects/${folder}/${effect}.js`);
      if (kind === "screen") {
        pass = Object.assign(await module.createPass(), { seconds: shot.seconds });
        continue;
      }
      const node = await {
        mesh: module.createMesh,
        atmosphere: module.createAtmosphere,
        sky: module.createSky,
        spawner: module.createSpawner,
      }[kind]();
      node.position.set(...position);
      node.scale.setScalar(scale);
      node.rotation.y = turn;
      if (kind === "mesh")
        node.material = Object.assign(node.material, { seconds: shot.seconds }).clone();
      // Games often turn shadows on for all that a planet holds.
      if (kind === "atmosphere") {
        node.castShadow = true;
        node.material = Object.assign(node.material, { opacity }).clone();
        node.material.opacity *= fade;
      }
      if (kind === "sky") Object.assign(node, { seconds: shot.seconds, light: sun });
      if (kind === "spawner") play(node, steps, arrivals);
      node.receiveShadow = Boolean(shot.hasShadows);
      (isChild ? scene.children.at(-1) : scene).add(node);
    }
    const renderer = shot.isSmooth ? smooth : plain;
    renderer.setSize(shot.width, shot.height);
    renderer.shadowMap.enabled = sun.castShadow = Boolean(shot.hasShadows);
    sun.position.multiplyScalar(3);
    if (pass) pass.draw(renderer, scene, camera);
    else renderer.render(scene, camera);
    results.push({ png: renderer.domElement.toDataURL().split(",")[1], arrivals });
  }
  return results;
}

/** `release` is the folder of node_modules that has three.js. */
export async function takeShots(shots, exports, release = "three") {
  const three = fileURLToPath(new URL(`../../node_modules/${release}/build/`, import.meta.url));
  const files = {
    "/": '<script type="importmap">{"imports": {"three": "/three/three.module.js"}}</script>',
  };
  return withPage(
    { files, folders: { "/three/": three, "/effects/": `${exports}/` } },
    async (page) => {
      const complaints = [];
      // Reading a canvas back draws a hint about speed from the driver.
      page.on(
        "console",
        (message) => /ReadPixels/.test(message.text()) || complaints.push(message.text()),
      );
      return { results: await page.evaluate(shoot, shots), complaints };
    },
  );
}
