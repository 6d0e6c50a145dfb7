// Draws an effect of the catalogue in WebGL 2. All the effects' math is in the emitted shaders.
/* global whorlCatalogue, whorlImages */
/* exported Renderer */

const COVER_VERTEX = `layout(location = 0) in vec3 position;
void main() { gl_Position = vec4(position, 1.0); }`;

// The samples have the top of the picture in row 0, and a canvas has it in its last row.
const RESOLVE_FRAGMENT = `
uniform sampler2D samples;
uniform int supersample;
uniform vec4 backdrop;
out vec4 result;
void main() {
  ivec2 corner = ivec2(gl_FragCoord.xy) * supersample;
  corner.y = textureSize(samples, 0).y - supersample - corner.y;
  vec4 sum = vec4(0.0);
  for (int i = 0; i < supersample * supersample; ++i) {
    sum += texelFetch(samples, corner + ivec2(i % supersample, i / supersample), 0);
  }
  sum /= float(supersample * supersample);
  result = whorl_to_display(whorl_blend_over(vec4(sum.rgb, clamp(sum.a, 0.0, 1.0)), backdrop));
}`;

/** @type {Slot} */
const WATER_SAMPLER = {
  name: "texels",
  kind: "data",
  filter: "bilinear",
  wrap: "clamp",
  cube: false,
};

class Renderer {
  /** Gives null where WebGL 2 or float render targets are missing. @param {HTMLCanvasElement} canvas */
  static create(canvas) {
    const gl = canvas.getContext("webgl2", {
      alpha: false,
      antialias: false,
      depth: false,
      preserveDrawingBuffer: true,
    });
    return gl?.getExtension("EXT_color_buffer_float") ? new Renderer(gl) : null;
  }

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.gl = gl;
    /** @type {Map<string, WebGLProgram>} */
    this.programs = new Map();
    /** @type {Map<string, {array: WebGLVertexArrayObject, count: number}>} */
    this.meshes = new Map();
    this.framebuffer = gl.createFramebuffer();
    this.depth = gl.createRenderbuffer();
    this.samples = this.createTexture(gl.NEAREST, gl.NEAREST, gl.CLAMP_TO_EDGE);
    this.side = 0;
    this.fence = /** @type {WebGLSync?} */ (null);
    this.liveWater = /** @type {{texels: Float32Array, texture: WebGLTexture}?} */ (null);
    /** Each image's textures, by how they are sampled. */
    this.uploads = /** @type {Map<StoredImage, Map<string, WebGLTexture>>} */ (new Map());
  }

  /** @param {string} vertex @param {string} fragment */
  useProgram(vertex, fragment) {
    const { gl } = this;
    let program = this.programs.get(vertex + fragment);
    if (!program) {
      program = gl.createProgram();
      for (const [stage, source] of /** @type {const} */ ([
        [gl.VERTEX_SHADER, vertex],
        [gl.FRAGMENT_SHADER, fragment],
      ])) {
        const shader = /** @type {WebGLShader} */ (gl.createShader(stage));
        gl.shaderSource(shader, `#version 300 es\n${source}`);
        gl.compileShader(shader);
        if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS))
          throw new Error(`${gl.getShaderInfoLog(shader)}`);
        gl.attachShader(program, shader);
      }
      gl.linkProgram(program);
      if (!gl.getProgramParameter(program, gl.LINK_STATUS))
        throw new Error(`${gl.getProgramInfoLog(program)}`);
      this.programs.set(vertex + fragment, program);
    }
    gl.useProgram(program);
    return (/** @type {string} */ name) => gl.getUniformLocation(program, name);
  }

  /** Whether the last frame is still being drawn. On a slow GPU, more frames would only pile up. */
  get isBusy() {
    const { gl, fence } = this;
    return fence !== null && gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED;
  }

  forgetPrograms() {
    for (const program of this.programs.values()) this.gl.deleteProgram(program);
    this.programs.clear();
  }

  /** @param {string} name @param {number} instances */
  drawMesh(name, instances = 1) {
    const { gl } = this;
    let mesh = this.meshes.get(name);
    if (!mesh) {
      const indices = whorlImages.fromBase64(whorlCatalogue.meshes[name].indices);
      mesh = { array: gl.createVertexArray(), count: indices.length / 4 };
      gl.bindVertexArray(mesh.array);
      gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(
        gl.ARRAY_BUFFER,
        whorlImages.fromBase64(whorlCatalogue.meshes[name].vertices),
        gl.STATIC_DRAW,
      );
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
      [
        [3, 0],
        [2, 12],
        [3, 20],
      ].forEach(([size, offset], location) => {
        gl.enableVertexAttribArray(location);
        gl.vertexAttribPointer(location, size, gl.FLOAT, false, 32, offset);
      });
      this.meshes.set(name, mesh);
    }
    gl.bindVertexArray(mesh.array);
    gl.drawElementsInstanced(gl.TRIANGLES, mesh.count, gl.UNSIGNED_INT, 0, instances);
  }

  /** The quad is the square from -1 to 1, which is the whole target. */
  cover() {
    this.drawMesh("quad");
  }

  /** @param {number} minify @param {number} magnify @param {number} wrap */
  createTexture(minify, magnify, wrap) {
    const { gl } = this;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, minify);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, magnify);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrap);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrap);
    return texture;
  }

  /** The image as `slot` samples it. @param {Slot} slot @param {StoredImage} image @param {boolean} isSolid */
  textureOf(slot, image, isSolid) {
    const textures = this.uploads.get(image) ?? new Map();
    this.uploads.set(image, textures);
    // A picture in a cube strip's slot is a sphere map.
    const isMap = slot.cube && image.width !== 6 * image.height;
    const { filter, wrap } = isMap ? { filter: "mipmapped", wrap: "repeat" } : slot;
    const sampler = /** @type {Slot} */ ({ ...slot, filter, wrap });
    const key = [slot.kind, filter, wrap, isSolid].join();
    if (!textures.has(key)) textures.set(key, this.upload(sampler, image, isSolid || isMap));
    return textures.get(key);
  }

  /** A water's texture, from an image whose pixels are the bytes of its floats. @param {StoredImage} image */
  waterTexture(image) {
    const { gl } = this;
    if (!gl.getExtension("OES_texture_float_linear"))
      throw new Error("water needs textures of floats that can be filtered");
    const known = this.uploads.get(image)?.get("water");
    if (known) return known;
    const bytes = Uint8Array.from(image.values, (value) => Math.round(255 * value));
    const texture = this.upload(
      WATER_SAMPLER,
      { width: image.width / 4, height: image.height, values: new Float32Array(bytes.buffer) },
      false,
    );
    this.uploads.set(image, new Map([["water", texture]]));
    return texture;
  }

  /** The texture of a water that runs. Only its lists change from frame to frame. @param {LiveWater} water */
  liveWaterTexture({ state: { texels, width, rows, fixedRows } }) {
    const { gl } = this;
    if (this.liveWater?.texels !== texels) {
      gl.deleteTexture(this.liveWater?.texture ?? null);
      this.liveWater = {
        texels,
        texture: this.upload(WATER_SAMPLER, { width, height: rows, values: texels }, false),
      };
    }
    gl.bindTexture(gl.TEXTURE_2D, this.liveWater?.texture ?? null);
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      0,
      fixedRows,
      width,
      rows - fixedRows,
      gl.RGBA,
      gl.FLOAT,
      texels,
      4 * width * fixedRows,
    );
    return /** @type {WebGLTexture} */ (this.liveWater?.texture);
  }

  /** @param {Set<StoredImage>} images */
  keepOnly(images) {
    for (const image of this.uploads.keys()) if (!images.has(image)) this.forget(image);
  }

  /** @param {StoredImage} image */
  forget(image) {
    for (const texture of this.uploads.get(image)?.values() ?? []) this.gl.deleteTexture(texture);
    this.uploads.delete(image);
  }

  /** Prepares an image as the CPU does. @param {Slot} slot @param {StoredImage} image @param {boolean} isAnisotropic */
  upload(slot, { width, height, values }, isAnisotropic) {
    const { gl } = this;
    const texels = values.slice();
    for (let i = 0; slot.kind === "color" && i < texels.length; ++i) {
      if (i % 4 !== 3) texels[i] = whorlImages.toLinear(values[i]) * values[i | 3];
    }
    const magnify = slot.filter === "nearest" ? gl.NEAREST : gl.LINEAR;
    const minify = slot.filter === "mipmapped" ? gl.LINEAR_MIPMAP_LINEAR : magnify;
    const texture = this.createTexture(
      minify,
      magnify,
      slot.wrap === "repeat" ? gl.REPEAT : gl.CLAMP_TO_EDGE,
    );
    // Half floats shift a coastline visibly, so they serve only where floats cannot be filtered.
    const takesFloats = slot.filter === "nearest" || gl.getExtension("OES_texture_float_linear");
    const format = takesFloats ? gl.RGBA32F : gl.RGBA16F;
    gl.texImage2D(gl.TEXTURE_2D, 0, format, width, height, 0, gl.RGBA, gl.FLOAT, texels);
    if (slot.filter !== "mipmapped") return texture;
    gl.generateMipmap(gl.TEXTURE_2D);
    const anisotropy = isAnisotropic && gl.getExtension("EXT_texture_filter_anisotropic");
    if (anisotropy) gl.texParameterf(gl.TEXTURE_2D, anisotropy.TEXTURE_MAX_ANISOTROPY_EXT, 16);
    return texture;
  }

  /** @param {WebGLUniformLocation?} location @param {WebGLTexture} texture @param {number} unit */
  bind(location, texture, unit) {
    this.gl.activeTexture(this.gl.TEXTURE0 + unit);
    this.gl.bindTexture(this.gl.TEXTURE_2D, texture);
    this.gl.uniform1i(location, unit);
  }

  /** @param {WebGLTexture} color @param {WebGLRenderbuffer?} depth @param {number} width @param {number} height */
  target(color, depth, width, height) {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, color, 0);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, depth);
    gl.viewport(0, 0, width, height);
  }

  /** @param {number} side */
  resize(side) {
    const { gl } = this;
    if (side === this.side) return;
    this.side = side;
    gl.bindTexture(gl.TEXTURE_2D, this.samples);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA16F, side, side, 0, gl.RGBA, gl.HALF_FLOAT, null);
    gl.bindRenderbuffer(gl.RENDERBUFFER, this.depth);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT32F, side, side);
  }

  /** @param {Look} look @param {Pass} pass @param {WebGLTexture[]} textures one for each of its bakes @param {LiveWater?} water */
  drawPass(look, pass, textures, water) {
    const { gl } = this;
    const { effect, values, time } = look;
    const uniform = this.useProgram(pass.vertex, pass.fragment);
    for (const param of effect.params) {
      const [location, value] = [uniform(`params${param.path.shader}`), values[param.name]];
      if (param.enumerators)
        gl.uniform1i(location, param.enumerators.value[param.choices?.indexOf(value) ?? 0]);
      else if (param.type === "int")
        gl[param.isUnsigned ? "uniform1ui" : "uniform1i"](location, value);
      else if (param.type === "float") gl.uniform1f(location, value);
      else if (param.type === "vec2") gl.uniform2fv(location, value);
      else gl[param.type === "vec4" ? "uniform4fv" : "uniform3fv"](location, value);
    }
    gl.uniform2f(uniform("size"), this.side, this.side);
    gl.uniform1f(uniform("seconds"), water ? 0 : time);
    if (look.camera) gl.uniform3fv(uniform("studio.orbit"), look.camera);
    gl.uniform3fv(uniform("studio.sun"), look.sun);
    const frame = effect.water?.uniforms ?? {};
    for (const [name, value] of Object.entries(water?.uniforms(frame) ?? frame)) {
      const setters = /** @type {const} */ ([
        "uniform1fv",
        "uniform2fv",
        "uniform3fv",
        "uniform4fv",
      ]);
      gl[setters[value.length - 1]](uniform(name), value);
    }
    textures.forEach((texture, unit) =>
      this.bind(uniform(`slot_${look.slots[unit]?.name ?? "texels"}`), texture, unit),
    );

    gl[pass.blend === "opaque" ? "disable" : "enable"](gl.BLEND);
    gl.blendFunc(gl.ONE, pass.blend === "alpha" ? gl.ONE_MINUS_SRC_ALPHA : gl.ONE);
    gl.depthMask(pass.blend === "opaque");
    const mesh = pass.shape ? `${pass.mesh}_${values[pass.shape]}` : pass.mesh;
    if (mesh) this.drawMesh(mesh, pass.count ? values[pass.count] : pass.instances);
    else this.cover();
  }

  /** @param {Look} look @param {StoredImage[]} images one for each of its bakes @param {LiveWater?} water in place of the gallery's own */
  draw(look, images, water) {
    const { gl } = this;
    const isSolid =
      look.camera !== null || (look.effect.kind === "events" && look.passes[0].mesh !== "pillar");
    const textures = look.slots.map((slot, i) => this.textureOf(slot, images[i], isSolid));
    if (look.effect.water) textures.push(this.waterTexture(images[textures.length]));
    if (water) textures[textures.length - 1] = this.liveWaterTexture(water);
    const supersample = look.passes[0].mesh ? whorlCatalogue.supersample : 1;
    this.resize(gl.drawingBufferWidth * supersample);
    this.target(this.samples, this.depth, this.side, this.side);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.DEPTH_TEST);
    for (const pass of look.passes) this.drawPass(look, pass, textures, water);
    gl.disable(gl.DEPTH_TEST);
    gl.disable(gl.BLEND);

    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    const uniform = this.useProgram(COVER_VERTEX, whorlCatalogue.common + RESOLVE_FRAGMENT);
    this.bind(uniform("samples"), this.samples, 0);
    gl.uniform1i(uniform("supersample"), supersample);
    gl.uniform4fv(uniform("backdrop"), whorlCatalogue.backdrop.linear);
    this.cover();
    gl.deleteSync(this.fence);
    this.fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  }
}
