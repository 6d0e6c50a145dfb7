// Draws the requests of tests/gpu/devices.cpp with WebGPU: by Tint under Node, and by naga under Deno.
import { readSync, writeSync } from "node:fs";

const dawn = "Deno" in globalThis ? null : await import("webgpu");
Object.assign(globalThis, dawn?.globals);
// Dawn stops when this is collected.
const gpu = (globalThis.gpu = dawn ? dawn.create([]) : navigator.gpu);
const adapter = await gpu.requestAdapter();
const blendsFloats = adapter.features.has("float32-blendable");
const device = await adapter.requestDevice({
  requiredFeatures: ["float32-filterable", ...(blendsFloats ? ["float32-blendable"] : [])],
});

function read(size) {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size;) {
    const count = readSync(0, bytes, at, size - at, null);
    if (count === 0) process.exit(0);
    at += count;
  }
  return bytes;
}
const number = () => new Uint32Array(read(4).buffer)[0];
const bytes = () => read(number());
const text = () => new TextDecoder().decode(bytes());
const list = (item) => Array.from({ length: number() }, item);

function answer(data) {
  for (const part of [new Uint8Array(Uint32Array.of(data.length).buffer), data]) {
    for (let at = 0; at < part.length;) at += writeSync(1, part, at);
  }
}

let temporaries = [];
function bufferOf(data, usage) {
  const buffer = device.createBuffer({ size: data.length, usage: usage | GPUBufferUsage.COPY_DST });
  device.queue.writeBuffer(buffer, 0, data);
  temporaries.push(buffer);
  return buffer;
}

const textures = new Map();
function readTexture() {
  const [id, filter, wrap] = [number(), number(), number()];
  const levels = list(() => ({ size: [number(), number()], texels: bytes() }));
  if (levels.length === 0) return textures.get(id);
  const texture = device.createTexture({
    size: levels[0].size,
    mipLevelCount: levels.length,
    format: "rgba32float",
    usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
  });
  levels.forEach(({ size, texels }, mipLevel) =>
    device.queue.writeTexture({ texture, mipLevel }, texels, { bytesPerRow: size[0] * 16 }, size),
  );
  const mode = ["repeat", "clamp-to-edge", "mirror-repeat"][wrap];
  const blend = filter > 0 ? "linear" : "nearest";
  const sampler = device.createSampler({
    addressModeU: mode,
    addressModeV: mode,
    magFilter: blend,
    minFilter: blend,
    mipmapFilter: blend,
  });
  return textures.set(id, { view: texture.createView(), sampler }).get(id);
}

function bind(resources, kind) {
  const visibility = GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT;
  const layout = device.createBindGroupLayout({
    entries: resources.map((_, binding) => ({ binding, visibility, [kind]: {} })),
  });
  const entries = resources.map((resource, binding) => ({ binding, resource }));
  return { layout, group: device.createBindGroup({ layout, entries }) };
}

let complaints = "";
async function compile(code) {
  const module = device.createShaderModule({ code });
  for (const { message, lineNum } of (await module.getCompilationInfo()).messages)
    complaints += `${message}\n${code.split("\n")[lineNum - 1] ?? ""}\n`;
  return module;
}

const pipelines = new Map();
async function pipelineFor({ vertex, fragment, blend }, groups) {
  const key = `${blend}${vertex}${fragment}`;
  if (pipelines.has(key)) return pipelines.get(key);
  const factors = { srcFactor: "one", dstFactor: blend === 1 ? "one-minus-src-alpha" : "one" };
  const attributes = [
    ["float32x3", 0],
    ["float32x2", 12],
    ["float32x3", 20],
  ].map(([format, offset], shaderLocation) => ({ format, offset, shaderLocation }));
  const pipeline = device.createRenderPipeline({
    layout: device.createPipelineLayout({ bindGroupLayouts: groups.map(({ layout }) => layout) }),
    vertex: { module: await compile(vertex), buffers: [{ arrayStride: 32, attributes }] },
    fragment: {
      module: await compile(fragment),
      targets: [
        { format: "rgba32float", ...(blend > 0 && { blend: { color: factors, alpha: factors } }) },
      ],
    },
    depthStencil: { format: "depth32float", depthWriteEnabled: blend === 0, depthCompare: "less" },
  });
  // Frames come in runs that share their shaders.
  if (pipelines.size > 12) pipelines.delete(pipelines.keys().next().value);
  return pipelines.set(key, pipeline).get(key);
}

async function draw() {
  const size = [number(), number()];
  const uniforms = list(() => ({ buffer: bufferOf(bytes(), GPUBufferUsage.UNIFORM) }));
  const slots = list(readTexture);
  const passes = list(() => ({
    vertex: text(),
    fragment: text(),
    vertices: bytes(),
    indices: bytes(),
    instances: number(),
    blend: number(),
  }));
  const groups = [
    bind(uniforms, "buffer"),
    bind(
      slots.map(({ view }) => view),
      "texture",
    ),
    bind(
      slots.map(({ sampler }) => sampler),
      "sampler",
    ),
  ];
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const [color, depth] = ["rgba32float", "depth32float"].map((format) =>
    device.createTexture({ size, format, usage }),
  );
  const encoder = device.createCommandEncoder();
  const target = encoder.beginRenderPass({
    colorAttachments: [
      { view: color.createView(), loadOp: "clear", storeOp: "store", clearValue: [0, 0, 0, 0] },
    ],
    depthStencilAttachment: {
      view: depth.createView(),
      depthClearValue: 1,
      depthLoadOp: "clear",
      depthStoreOp: "store",
    },
  });
  for (const pass of passes) {
    target.setPipeline(await pipelineFor(pass, groups));
    groups.forEach(({ group }, index) => target.setBindGroup(index, group));
    target.setVertexBuffer(0, bufferOf(pass.vertices, GPUBufferUsage.VERTEX));
    target.setIndexBuffer(bufferOf(pass.indices, GPUBufferUsage.INDEX), "uint32");
    target.drawIndexed(pass.indices.length / 4, pass.instances);
  }
  target.end();

  const row = size[0] * 16;
  const bytesPerRow = Math.ceil(row / 256) * 256;
  const buffer = bufferOf(new Uint8Array(bytesPerRow * size[1]), GPUBufferUsage.MAP_READ);
  encoder.copyTextureToBuffer({ texture: color }, { buffer, bytesPerRow }, size);
  device.queue.submit([encoder.finish()]);
  await buffer.mapAsync(GPUMapMode.READ);
  const padded = new Uint8Array(buffer.getMappedRange());
  const pixels = new Uint8Array(row * size[1]);
  for (let y = 0; y < size[1]; ++y)
    pixels.set(padded.subarray(y * bytesPerRow, y * bytesPerRow + row), y * row);
  for (const resource of [color, depth, ...temporaries]) resource.destroy();
  return pixels;
}

for (;;) {
  [complaints, temporaries] = ["", []];
  device.pushErrorScope("validation");
  const pixels = await draw();
  complaints += (await device.popErrorScope())?.message ?? "";
  answer(new TextEncoder().encode(complaints));
  answer(pixels);
}
