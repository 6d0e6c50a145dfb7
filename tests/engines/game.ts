// A game's use of the exported modules. Only its types are checked.
import * as THREE from "three";
import { EffectComposer } from "three/addons/postprocessing/EffectComposer.js";
import * as biomes from "./three/biomes/biomes.js";
import * as cloth from "./three/cloth/cloth.js";
import * as ring from "./three/ring/ring.js";
import { createSky } from "./three/sky_dome/sky_dome.js";
import { createPass } from "./three/slide/slide.js";
import * as swoosh from "./three/swoosh/swoosh.js";
import { createWater, River, Whirlpool } from "./three/water/water.js";
import * as whirlpool from "./three/whirlpool/whirlpool.js";

const pool = await whirlpool.createMesh({
  params: { arms: 4 },
  textures: { color: new THREE.Texture() },
});
pool.material.params.foam_color.set("white");
pool.material.seconds = 2;
// @ts-expect-error A vector is no number.
pool.material.params.center = 1;
// @ts-expect-error No shader reads it.
await cloth.createMaterial({ params: { unread: 1 } });

const air = await biomes.createAtmosphere({ params: { air_color: "skyblue" } });
air.material.params.air_color.multiplyScalar(2);
(await biomes.createMesh()).add(air);

const sky = await createSky();
sky.light = new THREE.DirectionalLight();
const rings = await ring.createSpawner();
rings.spawn(pool.position, { size: 2 });
const swooshes = await swoosh.createSpawner();
swooshes.addEventListener("arrived", ({ tag }) => rings.spawn(pool.position, { tag }));
swooshes.spawn(new THREE.Vector3(), pool, { tag: 5 });
swooshes.advance(0.1);
new THREE.Scene().add(pool, sky, rings, swooshes);

swooshes.retarget(5, new THREE.Vector3());
pool.material.advance(0.1);
await whirlpool.createMaterial({ params: { foam_color: 0xff0000 } });

const water = await createWater();
water.add(
  new River(new THREE.CatmullRomCurve3([]), { widths: [4, 8] }),
  new Whirlpool({ radius: 3 }),
);
pool.position.y = water.sample(pool.position).height;

const pass = await createPass();
pass.params.shift.set(1, 2);
new EffectComposer(new THREE.WebGLRenderer()).addPass(pass);
