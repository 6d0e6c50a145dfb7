// The exports' files, read by other people's parsers. It runs in a scratch folder. WHORL names the command.
import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { validateBytes } from "gltf-validator";
import { parse } from "yaml";
import { dot, whorl } from "./pictures.mjs";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const read = (path) => readFileSync(path, "utf8");
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => ending.test(name))
    .map((name) => `${folder}/${name}`);
const yaml = (path) => parse(read(path), { logLevel: "error", schema: "failsafe" });

symlinkSync(beside("../../node_modules"), "node_modules");
const builtIn = JSON.parse(whorl("list", "--json"));
const exported = builtIn.map(({ name }) => name);
const own = { cloth: beside("awkward_header.hpp"), zap: beside("../../examples/tutorial/zap.hpp") };
for (const name of ["dusk", "blot", "slide"]) own[name] = `${beside("kinds_header.hpp")}:${name}`;
const effects = [...exported, ...Object.keys(own)];
for (const engine of ["three", "unity", "unreal"]) {
  for (const effect of effects.filter((name) => name !== "water" || engine !== "unreal"))
    whorl("export", own[effect] ?? effect, "--engine", engine, "-o", `${engine}/${effect}`);
}

test("each of Unity's files has its own GUID, and a material sets what its shader declares", () => {
  const owners = new Map(
    filesIn("unity", /\.meta$/).map((path) => [yaml(path).guid, path.slice(0, -5)]),
  );
  assert.deepEqual([...owners.values()].sort(), filesIn("unity", /\.(?!meta)\w+$/).sort());
  for (const guid of owners.keys()) assert.match(guid, /^[0-9a-f]{32}$/);
  for (const effect of effects) {
    const stem = `unity/${effect}/${effect}`;
    const { m_Shader, m_SavedProperties: saved } = yaml(`${stem}.mat`).Material;
    assert.equal(owners.get(m_Shader.guid), `${stem}.shader`);
    const lines = read(`${stem}.shader`)
      .match(/Properties \{\n([^]*?)\n {2}\}/)[1]
      .split("\n")
      .filter((line) => !/^ *\/\//.test(line));
    const form =
      /^ *(?:\[[\w(), ]+\] )?(_\w+) \("[^"\\]*", (?:Float|Color|Vector|2D|Range\([-\d.]+, [-\d.]+\))\) = (?:[-\d.]+|\(([-\d.]+, ){3}[-\d.]+\)|"" \{\})$/;
    const declared = lines.map((line) => line.match(form)?.[1] ?? assert.fail(line));
    const program = read(`${stem}_inputs.hlsl`) + read(`${stem}_library.hlsl`);
    for (const name of declared) assert.match(program, new RegExp(` ${name};`));
    for (const [name, value] of [...saved.m_TexEnvs, ...saved.m_Floats, ...saved.m_Colors].flatMap(
      Object.entries,
    )) {
      assert.ok(declared.includes(name), name);
      if (value.m_Texture)
        assert.equal(
          owners.get(value.m_Texture.guid),
          `unity/${effect}/textures/${name.slice(1, -8)}.png`,
        );
    }
  }
  const settings = (path) => yaml(`unity/${path}.png.meta`).TextureImporter;
  assert.deepEqual(settings("craters/textures/cones").mipmaps, {
    mipMapMode: "0",
    enableMipMap: "0",
    sRGBTexture: "0",
  });
  assert.equal(settings("craters/textures/cones").textureSettings.filterMode, "0");
  assert.equal(settings("swoosh/textures/color").mipmaps.sRGBTexture, "1");
});

test("Unity's prefabs name files of their folder, and fields of their scripts", () => {
  const owners = new Map(
    filesIn("unity", /\.meta$/).map((path) => [yaml(path).guid, path.slice(0, -5)]),
  );
  const prefabs = filesIn("unity", /\.prefab$/);
  assert.ok(prefabs.length > effects.length);
  for (const path of prefabs) {
    for (const [, guid] of read(path).matchAll(/guid: (\w*)/g))
      assert.equal(owners.get(guid)?.split("/")[1], path.split("/")[1], path);
    if (path.endsWith("_atmosphere.prefab")) continue;
    const { m_Script, ...fields } = parse(
      read(path)
        .split(/^--- .*/m)
        .at(-1),
      { schema: "failsafe" },
    ).MonoBehaviour;
    const script = owners.get(m_Script.guid);
    assert.match(
      read(script),
      new RegExp(`class ${script.match(/(\w+)\.cs$/)[1]} : MonoBehaviour`),
    );
    for (const name of Object.keys(fields).filter((key) => !key.startsWith("m_")))
      assert.match(read(script), new RegExp(`public \\w+ ${name};`));
  }
  assert.match(
    owners.get(read("unity/swoosh/swoosh_spawner.prefab").match(/shape: .*guid: (\w+)/)[1]),
    /meshes\/arc\.asset$/,
  );
});

test("of Unity's prefabs, only a planet casts shadows", () => {
  const casters = filesIn("unity", /\.prefab$/).filter((path) =>
    /m_CastShadows: 1/.test(read(path)),
  );
  assert.deepEqual(
    casters.sort(),
    ["biomes", "city_lights", "craters", "gas_planet"].map(
      (name) => `unity/${name}/${name}.prefab`,
    ),
  );
});

test("the C# of all exports compiles as one project, with two looks of one effect", () => {
  whorl("export", "ring", "--engine", "unity", "-o", "unity_more/\u00e9 2nd-ring");
  const sources = [
    beside("unity/StandIns.cs"),
    ...filesIn("unity", /\.cs$/),
    ...filesIn("unity_more", /\.cs$/),
  ];
  execFileSync(
    "mcs",
    ["-target:library", "-warnaserror", "-define:WHORL_HAS_SPLINES", "-out:all.dll", ...sources],
    { stdio: "inherit" },
  );
});

test("Unity's meshes face outward, clockwise in its left-handed axes", () => {
  for (const path of ["whirlpool/meshes/sheet", "craters/meshes/sphere"]) {
    const mesh = yaml(`unity/${path}.asset`).Mesh;
    const numbers = (Type, hex) => new Type(Uint8Array.from(Buffer.from(hex, "hex")).buffer);
    const [floats, indices] = [
      numbers(Float32Array, mesh.m_VertexData._typelessdata),
      numbers(Uint32Array, mesh.m_IndexBuffer),
    ];
    assert.equal(floats.length, 8 * mesh.m_VertexData.m_VertexCount);
    assert.equal(indices.length, Number(mesh.m_SubMeshes[0].indexCount));
    for (let i = 0; i < indices.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((k) => [
        ...floats.subarray(8 * indices[i + k], 8 * indices[i + k] + 8),
      ]);
      // As Unity's manual works a normal out from a triangle.
      const normal = [0, 1, 2]
        .map((x) => [(x + 1) % 3, (x + 2) % 3])
        .map(([y, z]) => (b[y] - a[y]) * (c[z] - a[z]) - (b[z] - a[z]) * (c[y] - a[y]));
      assert.ok(dot(normal, a.slice(3, 6)) > -1e-12);
    }
  }
});

test("Khronos's validator passes the meshes for Unreal", async () => {
  const paths = filesIn("unreal", /\.gltf$/);
  assert.ok(paths.length >= effects.length - 1);
  for (const path of paths) {
    const { issues } = await validateBytes(new Uint8Array(readFileSync(path)));
    assert.deepEqual(
      issues.messages.filter(({ severity }) => severity < 2),
      [],
      path,
    );
  }
});

test("the modules' types fit those of three.js", () => {
  copyFileSync(beside("game.ts"), "game.ts");
  const options =
    "--noEmit --strict --target es2022 --module es2022 --moduleResolution bundler --types three".split(
      " ",
    );
  execFileSync("node_modules/.bin/tsc", [...options, "game.ts", ...filesIn("three", /\.d\.ts$/)], {
    stdio: "inherit",
  });
});

test("the manual's route to Metal converts a shader", () => {
  const [, shader, commands] = read(beside("../../docs/engines.md")).match(
    /## Metal[^]*?```glsl\n([^]*?)```[^]*?```sh\n([^]*?)```/,
  );
  writeFileSync("whirlpool.frag", shader);
  execSync(`set -e\n${commands.replace(/^whorl/m, '"$WHORL"')}`);
  assert.match(read("whirlpool.metal"), /fragment main0_out main0\(/);
  assert.match(read("whirlpool.metal"), /gradient2d\(/);
});

test("the shaders of every effect convert to Metal", () => {
  whorl("gallery", "-o", "gallery", "--size", "16");
  const catalogue = JSON.parse(read("gallery/data/catalogue.js").match(/\{.*\}/)[0]);
  assert.equal(catalogue.effects.length, builtIn.length);
  for (const { passes, solidPasses } of catalogue.effects) {
    for (const [stage, text] of [...passes, ...solidPasses].flatMap(({ vertex, fragment }) => [
      ["vert", vertex],
      ["frag", fragment],
    ])) {
      writeFileSync(`pass.${stage}`, `#version 450\n${text}`);
      execSync(
        `glslangValidator -V -R --amb --aml pass.${stage} -o pass.spv && spirv-cross --msl pass.spv --output pass.metal`,
      );
      assert.match(read("pass.metal"), /main0\(/);
    }
  }
});
